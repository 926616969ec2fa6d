import type { Files } from "../../base/host";
import { checkFolder } from "../../storage/checksums";
import type { Family } from "../voice";
import { calibrationSentences, readExamples, writeExamples } from "./calibration";
import { IpaSpelling } from "./ipa";
import { idsOf, linesOf } from "./lines";
import { KokoroModel, PREPARED_FOLDER, SAMPLE_RATE, sharedGraphs } from "./model";
import { KOKORO_QUALITY, languageOfVoice } from "./names";
import { type Example, NormPredictor } from "./norms";
import { isModelPrepared, prepareModel } from "./prepare-model";
import { MODEL_PATH, storeModel } from "./stock";
import { STYLE_FILE, Styles } from "./styles";
import { KokoroVoice } from "./voice";

/** Of a first voice's preparation. The rest, and all of a later voice's, is its calibration. */
const MODEL_SHARE = 0.4;

export const KOKORO: Family = {
  mainFile: STYLE_FILE,
  shared: { file: MODEL_PATH, preparedFolder: PREPARED_FOLDER },

  describe(_, id) {
    const { lang, phonemizer } = languageOfVoice(id);
    return { id, family: "kokoro", lang, sampleRate: SAMPLE_RATE, quality: KOKORO_QUALITY, speakers: [], phonemizer };
  },

  async prepare(host, folder, preparedFolder, { info, read, report }) {
    const styles = stylesIn(host.files, folder);
    storeModel(host.files, folder);
    const modelShare = isModelPrepared(host.files) ? 0 : MODEL_SHARE;
    if (modelShare > 0) await prepareModel(host, preparedFolder, (share) => report(share * modelShare));
    // The folder must exist, since it will hold the voice's gain.
    host.files.write(`${preparedFolder}/checked`, new Uint8Array(0));
    if (readExamples(host.files, folder)) return;

    const ipa = spellingOf(info.id);
    const lines: number[][] = [];
    for (const sentence of calibrationSentences(info.lang)) {
      for (const words of await read(sentence)) lines.push(...Array.from(linesOf(words, ipa), idsOf));
    }
    const examples: Example[] = [];
    const model = await KokoroModel.open(host);
    try {
      for (const [index, ids] of lines.entries()) {
        report(modelShare + ((1 - modelShare) * lines.slice(0, index).flat().length) / lines.flat().length);
        const analysis = await model.analyse(ids, styles.forLength(ids.length));
        examples.push({ summary: analysis.summary, norms: (await model.generateWhole(analysis)).norms });
      }
    } finally {
      await model.close();
    }
    writeExamples(host.files, folder, preparedFolder, examples);
  },

  async open(host, folder, _, { id }) {
    checkFolder(host.files, folder);
    const styles = stylesIn(host.files, folder);
    const examples = readExamples(host.files, folder);
    if (!examples) throw new Error("its norms are missing or damaged");
    return new KokoroVoice(await KokoroModel.open(host), styles, spellingOf(id), new NormPredictor(examples));
  },

  graphsOf: sharedGraphs,
};

function spellingOf(id: string): IpaSpelling {
  return new IpaSpelling(languageOfVoice(id).phonemizer);
}

function stylesIn(files: Files, folder: string): Styles {
  const path = `${folder}/${STYLE_FILE}`;
  return new Styles(files.stat(path)?.sizeBytes ?? 0, () => files.read(path));
}
