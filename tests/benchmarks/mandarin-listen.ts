/** `npm run bench:mandarin-listen`: Whisper small listens to Kokoro's Mandarin, alone and with English words in it. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Converter } from "opencc-js";
import { openEngine } from "../../engine-ts/node/engine";
import { KOKORO_VOICES, kokoroHome } from "../../scripts/test-voices";
import { editDistance } from "./edit-distance";
import { listen } from "./whisper";

const MAX_ERROR_PERCENT = 8;

const sentences = readFileSync(join(import.meta.dirname, "mandarin-sentences.tsv"), "utf8")
  .split(/\r?\n/)
  .filter((line) => line !== "" && !line.startsWith("#"))
  .map((line) => line.split("\t"))
  .map(([text = "", reading = text]) => ({ text, reading, english: text.toLowerCase().match(/[a-z]+/g) ?? [] }));

const engine = await openEngine({ home: await kokoroHome(), onWarning: console.error });
const options = { voice: KOKORO_VOICES.mandarin };
const texts = sentences.map(({ text }) => text);
const transcripts = await listen(engine, texts, options, { size: "small", language: "zh" });

const simplified = Converter({ from: "tw", to: "cn" });
const charactersOf = (text: string): string[] => simplified(text).match(/[\p{L}\p{N}]/gu) ?? [];

/** Whisper writes numbers in digits or in characters as it pleases, so its digits are read out before they are judged. */
async function withDigitsRead(transcript: string): Promise<string> {
  if (!/\d/.test(transcript)) return transcript;
  return (await engine.explain(transcript, options)).map(({ spoken }) => spoken).join("");
}

let [errorCount, characterCount, heardCount, englishCount] = [0, 0, 0, 0];
for (const [index, { text, reading, english }] of sentences.entries()) {
  const transcript = transcripts[index] ?? "";
  const letters = transcript.toLowerCase().replace(/[\s-]/g, "");
  const heard = english.filter((word) => letters.includes(word));
  heardCount += heard.length;
  englishCount += english.length;
  if (english.length > 0) {
    console.log(`${text} | ${transcript}`);
    continue;
  }
  const errors = editDistance(charactersOf(reading), charactersOf(await withDigitsRead(transcript)));
  if (errors > 0) console.log(`${text} | ${transcript}`);
  errorCount += errors;
  characterCount += charactersOf(reading).length;
}
await engine.close();

const percent = (100 * errorCount) / characterCount;
console.log(`${options.voice}: ${percent.toFixed(1)}% character errors (${errorCount} of ${characterCount})`);
console.log(`English words written down: ${heardCount} of ${englishCount}`);
if (percent > MAX_ERROR_PERCENT) process.exitCode = 1;
