/** The real voices that tests and benchmarks use, fetched once into the cache. */
import * as fs from "node:fs";
import { join } from "node:path";
import { DEFAULT_VOICE_ID, readCatalogue } from "../engine-ts/core/voices/catalogue";
import { download } from "../engine-ts/node/download";
import { openEngine } from "../engine-ts/node/engine";
import { ASSETS, CACHE } from "./project";

/** The path of a stock Piper `.onnx`, which has its `.onnx.json` beside it. */
export async function stockVoice(id: string): Promise<string> {
  const catalogue = readCatalogue({ readAsset: (name) => fs.readFileSync(join(ASSETS, name)) });
  const voice = catalogue.find((listed) => listed.id === id);
  if (!voice) throw new Error(`The catalogue has no voice ${id}.`);
  const modelPath = join(CACHE, "stock", `${id}.onnx`);
  fs.mkdirSync(join(CACHE, "stock"), { recursive: true });
  for (const file of voice.files) {
    const path = file.name.endsWith(".json") ? `${modelPath}.json` : modelPath;
    if (fs.existsSync(path)) continue;
    console.error(`Fetching ${file.url}`);
    await download(file, `${path}.${process.pid}`);
    fs.renameSync(`${path}.${process.pid}`, path);
  }
  return modelPath;
}

/** A data folder with the default voice installed and prepared. It is shared: copy it before changing anything. */
export async function testHome(): Promise<string> {
  const home = join(CACHE, "home");
  const engine = await openEngine({ home });
  if (engine.voices().some(({ id }) => id === DEFAULT_VOICE_ID)) await engine.prepareVoice(DEFAULT_VOICE_ID);
  else await engine.importVoice(await stockVoice(DEFAULT_VOICE_ID));
  await engine.close();
  return home;
}
