import type { Engine } from "../../../engine-ts/core/engine";
import { AUDIBLE_LEVEL, type Reply, type Request, STOP_DELAY_MS } from "./protocol";

export async function measure(
  engine: Engine,
  { text, voice, stopAfterFirstAudio }: Request,
  nowMs = () => performance.now(),
): Promise<Reply> {
  const [startMs, startCpu] = [nowMs(), process.cpuUsage()];
  const elapsedMs = (): number => nowMs() - startMs;
  const chunks: [number, number][] = [];
  let firstAudibleMs = Infinity;
  const stopAtMs = (): number => (stopAfterFirstAudio ? firstAudibleMs + STOP_DELAY_MS : Infinity);
  // A model call blocks the event loop, so a timer would hide the very wait that is to be measured.
  const signal = {
    get aborted(): boolean {
      return elapsedMs() >= stopAtMs();
    },
  };
  for await (const event of engine.speak(text, { voice, signal })) {
    if (event.type !== "audio") continue;
    chunks.push([elapsedMs(), (1000 * event.samples.length) / event.sampleRate]);
    if (firstAudibleMs === Infinity && event.samples.some((sample) => Math.abs(sample) > AUDIBLE_LEVEL)) {
      firstAudibleMs = elapsedMs();
    }
  }
  const { user, system } = process.cpuUsage(startCpu);
  return {
    firstAudibleMs,
    totalMs: elapsedMs(),
    cpuMs: (user + system) / 1000,
    audioSeconds: chunks.reduce((sum, [, ms]) => sum + ms, 0) / 1000,
    chunks,
    ...(stopAfterFirstAudio && { stopMs: elapsedMs() - stopAtMs() }),
  };
}
