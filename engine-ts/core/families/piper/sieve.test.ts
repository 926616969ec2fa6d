import fc from "fast-check";
import { expect, test } from "vitest";
import { Signal } from "../streaming/signal";
import { Sieve } from "./sieve";

test("however the frames come, each id keeps its count of them, in order, as soon as was promised", () => {
  const ids = fc.array(fc.tuple(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 9 })), { minLength: 1 });
  fc.assert(
    fc.property(ids, fc.integer({ min: 1, max: 20 }), (pairs, blockFrames) => {
      const [frames, keptFrames] = [pairs.map((it) => Math.max(...it)), pairs.map((it) => Math.min(...it))];
      const rows = frames.flatMap((count, id) => Array<number>(count).fill(id)).flatMap((id, at) => [id, at]);
      const all = new Signal(2, rows.length / 2, Float32Array.from(rows));
      const sieve = new Sieve({ frames, keptFrames });
      const kept: number[] = [];
      for (let start = 0; start < all.length; start += blockFrames) {
        const signal = all.slice(start, Math.min(all.length, start + blockFrames));
        kept.push(...sieve.pass({ signal, isLast: false }).signal.data);
      }
      const [keptIds, positions] = [0, 1].map((channel) => kept.filter((_, at) => at % 2 === channel));
      expect(keptIds).toEqual(keptFrames.flatMap((count, id) => Array<number>(count).fill(id)));
      expect(positions).toEqual([...new Set(positions)].sort((first, second) => first - second));
      expect(positions!.map((_, index) => sieve.framesFor(index + 1) - 1)).toEqual(positions);
    }),
  );
});
