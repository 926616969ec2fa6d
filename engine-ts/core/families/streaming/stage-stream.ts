import { total } from "../../base/total";
import type { Geometry } from "../../onnx/reach";
import { Signal } from "./signal";

export interface Block {
  readonly signal: Signal;
  readonly isLast: boolean;
  /** For whoever has used the signal up. */
  readonly free?: () => void;
}

export interface StageCalls {
  /** The most positions that one call puts out, counted at the stage's input. */
  readonly maxPositions: number;
  /** A short line arrives all at once, and its start should not wait for its end. */
  readonly firstPositions?: number;
  /** Several calls are begun together, for two threads. To be "even" they get new seams, which changes the rounding. */
  readonly batches?: "planned" | "even";
  /** `position` is where in the stream its input starts. The input lasts only as long as the call. */
  run(input: Signal, position: number): Promise<Signal>;
  /** As in `Host`, for the outputs of `run`. */
  free?(buffer: ArrayBufferLike): void;
  /** Is told how long each step took, and for how many positions, context included. */
  readonly meter?: { nowMs(): number; record(ms: number, positions: number): void };
}

/** Waking a thread costs a tenth of a call, but a stop may have to wait for a whole batch. */
const MAX_BATCH_CALLS = 8;
/** Shorter calls would gain little on two threads, for the context that each needs. */
const MIN_EVEN_REACHES = 3;

/** Between calls, all streams share the buffers in which a call's input is joined to its context. */
const spareBuffers: Float32Array[] = [];

/**
 * Runs a convolutional stage over a stream. Each call sees `reach` positions beyond what it puts out, on both sides,
 * so the seams are exact; at the stream's two ends the graph's own padding applies, as it does for a whole sentence.
 */
export class StageStream {
  /** What is still needed of the stream, from position `start` up to `fed`. */
  private pieces: Signal[] = [];
  private readonly fedBlocks: Block[] = [];
  private start = 0;
  private fed = 0;
  /** How much has been put out. */
  private done = 0;
  private hasEnded = false;
  /** Where each waiting call's output ends. It is settled as the input comes, so that batches need not move a seam. */
  private readonly plannedEnds: number[] = [];

  constructor(
    private readonly geometry: Geometry,
    private readonly calls: StageCalls,
  ) {}

  get hasWork(): boolean {
    return this.plannedEnds.length > 0;
  }

  feed(block: Block): void {
    const { signal, isLast } = block;
    this.fedBlocks.push(block);
    this.pieces.push(signal);
    this.fed += signal.length;
    this.hasEnded = isLast;
    const { maxPositions, firstPositions = Infinity } = this.calls;
    const ready = this.fed - (isLast ? 0 : this.geometry.reach);
    for (let end = this.plannedEnds.at(-1) ?? this.done; end < ready; this.plannedEnds.push(end)) {
      const wanted = Math.min(ready - end, end === 0 ? firstPositions : Infinity);
      // Equal blocks, since a small last one would spend most of its time on context.
      end += Math.ceil(wanted / Math.ceil(wanted / maxPositions));
    }
  }

  async step(): Promise<Block[]> {
    const { reach, upsampling } = this.geometry;
    const { meter } = this.calls;
    const spans = this.nextEnds().map((to, index, ends) => ({ from: ends[index - 1] ?? this.done, to }));
    const startMs = meter?.nowMs() ?? 0;
    let positions = 0;
    const blocks = await Promise.all(
      spans.map(async ({ from, to }) => {
        const start = Math.max(0, from - reach);
        positions += Math.min(this.fed, to + reach) - start;
        const output = await this.runOn(this.between(start, to + reach), start);
        const signal = output.slice((from - start) * upsampling, (to - start) * upsampling);
        return { signal, isLast: this.hasEnded && to === this.fed, free: () => this.calls.free?.(output.data.buffer) };
      }),
    );
    meter?.record(meter.nowMs() - startMs, positions);

    this.done = spans.at(-1)?.to ?? this.done;
    const rest = this.between(this.done - reach, this.fed);
    // A view would keep a whole block in memory for as long as the stream waits.
    this.pieces = this.hasWork ? rest : rest.map((piece) => piece.copy());
    if (!this.hasWork) for (const block of this.fedBlocks.splice(0)) block.free?.();
    this.start = Math.max(0, this.done - reach);
    return blocks;
  }

  private nextEnds(): number[] {
    const { batches, maxPositions, firstPositions } = this.calls;
    const ends = this.plannedEnds.splice(0, batches && this.plannedEnds[0] !== firstPositions ? MAX_BATCH_CALLS : 1);
    const length = (ends.at(-1) ?? 0) - this.done;
    if (batches !== "even" || length <= 2 * MIN_EVEN_REACHES * this.geometry.reach) return ends;
    const count = 2 * Math.ceil(length / maxPositions / 2);
    return Array.from({ length: count }, (_, index) => this.done + Math.ceil(((index + 1) * length) / count));
  }

  private between(from: number, to: number): Signal[] {
    let position = this.start;
    return this.pieces.flatMap((piece) => {
      const [first, last] = [Math.max(0, from - position), Math.min(piece.length, to - position)];
      position += piece.length;
      return first < last ? [piece.slice(first, last)] : [];
    });
  }

  private async runOn(pieces: readonly Signal[], position: number): Promise<Signal> {
    const size = total(pieces.map(({ data }) => data.length));
    const spare = spareBuffers.pop();
    const buffer = spare && spare.length >= size ? spare : new Float32Array(size);
    try {
      return await this.calls.run(Signal.joined(pieces, buffer), position);
    } finally {
      spareBuffers.push(buffer);
    }
  }
}

/** The chain's next output. The latest stage that has work goes first, so that little waits between stages. */
export async function nextBlock(stages: readonly StageStream[], source: () => Block | Promise<Block>): Promise<Block> {
  for (;;) {
    const index = stages.findLastIndex((stage) => stage.hasWork);
    const blocks = (await stages[index]?.step()) ?? [await source()];
    const next = stages[index + 1];
    if (!next) return joined(blocks);
    for (const block of blocks) next.feed(block);
  }
}

function joined(blocks: readonly Block[]): Block {
  const [first, last] = [blocks[0], blocks.at(-1)];
  if (!first || !last) throw new Error("the stage has no output");
  if (first === last) return first;
  const signal = Signal.joined(blocks.map((block) => block.signal));
  for (const block of blocks) block.free?.();
  return { signal, isLast: last.isLast };
}
