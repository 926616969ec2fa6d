import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { CLI } from "../scripts/project";
import { linnet } from "./support/cli";
import { homeWithVoice, markedWords, record, temporaryFolder, testEngine } from "./support/engine";
import { VOICE } from "./support/piper";

const [home, emptyHome] = [await homeWithVoice(), temporaryFolder()];

test("say writes the library's audio as a WAV file, and its markers", async () => {
  const folder = temporaryFolder();
  const [wavPath, marksPath] = [join(folder, "out.wav"), join(folder, "marks.json")];
  const text = "Mind the step. It is wet.";
  const result = await linnet(["say", text, "-o", wavPath, "--marks", marksPath, "--seed", "-3", "--rate", "1.2"], {
    home,
  });
  expect(result).toMatchObject({ status: 0, stdout: "", stderr: "" });

  const expected = await record((await testEngine({ home })).speak(text, { seed: -3, rate: 1.2 }));
  const wav = fs.readFileSync(wavPath);
  expect([wav.toString("ascii", 0, 4), wav.readUInt32LE(4), wav.readUInt32LE(24), wav.readUInt32LE(40)]).toEqual([
    ...["RIFF", wav.length - 8, 22050, wav.length - 44],
  ]);
  expect(wav.subarray(44).equals(Buffer.from(expected.samples.buffer))).toBe(true);
  expect(JSON.parse(fs.readFileSync(marksPath, "utf8"))).toEqual(
    expected.words.map(({ start, end, frame }) => ({ start, end, frame })),
  );
  expect(fs.readdirSync(folder).sort()).toEqual(["marks.json", "out.wav"]);
});

test("say reads a file or standard input, streams to standard output, and needs no download", async () => {
  const path = join(temporaryFolder(), "text.txt");
  fs.writeFileSync(path, "-12 is cold.");
  const outputs = [
    await linnet(["say", "-12 is cold.", "-o", "-"], { home: emptyHome }),
    await linnet(["say", "-f", path, "-o", "-"], { home: emptyHome }),
    await linnet(["say", "-o", "-"], { home: emptyHome, input: "-12 is cold." }),
  ].map(({ bytes }) => bytes);
  expect(outputs[0]!.length).toBeGreaterThan(20_000);
  expect(outputs.every((bytes) => bytes.equals(outputs[0]!))).toBe(true);
});

test("say without -o hands the sound to a player, and reports a player that fails or is missing", async () => {
  const folder = temporaryFolder();
  const play = (script: string) => {
    fs.writeFileSync(join(folder, "paplay"), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
    return linnet(["say", "Hello."], { home: emptyHome, env: { PATH: folder + delimiter + process.env.PATH } });
  };
  expect(await play(`cat > "${folder}/played"`)).toMatchObject({ status: 0 });
  expect(
    fs
      .readFileSync(join(folder, "played"))
      .equals((await linnet(["say", "Hello.", "-o", "-"], { home: emptyHome })).bytes),
  ).toBe(true);
  expect((await play("exit 1")).stderr).toMatch(/could not play.*-o OUT.wav/);
  expect((await linnet(["say", "Hello."], { home: emptyHome, env: { PATH: emptyHome } })).stderr).toMatch(
    /No audio player/,
  );
});

test.runIf(process.platform === "linux")("say draws a progress bar for a long text, on a terminal only", async () => {
  const path = join(temporaryFolder(), "book.txt");
  fs.writeFileSync(path, "The road to the lighthouse had turned to mud.\n".repeat(50));
  const env = { ...process.env, LINNET_HOME: emptyHome, NODE: process.execPath, CLI, BOOK: path };
  const command = '"$NODE" "$CLI" say -f "$BOOK" -o /dev/null';
  const screen = execFileSync("script", ["-qec", command, "/dev/null"], { env, encoding: "utf8" });
  const percents = Array.from(screen.matchAll(/\rSpeaking \[[# ]{30}\] (\d+)%/g), ([, percent]) => Number(percent));
  expect([...new Set(percents)]).toEqual(Array.from({ length: 100 }, (_, percent) => percent));
  expect(await linnet(["say", "-f", path, "-o", "/dev/null"], { home: emptyHome })).toMatchObject({ stderr: "" });
});

test.each([
  [["say", "Hi", "--voice", "nobody"], /"nobody" is not installed.*voices install/],
  [["say", "Hi", "--rate", "fast"], /--rate takes a number/],
  [["say", "Hi", "--lang", "zz"], /No voice speaks zz/],
  [["say", "Hi", "--loud"], /Unknown option '--loud'/],
  [["say", "-f", "missing.txt"], /missing.txt/],
  [["say", "Hi", "--marks", "no/such/folder.json"], /Cannot write no\/such\/folder.json/],
  [["sing"], /no command "sing"/],
])("%j fails with one line, and leaves the output file as it was", async (args, message) => {
  const folder = temporaryFolder();
  fs.writeFileSync(join(folder, "out.wav"), "before");
  const { status, stderr } = await linnet([...args, "-o", join(folder, "out.wav")], { home: emptyHome });
  expect(status).not.toBe(0);
  expect(stderr).toMatch(/^linnet: .*\n$/);
  expect(stderr).toMatch(message);
  expect(fs.readdirSync(folder).map((name) => fs.readFileSync(join(folder, name), "utf8"))).toEqual(["before"]);
});

test("explain --jsonl answers each line, bad ones too, and needs no voice installed", async () => {
  const requests = [
    { text: "Good\u2028day" },
    { text: "Tag", lang: "de" },
    { text: "car", voice: VOICE },
    { text: "x", voice: "nobody" },
    7,
  ];
  const input = `${requests.map((request) => JSON.stringify(request)).join("\n")}\n{broken`;
  const { status, stdout } = await linnet(["explain", "--jsonl"], { home: emptyHome, input });
  const replies = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(status).toBe(0);
  expect(markedWords("Good\u2028day", replies[0].words)).toEqual(["Good", "day"]);
  expect(replies[1].words).toEqual([{ start: 0, end: 3, lang: "de", spoken: "Tag", phonemes: "tˈɑːk" }]);
  expect(replies[2].words[0]).toMatchObject({ lang: "en-US", phonemes: "kˈɑː" });
  expect(replies.slice(3).map((reply) => typeof reply.error)).toEqual(["string", "string", "string"]);
});

test("explain shows a table", async () => {
  expect((await linnet(["explain", "Hello"], { home: emptyHome })).stdout).toMatch(/0-5 +Hello +en-US +Hello +həlˈoʊ/);
});

test("voices lists what is installed, built in and downloadable, and removes a voice", async () => {
  const own = await homeWithVoice();
  const { stdout } = await linnet(["voices", "list"], { home: own });
  for (const row of [
    /^en_US-ljspeech-medium +en-US +installed/m,
    /^espeak-de +de-DE +built in/m,
    /^de_DE-thorsten-low .*MB download/m,
  ]) {
    expect(stdout).toMatch(row);
  }
  expect(await linnet(["voices", "remove", VOICE], { home: own })).toMatchObject({ status: 0 });
  expect(fs.readdirSync(join(own, "voices"))).toEqual([]);
  for (const id of [VOICE, "espeak-de", ".."])
    expect((await linnet(["voices", "remove", id], { home: own })).status).toBe(1);
});

test("settings are stored, and a bad value is refused", async () => {
  const own = temporaryFolder();
  await linnet(["settings", "clarity", "true"], { home: own });
  expect((await linnet(["settings", "pauseScale", "9"], { home: own })).stderr).toMatch(/number from 0 to 4/);
  expect((await linnet(["settings"], { home: own })).stdout).toMatch(/clarity +true[^]*pauseScale +1/);
});
