import type { Tensor } from "../../base/host";
import { total } from "../../base/total";
import type { Mark } from "../../utterance";
import type { Line } from "./ids";
import { Signal } from "../streaming/signal";

/** Several seconds. Only a broken model asks for more. */
const MAX_FRAMES_PER_ID = 400;

/** Each id's length in frames, rounded as the stock graph rounds it. */
export function framesOf(durations: Tensor | undefined): number[] {
  return Array.from(Signal.of(durations).data, (duration) => {
    if (!(duration >= 0 && duration <= MAX_FRAMES_PER_ID)) throw new Error("the model gave impossible durations");
    return Math.ceil(duration);
  });
}

export function marksOf({ starts }: Line, frames: readonly number[], samplesPerFrame: number): Mark[] {
  return starts.map(({ word, idIndex }) => ({
    word,
    offsetSamples: Math.round(total(frames.slice(0, idIndex)) * samplesPerFrame),
  }));
}
