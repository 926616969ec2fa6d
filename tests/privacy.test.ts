import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { linnet, preloading } from "./support/cli";
import { homeWithVoice, temporaryFolder } from "./support/engine";
import { VOICE } from "./support/piper";
import { serve } from "./support/server";

const SECRET = "Zanzibarquux";

/** Makes the process report and refuse every connection. */
const NO_NETWORK = `require("node:net").Socket.prototype.connect = () => { console.error("NETWORK"); process.exit(9); };`;

function listing(folder: string) {
  const paths = fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name));
  return paths.filter((path) => fs.statSync(path).isFile()).map((path) => `${path} ${fs.statSync(path).mtimeMs}`);
}

test("speaking uses no network, leaves no file, and never quotes the text, even when the voice fails", async () => {
  const [home, temporary] = [await homeWithVoice(), temporaryFolder()];
  const server = await serve((_, response) => response.end());
  const env = { ...preloading(NO_NETWORK), TMPDIR: temporary, HF_ENDPOINT: server };
  const text = `<!DOCTYPE speak SYSTEM "${server}/dtd"><speak>${SECRET} <audio src="${server}/sound">here</audio></speak>`;
  const say = () => linnet(["say", text, "-o", "-"], { home, env });

  const before = listing(home);
  expect(await say()).toMatchObject({ status: 0, stderr: "" });
  expect([listing(home), listing(temporary)]).toEqual([before, []]);

  fs.writeFileSync(join(home, "voices", VOICE, "config.json"), "{}");
  const { status, stderr } = await say();
  expect([status, /built-in voice/.test(stderr), stderr.includes(SECRET)]).toEqual([0, true, false]);

  // The guard does notice the one command that should connect.
  expect((await linnet(["voices", "install", VOICE], { home, env })).stderr).toMatch(/NETWORK/);
});
