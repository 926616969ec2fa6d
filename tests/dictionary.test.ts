import * as fs from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { killedAtChange, linnet } from "./support/cli";
import { temporaryFolder, testEngine } from "./support/engine";

it("adds, exports, removes and imports through the command", async () => {
  const home = temporaryFolder();
  const run = (...args: string[]) => linnet(["dictionary", ...args], { home });
  const file = join(home, "words.tsv");
  await run("add", "Siobhán", "ʃɪˈvɔːn", "--ipa", "--lang", "en", "--match-case");
  await run("export", file);
  expect(fs.readFileSync(file, "utf8")).toContain("Siobhán\tʃɪˈvɔːn\ten\tyes\tyes\r\n");
  expect((await run("remove", "Siobhán")).stdout).toBe("Removed 1 entry.\n");
  expect(await run("remove", "Siobhán")).toMatchObject({ status: 1, stderr: expect.stringContaining("no such entry") });
  expect((await run("import", file)).stdout).toBe("Added 1 entry and replaced 0.\n");
  expect((await run("list")).stdout).toMatch(/Siobhán +ʃɪˈvɔːn +en +IPA, match case/);
  expect(await run("add", "alone")).toMatchObject({ status: 2, stderr: expect.stringContaining("add WORD SPOKEN") });
});

it("asks for the encoding of a file that could be in several", async () => {
  const options = { home: temporaryFolder(), input: Buffer.from("Ääni,voice", "latin1") };
  expect((await linnet(["dictionary", "import", "-"], options)).stderr).toMatch(/1252 or gb18030.*--encoding/);
  await linnet(["dictionary", "import", "-", "--encoding", "windows-1252"], options);
  expect((await testEngine(options)).dictionary.list()).toEqual([{ word: "Ääni", spoken: "voice" }]);
});

it("speaks an entry at once, and previews one without saving it", async () => {
  const home = temporaryFolder();
  const engine = await testEngine({ home });
  const spoken = async (text: string) => (await engine.explain(text, { lang: "en" })).map((word) => word.spoken);
  expect(await spoken(engine.dictionary.preview({ word: "<nginx>", spoken: 'engine "ex"' }))).toEqual(["engine ex"]);
  expect(await spoken("nginx runs")).toEqual(["nginx", "runs"]);
  await linnet(["dictionary", "add", "nginx", "engine ex"], { home });
  expect(await spoken("nginx runs")).toEqual(["engine ex", "runs"]);
});

it("holds the old entries or the new ones after a kill at any point of a save, and takes the next", async () => {
  const outcomes = new Set<string>();
  for (let count = 1, wasKilled = true; wasKilled; count++) {
    const home = temporaryFolder();
    const { dictionary } = await testEngine({ home });
    dictionary.add({ word: "old", spoken: "x" });
    const { signal } = await linnet(["dictionary", "add", "new", "x"], { home, env: killedAtChange(count) });
    wasKilled = signal === "SIGKILL";
    dictionary.add({ word: "next", spoken: "x" });
    outcomes.add(`${wasKilled ? "killed" : "saved"}: ${dictionary.list().map(({ word }) => word)}`);
    expect(fs.readdirSync(join(home, "dictionary.json.drafts"))).toEqual([]);
  }
  expect([...outcomes]).toEqual(["killed: old,next", "saved: old,new,next"]);
});

it("loses nothing when several processes add at once", async () => {
  const home = temporaryFolder();
  const words = ["a", "b", "c", "d", "e", "f"];
  await Promise.all(words.map((word) => linnet(["dictionary", "add", word, "x"], { home })));
  const { dictionary } = await testEngine({ home });
  expect(
    dictionary
      .list()
      .map(({ word }) => word)
      .sort(),
  ).toEqual(words);
});
