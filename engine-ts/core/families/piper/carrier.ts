/**
 * These voices learnt from sentences, and blurt out a lone word. So the encoder gets it at the end of a carrier phrase,
 * whose ids are then given no frames: nothing of the carrier is decoded, and the word's own sounds have had a context.
 */
import type { Chunk } from "../../utterance";
import { baseLanguage } from "../../utterance/tags";
import { isKey } from "../../utterance/words";
import type { PiperConfig } from "./config";
import type { Line } from "./ids";

/** In eSpeak's IPA. Only a language in which one has been measured to help has one. */
const CARRIERS: Readonly<Record<string, string | undefined>> = { en: "ðə lˈɛtə, " };
/** The start of a line, and its pad. */
const OPENING_IDS = 2;
/** The word begins in the carrier's pause. A vowel needs all of that, and a soft start, or it seems to follow a "b". */
const CUTS = { beforeVowel: { keptIds: 4, fadeMs: 40 }, beforeConsonant: { keptIds: 3, fadeMs: 0 } };
/** A key has no other words to be guessed from. */
const KEY_SLOWING = 1.2;

const STARTS_WITH_VOWEL = /^[ˈˌ]?[aeiouyæøœɐɑɒɔəɘɚɛɜɝɞɤɨɪɯɵʉʊʌʏᵻ]/;

/** Renders the line as it is if the voice has no carrier. */
export async function* renderInCarrier(
  line: Line,
  { espeakVoice, phonemeType, idsBySymbol, sampleRate }: PiperConfig,
  render: (line: Line) => AsyncIterable<Chunk>,
): AsyncGenerator<Chunk> {
  const carrier = phonemeType === "espeak" ? CARRIERS[baseLanguage(espeakVoice)] : undefined;
  const symbols = [...(carrier ?? "")].flatMap((symbol) => [symbol, "_"]);
  const added = symbols.flatMap((symbol) => idsBySymbol.get(symbol) ?? []);
  const [start] = line.starts;
  if (!carrier || added.length !== symbols.length || start?.idIndex !== OPENING_IDS) return yield* render(line);

  const { keptIds, fadeMs } =
    CUTS[STARTS_WITH_VOWEL.test(start.word.phonemes[0] ?? "") ? "beforeVowel" : "beforeConsonant"];
  const chunks = render({
    ids: line.ids.toSpliced(OPENING_IDS, 0, ...added),
    starts: [{ word: start.word, idIndex: OPENING_IDS + added.length - keptIds }],
    silentIds: OPENING_IDS + added.length - keptIds,
    slowing: isKey([start.word]) ? KEY_SLOWING : 1,
  });
  const fadeSamples = (fadeMs * sampleRate) / 1000;
  let position = 0;
  for await (const chunk of chunks) {
    const { samples } = chunk;
    for (let at = 0; at < samples.length && position < fadeSamples; at++, position++) {
      samples[at] = ((samples[at] ?? 0) * position) / fadeSamples;
    }
    yield chunk;
  }
}
