/** What `\p{..}` and `normalize` would give, for a V8 that has neither. */
import { CANONICAL_DECOMPOSITIONS } from "../generated/unicode";

/** The insides of character classes, for patterns with the `u` flag: `new RegExp(`[${LETTER}]`, "u")`. */
export { HAN, LETTER, LOWERCASE, MARK, NUMBER, PUNCTUATION, UPPERCASE } from "../generated/unicode";

/** Splits accented letters into base and marks, as NFD does, but leaves Hangul and the order of marks alone. */
export function decompose(text: string): string {
  return text.replace(/[^\0-\xbf]/gu, (character) => CANONICAL_DECOMPOSITIONS[character] ?? character);
}

/** The nearest offset at or before this one that does not split a surrogate pair. */
export function codePointBoundary(text: string, offset: number): number {
  return (text.codePointAt(offset - 1) ?? 0) > 0xffff ? offset - 1 : offset;
}
