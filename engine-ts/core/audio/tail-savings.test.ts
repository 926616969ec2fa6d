import fc from "fast-check";
import { expect, test } from "vitest";
import { TailSavings } from "./tail-savings";

const SAMPLE_RATE = 2000;

function through(filter: TailSavings, pieces: number[][]) {
  return [...pieces.flatMap((piece) => [...filter.push(Float32Array.from(piece))]), ...filter.flush()];
}

test("only a quiet end is cut, by no more than its share, however the stream is divided", () =>
  fc.assert(
    fc.property(fc.array(fc.array(fc.constantFrom(0, 2 ** -8, -(2 ** -8), 2 ** -9, 0.5))), (pieces) => {
      const [divided, whole] = [pieces, [pieces.flat()]].map((input) => {
        const filter = new TailSavings(3, SAMPLE_RATE);
        expect([filter.lendMs(320), filter.lendMs(320)]).toEqual([expect.closeTo(9, 0), 0]);
        return through(filter, input);
      });
      const input = pieces.flat();
      const loudEnd = input.lastIndexOf(0.5) + 1;
      expect(divided).toEqual(whole);
      expect(whole!.slice(0, loudEnd)).toEqual(input.slice(0, loudEnd));
      expect(whole).toHaveLength(Math.min(input.length, Math.max(loudEnd + 3, input.length - 6)));
    }),
  ));

test("at twice the rate nothing is lent or cut", () => {
  const filter = new TailSavings(2, SAMPLE_RATE);
  expect(filter.lendMs(3000)).toBe(0);
  expect(through(filter, [[0.5, 0, 0, 0, 0, 0]])).toHaveLength(6);
});
