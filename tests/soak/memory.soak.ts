import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CLI } from "../../scripts/project";
import { PAGE, SENTENCES } from "../benchmarks/speed/texts";
import { homeWithVoice, temporaryFolder } from "../support/engine";
import { measuredNode } from "./measured";

const MAX_PEAK_MB = 500;
const home = await homeWithVoice();

/** As long as one model call can be, which makes for the most that a stream holds. */
const LONGEST_LINE = "and the river kept rising past the old mill ".repeat(5);

const hundredStreams = (texts: readonly string[]) => `
  import { createHash } from "node:crypto";
  import { openEngine } from "linnet-tts";
  const texts = ${JSON.stringify(texts)};
  const engine = await openEngine({ cacheBytes: 0 });
  let turn = 0;
  async function speak(index) {
    const hash = createHash("md5");
    let firstTurn;
    for await (const event of engine.speak(texts[index % texts.length], { seed: index % 8 })) {
      hash.update(event.type === "audio" ? event.samples : JSON.stringify(event));
      if (event.type === "audio") firstTurn ??= turn++;
    }
    return { hash: hash.digest("hex"), firstTurn, lastTurn: turn++ };
  }
  const together = await Promise.all(Array.from({ length: 100 }, (_, index) => speak(index)));
  const alone = [];
  for (let index = 0; index < 8; index++) alone.push(await speak(index));
  console.log(JSON.stringify({ together, alone }));`;

test.each([
  ["18-word sentences", SENTENCES],
  ["the longest lines", [LONGEST_LINE]],
])("100 streams of %s each give the audio that they give alone, and all start before any ends", (name, texts) => {
  const { stdout, peakMb } = measuredNode(["--input-type=module", "--eval", hundredStreams(texts)], home);
  const { together, alone } = JSON.parse(stdout) as Record<string, { hash: string; firstTurn: number }[]>;
  console.log(`100 streams of ${name}: ${peakMb} MB`);
  expect(together!.map(({ hash }) => hash)).toEqual(together!.map((_, index) => alone![index % 8]!.hash));
  expect(Math.max(...together!.map(({ firstTurn }) => firstTurn))).toBe(99);
  expect(peakMb).toBeLessThan(MAX_PEAK_MB);
});

test("4,000 characters without punctuation", () => {
  const { peakMb } = measuredNode([CLI, "say", PAGE.replace(/[^\w ]/g, " "), "-o", "/dev/null"], home);
  console.log(`4,000 characters: ${peakMb} MB`);
  expect(peakMb).toBeLessThan(MAX_PEAK_MB);
});

test("a 1 MB book takes no more memory than a tenth of it", () => {
  // The built-in voice, since a neural one would need over an hour for these 18 hours of speech.
  const read = (pages: number) => {
    const folder = temporaryFolder();
    fs.writeFileSync(join(folder, "book.txt"), `${PAGE}\n\n`.repeat(pages));
    const args = ["-f", join(folder, "book.txt"), "--marks", join(folder, "marks.json"), "--voice", "espeak-en-us"];
    return measuredNode([CLI, "say", ...args, "-o", "/dev/null"], home);
  };
  const [tenth, book] = [read(25), read(250)];
  console.log(`A tenth: ${tenth.peakMb} MB, ${tenth.seconds} s. The book: ${book.peakMb} MB, ${book.seconds} s.`);
  // The garbage collector's timing moves the peak by several percent from run to run.
  expect(book.peakMb).toBeLessThan(1.15 * tenth.peakMb);
});
