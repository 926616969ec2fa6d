import fc from "fast-check";
import { expect, test } from "vitest";
import { Signal } from "./signal";
import { nextBlock, StageStream } from "./stage-stream";

/** Two layers with padding of their own, so that the ends differ from what padding the input would give. */
async function smoothAndDouble({ data }: Signal) {
  const layer = (values: number[]) =>
    values.map((value, at) => 1 + (values[at - 1] ?? 0) + 2 * value + 3 * (values[at + 1] ?? 0));
  return new Signal(1, 2 * data.length, Float32Array.from(layer(layer([...data])).flatMap((value) => [value, -value])));
}

test("a stream, however it is divided, gives what one call gives", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.array(fc.nat(99), { minLength: 1 }), { minLength: 1 }),
      fc.integer({ min: 1, max: 9 }),
      fc.option(fc.integer({ min: 1, max: 9 }), { nil: undefined }),
      async (pieces, maxPositions, firstPositions) => {
        const signalOf = (values: number[]) => new Signal(1, values.length, Float32Array.from(values));
        const blocks = pieces.map((piece, index) => ({ signal: signalOf(piece), isLast: index === pieces.length - 1 }));
        const stages = [0, 1].map(
          () => new StageStream({ reach: 2, upsampling: 2 }, { maxPositions, firstPositions }, smoothAndDouble),
        );
        const streamed: number[] = [];
        for (let isLast = false; !isLast;) {
          const block = await nextBlock(stages, () => blocks.shift()!);
          streamed.push(...block.signal.data);
          isLast = block.isLast;
        }
        expect(streamed).toEqual([...(await smoothAndDouble(await smoothAndDouble(signalOf(pieces.flat())))).data]);
      },
    ),
  ));
