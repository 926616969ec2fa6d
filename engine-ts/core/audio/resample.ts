import type { Filter } from "./chunks";
import { SampleWindow } from "./sample-window";

const ZERO_CROSSINGS = 12;
const STEPS_PER_CROSSING = 512;
/** Of the lower Nyquist frequency; leaves room for the filter's slope. */
const PASSBAND = 0.94;

/** One side of a Hann-windowed sinc. */
function sincTable(): Float32Array {
  return Float32Array.from({ length: ZERO_CROSSINGS * STEPS_PER_CROSSING }, (_, index) => {
    const angle = (Math.PI * index) / STEPS_PER_CROSSING;
    return index === 0 ? 1 : (Math.sin(angle) / angle) * Math.cos(angle / (2 * ZERO_CROSSINGS)) ** 2;
  });
}

/** Reads its input `step` samples at a time, by band-limited interpolation. */
export class Resampler implements Filter {
  private readonly input = new SampleWindow();
  private readonly table = sincTable();
  private readonly cutoff: number;
  private readonly reach: number;
  private outputCount = 0;

  constructor(private readonly step: number) {
    this.cutoff = PASSBAND * Math.min(1, 1 / step);
    this.reach = Math.ceil(ZERO_CROSSINGS / this.cutoff);
  }

  push(samples: Float32Array): Float32Array {
    this.input.append(samples);
    return this.renderUpTo(Math.floor((this.input.end - this.reach - 1) / this.step));
  }

  flush(): Float32Array {
    return this.renderUpTo(Math.ceil(this.input.end / this.step));
  }

  private renderUpTo(total: number): Float32Array {
    const { step, reach, cutoff, table } = this;
    const output = new Float32Array(Math.max(0, total - this.outputCount));
    const first = Math.floor(this.outputCount * step) - reach;
    const source = this.input.read(first, Math.ceil(output.length * step) + 2 * reach + 2);
    const tableStep = cutoff * STEPS_PER_CROSSING;
    for (let index = 0; index < output.length; index++) {
      const position = (this.outputCount + index) * step;
      const nearest = Math.floor(position);
      let sum = 0;
      for (let tap = nearest - reach; tap <= nearest + reach; tap++) {
        const tableIndex = (Math.abs(tap - position) * tableStep + 0.5) | 0;
        if (tableIndex < table.length) sum += (source[tap - first] ?? 0) * (table[tableIndex] ?? 0);
      }
      output[index] = sum * cutoff;
    }
    this.outputCount += output.length;
    this.input.forgetBefore(Math.floor(this.outputCount * step) - reach);
    return output;
  }
}
