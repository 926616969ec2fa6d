/** Spells out the tables in `voices/` as the one catalogue that every host reads. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { CONFIG_FILE, MODEL_FILE } from "../../engine-ts/core/piper/family";
import type { CatalogueVoice } from "../../engine-ts/core/voices/catalogue";
import type { AssetGenerator } from "../build-assets";
import { ROOT } from "../project";

const PIPER_REPOSITORY = "https://huggingface.co/rhasspy/piper-voices";

function rowsOf(table: string): string[][] {
  const lines = readFileSync(join(ROOT, "voices", table), "utf8").split(/\r?\n/);
  return lines.filter((line) => line !== "" && !line.startsWith("#")).map((line) => line.split("\t"));
}

function piperVoice(row: string[]): CatalogueVoice {
  const [id = "", speakers, modelBytes, modelMd5 = "", configBytes, configMd5 = "", licence, phonemizer] = row;
  const [, locale = "", language = "", name, quality = ""] = /^((\w+?)_\w+)-(.+)-(\w+)$/.exec(id) ?? [];
  const folder = encodeURI(`main/${language}/${locale}/${name}/${quality}`);
  const modelUrl = `${PIPER_REPOSITORY}/resolve/${folder}/${encodeURIComponent(id)}.onnx`;
  return {
    id,
    family: "piper",
    lang: locale.replace("_", "-"),
    languageName: new Intl.DisplayNames("en", { type: "language" }).of(language) ?? language,
    quality,
    speakerCount: Number(speakers),
    licence: licence || undefined,
    licenceUrl: `${PIPER_REPOSITORY}/blob/${folder}/MODEL_CARD`,
    phonemizer: phonemizer || undefined,
    files: [
      { url: `${modelUrl}.json`, name: CONFIG_FILE, sizeBytes: Number(configBytes), md5: configMd5 },
      { url: modelUrl, name: MODEL_FILE, sizeBytes: Number(modelBytes), md5: modelMd5 },
    ],
  };
}

export default {
  inputs: ["voices"],
  generate: () => ({
    "dist/assets/catalogue.json": JSON.stringify({ version: 1, voices: rowsOf("piper.tsv").map(piperVoice) }),
  }),
} satisfies AssetGenerator;
