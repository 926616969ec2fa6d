import { concatSamples, type Filter } from "./chunks";

const ONSET_LEVEL = 0.01;
/** Lower than the onset's, since a final "f" or "th" is faint. */
const DECAY_LEVEL = 0.004;

export function isAudible(sample: number): boolean {
  return Math.abs(sample) >= ONSET_LEVEL;
}

/** Drops the silence at both ends of a take, but for a margin, which it fades so that the cut does not click. */
export class EdgeTrimmer implements Filter {
  /** Known by the time that any sample comes out. */
  droppedLeadSamples = 0;
  hasSounded = false;
  private held: Float32Array = new Float32Array(0);

  constructor(
    private readonly leadSamples: number,
    private readonly tailSamples: number,
  ) {}

  push(samples: Float32Array): Float32Array {
    let pending = concatSamples(this.held, samples);
    if (!this.hasSounded) {
      const onset = pending.findIndex(isAudible);
      const dropped = Math.max(0, (onset < 0 ? pending.length : onset) - this.leadSamples);
      this.droppedLeadSamples += dropped;
      pending = pending.slice(dropped);
      this.hasSounded = onset >= 0;
      const fadeSamples = this.hasSounded ? Math.min(onset - dropped, this.leadSamples >> 2) : 0;
      for (let index = 0; index < fadeSamples; index++) pending[index] = ((pending[index] ?? 0) * index) / fadeSamples;
    }
    const soundEnd = this.hasSounded ? pending.findLastIndex((sample) => Math.abs(sample) >= DECAY_LEVEL) + 1 : 0;
    this.held = pending.subarray(soundEnd);
    return pending.subarray(0, soundEnd);
  }

  flush(): Float32Array {
    if (!this.hasSounded) return new Float32Array(0);
    const tail = new Float32Array(this.tailSamples);
    tail.set(this.held.subarray(0, this.tailSamples));
    return tail.map((sample, index) => sample * (1 - index / tail.length));
  }
}
