import fc from "fast-check";
import { expect, test } from "vitest";
import { total } from "../../base/total";
import { Tempo } from "./tempo";

const SYMBOLS = [..."_^$ ,ˈaːt"];
const tempo = new Tempo({ idsBySymbol: new Map(SYMBOLS.map((symbol, id) => [symbol, [id]])) }, 1);
const lineOf = (symbols: string) => ({ ids: [...symbols].map((symbol) => SYMBOLS.indexOf(symbol)), starts: [] });

test("a pause gives most, then a long vowel, and a consonant least", () => {
  const durations = [2, 2, 2, 2, 8, 8, 2, 2, 2];
  const { beats = [] } = tempo.time(lineOf("^_tˈa,t_$"), durations, 3);
  const [, , consonant = 0, , vowel = 0, pause = 0] = beats.map((beat, id) => beat.normalSamples / durations[id]!);
  expect(pause).toBeLessThan(vowel);
  expect(vowel).toBeLessThan(consonant);
});

test("whatever the durations, the beats last as long as they did, and no id is lost", () => {
  const sounds = fc.array(fc.tuple(fc.constantFrom(...SYMBOLS), fc.nat(30)), { minLength: 1, maxLength: 60 });
  fc.assert(
    fc.property(sounds, fc.double({ min: 1, max: 6, noNaN: true }), (pairs, rate) => {
      const durations = pairs.map(([, count]) => count);
      const { frames, keptFrames, beats } = tempo.time(
        lineOf(pairs.map(([symbol]) => symbol).join("")),
        durations,
        rate,
      );
      expect(frames).toEqual(durations);
      expect(keptFrames.map(Math.sign)).toEqual(durations.map(Math.sign));
      expect(keptFrames.every((count, id) => count <= frames[id]!)).toBe(true);
      expect(total(beats?.map((beat) => beat.normalSamples) ?? frames)).toBeCloseTo(total(durations));
      expect(total(beats?.map((beat) => beat.sampleCount) ?? frames)).toBe(total(keptFrames));
    }),
  );
});
