import { decompose } from "../text/unicode";
import type { PronouncedWord } from "../utterance";

/** How a voice spells a word, by its `phoneme_type`. */
const SPELLINGS = {
  espeak: (word: PronouncedWord): string[] => [...decompose(word.phonemes.join(""))],
  text: (word: PronouncedWord): string[] => [...decompose(word.spoken.toLowerCase())],
};

export type PhonemeType = keyof typeof SPELLINGS;

export function isPhonemeType(name: string): name is PhonemeType {
  return Object.hasOwn(SPELLINGS, name);
}

export function symbolsOf(word: PronouncedWord, type: PhonemeType): string[] {
  return SPELLINGS[type](word);
}

/** What stands between a word and the next. */
export function gapAfter(word: PronouncedWord, type: PhonemeType, isLast: boolean): string[] {
  const isJoined = isLast || (type === "espeak" && word.joinsNext);
  return [...word.punctuation, ...(isJoined ? [] : [" "])];
}
