import { createRequire } from "node:module";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";

/** The package's `dist/`, whether this runs from there or from source. */
export function distFolder(): string {
  return dirname(createRequire(import.meta.url).resolve("linnet-tts"));
}

export function defaultHome(): string {
  const { LINNET_HOME, LOCALAPPDATA, XDG_DATA_HOME } = process.env;
  if (LINNET_HOME) return resolve(LINNET_HOME);
  if (process.platform === "win32") return join(LOCALAPPDATA || join(homedir(), "AppData", "Local"), "linnet");
  if (process.platform === "darwin") return join(homedir(), "Library", "Application Support", "linnet");
  return join(XDG_DATA_HOME || join(homedir(), ".local", "share"), "linnet");
}
