import type { Pacer } from "../streaming/pacing";
import { Signal } from "../streaming/signal";
import { type Block, nextBlock, StageStream } from "../streaming/stage-stream";
import { GENERATOR_STAGES, STAGE_PORTS } from "./generator";
import { type Analysis, type KokoroModel, ROWS_PER_FRAME, stageInputs } from "./model";

/** The frames of a line from `from` up to `to`. */
export interface Part {
  readonly norms: Float32Array;
  readonly from: number;
  readonly to: number;
}

/** The generator's samples, in the pacer's chunks. */
export async function* generateStreamed(
  model: KokoroModel,
  analysis: Analysis,
  { norms, from, to }: Part,
  pacer: Pick<Pacer, "nextFrames">,
  nowMs: () => number,
): AsyncGenerator<Block> {
  const line = { ...analysis, harmonics: analysis.harmonics.slice(from * ROWS_PER_FRAME) };
  let normsEnd = 0;
  const stages = GENERATOR_STAGES.map((stage, index) => {
    const stageNorms = norms.subarray(normsEnd, (normsEnd += stage.normsSize));
    return new StageStream(stage, {
      maxPositions: stage.maxRows,
      async run(signal, position) {
        const outputs = await model.runStage(index, stageInputs(stage, line, signal, position, stageNorms));
        return Signal.of(outputs[STAGE_PORTS.output]);
      },
      free: (buffer) => model.free(buffer),
      meter: { nowMs, record: (ms, positions) => model.costs.recordStage(index, ms, positions) },
    });
  });
  let fed = from;
  const source = (): Block => {
    const start = fed;
    fed = Math.min(to, fed + pacer.nextFrames());
    return { signal: analysis.features.slice(start, fed), isLast: fed === to };
  };
  for (let isLast = false; !isLast;) {
    const block = await nextBlock(stages, source);
    isLast = block.isLast;
    yield block;
  }
}
