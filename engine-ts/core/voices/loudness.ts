import { collectSamples, concatSamples } from "../audio/chunks";
import { gainFor } from "../audio/level";
import type { Espeak } from "../espeak/espeak";
import type { Host } from "../host";
import { readText } from "../pipeline";
import { DEFAULT_SETTINGS } from "../storage/settings";
import type { VoiceChoice } from "../utterance";
import type { Voice } from "./voice";

/** Has a voice say its sample, to find the gain that brings it to the common loudness. */
export async function measureGain(
  voice: Voice,
  choice: VoiceChoice,
  espeak: Espeak,
  host: Pick<Host, "readAsset">,
): Promise<number> {
  const request = { lang: choice.info.lang, settings: DEFAULT_SETTINGS, host, espeak, voiceFor: () => choice };
  let samples: Float32Array = new Float32Array(0);
  for (const { words } of readText(voice.sampleText, request)) {
    samples = concatSamples(
      samples,
      await collectSamples(voice.synthesize(words, { speaker: choice.speaker, seed: 0 })),
    );
  }
  return gainFor(samples, choice.info.sampleRate);
}
