import type { Break, Run } from "../utterance";

// eslint-disable-next-line no-control-regex -- control characters are what it finds
const UNSPEAKABLE = /[\0-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffc-\uffff]/gu;
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g;

/** Removes what is not meant to be read, and evens out what can be typed in several ways. */
export function* clean(pieces: Iterable<Run | Break>): Generator<Run | Break> {
  for (const piece of pieces) {
    if (piece.kind === "break") {
      yield piece;
      continue;
    }
    const source = piece.source
      .replace(INVISIBLE, () => "")
      .replace(UNSPEAKABLE, () => " ")
      .replace(/[‘’]/g, () => "'");
    yield { ...piece, source };
  }
}
