import { concatSamples, type Filter } from "./chunks";

/** Below this rate, the time is worth as much to the tail as to the words. */
const MIN_RATE = 2.5;
/** At normal rate. Most lines end in about this much near silence. */
const MAX_MS = 100;
/** More would move the markers too far from where the rate puts them. */
const MAX_SHARE = 0.028;
const QUIET_LEVEL = 0.015;
const FADE_MS = 1.5;

/** Very fast speech gives its words the time in which a line would die away, and then ends it that much sooner. */
export class TailSavings implements Filter {
  private maxCutSamples = 0;
  private held: Float32Array = new Float32Array(0);

  constructor(
    private readonly rate: number,
    private readonly sampleRate: number,
  ) {}

  /** How much longer a line of this length may be, both at normal rate. A take has one tail, and lends once. */
  lendMs(lineMs: number): number {
    if (this.rate < MIN_RATE || this.maxCutSamples > 0) return 0;
    const ms = Math.min(MAX_MS, MAX_SHARE * lineMs);
    this.maxCutSamples = this.samplesIn(ms / this.rate);
    return ms;
  }

  push(samples: Float32Array): Float32Array {
    if (this.maxCutSamples === 0) return samples;
    const pending = concatSamples(this.held, samples);
    const quietStart = pending.findLastIndex((sample) => Math.abs(sample) >= QUIET_LEVEL) + 1;
    const end = Math.max(quietStart, pending.length - this.maxCutSamples - this.samplesIn(FADE_MS));
    this.held = pending.subarray(end);
    return pending.subarray(0, end);
  }

  flush(): Float32Array {
    const fade = this.held.subarray(0, this.samplesIn(FADE_MS));
    return fade.map((sample, index) => sample * (1 - index / fade.length));
  }

  private samplesIn(ms: number): number {
    return Math.round((ms * this.sampleRate) / 1000);
  }
}
