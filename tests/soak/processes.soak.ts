import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { stockVoice } from "../../scripts/test-voices";
import { killedAtChange, linnet } from "../support/cli";
import { homeWithVoice, temporaryFolder } from "../support/engine";
import { VOICE } from "../support/piper";

const importing = ["voices", "import", await stockVoice(VOICE)];
const SPOKEN = { status: 0, stderr: "" };
const say = (home: string) => linnet(["say", "Still here.", "--voice", VOICE, "-o", "-"], { home });

/** From its saving on, the voice is moved into place. How many changes come before depends on which forms win the race. */
const RECORD = "voice.json";
const EARLIER_KILLS = 8;

test("an install that is killed, at each step of its commit or at any earlier, leaves a voice that speaks", async () => {
  const home = await homeWithVoice();
  const changesFrom = async (file: string) =>
    Number(/CHANGES (\d+)/.exec((await linnet(importing, { home, env: killedAtChange(0, file) })).stderr)![1]);
  const [total, ofCommit] = [await changesFrom(""), await changesFrom(RECORD)];
  const kills = [
    ...Array.from({ length: EARLIER_KILLS }, (_, index) =>
      killedAtChange(1 + Math.floor((index * (total - ofCommit)) / EARLIER_KILLS)),
    ),
    ...Array.from({ length: ofCommit }, (_, index) => killedAtChange(ofCommit - index, RECORD)),
  ];
  let killsBetweenRenames = 0;
  for (const env of kills) {
    expect(await linnet(importing, { home, env })).toMatchObject({ signal: "SIGKILL" });
    if (!fs.existsSync(join(home, "voices", VOICE))) killsBetweenRenames++;
    expect(await say(home)).toMatchObject(SPOKEN);
    for (const left of ["staging", `voices/.${VOICE}.replaced`]) {
      fs.rmSync(join(home, left), { recursive: true, force: true });
    }
  }
  expect(killsBetweenRenames).toBe(1);
});

test("two processes install the same voice in one data folder at once, while a third speaks", async () => {
  const home = await homeWithVoice();
  let isInstalling = true;
  const installs = Promise.all([linnet(importing, { home }), linnet(importing, { home })]);
  void installs.finally(() => (isInstalling = false));
  while (isInstalling) expect(await say(home)).toMatchObject({ status: 0 });
  expect(await installs).toMatchObject([{ status: 0 }, { status: 0 }]);
  expect(await say(home)).toMatchObject(SPOKEN);
});

test("two processes prepare the same voice at once", async () => {
  const home = temporaryFolder();
  const filter = (path: string) => !path.includes("prepared-");
  fs.cpSync(await homeWithVoice(), home, { recursive: true, filter });
  expect(await Promise.all([say(home), say(home)])).toMatchObject([SPOKEN, SPOKEN]);
});
