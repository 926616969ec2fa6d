import type { Sentence, TextContext } from "../utterance";

/** Names emoji, and the marks that are to be spoken. */
export function nameSymbols(sentences: Iterable<Sentence>, context: TextContext): Iterable<Sentence> {
  void context;
  return sentences;
}
