import type { Noise } from "../../audio/noise";
import { Signal } from "../streaming/signal";
import type { Block } from "../streaming/stage-stream";

/** The flow's input: each id's mean, held for the id's duration, plus noise. */
export class Prior {
  private readonly idOfFrame: readonly number[];
  private drawnFrames = 0;
  /** Those before it are let go, since every open stream holds a prior. */
  private firstId = 0;

  constructor(
    private mean: Signal,
    private logDeviation: Signal,
    frames: readonly number[],
  ) {
    this.idOfFrame = frames.flatMap((count, id) => Array<number>(count).fill(id));
    if (this.idOfFrame.length === 0) throw new Error("the model gave no durations");
  }

  /** The next frames, up to the line's `end`th. The noise is drawn frame by frame, so that blocks do not change it. */
  drawTo(end: number, noise: Noise, noiseScale: number): Block {
    const { mean, logDeviation } = this;
    const ids = this.idOfFrame.slice(this.drawnFrames, (this.drawnFrames = end));
    const signal = new Signal(mean.channels, ids.length);
    const { channels } = mean;
    const deviations = new Float64Array(channels);
    for (const [frame, id] of ids.entries()) {
      const row = (id - this.firstId) * channels;
      const isNewId = id !== ids[frame - 1];
      for (let channel = 0; channel < channels; channel++) {
        if (isNewId) deviations[channel] = Math.exp(logDeviation.data[row + channel] ?? 0) * noiseScale;
        signal.data[frame * channels + channel] =
          (mean.data[row + channel] ?? 0) + noise.next() * (deviations[channel] ?? 0);
      }
    }
    const nextId = this.idOfFrame[this.drawnFrames] ?? this.firstId + mean.length;
    this.mean = mean.slice(nextId - this.firstId).copy();
    this.logDeviation = logDeviation.slice(nextId - this.firstId).copy();
    this.firstId = nextId;
    return { signal, isLast: this.drawnFrames >= this.idOfFrame.length };
  }
}
