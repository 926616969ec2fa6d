/** Seeded normal noise, the same in every V8. */
export class Noise {
  private state: number;

  constructor(seed: number) {
    this.state = (seed | 0) ^ Math.imul(Math.floor(seed / 2 ** 32), 0x85ebca6b);
  }

  /** The sum of four even draws, scaled to unit variance: near enough to normal, and free of `log` and `cos`. */
  next(): number {
    const [first, second] = [this.nextBits(), this.nextBits()];
    const sum = (first & 0xffff) + (first >>> 16) + (second & 0xffff) + (second >>> 16);
    return ((sum - 2 * 0xffff) * Math.sqrt(3)) / 0x10000;
  }

  take(count: number): Float32Array {
    const values = new Float32Array(count);
    for (let index = 0; index < count; index++) values[index] = this.next();
    return values;
  }

  /** A counter passed through MurmurHash3's finalizer. */
  private nextBits(): number {
    let bits = (this.state = (this.state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return bits ^ (bits >>> 16);
  }
}
