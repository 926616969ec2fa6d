import { concatSamples, type Filter } from "./chunks";
import type { TimeMap } from "./time-map";

const ONSET_LEVEL = 0.01;
/** Lower than the onset's, since a final "f" or "th" is faint. */
const DECAY_LEVEL = 0.004;

export function isAudible(sample: number): boolean {
  return Math.abs(sample) >= ONSET_LEVEL;
}

/**
 * Gives a take the same margin of quiet at each end, faded so that the cut does not click. It adds what is missing,
 * since some voices start on their very first sample, and a first consonant with nothing before it is often misheard.
 */
export class EdgeTrimmer implements Filter {
  /** Known by the time that any sample comes out; negative if some were added. */
  droppedLeadSamples: number;
  hasSounded = false;
  private held: Float32Array;
  private passedSamples = 0;

  constructor(
    private readonly leadSamples: number,
    private readonly tailSamples: number,
    /** For a take that has left out frames, whose margins would last too long. */
    private readonly map?: Pick<TimeMap, "spanAt">,
  ) {
    this.held = new Float32Array(leadSamples);
    this.droppedLeadSamples = -leadSamples;
  }

  push(samples: Float32Array): Float32Array {
    let pending = concatSamples(this.held, samples);
    if (!this.hasSounded) {
      const onset = pending.findIndex(isAudible);
      const margin = onset < 0 ? this.leadSamples : this.marginAt(onset, -this.leadSamples);
      const dropped = Math.max(0, (onset < 0 ? pending.length : onset) - margin);
      this.droppedLeadSamples += dropped;
      pending = pending.slice(dropped);
      this.hasSounded = onset >= 0;
      const fadeSamples = this.hasSounded ? Math.min(onset - dropped, margin >> 2) : 0;
      for (let index = 0; index < fadeSamples; index++) pending[index] = ((pending[index] ?? 0) * index) / fadeSamples;
    }
    const soundEnd = this.hasSounded ? pending.findLastIndex((sample) => Math.abs(sample) >= DECAY_LEVEL) + 1 : 0;
    this.held = pending.subarray(soundEnd);
    this.passedSamples += soundEnd;
    return pending.subarray(0, soundEnd);
  }

  flush(): Float32Array {
    if (!this.hasSounded) return new Float32Array(0);
    const tail = new Float32Array(this.marginAt(this.passedSamples, this.tailSamples));
    tail.set(this.held.subarray(0, tail.length));
    return tail.map((sample, index) => sample * (1 - index / tail.length));
  }

  /** `position` is counted from what has been dropped. The margin lies before it if `samples` is negative. */
  private marginAt(position: number, samples: number): number {
    const span = this.map?.spanAt(this.droppedLeadSamples + position, samples) ?? samples;
    return Math.min(Math.abs(samples), Math.round(Math.abs(span)));
  }
}
