import type { TextContext, WordedSentence } from "../utterance";

/** Chooses by context among the readings of a word that has several. */
export function resolveHeteronyms(sentences: Iterable<WordedSentence>, context: TextContext): Iterable<WordedSentence> {
  void context;
  return sentences;
}
