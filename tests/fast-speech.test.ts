import { expect, test } from "vitest";
import { Engine } from "../engine-ts/core/engine";
import { shiftsBetween } from "./support/acoustics";
import { homeWithVoice, record } from "./support/engine";
import { meddledHost } from "./support/host";

const SENTENCE = "Put it on the top of a shelf.";

let [callCount, outputCount] = [0, 0];
const { host } = meddledHost(await homeWithVoice(), {
  async run(_path, _inputs, real) {
    const outputs = await real();
    callCount++;
    for (const { data } of Object.values(outputs)) outputCount += data.length;
    return outputs;
  },
});
const engine = new Engine(host);

async function say(text: string, options = {}) {
  [callCount, outputCount] = [0, 0];
  return { ...(await record(engine.speak(text, { seed: 0, ...options }))), callCount, outputCount };
}

test("at three times the rate the models make little more than half as much, and pauses give most", async () => {
  const text = "It rained all day. Later we left by the road.";
  const [normal, fast] = [await say(text), await say(text, { rate: 3 })];
  expect(fast.outputCount / normal.outputCount).toBeLessThan(0.62);
  expect(Math.abs((3 * fast.samples.length) / normal.samples.length - 1)).toBeLessThan(0.05);

  const [normalPause, fastPause] = [normal, fast].map(({ samples, words, sampleRate }) => {
    const marker = words[4]!.frame;
    const isLoud = (sample: number) => Math.abs(sample) > 300;
    const start = samples.subarray(0, marker - 0.05 * sampleRate).findLastIndex(isLoud);
    const end = start + 1 + samples.subarray(start + 1).findIndex(isLoud);
    return { ms: (1000 * (end - start)) / sampleRate, markerErrorMs: (1000 * Math.abs(end - marker)) / sampleRate };
  });
  expect((3 * fastPause!.ms) / normalPause!.ms).toBeLessThan(0.85);
  expect(fastPause!.markerErrorMs).toBeLessThan(20);
});

test.each(["Cut", "Month", "Half", "OK", "Search button", SENTENCE])("the rate is true for %s", async (text) => {
  const normal = await say(text);
  for (const rate of [2, 2.4, 3]) {
    const { samples } = await say(text, { rate });
    expect(Math.abs((rate * samples.length) / normal.samples.length - 1), `${rate}`).toBeLessThan(0.05);
  }
});

test("pitch moves the fundamental and leaves the formants", async () => {
  const normal = await say(SENTENCE);
  for (const pitch of [0.7, 1.5]) {
    const shifts = shiftsBetween(normal, await say(SENTENCE, { pitch }));
    expect(Math.abs(shifts.pitch / pitch - 1)).toBeLessThan(0.08);
    for (const shift of shifts.formants) expect(Math.abs(shift - 1)).toBeLessThan(0.1);
  }
});

test("a prepared key needs no model call at any rate or pitch, and sounds as it would have", async () => {
  const unprepared = await say("q", { rate: 3 });
  await engine.releaseVoices();
  await engine.prepareTyping({ seed: 0 }, ["q", "7", "Q"]);
  expect(await say("q", { rate: 3 })).toMatchObject({ callCount: 0, samples: unprepared.samples });
  expect((await say("Q", { pitch: 1.5 })).callCount).toBe(0);
  expect((await say("7", { rate: 2, pitch: 0.7 })).callCount).toBe(0);
});

test("the keys are those of the language, and the built-in voice needs none", () => {
  const keysOf = (lang: string) => engine.typedCharacters({ voice: "en_US-ljspeech-medium", lang }).join("");
  expect(keysOf("en-GB")).toMatch(/^abc[d-y]{22}z0123456789ABC[D-Y]{22}Z$/);
  expect(keysOf("de")).toContain("sßtuü");
  expect(keysOf("zh")).toBe(keysOf("en"));
  expect(engine.typedCharacters({ voice: "espeak-en-us" })).toEqual([]);
});

test("the lively style renders every frame, and keeps each word's share of the time", async () => {
  const clear = await say(SENTENCE);
  engine.updateSettings({ speakingStyle: "lively" });
  const [normal, fast] = [await say(SENTENCE), await say(SENTENCE, { rate: 3 })];
  await engine.close();
  expect(normal.samples).not.toEqual(clear.samples);
  for (const [index, { frame }] of fast.words.entries()) {
    expect(Math.abs(3 * frame - normal.words[index]!.frame)).toBeLessThan(0.005 * normal.sampleRate);
  }
});
