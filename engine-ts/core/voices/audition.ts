import { collectSamples, concatSamples } from "../audio/chunks";
import { gainFor } from "../audio/level";
import type { Espeak } from "../espeak/espeak";
import type { Host } from "../host";
import { readText } from "../pipeline";
import { DEFAULT_SETTINGS } from "../storage/settings";
import type { VoiceChoice } from "../utterance";
import type { Voice } from "./voice";

export interface Audition {
  /** Brings the speaker to the common loudness. */
  readonly gain: number;
  readonly realTimeFactor: number;
}

/** Has a voice say its sample, to learn how loud and how fast it is. */
export async function audition(
  voice: Voice,
  choice: VoiceChoice,
  espeak: Espeak,
  host: Pick<Host, "readAsset" | "nowMs">,
): Promise<Audition> {
  const request = { lang: choice.info.lang, settings: DEFAULT_SETTINGS, host, espeak, voiceFor: () => choice };
  let samples: Float32Array = new Float32Array(0);
  const phrases = [...readText(voice.sampleText, request)];
  const startMs = host.nowMs();
  for (const { words } of phrases) {
    samples = concatSamples(
      samples,
      await collectSamples(voice.synthesize(words, { speaker: choice.speaker, seed: 0 })),
    );
  }
  const { sampleRate } = choice.info;
  const realTimeFactor = (host.nowMs() - startMs) / ((1000 * samples.length) / sampleRate);
  return { gain: gainFor(samples, sampleRate), realTimeFactor: Number(realTimeFactor.toPrecision(2)) };
}
