import { clamp } from "../base/clamp";
import { total } from "../base/total";

/** -20 dBFS, which leaves room for the peaks of speech. */
const TARGET_RMS = 0.1;
const GAIN_RANGE = { min: 0.1, max: 10 };
const BLOCK_MS = 20;
/** Blocks more than 20 dB below the mean are pauses. */
const PAUSE_POWER_RATIO = 0.01;

const LIMITER_KNEE = 0.75;
const CEILING = 0.98;

/** The loudness of the speech in some audio, leaving out its pauses. */
export function speechRms(samples: Float32Array, sampleRate: number): number {
  const blockSamples = Math.round((BLOCK_MS * sampleRate) / 1000);
  const powers: number[] = [];
  for (let start = 0; start + blockSamples <= samples.length; start += blockSamples) {
    powers.push(samples.subarray(start, start + blockSamples).reduce((sum, x) => sum + x * x, 0) / blockSamples);
  }
  const mean = (values: number[]): number => total(values) / (values.length || 1);
  const threshold = mean(powers) * PAUSE_POWER_RATIO;
  return Math.sqrt(mean(powers.filter((power) => power > threshold)));
}

/** Rounded, so that every runtime arrives at the same gain for a voice. */
export function gainFor(sample: Float32Array, sampleRate: number): number {
  const rms = speechRms(sample, sampleRate);
  if (!(rms > 0)) throw new Error("it makes no sound");
  return Number(clamp(TARGET_RMS / rms, GAIN_RANGE).toPrecision(2));
}

/** Rounds off the rare peak, since a stream cannot be normalized after the fact. */
export function limit(sample: number): number {
  const excess = Math.abs(sample) - LIMITER_KNEE;
  if (excess <= 0) return sample;
  const headroom = CEILING - LIMITER_KNEE;
  return Math.sign(sample) * (LIMITER_KNEE + headroom * Math.tanh(excess / headroom));
}
