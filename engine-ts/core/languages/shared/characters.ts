import { LETTER, MARK, PUNCTUATION } from "../../text/unicode";

/** Builds something on first use. */
export function lazy<T>(build: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= build());
}

const anyLetter = lazy(() => new RegExp(`[${LETTER}${MARK}]`, "uy"));
const anyPunctuation = lazy(() => new RegExp(`[${PUNCTUATION}]`, "u"));

export function isDigit(text: string, at: number): boolean {
  const unit = text.charCodeAt(at);
  return unit >= 0x30 && unit <= 0x39;
}

/** Combining marks count as letters. */
export function isLetter(text: string, at: number): boolean {
  const unit = text.charCodeAt(at);
  // The large pattern is compiled only for text that needs it.
  if (!(unit >= 0x80)) return (unit | 0x20) >= 0x61 && (unit | 0x20) <= 0x7a;
  const pattern = anyLetter();
  pattern.lastIndex = at;
  return pattern.test(text);
}

export function isWordCharacter(text: string, at: number): boolean {
  return isDigit(text, at) || isLetter(text, at);
}

export function isPunctuation(character: string): boolean {
  return character < "\x80" ? !/[\w$+<=>^`|~]/.test(character) || character === "_" : anyPunctuation().test(character);
}

export function startsWithCapital(word: string): boolean {
  return word.charAt(0) !== word.charAt(0).toLowerCase();
}

export function isInCapitals(word: string): boolean {
  return word === word.toUpperCase() && word !== word.toLowerCase();
}

export function characterAt(text: string, at: number): string {
  const point = text.codePointAt(at);
  return point === undefined ? "" : String.fromCodePoint(point);
}
