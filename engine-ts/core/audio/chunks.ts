import type { Chunk, Mark } from "../utterance";

export function concatSamples(first: Float32Array, second: Float32Array): Float32Array {
  if (first.length === 0) return second;
  if (second.length === 0) return first;
  const joined = new Float32Array(first.length + second.length);
  joined.set(first);
  joined.set(second, first.length);
  return joined;
}

/** A chunk whose marks are in order and inside it. */
export function markedChunk(samples: Float32Array, marks: readonly Mark[]): Chunk {
  let offsetSamples = 0;
  const inside = marks.map((mark) => {
    offsetSamples = Math.max(offsetSamples, Math.min(mark.offsetSamples, samples.length - 1));
    return { word: mark.word, offsetSamples };
  });
  return { samples, marks: inside };
}

/** Holds marks, counted from the start of a stream, until the samples that they fall in come by. */
export class MarkQueue {
  private readonly waiting: Mark[] = [];
  private passedSamples = 0;

  add(marks: readonly Mark[]): void {
    this.waiting.push(...marks);
  }

  /** The last samples of the stream take all the marks that are left. */
  attachTo(samples: Float32Array, isLast = false): Chunk {
    const start = this.passedSamples;
    this.passedSamples += samples.length;
    const firstLater = isLast ? -1 : this.waiting.findIndex((mark) => mark.offsetSamples >= this.passedSamples);
    const due = this.waiting.splice(0, firstLater < 0 ? this.waiting.length : firstLater);
    return markedChunk(
      samples,
      due.map(({ word, offsetSamples }) => ({ word, offsetSamples: offsetSamples - start })),
    );
  }
}

/** Works on a stream of samples. Its output does not depend on how the input is divided. */
export interface Filter {
  push(samples: Float32Array): Float32Array;
  /** What is left once the input has ended. */
  flush(): Float32Array;
}

export async function collectSamples(chunks: AsyncIterable<Chunk>): Promise<Float32Array> {
  let all: Float32Array = new Float32Array(0);
  for await (const { samples } of chunks) all = concatSamples(all, samples);
  return all;
}
