import { spawnSync } from "node:child_process";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const DIST = join(ROOT, "dist");
export const ASSETS = join(DIST, "assets");
export const CLI = join(DIST, "cli.js");
/** Downloads and other things that are slow to make again. */
export const CACHE = process.env.LINNET_DEV_CACHE ?? join(ROOT, ".cache");

/** Runs a program in the project's root, and ends this process if it fails. */
export function run(program: string, args: readonly string[]): void {
  const env = { ...process.env, PATH: join(ROOT, "node_modules", ".bin") + delimiter + process.env.PATH };
  const { status, error } = spawnSync(program, args, { cwd: ROOT, env, stdio: "inherit" });
  if (error) console.error(`Cannot run ${program}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}
