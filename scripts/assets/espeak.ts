/** eSpeak's data, and the list of its voices, which hosts read without starting it. */
import { gainFor } from "../../engine-ts/core/audio/level";
import { type Espeak, ESPEAK_SAMPLE_RATE } from "../../engine-ts/core/phonemes/espeak/espeak";
import { baseLanguage, canonicalTag, regionOf } from "../../engine-ts/core/utterance/tags";
import { BUILT_IN_PREFIX, type BuiltInVoice } from "../../engine-ts/core/voices/built-in";
import { NUMBERS_SAMPLE } from "../../engine-ts/core/families/voice";
import type { AssetGenerator } from "../build-assets";
import { espeakAssets, loadEspeak } from "../espeak";

/** Where eSpeak's name for a language is not its tag, or the usual region is another. */
const TAGS: Readonly<Record<string, string>> = {
  pt: "pt-PT",
  "ca-ba": "ca-ES",
  "ca-nw": "ca-ES",
  "ca-va": "ca-ES",
  "ru-cl": "ru-RU",
  piqd: "tlh",
};

/** Some languages have no words for digits. */
const SAMPLES = [NUMBERS_SAMPLE, "mana lisa kato."];

function tagOf(name: string, firstLanguage: string): string {
  const base = baseLanguage(firstLanguage);
  const likelyRegion = base.length <= 3 ? new Intl.Locale(base).maximize().region : undefined;
  const region = regionOf(firstLanguage) ?? (likelyRegion === "001" ? undefined : likelyRegion);
  return TAGS[name] ?? canonicalTag(region ? `${base}-${region}` : base) ?? base;
}

function gainOf(espeak: Espeak, voice: string): number {
  for (const sample of SAMPLES) {
    const { samples } = espeak.synthesize(voice, sample);
    if (samples.some((value) => value !== 0)) return gainFor(samples, ESPEAK_SAMPLE_RATE);
  }
  throw new Error(`eSpeak's voice ${voice} makes no sound.`);
}

export default {
  inputs: [
    "scripts/espeak.ts",
    "engine-ts/core/phonemes/espeak/data.ts",
    "engine-ts/core/phonemes/espeak/espeak.ts",
    "engine-ts/core/audio/level.ts",
  ],
  async generate() {
    const espeak = await loadEspeak();
    const voices = espeak.listVoices().map(({ name, identifier, languages }): BuiltInVoice => {
      const phonemizer = identifier.replace(/.*\//, "").toLowerCase();
      return {
        id: BUILT_IN_PREFIX + phonemizer,
        family: "espeak",
        lang: tagOf(phonemizer, languages[0]?.name ?? phonemizer),
        sampleRate: ESPEAK_SAMPLE_RATE,
        quality: "formant",
        speakers: [],
        phonemizer,
        name,
        languages: languages.map(({ name: tag, priority }) => ({ tag: tag.toLowerCase(), priority })),
        gain: gainOf(espeak, phonemizer),
      };
    });
    return {
      ...Object.fromEntries(
        Object.entries(await espeakAssets()).map(([name, bytes]) => [`dist/assets/${name}`, bytes]),
      ),
      "dist/assets/builtin-voices.json": JSON.stringify(voices),
    };
  },
} satisfies AssetGenerator;
