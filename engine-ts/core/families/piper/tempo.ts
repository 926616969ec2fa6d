/** How a line's time is shared out when it is spoken fast: pauses give most, then long vowels, and consonants least. */
import { clamp } from "../../base/clamp";
import { total } from "../../base/total";
import type { Beat } from "../../utterance";
import type { Rendering } from "../voice";
import type { PiperConfig } from "./config";
import type { Line } from "./ids";

const CLEAR_NOISE_SCALE = 0.1;
/** Beyond this, most ids are down to their one frame, and the rest must be taken from the audio. */
const MAX_HASTE = 2.1;
const HASTE_PER_RATE = 0.7;
/** The power and the share below apply in full from this rate, and less at lower ones. */
const FULL_RATE = 2;
/** A long id gives up more of its time than a short one. */
const LENGTH_POWER = 0.4;
/** What a pause keeps, of the time that a sound of its length would. */
const PAUSE_SHARE = 0.7;
/** They hold the silence that is trimmed later, which must keep its even share of the time for a true rate. */
const EDGE_IDS = { opening: 2, closing: 3 };
/** With frames left out, a last sound dies away more slowly, which would show in the length of a line below this. */
const SHORT_LINE_FRAMES = 128;

const PAUSE = /^[,;:.?!]$/;

export interface Timing {
  /** Of each id. The flow gets them all, since it slurs an id that is shorter than those it learnt from. */
  readonly frames: readonly number[];
  /** How many of those are turned into sound. */
  readonly keptFrames: readonly number[];
  /** One for each id that has frames. Absent when nothing was hastened. */
  readonly beats?: readonly Beat[];
}

/** How many times fewer frames are turned into sound at a rate. */
export function hasteAt(rate: number): number {
  return clamp(HASTE_PER_RATE * rate, { min: 1, max: MAX_HASTE });
}

/** With less noise the voice is steadier, and a little flatter. */
export function noiseScaleOf({ noiseScale }: PiperConfig, { isClear }: Rendering): number {
  return isClear ? Math.min(noiseScale, CLEAR_NOISE_SCALE) : noiseScale;
}

export class Tempo {
  private readonly symbols: ReadonlyMap<number | undefined, string>;

  constructor(
    { idsBySymbol }: Pick<PiperConfig, "idsBySymbol">,
    private readonly samplesPerFrame: number,
  ) {
    this.symbols = new Map([...idsBySymbol].map(([symbol, ids]) => [ids[0], symbol]));
  }

  /** The beats add up to the line's normal length, however few frames are kept. */
  time({ ids, silentIds = 0, slowing = 1 }: Line, durations: readonly number[], rate = 1): Timing {
    const frames = durations.map((count, index) => (index < silentIds ? 0 : Math.round(count * slowing)));
    const innerEnd = frames.findLastIndex((count) => count > 0) + 1 - EDGE_IDS.closing;
    const isInner = (index: number): boolean => index >= silentIds + EDGE_IDS.opening && index < innerEnd;
    const innerFrames = total(frames.filter((_, index) => isInner(index)));
    if (rate <= 1 || innerFrames === 0) return { frames, keptFrames: frames };

    const strength = Math.min(1, (rate - 1) / (FULL_RATE - 1));
    const pauses = this.pausesOf(ids);
    const weights = frames.map(
      (count, index) => count ** (1 - strength * (1 - LENGTH_POWER)) * (pauses[index] ? PAUSE_SHARE ** strength : 1),
    );
    const keepsEnd = total(frames) < SHORT_LINE_FRAMES;
    const keptFrames = apportion(frames, weights, total(frames) / hasteAt(rate)).map((count, index) =>
      keepsEnd && index >= innerEnd ? (frames[index] ?? 0) : count,
    );
    const framesPerWeight = innerFrames / total(weights.filter((_, index) => isInner(index)));
    const beats = frames.map((count, index) => ({
      sampleCount: (keptFrames[index] ?? 0) * this.samplesPerFrame,
      normalSamples: (isInner(index) ? (weights[index] ?? 0) * framesPerWeight : count) * this.samplesPerFrame,
    }));
    return { frames, keptFrames, beats: beats.filter(({ sampleCount }) => sampleCount > 0) };
  }

  /** Whether each id is part of a pause. The pads and spaces after its mark are. */
  private pausesOf(ids: readonly number[]): boolean[] {
    let isPause = false;
    return ids.map((id) => {
      const symbol = this.symbols.get(id) ?? "";
      return (isPause = PAUSE.test(symbol) || (isPause && (symbol === "_" || symbol === " ")));
    });
  }
}

/** Whole frames in proportion to the weights, but for each id no more than it has, and no fewer than one. */
function apportion(frames: readonly number[], weights: readonly number[], keptCount: number): number[] {
  const within = (count: number, index: number): number => Math.min(frames[index] ?? 0, Math.max(1, count));
  const scaled = (factor: number): number[] => weights.map((weight, index) => within(weight * factor, index));
  let [low, high] = [0, Math.max(...frames) / PAUSE_SHARE];
  for (let step = 0; step < 20; step++) {
    const middle = (low + high) / 2;
    if (total(scaled(middle)) > keptCount) high = middle;
    else low = middle;
  }
  let owed = 0;
  return scaled(low).map((exact, index) => {
    const count = within(Math.round(exact + owed), index);
    owed += exact - count;
    return count;
  });
}
