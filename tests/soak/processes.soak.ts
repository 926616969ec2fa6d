import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, test } from "vitest";
import { CLI } from "../../scripts/project";
import { stockVoice } from "../../scripts/test-voices";
import { linnet } from "../support/cli";
import { homeWithVoice, temporaryFolder } from "../support/engine";
import { VOICE } from "../support/piper";

const importing = ["voices", "import", await stockVoice(VOICE)];
const SPOKEN = { status: 0, stderr: "" };
const say = (home: string) => linnet(["say", "Still here.", "--voice", VOICE, "-o", "-"], { home });

test("an install that is killed leaves the voice that was there", async () => {
  const home = await homeWithVoice();
  for (const timeout of [300, 900, 2000, 3500]) {
    const env = { ...process.env, LINNET_HOME: home };
    await once(spawn(process.execPath, [CLI, ...importing], { env, timeout, killSignal: "SIGKILL" }), "close");
    expect(await say(home)).toMatchObject(SPOKEN);
  }
});

test("two processes install the same voice in one data folder at once", async () => {
  const home = temporaryFolder();
  expect(await Promise.all([linnet(importing, { home }), linnet(importing, { home })])).toMatchObject([
    { status: 0 },
    { status: 0 },
  ]);
  expect(await say(home)).toMatchObject(SPOKEN);
});
