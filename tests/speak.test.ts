import { describe, expect, test } from "vitest";
import { speechRms } from "../engine-ts/core/audio/level";
import { homeWithVoice, markedWords, record, testEngine } from "./support/engine";
import { VOICE } from "./support/piper";
import { unitsOfWork } from "./support/text-work";

const warnings: string[] = [];
const engine = await testEngine({ home: await homeWithVoice(), onWarning: (message) => warnings.push(message) });

const SHELF = "Put it on the top of a shelf.";
const isLoud = (sample: number) => Math.abs(sample) > 400;
const secondsOf = ({ samples, sampleRate }: { samples: Int16Array; sampleRate: number }) => samples.length / sampleRate;

/** The median fundamental of the voiced frames, by autocorrelation. */
function pitchHz({ samples, sampleRate }: { samples: Int16Array; sampleRate: number }) {
  const estimates: number[] = [];
  for (let start = 0; start + 1500 < samples.length; start += 400) {
    const score = (lag: number) =>
      samples.subarray(start, start + 1000).reduce((sum, x, at) => sum + x * samples[start + at + lag]!, 0);
    const lags = Array.from({ length: 420 }, (_, index) => index + 40).map((lag) => [lag, score(lag)] as const);
    const [lag, best] = lags.reduce((a, b) => (b[1] > a[1] ? b : a));
    if (best > 0.7 * score(0) && score(0) > 1e9) estimates.push(sampleRate / lag);
  }
  return estimates.sort((a, b) => a - b)[estimates.length >> 1]!;
}

describe.each([VOICE, "espeak-en-us"])("%s", (voice) => {
  const say = (text: string, options = {}) => record(engine.speak(text, { voice, ...options }));

  test("marks every word, and marks the first word after a pause where its sound begins", async () => {
    const text = "It rained all day. Later we left, and the road was dry.";
    const { words, samples, sampleRate } = await say(text);
    expect(markedWords(text, words)).toEqual(text.match(/\w+/g));
    const pauseStart = words[4]!.frame - 0.2 * sampleRate;
    expect(Math.abs(samples.subarray(pauseStart).findIndex(isLoud) / sampleRate - 0.2)).toBeLessThan(0.06);
    expect(warnings).toEqual([]);
  });

  test.each([0.1, 0.7, 1.5, 3, 6])("at rate %d the length and the markers follow closely", async (rate) => {
    const [normal, changed] = [await say(SHELF), await say(SHELF, { rate })];
    expect(Math.abs((secondsOf(changed) * rate) / secondsOf(normal) - 1)).toBeLessThan(0.05);
    expect(changed.words).toHaveLength(8);
    // A voice that hastens gives each word another share of the time.
    const allowanceSeconds = voice === VOICE && rate > 1 ? 0.09 : 0.03;
    for (const [index, { frame }] of changed.words.entries()) {
      expect(Math.abs(frame * rate - normal.words[index]!.frame)).toBeLessThan(allowanceSeconds * normal.sampleRate);
    }
  });

  test("pitch changes the fundamental and not the length", async () => {
    const normal = await say(SHELF);
    for (const pitch of [0.25, 0.7, 1.4, 4]) {
      const changed = await say(SHELF, { pitch });
      expect(secondsOf(changed)).toBeCloseTo(secondsOf(normal), 2);
      if (pitch > 0.5 && pitch < 2) expect(Math.abs(pitchHz(changed) / pitchHz(normal) / pitch - 1)).toBeLessThan(0.08);
    }
  });

  test("has the common loudness, and does not clip", async () => {
    const { samples, sampleRate } = await say("The quick brown fox jumps over the lazy dog, and runs away.");
    const decibels =
      20 *
      Math.log10(
        speechRms(
          Float32Array.from(samples, (sample) => sample / 32768),
          sampleRate,
        ),
      );
    expect(Math.abs(decibels + 20)).toBeLessThan(2);
    expect(samples.every((sample) => Math.abs(sample) < 32500)).toBe(true);
  });

  test.each(["Allow", "Attach", "Settings", "f"])(
    "%j starts within 30 ms and ends promptly, at any rate",
    async (text) => {
      for (const rate of [0.5, 1, 2]) {
        const { samples, sampleRate } = await say(text, { rate });
        expect(samples.findIndex((sample) => Math.abs(sample) >= 300) / sampleRate).toBeLessThanOrEqual(0.03);
        expect((samples.length - samples.findLastIndex((sample) => Math.abs(sample) > 100)) / sampleRate).toBeLessThan(
          0.06,
        );
      }
    },
  );

  test("resamples on request", async () => {
    const resampled = await say(SHELF, { sampleRate: 16000 });
    expect(resampled.sampleRate).toBe(16000);
    expect(secondsOf(resampled)).toBeCloseTo(secondsOf(await say(SHELF)), 2);
  });
});

test("rates and pitches out of range are clamped, and nonsense is refused", async () => {
  const length = async (options: object) => (await record(engine.speak("Hi.", options))).samples.length;
  expect(await length({ rate: 36, pitch: 9 })).toBe(await length({ rate: 6, pitch: 4 }));
  for (const options of [{ rate: 0 }, { pitch: NaN }, { seed: 1.5 }, { lang: "not a tag" }, { sampleRate: 5 }]) {
    await expect(length(options)).rejects.toMatchObject({ code: "invalid-request" });
  }
  await expect(length({ voice: "nobody" })).rejects.toMatchObject({ code: "unknown-voice" });
});

test("one seed gives one audio, alone or among other streams", async () => {
  const say = async (seed: number) => (await record(engine.speak(SHELF, { seed }))).samples;
  const [first, second] = [await say(1), await say(2)];
  expect(second).not.toEqual(first);
  expect(await Promise.all([say(1), say(2), say(1)])).toEqual([first, second, first]);
});

test.each(["", " \n "])("%j gives no events", async (text) => {
  expect(await record(engine.speak(text))).toMatchObject({ chunks: [], words: [] });
});

test("closing ends a running stream, refuses a new one, and can be repeated", async () => {
  const own = await testEngine({ home: await homeWithVoice() });
  const running = own.speak(SHELF.repeat(5));
  await running.next();
  await own.close();
  await own.close();
  expect(await running.next()).toMatchObject({ done: true });
  await expect(own.speak(SHELF).next()).rejects.toMatchObject({ code: "closed" });
});

test("a huge text is heard after one scan for its limits, and aborting ends the stream and the work", async () => {
  const line = "One more line. ";
  const costOfStart = async (text: string) => {
    const stop = new AbortController();
    let afterAbort = 0;
    const units = await unitsOfWork(async () => {
      for await (const event of engine.speak(text, { signal: stop.signal })) {
        if (stop.signal.aborted) afterAbort++;
        if (event.type === "audio") stop.abort();
      }
    });
    expect([stop.signal.aborted, afterAbort]).toEqual([true, 0]);
    return units - text.length;
  };
  await record(engine.speak(line));
  const huge = line.repeat(70_000);
  // A second scan would add the whole length. Half of it lets a slow machine read some sentences further ahead.
  expect((await costOfStart(huge)) - (await costOfStart(line.repeat(1_000)))).toBeLessThan(huge.length / 2);
});
