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
  PICTOGRAPH: /\p{Extended_Pictographic}+/gu,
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

/** Letters, digits and their ligatures in another shape. Raised digits, fractions and signs such as № mean more. */
const RESHAPED = /[\p{L}\p{Nd}\u2160-\u217f\u2460-\u2473\u24b6-\u24ea\u2f00-\u2fd5\u{1f130}-\u{1f149}]/u;
/** Ordinal signs, the micro sign, a raised n, and letters of Thai, Lao and Korean that are typed as they are. */
const KEPT = /[ªºµⁿℹ\u0e33\u0eb3\u0edc\u0edd\u3131-\u318e]/;
const ALPHABET = "abcdefghijklmnopqrstuvwxyz";
const SMALL_CAPITALS = "ᴀʙᴄᴅᴇꜰɢʜɪᴊᴋʟᴍɴᴏᴘꞯʀꜱᴛᴜᴠᴡxʏᴢ";
/** Where the alphabets start that Unicode gives no plain form: in brackets, and on black circles and squares. */
const DECORATED_ALPHABETS = [0x249c, 0x1f110, 0x1f150, 0x1f170];

function plainForms(characters: readonly string[]): Record<string, string> {
  const forms: Record<string, string> = {};
  for (const character of characters) {
    const compatible = character.normalize("NFKC");
    const isReshaped = RESHAPED.test(character) && !KEPT.test(character) && /^[\p{L}\p{M}\p{Nd}]+$/u.test(compatible);
    const form = isReshaped ? compatible : character.normalize("NFC");
    if (form !== character) forms[character] = form;
  }
  [...ALPHABET].forEach((letter, index) => {
    forms[SMALL_CAPITALS.charAt(index)] = letter;
    for (const first of DECORATED_ALPHABETS) {
      forms[String.fromCodePoint(first + index)] = first > 0xffff ? letter.toUpperCase() : letter;
    }
  });
  return forms;
}

/** Every character and mark that make one character, in whichever order the marks come. Hangul goes by rule. */
function compositions(composed: readonly string[]): Record<string, string> {
  const pairs: Record<string, string> = {};
  for (const character of composed) {
    const parts = [...character.normalize("NFD")];
    for (let index = 1; index < parts.length; index++) {
      const pair = parts.toSpliced(index, 1).join("").normalize("NFC") + parts[index];
      if ([...pair].length === 2 && pair.normalize("NFC") === character) pairs[pair] = character;
    }
  }
  return pairs;
}

/** As text, so that nothing is built until it is needed. */
function jsonConstant(name: string, value: unknown): string {
  return `export const ${name}: string = ${JSON.stringify(JSON.stringify(value))};`;
}

export default {
  generate() {
    const characters = allCharacters();
    const everything = characters.join("");
    const decomposed = characters
      .filter((character) => character.normalize("NFD") !== character && !/\p{Script=Hangul}/u.test(character))
      .map((character) => [character, character.normalize("NFD")] as const);
    const lines = [
      ...Object.entries(CLASSES).map(
        ([name, property]) => `export const ${name}: string = ${JSON.stringify(classOf(property, everything))};`,
      ),
      jsonConstant("DECOMPOSITIONS_JSON", Object.fromEntries(decomposed)),
      jsonConstant("COMPOSITIONS_JSON", compositions(decomposed.map(([character]) => character))),
      jsonConstant("PLAIN_FORMS_JSON", plainForms(characters)),
    ];
    return { "engine-ts/core/generated/unicode.ts": `${lines.join("\n")}\n` };
  },
} satisfies AssetGenerator;
