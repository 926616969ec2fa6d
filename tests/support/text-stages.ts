/** The text stages up to normalization, without a voice, for tests of what they decide. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Settings, Span } from "../../engine-ts/core/api";
import { DEFAULT_SETTINGS } from "../../engine-ts/core/storage/settings";
import { clean } from "../../engine-ts/core/text/clean";
import { normalize } from "../../engine-ts/core/text/normalize";
import { parse } from "../../engine-ts/core/text/parse";
import { splitSentences } from "../../engine-ts/core/text/split";
import { nameSymbols } from "../../engine-ts/core/text/symbols";
import type { TextContext } from "../../engine-ts/core/utterance";
import { ROOT } from "../../scripts/project";

export interface ReadOptions extends Partial<Settings> {
  readonly lang?: string;
  readonly spans?: readonly Span[];
}

const host = { readAsset: (name: string) => readFileSync(join(ROOT, "dist", "assets", name)) };

export function contextFor({ lang = "en-US", spans, ...settings }: ReadOptions = {}): TextContext {
  return { lang, spans, host, settings: { ...DEFAULT_SETTINGS, ...settings } };
}

export function sentencesOf(text: string, options?: ReadOptions) {
  const context = contextFor(options);
  return normalize(nameSymbols(splitSentences(clean(parse(text, context)), context), context), context);
}

export function wordsOf(text: string, options?: ReadOptions) {
  return [...sentencesOf(text, options)].flatMap(({ words }) => words);
}

export function said(text: string, options?: ReadOptions) {
  return wordsOf(text, options)
    .map(({ spoken }) => spoken)
    .join(" ");
}

/** The words with their marks, and the pauses between sentences in milliseconds: "Tent. [400] Stove". */
export function script(text: string, options?: ReadOptions) {
  return [...sentencesOf(text, options)]
    .flatMap(({ words, pauseAfter }) => [...words.map((word) => word.spoken + word.punctuation), `[${pauseAfter.ms}]`])
    .join(" ")
    .replace(/ \[300\]$/, "");
}
