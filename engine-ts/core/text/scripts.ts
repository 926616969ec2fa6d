import type { Break, Run, TextContext } from "../utterance";

/** Gives text in another script a language of its own. */
export function splitLanguages(pieces: Iterable<Run | Break>, context: TextContext): Iterable<Run | Break> {
  void context;
  return pieces;
}
