import { describe, expect, test } from "vitest";
import { markedWords } from "../../../../tests/support/engine";
import { explain } from "../../../../tests/support/reading";
import { said, script, wordsOf } from "../../../../tests/support/text-stages";

const phonemesOf = async (text: string, lang: string, voice?: string) =>
  (await explain(text, lang, voice)).map(({ phonemes }) => phonemes.replace(/[ˈˌ]/g, ""));

describe("markers", () => {
  test.each([
    ["It was $65.", { It: "It", was: "was", $65: "sixty-five dollars" }],
    ["$5 million", { $5: "five", million: "million dollars" }],
    ["March 5, 2020", { March: "March", 5: "fifth", 2020: "twenty twenty" }],
    ["5th of May", { "5th": "the fifth", "of May": "of May" }],
    ["2.75 kg", { "2.75": "two point seven five", kg: "kilograms" }],
    ["(415) 555-0132", { "415)": "four one five", 555: "five five five", "0132": "zero one three two" }],
    ["see example.org.", { see: "see", "example.org": "example dot org" }],
    ["Kuh-E-Sefid", { "Kuh-E-Sefid": "Kuh E Sefid" }],
  ])("%s", (text, expected) => {
    const words = wordsOf(text);
    const written = markedWords(text, words);
    expect(Object.fromEntries(words.map(({ spoken }, index) => [written[index], spoken]))).toEqual(expected);
  });

  test("a long string of digits becomes several words, and loses none", () => {
    const words = wordsOf("7".repeat(300));
    expect(words.length).toBeGreaterThan(5);
    expect(words.flatMap(({ spoken }) => spoken.split(" "))).toEqual(Array(300).fill("seven"));
  });

  test("a very long link is cut short, and what follows it is read", () => {
    const speech = said(`See https://example.com/?id=${"a1B2".repeat(150)} tonight`);
    expect(speech).toMatch(/^See h t t p s colon slash slash example dot com .* and so on tonight$/);
    expect(speech.length).toBeLessThan(500);
  });
});

describe("pauses", () => {
  test.each([
    ["Bear left into Dr. Alder Road.", "Bear left into Doctor Alder Road."],
    ["The parcel weighs 2.75 kilos.", "The parcel weighs two point seven five kilos."],
    ["Details are on example.org today.", "Details are on example dot org today."],
    ["Pens, ink, etc. Then paper.", "Pens, ink, et cetera. [300] Then paper."],
    ["We lived on Elm St. It was quiet.", "We lived on Elm Street. [300] It was quiet."],
    ["We flew to St. Louis.", "We flew to Saint Louis."],
    ["The U.S. Army left the U.S. It rained.", "The U S Army left the U S. [300] It rained."],
    ["Come at 8 p.m. Friday.", "Come at eight P M Friday."],
    ["Take plan B. It works.", "Take plan B. [300] It works."],
    ["Ask J. K. Moss.", "Ask J K Moss."],
    ["Due Jan. 3, 2021.", "Due January third twenty twenty-one."],
    ["Add 5 lbs. of flour.", "Add five pounds of flour."],
    ["Call 555-0199 now.", "Call five five five, zero one nine nine now."],
    ["Settings > Sound", "Settings, Sound"],
  ])("%s", (text, expected) => expect(script(text)).toBe(expected));
});

describe("letter names", () => {
  test("A is a letter in mid-phrase, and the article elsewhere", async () => {
    const [, usa, , , article] = await phonemesOf("The USA team won a game", "en-US");
    expect(usa).toBe("juː ɛs eɪ");
    expect(article).toBe("ɐ");
    expect((await phonemesOf("Take vitamin A daily", "en-US"))[2]).toBe("eɪ");
    expect((await phonemesOf("She got straight A's today", "en-US"))[3]).toBe("eɪz");
  });

  test.each([
    ["en-US", "espeak-en", "ziː"],
    ["en-US", "espeak-en-us", "ziː"],
    ["en-GB", "espeak-en", "zɛd"],
    ["en-GB", "espeak-en-us", "zɛd"],
    ["en-CA", "espeak-en-us", "zɛd"],
  ])("Z follows the locale %s, not the voice %s", async (lang, voice, name) => {
    expect((await phonemesOf("the NZ team", lang, voice))[1]).toBe(`ɛn ${name}`);
    expect(await phonemesOf("z", lang, voice)).toEqual([name]);
  });

  test.each(Object.entries({ a: "eɪ", A: "eɪ", l: "ɛl", f: "ɛf", I: "aɪ", 6: "sɪks" }))(
    "%s alone",
    async (text, name) => {
      expect(await phonemesOf(text, "en-US")).toEqual([name]);
    },
  );

  test("a word in capitals is not spelled by eSpeak after all", async () => {
    expect((await phonemesOf("MIND THE ICE", "en-US"))[2]).toBe("aɪs");
  });
});
