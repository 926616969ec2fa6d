import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { VoiceStore } from "../engine-ts/core/voices/store";
import { NodeHost } from "../engine-ts/node/host";
import { stockVoice } from "../scripts/test-voices";
import { record, temporaryFolder, testEngine } from "./support/engine";
import { VOICE } from "./support/piper";

function homeWith(path: string, fixture: string, changes = {}) {
  const home = temporaryFolder();
  const { version, ...content } = JSON.parse(fs.readFileSync(join(import.meta.dirname, "fixtures", fixture), "utf8"));
  const stored = JSON.stringify({ version, ...content, ...changes });
  fs.mkdirSync(join(home, path, ".."), { recursive: true });
  fs.writeFileSync(join(home, path), stored);
  return { home, content, isUntouched: () => fs.readFileSync(join(home, path), "utf8") === stored };
}

test("a voice folder of format 1 speaks, and graphs prepared for another runtime are replaced", async () => {
  const { home, content } = homeWith(`voices/${VOICE}/voice.json`, "voice-v1.json");
  const folder = join(home, "voices", VOICE);
  fs.copyFileSync(await stockVoice(VOICE), join(folder, "model.onnx"));
  fs.copyFileSync(`${await stockVoice(VOICE)}.json`, join(folder, "config.json"));
  fs.mkdirSync(join(folder, "prepared-1-00000000"));
  const warnings: string[] = [];
  const engine = await testEngine({ home, onWarning: (message) => warnings.push(message) });
  expect(engine.voiceFor()).toEqual(content);
  expect((await record(engine.speak("Still here."))).words).toHaveLength(2);
  expect(warnings).toEqual([]);
  expect(fs.readdirSync(folder).filter((name) => name.startsWith("prepared-"))).toEqual([
    expect.not.stringContaining("00000000"),
  ]);
});

test("settings of format 1 open whole", async () => {
  const { home, content } = homeWith("settings.json", "settings-v1.json");
  const engine = await testEngine({ home });
  expect(engine.settings()).toEqual(content);
  expect(engine.voiceFor().id).toBe("espeak-en-us-nyc");
});

test("settings of a newer format are not overwritten, and speech goes on", async () => {
  const { home, isUntouched } = homeWith("settings.json", "settings-v1.json", { version: 2 });
  const engine = await testEngine({ home });
  expect(() => engine.updateSettings({ clarity: false })).toThrow(/newer Linnet/);
  expect((await record(engine.speak("Hello"))).words).toHaveLength(1);
  expect(isUntouched()).toBe(true);
});

test("a voice of a newer format is neither used nor replaced, and speech goes on", async () => {
  const { home, content, isUntouched } = homeWith(`voices/${VOICE}/voice.json`, "voice-v1.json", { version: 2 });
  const engine = await testEngine({ home });
  await expect(record(engine.speak("Hello", { voice: VOICE }))).rejects.toMatchObject({ code: "newer-format" });
  expect(() => new VoiceStore(new NodeHost(home, 1, () => undefined)).commit(content, "staging/new")).toThrow(
    /newer Linnet/,
  );
  expect((await record(engine.speak("Hello"))).words).toHaveLength(1);
  expect(isUntouched()).toBe(true);
});
