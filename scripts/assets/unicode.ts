/** Copies from Node's ICU the Unicode data that plain V8 lacks. */
import type { AssetGenerator } from "../build-assets";

const CLASSES = {
  LETTER: /\p{L}+/gu,
  LOWERCASE: /\p{Ll}+/gu,
  UPPERCASE: /\p{Lu}+/gu,
  MARK: /\p{M}+/gu,
  NUMBER: /\p{N}+/gu,
  PUNCTUATION: /\p{P}+/gu,
  HAN: /\p{Script=Han}+/gu,
};

/** Later planes hold only tags, selectors and private use. */
const LAST_CODE_POINT = 0x3ffff;

function allCharacters(): string[] {
  const isSurrogate = (point: number): boolean => point >= 0xd800 && point <= 0xdfff;
  return Array.from({ length: LAST_CODE_POINT + 1 }, (_, point) =>
    isSurrogate(point) ? "\0" : String.fromCodePoint(point),
  );
}

function classOf(property: RegExp, everything: string): string {
  const escape = (character = ""): string => `\\u{${character.codePointAt(0)?.toString(16)}}`;
  const runs = (everything.match(property) ?? []).map((run) => [...run]);
  return runs.map((run) => (run.length === 1 ? escape(run[0]) : `${escape(run[0])}-${escape(run.at(-1))}`)).join("");
}

export default {
  generate() {
    const characters = allCharacters();
    const everything = characters.join("");
    const decomposed = characters
      .filter((character) => character.normalize("NFD") !== character && !/\p{Script=Hangul}/u.test(character))
      .map((character) => [character, character.normalize("NFD")]);
    const lines = [
      ...Object.entries(CLASSES).map(
        ([name, property]) => `export const ${name}: string = ${JSON.stringify(classOf(property, everything))};`,
      ),
      `export const CANONICAL_DECOMPOSITIONS: Readonly<Record<string, string>> = ${JSON.stringify(Object.fromEntries(decomposed))};`,
    ];
    return { "engine-ts/core/generated/unicode.ts": `${lines.join("\n")}\n` };
  },
} satisfies AssetGenerator;
