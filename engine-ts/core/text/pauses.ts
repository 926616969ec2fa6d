import type { Pause, Punctuation } from "../utterance";

export const PARAGRAPH_PAUSE: Pause = { ms: 600 };
export const SENTENCE_PAUSE: Pause = { ms: 300 };
export const CLAUSE_PAUSE: Pause = { ms: 140 };
export const NO_PAUSE: Pause = { ms: 0 };

/** For a place where a sentence has to be divided. */
export function pauseAt(punctuation: Punctuation): Pause {
  if (punctuation === "") return NO_PAUSE;
  return ".?!".includes(punctuation) ? SENTENCE_PAUSE : CLAUSE_PAUSE;
}
