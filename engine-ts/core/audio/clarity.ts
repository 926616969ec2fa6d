import type { Filter } from "./chunks";

const CORNER_HZ = 500;
const BASS_GAIN = 0.25;
/** Gives back the loudness that goes with the bass. */
const MAKE_UP_GAIN = 1.5;

/** A first-order low shelf. A small speaker cannot play the bass, which only uses up its headroom. */
export class ClarityFilter implements Filter {
  private readonly smoothing: number;
  private bass = 0;

  constructor(sampleRate: number) {
    this.smoothing = 1 - Math.exp((-2 * Math.PI * CORNER_HZ) / sampleRate);
  }

  push(samples: Float32Array): Float32Array {
    return samples.map((sample) => {
      const before = this.bass;
      this.bass += this.smoothing * (sample - before);
      return MAKE_UP_GAIN * (sample - ((1 - BASS_GAIN) * (before + this.bass)) / 2);
    });
  }

  flush(): Float32Array {
    return new Float32Array(0);
  }
}
