import { total } from "../../base/total";
import type { Geometry } from "../../onnx/reach";
import { Signal } from "./signal";

export interface Block {
  readonly signal: Signal;
  readonly isLast: boolean;
}

/** The most positions that one call puts out, counted at the stage's input. */
export interface CallLimits {
  readonly maxPositions: number;
  /** A short line arrives all at once, and its start should not wait for its end. */
  readonly firstPositions?: number;
}

/** Between calls, all streams share the buffer in which a call's input is joined to its context. */
let spareBuffer: Float32Array | undefined;

/**
 * Runs a convolutional stage over a stream. Each call sees `reach` positions beyond what it puts out, on both sides,
 * so the seams are exact; at the stream's two ends the graph's own padding applies, as it does for a whole sentence.
 */
export class StageStream {
  /** What is still needed of the stream, from position `start` up to `fed`. */
  private pieces: Signal[] = [];
  private start = 0;
  private fed = 0;
  /** How much has been put out. */
  private done = 0;
  private hasEnded = false;

  constructor(
    private readonly geometry: Geometry,
    private readonly limits: CallLimits,
    /** `position` is where in the stream its input starts. The input lasts only as long as the call. */
    private readonly run: (input: Signal, position: number) => Promise<Signal>,
  ) {}

  get hasWork(): boolean {
    return this.done < this.ready;
  }

  /** How much has all the context that it needs. */
  private get ready(): number {
    return this.fed - (this.hasEnded ? 0 : this.geometry.reach);
  }

  feed({ signal, isLast }: Block): void {
    this.pieces.push(signal);
    this.fed += signal.length;
    this.hasEnded = isLast;
  }

  async step(): Promise<Block> {
    const { start, done, ready } = this;
    const { reach, upsampling } = this.geometry;
    const { maxPositions, firstPositions = Infinity } = this.limits;
    const wanted = Math.min(ready - done, done === 0 ? firstPositions : Infinity);
    // Equal blocks, since a small last one would spend most of its time on context.
    const end = done + Math.ceil(wanted / Math.ceil(wanted / maxPositions));
    const output = await this.runOn(this.between(start, end + reach));

    const rest = this.between(end - reach, this.fed);
    // A view would keep a whole block in memory for as long as the stream waits.
    this.pieces = end === ready ? rest.map((piece) => piece.copy()) : rest;
    [this.start, this.done] = [Math.max(0, end - reach), end];
    const signal = output.slice((done - start) * upsampling, (end - start) * upsampling);
    return { signal, isLast: this.hasEnded && end === ready };
  }

  private between(from: number, to: number): Signal[] {
    let position = this.start;
    return this.pieces.flatMap((piece) => {
      const [first, last] = [Math.max(0, from - position), Math.min(piece.length, to - position)];
      position += piece.length;
      return first < last ? [piece.slice(first, last)] : [];
    });
  }

  private async runOn(pieces: readonly Signal[]): Promise<Signal> {
    const channels = pieces[0]?.channels;
    if (!channels) throw new Error("the stage has no input");
    const size = total(pieces.map(({ data }) => data.length));
    const buffer = spareBuffer && spareBuffer.length >= size ? spareBuffer : new Float32Array(size);
    spareBuffer = undefined;
    let offset = 0;
    for (const { data } of pieces) {
      buffer.set(data, offset);
      offset += data.length;
    }
    try {
      return await this.run(new Signal(channels, size / channels, buffer.subarray(0, size)), this.start);
    } finally {
      spareBuffer = buffer;
    }
  }
}

/** The chain's next output. The latest stage that has work goes first, so that little waits between stages. */
export async function nextBlock(stages: readonly StageStream[], source: () => Block | Promise<Block>): Promise<Block> {
  for (;;) {
    const index = stages.findLastIndex((stage) => stage.hasWork);
    const block = await (stages[index]?.step() ?? source());
    const next = stages[index + 1];
    if (!next) return block;
    next.feed(block);
  }
}
