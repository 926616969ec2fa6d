import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { ROOT } from "../../scripts/project";
import { homeWithVoice, record, testEngine } from "../../tests/support/engine";
import { preparedFolder, VOICE } from "../../tests/support/piper";
import { Engine } from "../core/engine";
import { NodeHost } from "./host";

const TEXT = "The ferry left the harbour before sunrise, and carried a dozen sleepy passengers toward the islands.";
const home = await homeWithVoice();
// The same sessions, but no batches. One thread would not do, since the runtime's convolution rounds by its threads.
const host = new NodeHost(home, 2, console.error);
const unbatched = { hasSideThread: { value: false }, openModel: { value: host.openModel.bind(host) } };
const alone = new Engine(Object.create(host, unbatched), { cacheBytes: 0 });
const expected = await record(alone.speak(TEXT, { seed: 1 }));

afterAll(() => alone.close());
afterEach(() => void vi.restoreAllMocks());

/** Gives the engine once its side thread has been at work. */
async function warmEngine() {
  const warnings: string[] = [];
  const posting = vi.spyOn(Worker.prototype, "postMessage");
  const engine = await testEngine({ home, threads: 2, cacheBytes: 0, onWarning: (message) => warnings.push(message) });
  while (!posting.mock.calls.some(([{ kind }]) => kind === "run") && warnings.length === 0) {
    await record(engine.speak(TEXT));
  }
  expect(warnings).toEqual([]);
  return { engine, warnings, worker: posting.mock.contexts[0] as Worker };
}

const bytesOf = ({ samples }: { samples: Int16Array }) => Buffer.from(samples.buffer);

test("batches give a seed's very samples, and without a seed differ only in rounding", async () => {
  const { engine, warnings, worker } = await warmEngine();
  for (const rate of [1, 3]) {
    const [one, two] = await Promise.all([alone, engine].map((it) => record(it.speak(TEXT, { seed: 1, rate }))));
    expect(bytesOf(two!).equals(bytesOf(one!))).toBe(true);
    expect(two!.words).toEqual(one!.words);
  }
  const [one, two] = await Promise.all([alone, engine].map((it) => record(it.speak(TEXT))));
  expect(two!.samples.length).toBe(one!.samples.length);
  expect(two!.samples.every((sample, at) => Math.abs(sample - one!.samples[at]!) <= 2)).toBe(true);

  await engine.close();
  expect([warnings, worker.threadId]).toEqual([[], -1]);
});

test("when the side thread dies, the voice goes on", async () => {
  const { engine, warnings, worker } = await warmEngine();
  await worker.terminate();
  expect(bytesOf(await record(engine.speak(TEXT, { seed: 1 }))).equals(bytesOf(expected))).toBe(true);
  expect(warnings).toEqual([expect.stringMatching(/without its second thread/)]);
});

test("when the side thread cannot load a graph, the voice goes on", async () => {
  const [own, warnings] = [await homeWithVoice(), [] as string[]];
  const engine = await testEngine({ home: own, threads: 2, onWarning: (message) => warnings.push(message) });
  const stream = engine.speak(TEXT, { seed: 1 });
  await stream.next();
  await stream.return();
  const folder = join(own, preparedFolder(own, VOICE));
  for (const name of fs.readdirSync(folder)) if (name.endsWith(".onnx")) fs.rmSync(join(folder, name));
  expect(bytesOf(await record(engine.speak(TEXT, { seed: 1 }))).equals(bytesOf(expected))).toBe(true);
  await engine.close();
  expect(warnings).toEqual([expect.stringMatching(/without its second thread/)]);
});

test.each([
  ["never closes its engine", ""],
  ["exits while the side thread works", "if (++count === 12) setImmediate(() => setImmediate(() => process.exit()));"],
])("a program that %s ends cleanly", (_, atAudio) => {
  const program = `
    import { openEngine } from "linnet-tts";
    const engine = await openEngine({ threads: 2 });
    let count = 0;
    for await (const { type } of engine.speak(${JSON.stringify(`${TEXT} `.repeat(3))})) if (type === "audio") { ${atAudio} }`;
  const options = { cwd: ROOT, env: { ...process.env, LINNET_HOME: home }, encoding: "utf8", timeout: 60_000 } as const;
  const { status, stderr } = spawnSync(process.execPath, ["--input-type=module", "--eval", program], options);
  expect([status, stderr]).toEqual([0, ""]);
});
