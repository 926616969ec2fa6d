import { concatSamples, type Filter } from "./chunks";
import { PeriodFinder } from "./period";
import { SampleWindow } from "./sample-window";
import type { TimeMap } from "./time-map";

/** What is copied at a time while no period needs to go. */
const COPY_MS = 1.5;
const SHORTEST_FADE_MS = 0.4;
/** The search for the period is most of the work, and a pitch changes little in this time. */
const PERIOD_LIFE_MS = 10;

/**
 * Speeds speech up by fading each pitch period that has to go into the next, as in PICOLA (Morita and Itakura, 1986)
 * and Sonic. It never steps back, so no onset is heard twice, which listeners prefer at high rates. It cannot slow down.
 */
export class PeriodDropper implements Filter {
  private readonly input = new SampleWindow();
  private readonly periods: PeriodFinder;
  private readonly copySamples: number;
  private readonly shortestFade: number;
  private readonly periodLifeSamples: number;
  private known = { period: 0, until: 0 };
  private position = 0;
  private outputCount = 0;

  constructor(
    private readonly map: TimeMap,
    sampleRate: number,
  ) {
    this.periods = new PeriodFinder(sampleRate);
    this.copySamples = Math.ceil((COPY_MS * sampleRate) / 1000);
    this.shortestFade = Math.ceil((SHORTEST_FADE_MS * sampleRate) / 1000);
    this.periodLifeSamples = (PERIOD_LIFE_MS * sampleRate) / 1000;
  }

  push(samples: Float32Array): Float32Array {
    this.input.append(samples);
    const { input, map, periods } = this;
    const hasInput = (): boolean =>
      Math.max(this.position + 2 * periods.maxSamples, map.inputAt(this.outputCount + periods.maxSamples)) < input.end;
    return this.render(hasInput);
  }

  flush(): Float32Array {
    const total = Math.ceil(this.map.outputAt(this.input.end));
    const remaining = total - this.outputCount;
    return this.render(() => this.outputCount < total).subarray(0, remaining);
  }

  private render(hasInput: () => boolean): Float32Array {
    let output: Float32Array = new Float32Array(0);
    let length = 0;
    while (hasInput()) {
      const piece = this.nextPiece();
      if (length + piece.length > output.length) {
        output = concatSamples(output, new Float32Array(length + 4 * this.periods.maxSamples));
      }
      output.set(piece, length);
      length += piece.length;
      this.outputCount += piece.length;
    }
    this.input.forgetBefore(this.position);
    return output.subarray(0, length);
  }

  private nextPiece(): Float32Array {
    const ahead = this.input.read(this.position, 2 * this.periods.maxSamples);
    if (this.position >= this.known.until) {
      this.known = { period: this.periods.find(ahead).lengthSamples, until: this.position + this.periodLifeSamples };
    }
    const { period } = this.known;
    // The speed that would be back on time after one more period.
    const speed = (this.map.inputAt(this.outputCount + period) - this.position) / period;
    if (speed < 1.5) {
      const count = Math.min(period, Math.max(this.copySamples, Math.round((1.5 - speed) * period)));
      this.position += count;
      return ahead.subarray(0, count);
    }
    const count = speed <= 2 ? period : Math.max(this.shortestFade, Math.floor(period / (speed - 1)));
    this.position += period + count;
    const faded = ahead.slice(0, count);
    for (let at = 0; at < count; at++) {
      const from = faded[at] ?? 0;
      faded[at] = from + (((ahead[period + at] ?? 0) - from) * at) / count;
    }
    return faded;
  }
}
