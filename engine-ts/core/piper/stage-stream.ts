import type { Geometry } from "../onnx/reach";
import type { Signal } from "./signal";

export interface Block {
  readonly signal: Signal;
  readonly isLast: boolean;
}

/**
 * Runs a convolutional stage over a stream. Each call sees `reach` positions beyond what it puts out, on both sides,
 * so the seams are exact; at the stream's two ends the graph's own padding applies, as it does for a whole sentence.
 */
export async function* streamStage(
  blocks: AsyncIterable<Block> | Iterable<Block>,
  { reach, upsampling }: Geometry,
  maxPositions: number,
  run: (input: Signal) => Promise<Signal>,
): AsyncGenerator<Block> {
  let window: Signal | undefined;
  // How much of the window has been put out already, and stays only as context.
  let done = 0;
  for await (const { signal, isLast } of blocks) {
    window = window?.concat(signal) ?? signal;
    const ready = isLast ? window.length : window.length - reach;
    while (done < ready) {
      const end = done + Math.ceil((ready - done) / Math.ceil((ready - done) / maxPositions));
      const start = Math.max(0, done - reach);
      const output = await run(window.slice(start, Math.min(window.length, end + reach)));
      yield {
        signal: output.slice((done - start) * upsampling, (end - start) * upsampling),
        isLast: isLast && end === ready,
      };
      done = end;
    }
    const forgotten = Math.max(0, done - reach);
    window = window.slice(forgotten);
    done -= forgotten;
  }
}
