import { expect, test } from "vitest";
import { KOKORO_VOICES, kokoroHome } from "../../../../scripts/test-voices";
import { gapMs } from "../../../../tests/benchmarks/speed/protocol";
import { homeWithVoice } from "../../../../tests/support/engine";
import { meddledHost } from "../../../../tests/support/host";
import { Engine } from "../../engine";
import { PORTS } from "../piper/cut";

const TEXT =
  "It rained. The road to the lighthouse had turned to mud and the keeper who had walked it every morning for thirty " +
  "years took his time and chose each step with care because the tide was coming in behind him. We left. Nobody spoke.";

interface Voice {
  readonly id?: string;
  readonly home: string;
  /** Each stage's share of the work for a frame, and how many of its input positions make a frame. */
  readonly stages: [name: RegExp, share: number, positionsPerFrame: number][];
  readonly encoderWorkPerId: number;
  readonly frameMs: number;
}

const PIPER: Voice = {
  home: await homeWithVoice(),
  stages: [
    [/flow/, 0.055, 1],
    [/decoder-0/, 0.01, 1],
    [/decoder-1/, 0.14, 1],
    [/decoder-2/, 0.26, 8],
    [/decoder-3/, 0.25, 64],
  ],
  encoderWorkPerId: 0.28,
  frameMs: (1000 * 256) / 22050,
};

const KOKORO: Voice = {
  id: KOKORO_VOICES.english,
  home: await kokoroHome(),
  stages: [
    [/upsample-0/, 0.07, 1],
    [/blocks-0/, 0.16, 10],
    [/upsample-1/, 0.14, 10],
    [/blocks-1/, 0.32, 60],
  ],
  encoderWorkPerId: 0.9,
  frameMs: 12.5,
};

/** The real voice, on a clock that only its model calls move. */
async function play(text: string, slowness: number, rate = 1, voice = PIPER) {
  let clockMs = 0;
  const { host } = meddledHost(voice.home, {
    nowMs: () => clockMs,
    run(path, inputs, real) {
      const [, share = 0, positionsPerFrame = 1] = voice.stages.find(([name]) => name.test(path)) ?? [];
      const signal = inputs[PORTS.stageInput];
      const work = signal
        ? (share * signal.dims[0]!) / positionsPerFrame
        : voice.encoderWorkPerId * (inputs.input ?? inputs.input_ids)!.data.length;
      clockMs += work * voice.frameMs * slowness;
      return real();
    },
  });
  const engine = new Engine(host);
  const chunks: [number, number][] = [];
  for await (const event of engine.speak(text, { rate, voice: voice.id })) {
    if (event.type === "audio") chunks.push([clockMs, (1000 * event.samples.length) / event.sampleRate]);
  }
  await engine.close();
  const audioMs = chunks.reduce((sum, [, ms]) => sum + ms, 0);
  return { gapsMs: gapMs({ chunks }), startMs: chunks[0]![0], realTimeFactor: clockMs / audioMs };
}

test.each([
  [0.83, 1],
  [0.57, 2],
])("a device of slowness %d, at rate %d, needs about 0.8 of real time and leaves no gap", async (slowness, rate) => {
  const { gapsMs, realTimeFactor } = await play(TEXT, slowness, rate);
  expect(realTimeFactor).toBeGreaterThan(0.75);
  expect(gapsMs).toBe(0);
});

test("so does Kokoro, whose short first sentence is spoken whole", async () => {
  const { gapsMs, realTimeFactor } = await play(TEXT, 0.75, 1, KOKORO);
  expect(realTimeFactor).toBeGreaterThan(0.75);
  expect(gapsMs).toBe(0);
});

test("on a fast device, what follows the first sentence does not delay it", async () => {
  const [alone, followed] = [await play("It rained.", 0.05), await play(TEXT, 0.05)];
  expect(followed).toMatchObject({ gapsMs: 0, startMs: alone.startMs });
});
