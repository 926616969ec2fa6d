import type { Break, Run, Style, TextContext } from "../utterance";
import { PARAGRAPH_PAUSE } from "./pauses";
import { SourceText } from "./source-text";
import { codePointBoundary } from "./unicode";

/** Keeps the work before the first sentence small, however long the text. */
const MAX_RUN_UNITS = 2000;

/** Turns the caller's text into runs, a paragraph at a time. */
export function* parse(text: string, { lang }: TextContext): Generator<Run | Break> {
  const style: Style = { lang, rate: 1, pitch: 1, volume: 1 };
  for (let start = 0; start < text.length;) {
    const window = text.slice(start, codePointBoundary(text, start + MAX_RUN_UNITS));
    const blankLine = /\n[ \t\r]*\n|\u2029/.exec(window);
    const isLast = start + window.length === text.length;
    const length = blankLine ? blankLine.index : isLast ? window.length : lengthToLastGap(window);
    yield { kind: "run", source: SourceText.of(text, start, start + length), style };
    if (blankLine) yield { kind: "break", pause: PARAGRAPH_PAUSE };
    start += length + (blankLine?.[0].length ?? 0);
  }
}

function lengthToLastGap(window: string): number {
  const gap = Math.max(window.lastIndexOf(" "), window.lastIndexOf("\n"), window.lastIndexOf("。"));
  return gap < 0 ? window.length : gap + 1;
}
