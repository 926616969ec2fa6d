import { resolveEnglish } from "../languages/en/heteronyms";
import { baseLanguage } from "../languages/tags";
import type { ReadingRequest } from "../request";
import type { Word, WordedSentence } from "../utterance";

const RESOLVERS = new Map([["en", resolveEnglish]]);

/** Chooses by context among the readings of a word that has several. A word that has a pronunciation keeps it. */
export function* resolveHeteronyms(
  sentences: Iterable<WordedSentence>,
  { host, voiceFor }: Pick<ReadingRequest, "host" | "voiceFor">,
): Generator<WordedSentence> {
  for (const sentence of sentences) {
    let { words } = sentence;
    for (const language of new Set(words.map(({ style }) => baseLanguage(style.lang)))) {
      const phonemizerOf = ({ style, pronunciation }: Word): string | undefined =>
        !pronunciation && baseLanguage(style.lang) === language ? voiceFor(style).info.phonemizer : undefined;
      words = RESOLVERS.get(language)?.(words, host, phonemizerOf) ?? words;
    }
    yield { ...sentence, words };
  }
}
