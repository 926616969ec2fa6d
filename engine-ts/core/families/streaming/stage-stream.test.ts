import fc from "fast-check";
import { expect, test } from "vitest";
import { Signal } from "./signal";
import { nextBlock, type StageCalls, StageStream } from "./stage-stream";

/** Two layers with padding of their own, so that the ends differ from what padding the input would give. */
async function smoothAndDouble({ data }: Signal) {
  const layer = (values: number[]) =>
    values.map((value, at) => 1 + (values[at - 1] ?? 0) + 2 * value + 3 * (values[at + 1] ?? 0));
  return new Signal(1, 2 * data.length, Float32Array.from(layer(layer([...data])).flatMap((value) => [value, -value])));
}

const signalOf = (values: number[]) => new Signal(1, values.length, Float32Array.from(values));

/** Through two stages. Also gives the span that each call saw. What is freed is spoiled. */
async function stream(pieces: number[][], options: Omit<StageCalls, "run">) {
  const blocks = pieces.map((piece, index) => ({ signal: signalOf(piece), isLast: index === pieces.length - 1 }));
  const spans = new Set<string>();
  const stages = [0, 1].map((stage) => {
    const run = (input: Signal, position: number) => {
      spans.add([stage, position, input.length].join());
      return smoothAndDouble(input);
    };
    const free = (buffer: ArrayBufferLike) => new Float32Array(buffer).fill(NaN);
    return new StageStream({ reach: 2, upsampling: 2 }, { ...options, run, free });
  });
  const values: number[] = [];
  for (let isLast = false; !isLast;) {
    const block = await nextBlock(stages, () => blocks.shift()!);
    values.push(...block.signal.data);
    isLast = block.isLast;
  }
  return { values, spans };
}

const anyPieces = fc.array(fc.array(fc.nat(99), { minLength: 1, maxLength: 40 }), { minLength: 1 });
const anyLimits = fc.record({
  maxPositions: fc.integer({ min: 1, max: 19 }),
  firstPositions: fc.option(fc.integer({ min: 1, max: 9 }), { nil: undefined }),
});

test("a stream, however it is divided and batched, gives what one call gives", () =>
  fc.assert(
    fc.asyncProperty(
      anyPieces,
      anyLimits,
      fc.constantFrom(undefined, "planned", "even"),
      async (pieces, limits, batches) => {
        const whole = await smoothAndDouble(await smoothAndDouble(signalOf(pieces.flat())));
        expect((await stream(pieces, { ...limits, batches })).values).toEqual([...whole.data]);
      },
    ),
  ));

test("planned batches make the very calls that one thread makes", () =>
  fc.assert(
    fc.asyncProperty(anyPieces, anyLimits, async (pieces, limits) => {
      const { spans } = await stream(pieces, { ...limits, batches: "planned" });
      expect(spans).toEqual((await stream(pieces, limits)).spans);
    }),
  ));
