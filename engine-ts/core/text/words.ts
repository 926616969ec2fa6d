import type { Punctuation, Run, Word } from "../utterance";
import { HAN, LETTER, MARK, NUMBER, PUNCTUATION } from "./unicode";

const INTONATION_MARKS: readonly (readonly [RegExp, Punctuation])[] = [
  [/[?？؟]/, "?"],
  [/[!！]/, "!"],
  [/[,，、،]/, ","],
  [/[.。…।]/, "."],
  [/[;；؛]/, ";"],
  [/[:：]/, ":"],
  [/[—–()（）]|--|\s-\s/, ","],
];

/** Longer stretches are divided, so that no word can make a model call unbounded. */
const MAX_WORD_CHARACTERS = 64;

const SPOKEN_MARKS = "#%&@/§‰";
const PLAIN = `[^\\s${PUNCTUATION}${HAN}]|[${SPOKEN_MARKS}]`;
const JOINER = `[-'.:,_·‐‑](?=[${LETTER}${NUMBER}])(?![${HAN}])`;
const LEADING_SIGN = `(?<![${LETTER}${NUMBER}.-])[-.](?=\\d)`;
const WORD = new RegExp(
  `[${HAN}][${MARK}]*|(?:${PLAIN}|${LEADING_SIGN})(?:${PLAIN}|${JOINER}){0,${MAX_WORD_CHARACTERS - 1}}`,
  "gu",
);

/** The intonation that the text between two words calls for. */
export function punctuationIn(gap: string): Punctuation {
  return INTONATION_MARKS.find(([marks]) => marks.test(gap))?.[1] ?? "";
}

/** Divides a run into words as they are written. */
export function writtenWords({ source, style }: Run): Word[] {
  const matches = [...source.text.matchAll(WORD)];
  return matches.map(({ 0: spoken, index }, position) => {
    const end = index + spoken.length;
    const punctuation = punctuationIn(source.text.slice(end, matches[position + 1]?.index));
    return { ...source.rangeOf(index, end), spoken, punctuation, style };
  });
}
