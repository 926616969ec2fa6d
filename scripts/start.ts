/** `npm start`: builds, gets the default voice, then speaks a sample or runs the `linnet` command that follows. */
import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { CLI, run } from "./project";

const SAMPLE = "Hello, I am Linnet. I speak without a network, and I begin before the sentence is finished.";
const SAMPLE_FILE = "sample.wav";

run(process.execPath, ["--import", "tsx", "scripts/build.ts"]);
// Only now can the core be imported.
const { DEFAULT_VOICE_ID } = await import("../engine-ts/core/voices/catalogue");
const { openEngine } = await import("../engine-ts/node/engine");

const given = process.argv.slice(2);
const args = given.length > 0 ? given : ["say", SAMPLE, "-o", SAMPLE_FILE];
const engine = await openEngine();
const hasVoice = engine.voices().some(({ id }) => id === DEFAULT_VOICE_ID);
await engine.close();
if (args[0] === "say" && !hasVoice) {
  console.error(`Fetching the voice ${DEFAULT_VOICE_ID}.`);
  const { status } = spawnSync(process.execPath, [CLI, "voices", "install", DEFAULT_VOICE_ID], {
    stdio: ["ignore", 2, 2],
  });
  if (status !== 0) console.error("The voice could not be fetched, so the built-in voice speaks instead.");
}
const { status } = spawnSync(process.execPath, [CLI, ...args], { stdio: "inherit" });
if (status === 0 && given.length === 0) console.error(`Wrote ${resolve(SAMPLE_FILE)}`);
process.exit(status ?? 1);
