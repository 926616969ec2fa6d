import createModule from "@echogarden/espeak-ng-emscripten";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { DATA_ASSETS, DATA_FOLDER, type DataIndex } from "../engine-ts/core/phonemes/espeak/data";
import { Espeak } from "../engine-ts/core/phonemes/espeak/espeak";

/** The package's data files, by their paths in its data folder. */
export async function readEspeakFiles(): Promise<Map<string, Buffer>> {
  const packageEntry = createRequire(import.meta.url).resolve("@echogarden/espeak-ng-emscripten");
  const data = Uint8Array.from(readFileSync(packageEntry.replace(/\.js$/, ".data")));
  const { FS } = await createModule({ getPreloadedPackage: () => data.buffer, print() {}, printErr() {} });
  const filesAt = (path: string): [string, Buffer][] =>
    FS.lookupPath(path).node.isFolder
      ? FS.readdir(path).flatMap((name) => (name.startsWith(".") ? [] : filesAt(`${path}/${name}`)))
      : [[path.slice(DATA_FOLDER.length + 1), Buffer.from(FS.readFile(path))]];
  return new Map(filesAt(DATA_FOLDER).filter(([path]) => !path.startsWith("voices/")));
}

/** Those files as the core reads them, by their assets' names. */
export async function espeakAssets(): Promise<Record<string, Buffer>> {
  const files = [...(await readEspeakFiles())];
  const dictionaries = files.filter(([path]) => path.endsWith("_dict"));
  const common = files.filter((file) => !dictionaries.includes(file));
  const index: DataIndex = {
    common: common.map(([path, bytes]) => [path, bytes.length]),
    dictionaries: dictionaries.map(([name]) => name),
  };
  return {
    [DATA_ASSETS.index]: Buffer.from(JSON.stringify(index)),
    [DATA_ASSETS.common]: Buffer.concat(common.map(([, bytes]) => bytes)),
    ...Object.fromEntries(dictionaries.map(([name, bytes]) => [DATA_ASSETS.dictionary(name), bytes])),
  };
}

/** For the generators, which cannot count on `dist/assets/`. */
export async function loadEspeak(): Promise<Espeak> {
  const assets = await espeakAssets();
  return Espeak.load({ readAsset: (name) => assets[name] ?? new Uint8Array(0) });
}
