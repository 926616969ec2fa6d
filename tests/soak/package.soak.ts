import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/project";
import { homeWithVoice, temporaryFolder } from "../support/engine";
import { VOICE } from "../support/piper";

const PROGRAM = `
  import { openEngine, type SpeechEvent } from "linnet-tts";
  const engine = await openEngine({ onWarning: (message) => console.log(message) });
  const types: SpeechEvent["type"][] = [];
  for await (const event of engine.speak("Hello there.", { voice: "${VOICE}" })) types.push(event.type);
  // @ts-expect-error The types are real, so a number is no voice.
  engine.speak("", { voice: 1 });
  await engine.close();
  console.log([...new Set(types)].join());`;

/** As a user's shell would: with none of the settings that npm hands to this project's scripts. */
function run(cwd: string, program: string, args: string[], extra = {}) {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_/i.test(name)));
  return execFileSync(program, args, { cwd, env: { ...env, ...extra }, encoding: "utf8", stdio: "pipe" }).trim();
}

function packedFile() {
  const folder = temporaryFolder();
  return join(folder, run(ROOT, "npm", ["pack", "--silent", "--pack-destination", folder]).split("\n").at(-1)!);
}

test.each([
  ["the packed file", packedFile],
  ["a git URL", () => `git+${pathToFileURL(ROOT).href}`],
])("installing %s in an empty folder gives the command and the typed library", async (_, source) => {
  const [folder, home] = [temporaryFolder(), { LINNET_HOME: await homeWithVoice() }];
  run(folder, "npm", ["install", source()]);
  run(folder, join(folder, "node_modules/.bin/linnet"), ["say", "Hello.", "-o", "hello.wav"], home);
  expect(fs.statSync(join(folder, "hello.wav")).size).toBeGreaterThan(10_000);

  fs.writeFileSync(join(folder, "program.mts"), PROGRAM);
  run(folder, join(ROOT, "node_modules/.bin/tsc"), [
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "program.mts",
  ]);
  expect(run(folder, process.execPath, ["program.mjs"], home)).toBe("word,audio");
});
