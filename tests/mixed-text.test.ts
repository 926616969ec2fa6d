import { beforeAll, describe, expect, it } from "vitest";
import { speechRms } from "../engine-ts/core/audio/level";
import type { NodeEngine } from "../engine-ts/node/engine";
import { homeWithVoice, markedWords, record, testEngine } from "./support/engine";
import { longestSilenceMs } from "./support/silence";

let engine: NodeEngine;
beforeAll(async () => {
  engine = await testEngine({ home: await homeWithVoice() });
});

describe("a request in several languages", () => {
  const text = "The sign on the door says добро пожаловать в наш магазин and nothing more than that.";
  let speech: Awaited<ReturnType<typeof record>>;
  let switches: number[];
  beforeAll(async () => {
    speech = await record(engine.speak(text, { sampleRate: 24000 }));
    switches = ["добро", "and"].map(
      (word) => speech.words.find(({ start }) => start === text.indexOf(word))?.frame ?? 0,
    );
  });

  it("has one sample rate, and markers that run on", () => {
    expect(speech.sampleRate).toBe(24000);
    expect(markedWords(text, speech.words)).toEqual(text.slice(0, -1).split(" "));
    expect(new Set(speech.words.map(({ frame }) => frame)).size).toBe(speech.words.length);
  });

  it("is as loud in each voice, within 3 dB", () => {
    const levels = [0, ...switches].map((start, index) => {
      const part = Float32Array.from(speech.samples.subarray(start, switches[index]));
      return 20 * Math.log10(speechRms(part, speech.sampleRate));
    });
    expect(Math.max(...levels) - Math.min(...levels)).toBeLessThan(3);
  });

  it("has no gap at a switch, and joins the voices in near silence so that nothing clicks", () => {
    for (const frame of switches) {
      const around = speech.samples.subarray(frame - 0.25 * speech.sampleRate, frame + 0.25 * speech.sampleRate);
      expect(longestSilenceMs(around, speech.sampleRate)).toBeLessThan(120);
      // The marker of a voice's first word is in its first chunk.
      let seam = 0;
      for (const { length } of speech.chunks)
        if (seam + length <= frame) seam += length;
        else break;
      expect(Math.max(...speech.samples.subarray(seam - 4, seam + 4).map(Math.abs))).toBeLessThan(100);
    }
  });

  it("gives each script to a voice that can read it", async () => {
    const words = await engine.explain("Hello мир 世界 κόσμε");
    expect(words.map(({ lang }) => lang).filter((lang, index, all) => lang !== all[index - 1])).toEqual([
      "en-US",
      "ru",
      "zh-CN",
      "el",
    ]);
    expect(words[1]?.phonemes).toMatch(/^mʲ?ˈir$/);
  });

  it("switches where SSML or a LocaleSpan names a language, to the same effect", async () => {
    const text = "He said guten Morgen twice.";
    const spans = [{ start: 8, end: 20, type: "locale", args: { lang: "de-DE" } }];
    const ssml = '<speak>He said <lang xml:lang="de-DE">guten Morgen</lang> twice.</speak>';
    for (const words of [await engine.explain(text, { spans }), await engine.explain(ssml)]) {
      expect(words.map(({ lang }) => lang)).toEqual(["en-US", "en-US", "de-DE", "de-DE", "en-US"]);
      expect(words[2]?.phonemes).toMatch(/^ɡˈuːt/);
    }
  });

  it.each([
    ["还剩18分钟。", "还剩十八分钟"],
    ["<speak>还剩<emphasis>18</emphasis>分钟。</speak>", "还剩十八分钟"],
    ["请把report用Email发给我。", "请把report用Email发给我"],
    ["支持HDR10。", "支持HDR十"],
  ])("reads %s with an English voice", async (text, spoken) => {
    const words = await engine.explain(text);
    expect(words.map((word) => word.spoken.replace(/[ .]/g, "")).join("")).toBe(spoken);
    expect((await record(engine.speak(text))).words).toHaveLength(words.length);
  });

  it("stays in one language once the user turns switching off", async () => {
    const own = await testEngine();
    own.updateSettings({ switchLanguages: false });
    expect((await own.explain("Hello мир")).map(({ lang }) => lang)).toEqual(["en-US", "en-US"]);
  });
});
