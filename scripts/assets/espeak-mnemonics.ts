/** For each eSpeak voice, which of its phoneme mnemonics gives which IPA, found by asking it to say each. */
import type { Espeak } from "../../engine-ts/core/phonemes/espeak/espeak";
import type { AssetGenerator } from "../build-assets";
import { loadEspeak, readEspeakFiles } from "../espeak";

/** The layout of `phontab`, and its kinds of phoneme. */
const [TABLE_HEADER_BYTES, PHONEME_BYTES] = [36, 16];
const [VOWEL, LAST_CONSONANT] = [2, 8];

interface Phoneme {
  readonly mnemonic: string;
  readonly isVowel: boolean;
}

/** A table's own phonemes come before those that it inherits. */
function phonemeTables(phontab: Buffer): Map<string, Phoneme[]> {
  const text = (from: number, length: number): string =>
    phontab.toString("latin1", from, from + length).split("\0")[0] ?? "";
  const tables: [string, Phoneme[]][] = [];
  for (let offset = 4; tables.length < phontab.readUInt8(0);) {
    const [count = 0, parent = 0] = phontab.subarray(offset);
    const starts = Array.from({ length: count }, (_, index) => offset + TABLE_HEADER_BYTES + index * PHONEME_BYTES);
    const own = starts
      .map((start) => ({ mnemonic: text(start, 4), kind: phontab.readUInt8(start + 11) }))
      .filter(({ mnemonic, kind }) => kind >= VOWEL && kind <= LAST_CONSONANT && /^[^<>\]|\s]+$/.test(mnemonic))
      .map(({ mnemonic, kind }) => ({ mnemonic, isVowel: kind === VOWEL }));
    tables.push([text(offset + 4, 32), [...own, ...(tables[parent - 1]?.[1] ?? [])]]);
    offset += TABLE_HEADER_BYTES + count * PHONEME_BYTES;
  }
  return new Map(tables);
}

/** Pairs of IPA and mnemonic, all separated by spaces. The shortest mnemonic is the plainest form of a sound. */
function probe(espeak: Espeak, voice: string, phonemes: readonly Phoneme[]): string {
  const distinct = new Map(phonemes.toReversed().map((phoneme) => [phoneme.mnemonic, phoneme]));
  const sorted = [...distinct.values()].reverse().sort((a, b) => a.mnemonic.length - b.mnemonic.length);
  const vowel = ["a", "A"].find((mnemonic) => distinct.has(mnemonic)) ?? "@";
  // Some consonants soften between vowels, and others harden at the start of a word.
  const probes = [[], [vowel]].flatMap((before) =>
    sorted.flatMap(({ mnemonic, isVowel }) => {
      if (!isVowel) return { mnemonic, parts: [...before, mnemonic, `'${vowel}`] };
      return before.length === 0 ? { mnemonic, parts: ["n", `'${mnemonic}`, "n"] } : [];
    }),
  );
  const heard = espeak.phonemize(
    voice,
    probes.map(({ parts }) => `[[${parts.join("|")}]]`),
  );
  const mnemonics = new Map<string, string>();
  for (const [index, { mnemonic, parts }] of probes.entries()) {
    const sound = heard[index]?.length === parts.length ? heard[index].at(-2) : undefined;
    const ipa = sound?.replace(/[ˈˌ\d]/g, "").normalize("NFD");
    if (ipa && mnemonic.length < (mnemonics.get(ipa)?.length ?? Infinity)) mnemonics.set(ipa, mnemonic);
  }
  return [...mnemonics].flat().join(" ");
}

export default {
  async generate() {
    const files = await readEspeakFiles();
    const read = (path: string): Buffer => files.get(path) ?? Buffer.alloc(0);
    const tables = phonemeTables(read("phontab"));
    const espeak = await loadEspeak();
    const entries = espeak.listVoices().map(({ identifier }) => {
      const definition = read(`lang/${identifier}`).toString();
      const table = (/^phonemes\s+(\S+)/m.exec(definition) ?? /^language\s+([^\s-]+)/m.exec(definition))?.[1] ?? "";
      const voice = identifier.replace(/.*\//, "").toLowerCase();
      return [voice, probe(espeak, voice, tables.get(table) ?? tables.get("base1") ?? [])];
    });
    const json = JSON.stringify(Object.fromEntries(entries));
    return {
      "engine-ts/core/generated/mnemonics.ts": `export const MNEMONICS: Readonly<Record<string, string>> = ${json};\n`,
    };
  },
} satisfies AssetGenerator;
