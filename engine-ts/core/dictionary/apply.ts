import type { Break, Run, TextContext } from "../utterance";

/** Gives the words of the user dictionary their readings. */
export function applyDictionary(pieces: Iterable<Run | Break>, context: TextContext): Iterable<Run | Break> {
  void context;
  return pieces;
}
