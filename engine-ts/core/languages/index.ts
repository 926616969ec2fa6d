import { writtenWords } from "../text/words";
import type { TextContext } from "../utterance";
import type { Language } from "./language";
import { baseLanguage } from "./tags";

type LanguageLoader = (tag: string, host: TextContext["host"]) => Language;

/** eSpeak reads the words as they are written. */
const AS_WRITTEN: Language = { titles: new Set(), words: writtenWords };

const ENGLISH_TITLES = new Set(["Mr", "Mrs", "Ms", "Dr", "Prof", "St", "Mt", "vs"]);

const ENGLISH: Language = {
  titles: ENGLISH_TITLES,
  words: (run) =>
    writtenWords(run).map((word) => (ENGLISH_TITLES.has(word.spoken) ? { ...word, punctuation: "" } : word)),
};

const LOADERS = new Map<string, LanguageLoader>([["en", () => ENGLISH]]);

export function languageFor(tag: string, host: TextContext["host"]): Language {
  return LOADERS.get(baseLanguage(tag))?.(tag, host) ?? AS_WRITTEN;
}
