/** eSpeak's files. Its dictionaries are 23 MB together, so each is an asset of its own, read when it is first used. */
import type { EspeakFile, EspeakModule } from "@echogarden/espeak-ng-emscripten";
import type { Host } from "../../base/host";
import { lazy } from "../../base/lazy";
import { parseJson } from "../../storage/json";

export const DATA_FOLDER = "/usr/share/espeak-ng-data";
export const DATA_ASSETS = {
  index: "espeak/index.json",
  common: "espeak/common.data",
  dictionary: (name: string): string => `espeak/${name}`,
};

export interface DataIndex {
  /** The files that stand one after another in the common asset. */
  readonly common: readonly (readonly [path: string, sizeBytes: number])[];
  readonly dictionaries: readonly string[];
}

export type EspeakData = ReadonlyMap<string, () => Uint8Array>;

export function readData(host: Pick<Host, "readAsset">): EspeakData {
  const { common, dictionaries } = parseJson(host.readAsset(DATA_ASSETS.index)) as DataIndex;
  const bytes = host.readAsset(DATA_ASSETS.common);
  const data = new Map(dictionaries.map((name) => [name, lazy(() => host.readAsset(DATA_ASSETS.dictionary(name)))]));
  let end = 0;
  for (const [path, sizeBytes] of common) {
    const contents = bytes.subarray(end, (end += sizeBytes));
    data.set(path, () => contents);
  }
  return data;
}

/** For a module that was given an empty package, and so has every file, but with nothing in it. */
export function fillFiles({ FS }: EspeakModule, data: EspeakData): void {
  const folder = FS.lookupPath(DATA_FOLDER).node;
  const childOf = (parent: EspeakFile, name: string): EspeakFile => FS.lookupNode(parent, name);
  for (const [path, read] of data) {
    Object.defineProperties(path.split("/").reduce(childOf, folder), {
      contents: { get: read },
      usedBytes: { get: () => read().length },
    });
  }
  // At start it would read every voice file, and these, its variants and MBROLA voices, are ones that we never use.
  FS.rename(`${DATA_FOLDER}/voices`, "/unused");
}
