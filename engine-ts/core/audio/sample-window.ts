import { concatSamples } from "./chunks";

/** The part of a stream that a filter still needs, addressed by position in the whole stream. */
export class SampleWindow {
  private samples: Float32Array = new Float32Array(0);
  private start = 0;

  get end(): number {
    return this.start + this.samples.length;
  }

  append(samples: Float32Array): void {
    this.samples = concatSamples(this.samples, samples);
  }

  /** Silence stands in for what lies outside the stream. */
  read(from: number, count: number): Float32Array {
    const offset = from - this.start;
    if (offset >= 0 && from + count <= this.end) return this.samples.subarray(offset, offset + count);
    const padded = new Float32Array(count);
    const inside = this.samples.subarray(Math.max(0, offset), Math.max(0, offset + count));
    if (inside.length > 0) padded.set(inside, Math.max(0, -offset));
    return padded;
  }

  forgetBefore(position: number): void {
    const count = Math.min(this.samples.length, Math.max(0, position - this.start));
    this.samples = this.samples.subarray(count);
    this.start += count;
  }
}
