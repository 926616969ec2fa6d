import { languageFor } from "../languages";
import type { Break, Run, Sentence, TextContext } from "../utterance";
import { NO_PAUSE, SENTENCE_PAUSE } from "./pauses";
import { LOWERCASE, UPPERCASE } from "./unicode";

/** Text with no sentence end is passed on in pieces of about this size, so that the stages stay lazy. */
const MAX_SENTENCE_UNITS = 1000;

const TERMINATOR = /[.!?…]+["'”»)\]]*(?:\s+|$)|[。！？؟।]+["'”」』）]*\s*/g;
const STARTS_IN_LOWERCASE = new RegExp(`^[${LOWERCASE}]`, "u");
const INITIALS = new RegExp(`^(?:[${UPPERCASE}]\\.)*[${UPPERCASE}]$`, "u");

/** Gathers runs into sentences. */
export function* splitSentences(pieces: Iterable<Run | Break>, context: TextContext): Generator<Sentence> {
  let runs: Run[] = [];
  for (const piece of pieces) {
    if (piece.kind === "break") {
      yield { runs, pauseAfter: piece.pause };
      runs = [];
      continue;
    }
    let from = 0;
    for (const to of sentenceEnds(piece, context)) {
      yield { runs: [...runs, { ...piece, source: piece.source.slice(from, to) }], pauseAfter: SENTENCE_PAUSE };
      runs = [];
      from = to;
    }
    if (from < piece.source.text.length) runs.push({ ...piece, source: piece.source.slice(from) });
    if (runs.reduce((units, run) => units + run.source.text.length, 0) > MAX_SENTENCE_UNITS) {
      yield { runs, pauseAfter: NO_PAUSE };
      runs = [];
    }
  }
  if (runs.length > 0) yield { runs, pauseAfter: SENTENCE_PAUSE };
}

function* sentenceEnds({ source: { text }, style }: Run, context: TextContext): Generator<number> {
  const { titles } = languageFor(style.lang, context.host);
  for (const { 0: terminator, index } of text.matchAll(TERMINATOR)) {
    const end = index + terminator.length;
    if (STARTS_IN_LOWERCASE.test(text.slice(end, end + 2))) continue;
    const before = /[^\s("']*$/.exec(text.slice(Math.max(0, index - 12), index))?.[0] ?? "";
    const isAbbreviation = titles.has(before) || (before !== "I" && INITIALS.test(before));
    if (!isAbbreviation || terminator.trim() !== ".") yield end;
  }
}
