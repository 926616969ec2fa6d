import { Signal } from "../streaming/signal";
import type { Block } from "../streaming/stage-stream";
import type { Timing } from "./tempo";

/**
 * Lets through the frames that fast speech keeps, spread evenly over each id. It stands before the first upsampler,
 * where a frame holds a sound's spectrum and pitch but no waveform yet, so that leaving one out makes no seam.
 */
export class Sieve {
  /** Of the kept frames among all. */
  private readonly positions: number[] = [];
  private passedFrames = 0;
  private keptCount = 0;

  constructor({ frames, keptFrames }: Timing) {
    let start = 0;
    for (const [id, count] of frames.entries()) {
      const kept = keptFrames[id] ?? 0;
      for (let index = 0; index < kept; index++)
        this.positions.push(start + Math.floor(((index + 0.5) * count) / kept));
      start += count;
    }
  }

  /** How many frames must come for so many to be kept. Infinite if there are fewer. */
  framesFor(keptCount: number): number {
    return (this.positions[keptCount - 1] ?? Infinity) + 1;
  }

  pass(block: Block): Block {
    const { signal, isLast } = block;
    const [start, first] = [this.passedFrames, this.keptCount];
    this.passedFrames += signal.length;
    while ((this.positions[this.keptCount] ?? Infinity) < this.passedFrames) this.keptCount++;
    if (this.keptCount - first === signal.length) return block;
    const kept = new Signal(signal.channels, this.keptCount - first);
    for (const [row, position] of this.positions.slice(first, this.keptCount).entries()) {
      kept.data.set(signal.slice(position - start, position - start + 1).data, row * signal.channels);
    }
    return { signal: kept, isLast };
  }
}
