/** Sizes a streamed voice's chunks from the speed that its graphs have shown on this device. */
import type { Geometry } from "../../onnx/reach";
import type { PronouncedWord } from "../../utterance";
import { pauseAt } from "../../utterance/pauses";
import type { Listener } from "../voice";

const FIRST_CHUNK_FRAMES = 6;
const GROWTH = 6;
/** Larger chunks would spend little less on context, and each open stream would hold more. */
export const MAX_CHUNK_FRAMES = 160;
const CATCH_UP_FRAMES = 64;
/** Allows for calls that run slower than the last ones did. */
const SAFETY = 1.3;

/** Of the call that sees a whole line before its first chunk. */
export interface EncoderProfile {
  /** In English. */
  readonly idsPerCharacter: number;
  /** Its cost for an id against the stages' for a frame, at most. A short line overstates it. */
  readonly maxFramesCostPerId: number;
}

/** How many positions beyond a chunk the stages need before they can finish it. */
export function lookaheadOf(stages: readonly Geometry[]): number {
  return stages.reduceRight((later, { reach, upsampling }) => reach + Math.ceil(later / upsampling), 0);
}

/** What the voice's calls have cost lately. It outlives a request. */
export class Costs {
  private readonly msPerPosition: number[] = [];
  private encoderMsPerId = 0;

  constructor(
    private readonly plan: { readonly stages: readonly Geometry[] },
    readonly encoder: EncoderProfile,
  ) {}

  get lookaheadFrames(): number {
    return lookaheadOf(this.plan.stages);
  }

  recordEncoder(ms: number, idCount: number): void {
    this.encoderMsPerId = ms / idCount;
  }

  /** Halfway to the new figure when it is worse, since one slow call is often a passing thing. */
  recordStage(index: number, ms: number, positions: number): void {
    const latest = ms / positions;
    this.msPerPosition[index] = Math.min(latest, (latest + (this.msPerPosition[index] ?? latest)) / 2);
  }

  /** Context included. A line's first chunk also pays for the lookahead. */
  chunkMs(frames: number, isFirst = false): number {
    let positions = frames + (isFirst ? this.lookaheadFrames : 0);
    return this.plan.stages.reduce((ms, { reach, upsampling }, index) => {
      const stageMs = (positions + (isFirst ? 0 : 2 * reach)) * (this.msPerPosition[index] ?? 0);
      positions = (positions - (isFirst ? reach : 0)) * upsampling;
      return ms + stageMs;
    }, 0);
  }

  get frameMs(): number {
    return this.chunkMs(1) - this.chunkMs(0);
  }

  encoderMs(idCount: number): number {
    return idCount * Math.min(this.encoderMsPerId, this.encoder.maxFramesCostPerId * this.frameMs);
  }
}

/** What is known about a line while it is spoken. */
export interface LineInProgress {
  readonly frameCount: number;
  /** Of those, the ones at its start that are expected to be silent. They come on top of the first chunk. */
  readonly silentFrames: number;
  /** How long a frame plays, at the request's rate. */
  readonly playMsPerFrame: number;
  /** Of the caller's text after this line. */
  readonly laterCharacters: number;
  readonly maxIds: number;
  /** At the request's rate. */
  readonly pauseAfterMs: number;
}

export function describeLine(
  line: Pick<LineInProgress, "frameCount" | "silentFrames" | "maxIds"> & {
    readonly frameMs: number;
    readonly lastWord?: PronouncedWord;
  },
  playback: Listener | undefined,
): LineInProgress {
  const { frameCount, silentFrames, maxIds, frameMs, lastWord } = line;
  const rate = playback?.rate ?? 1;
  const punctuation = lastWord?.punctuation ?? "";
  return {
    frameCount,
    silentFrames,
    playMsPerFrame: frameMs / rate,
    laterCharacters: Math.max(0, (playback?.textLength ?? 0) - (lastWord?.end ?? 0) - punctuation.length),
    maxIds,
    pauseAfterMs: pauseAt(punctuation).ms / rate,
  };
}

/** Chunks start small and grow, but each must be ready before the audio ahead of it has run out. */
export class Pacer {
  /** The most that the first chunk has. */
  readonly firstFrames: number;
  private plannedFrames: number;
  private doneFrames = 0;

  constructor(
    private readonly costs: Costs,
    private readonly line: LineInProgress,
    isOpening: boolean,
    private readonly playback?: Listener,
  ) {
    this.plannedFrames = isOpening ? FIRST_CHUNK_FRAMES : MAX_CHUNK_FRAMES;
    this.firstFrames = this.plannedFrames + line.silentFrames;
  }

  /** How many more frames to feed the stages. */
  nextFrames(): number {
    const isFirst = this.doneFrames === 0;
    const isAdaptive = this.playback && !this.playback.isRepeatable && this.plannedFrames > FIRST_CHUNK_FRAMES;
    const frames = isAdaptive ? Math.min(this.plannedFrames, this.affordableFrames(isFirst)) : this.plannedFrames;
    this.plannedFrames = Math.min(MAX_CHUNK_FRAMES, this.plannedFrames * GROWTH);
    const silentFrames = isFirst ? this.line.silentFrames : 0;
    this.doneFrames += frames + silentFrames;
    return frames + silentFrames + (isFirst ? this.costs.lookaheadFrames : 0);
  }

  /** Asks for enough audio in hand to bridge the next chunk, and later the start of the next line. */
  askHeadStart(): void {
    if (!this.playback || this.playback.hasStarted) return;
    const { costs, line } = this;
    const least = this.leastFrames();
    const leftFrames = Math.max(0, line.frameCount - this.doneFrames);
    const nextChunkMs = leftFrames > 0 ? SAFETY * costs.chunkMs(Math.min(least, leftFrames)) : 0;
    const nextIds = Math.min(line.maxIds, line.laterCharacters * costs.encoder.idsPerCharacter);
    const nextLineMs = nextIds > 0 ? SAFETY * (costs.encoderMs(nextIds) + costs.chunkMs(least, true)) : 0;
    const gainedMs = leftFrames * (line.playMsPerFrame - costs.chunkMs(least) / least) + line.pauseAfterMs;
    this.playback.askHeadStart(Math.max(nextChunkMs, nextLineMs - gainedMs));
  }

  private affordableFrames(isFirst: boolean): number {
    const leadMs = this.playback?.leadMs ?? 0;
    // The gap has come already, or nobody is listening; small chunks would only add to the work.
    if (leadMs < 0) return CATCH_UP_FRAMES;
    const spareMs = leadMs / SAFETY - this.costs.chunkMs(0, isFirst);
    return Math.max(this.leastFrames(), Math.floor(spareMs / (this.costs.frameMs || Number.MIN_VALUE)));
  }

  /** A smaller chunk would spend on context more than half of what it gains on the listener. */
  private leastFrames(): number {
    const gainMs = this.line.playMsPerFrame - this.costs.frameMs;
    const frames = gainMs > 0 ? Math.ceil((2 * this.costs.chunkMs(0)) / gainMs) : Infinity;
    return Math.min(CATCH_UP_FRAMES, Math.max(FIRST_CHUNK_FRAMES, frames));
  }
}
