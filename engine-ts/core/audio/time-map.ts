import type { Beat } from "../utterance";

interface Knot {
  readonly input: number;
  readonly output: number;
}

/** Where each position of a stream goes when it is stretched. It is straight between knots, and grows as it is used. */
export class TimeMap {
  private readonly knots: Knot[] = [{ input: 0, output: 0 }];
  private origin: Knot = { input: 0, output: 0 };

  /** `speed` holds wherever no beats are known. */
  constructor(readonly speed: number) {}

  /** The beats begin at `start`, which must not lie before the end of earlier ones. */
  add(start: number, beats: readonly Beat[]): void {
    let knot = { input: start, output: this.along("input", "output", start) };
    this.knots.push(knot);
    for (const { sampleCount, normalSamples } of beats) {
      knot = { input: knot.input + sampleCount, output: knot.output + normalSamples / this.speed };
      this.knots.push(knot);
    }
  }

  /** From now on, both sides are counted from this position of the input. */
  startAt(input: number): void {
    this.origin = { input, output: this.along("input", "output", input) };
  }

  outputAt(input: number): number {
    return this.along("input", "output", input + this.origin.input) - this.origin.output;
  }

  inputAt(output: number): number {
    return this.along("output", "input", output + this.origin.output) - this.origin.input;
  }

  /** How much input, from this position of the whole stream, stands for so many samples at normal rate. */
  spanAt(input: number, normalSamples: number): number {
    return this.along("output", "input", this.along("input", "output", input) + normalSamples / this.speed) - input;
  }

  private along(from: keyof Knot, to: keyof Knot, position: number): number {
    let [low, high] = [-1, this.knots.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((this.knots[middle]?.[from] ?? 0) <= position) low = middle;
      else high = middle;
    }
    const [before, after] = [this.knots[low], this.knots[high]];
    const slope =
      before && after
        ? (after[to] - before[to]) / (after[from] - before[from])
        : from === "input"
          ? 1 / this.speed
          : this.speed;
    return (before?.[to] ?? 0) + (position - (before?.[from] ?? 0)) * slope;
  }
}
