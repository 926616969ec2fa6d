/** The notices of the npm packages whose code is in a bundle. */
import type { Metafile } from "esbuild";
import * as fs from "node:fs";
import { join, resolve } from "node:path";
import { ROOT } from "../project";
import { LICENCE_FILE, type Notice, standardText } from "./notice";

/** The innermost package of a path, as `node_modules/a/node_modules/@b/c`. */
const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly author?: string | { name: string };
  readonly main?: string;
}

export function bundledPackages({ outputs }: Metafile): string[] {
  const inputs = Object.values(outputs).flatMap((output) => Object.entries(output.inputs));
  return inputs.flatMap(([path, { bytesInOutput }]) => (bytesInOutput > 0 && PACKAGE_FOLDER.exec(path)?.[0]) || []);
}

function copyrightOf(folder: string, { name, author, main = "" }: Manifest): string {
  const entry = join(folder, main);
  const code = fs.statSync(entry, { throwIfNoEntry: false })?.isFile() ? fs.readFileSync(entry, "utf8") : "";
  const holder = (typeof author === "string" ? author : author?.name) || `the authors of ${name}`;
  return /Copyright \(c\) .*/.exec(code.slice(0, 500))?.[0] ?? `Copyright (c) ${holder}`;
}

/** ONNX Runtime's npm package lacks the notices of the libraries inside it, so those of its Python wheel are kept here. */
export function runtimeLibrariesNotice(version: string): Notice {
  const path = join(import.meta.dirname, `onnxruntime-${version}-third-party.txt`);
  if (!fs.existsSync(path)) throw new Error(`Save ThirdPartyNotices.txt of ONNX Runtime ${version} as ${path}.`);
  return {
    title: "The libraries inside ONNX Runtime",
    licence: "Various licences",
    text: fs.readFileSync(path, "utf8"),
  };
}

/** The package's own files, or else the standard text of the licence that it names. */
export function packageNotice(path: string): Notice {
  const folder = resolve(ROOT, path);
  const manifest = JSON.parse(fs.readFileSync(join(folder, "package.json"), "utf8")) as Manifest;
  const { name, version, license: licence = "" } = manifest;
  const files = fs.readdirSync(folder, { withFileTypes: true }).filter((f) => f.isFile() && LICENCE_FILE.test(f.name));
  const own = files.map((file) => fs.readFileSync(join(folder, file.name), "utf8")).join("\n\n");
  const text = own || standardText(licence, copyrightOf(folder, manifest));
  if (!text) throw new Error(`${name} would ship, but has no licence file and names no licence that SPDX knows.`);
  return { title: `${name} ${version}`, licence, text };
}
