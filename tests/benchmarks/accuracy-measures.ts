/** When a reading counts as right. */
import { editDistance } from "./edit-distance";

/** Wordings that a listener accepts alike, by language. */
const EQUIVALENTS: Readonly<Record<string, readonly (readonly [RegExp, string])[]>> = {
  en: [
    [whole("(hundred|thousand|million|billion|dollars?) and"), "$1"],
    [whole("oh?"), "zero"],
    [whole("the"), ""],
    [/metre/g, "meter"],
  ],
  de: [
    [/(?<![\p{L}\p{N}_])ein ?(hundert|tausend)/gu, "$1"],
    [whole("ein[ers]?"), "ein"],
  ],
  zh: pairs("两二 幺一 〇零 号日 至到").map(([form, plain]) => [new RegExp(form, "g"), plain]),
};

function whole(words: string): RegExp {
  return new RegExp(`(?<![\\p{L}\\p{N}_])(?:${words})(?![\\p{L}\\p{N}_])`, "gu");
}

function pairs(list: string): [string, string][] {
  return list.split(" ").map((pair) => [pair.charAt(0), pair.charAt(1)]);
}

/** Case, accents, spaces and punctuation do not count. */
function wording(text: string, locale: string): string {
  const rules = EQUIVALENTS[locale.slice(0, 2)] ?? [];
  const plain = text.normalize("NFKC").toLowerCase().replaceAll("-", " ");
  const folded = rules.reduce((result, [form, replacement]) => result.replace(form, replacement), plain);
  return folded.normalize("NFD").replace(/[^\p{L}\p{N}]/gu, "");
}

export function isAcceptedWording(said: string, accepted: readonly string[], locale: string): boolean {
  return accepted.some((form) => wording(form, locale) === wording(said, locale));
}

/** Applied in order, these bring eSpeak's, Kokoro's and a dictionary's notation to one symbol a sound. */
const NOTATION =
  `ː> ˌ> '>ˈ eɪ>A aɪ>I oʊ>O əʊ>O aʊ>W ɔɪ>Y ɚ>əɹ ɝ>əɹ ɜɹ>ɜ ɜ>əɹ ɐ>ə ᵻ>ɪ ᵊ>ə ɾ>t T>t ʔ>t ɡ>g r>ɹ ʤ>dʒ ʧ>tʃ ɒ>ɑ`
    .split(" ")
    .map((rule) => rule.split(">"));
const VOWEL = /[aeiouæɑɒɔəɛɜɪʊʌAIOWY]/;
const REDUCED_VOWEL = /[əɪʌ]/;

interface Sound {
  readonly symbol: string;
  readonly isStressed: boolean;
}

function soundsOf(ipa: string): Sound[] {
  const symbols =
    NOTATION.reduce((text, [from = "", to = ""]) => text.replaceAll(from, to), ipa).match(/\p{L}/gu) ?? [];
  let awaitsVowel = false;
  return symbols.flatMap((symbol) => {
    const isStressed = awaitsVowel && VOWEL.test(symbol);
    awaitsVowel = symbol === "ˈ" || (awaitsVowel && !isStressed);
    return symbol === "ˈ" ? [] : [{ symbol, isStressed }];
  });
}

function substitutionCost(a: Sound, b: Sound): number {
  const areClose = REDUCED_VOWEL.test(a.symbol) && REDUCED_VOWEL.test(b.symbol);
  return (a.symbol === b.symbol ? 0 : areClose ? 0.3 : 1) + Number(a.isStressed !== b.isStressed);
}

/** Whether the phonemes are nearer to the right reading than to each one that sounds different. */
export function isNearestReading(ipa: string, right: string, readings: readonly string[]): boolean {
  const [said, target] = [soundsOf(ipa), soundsOf(right)];
  const rivals = readings.map(soundsOf).filter((other) => JSON.stringify(other) !== JSON.stringify(target));
  const distanceTo = (reading: readonly Sound[]): number => editDistance(said, reading, substitutionCost);
  return ipa !== "" && rivals.every((rival) => distanceTo(target) < distanceTo(rival));
}
