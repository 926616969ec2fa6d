import type { Noise } from "../audio/noise";
import { Signal } from "./signal";
import type { Block } from "./stage-stream";

/** What the encoder says of each id. */
export interface Prior {
  readonly mean: Signal;
  readonly logDeviation: Signal;
  readonly frames: readonly number[];
}

/**
 * The flow's input: each id's mean, held for its duration, plus noise.
 * The noise is drawn frame by frame, so that the sizes of the blocks do not change it.
 */
export function* drawPrior(prior: Prior, nextFrames: () => number, noise: Noise, noiseScale: number): Generator<Block> {
  const idOfFrame = prior.frames.flatMap((count, id) => Array<number>(count).fill(id));
  for (let start = 0; start < idOfFrame.length; ) {
    const ids = idOfFrame.slice(start, (start += nextFrames()));
    yield { signal: drawFrames(prior, ids, noise, noiseScale), isLast: start >= idOfFrame.length };
  }
}

function drawFrames({ mean, logDeviation }: Prior, ids: readonly number[], noise: Noise, noiseScale: number): Signal {
  const signal = new Signal(mean.channels, ids.length);
  for (const [frame, id] of ids.entries()) {
    for (let channel = 0; channel < mean.channels; channel++) {
      const at = channel * mean.length + id;
      const deviation = Math.exp(logDeviation.data[at] ?? 0) * noiseScale;
      signal.data[channel * ids.length + frame] = (mean.data[at] ?? 0) + noise.next() * deviation;
    }
  }
  return signal;
}
