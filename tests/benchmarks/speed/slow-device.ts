import { Engine } from "../../../engine-ts/core/engine";
import type { Model, ModelOptions } from "../../../engine-ts/core/base/host";
import { NodeHost } from "../../../engine-ts/node/host";
import { measure } from "./measure";
import { gapMs, type Reply } from "./protocol";

/** Of real time. */
const TARGET = { factor: 0.8, tolerance: 0.03 };
/** The machine's own speed drifts, so a try can miss the target. Every try is reported. */
const MAX_TRIES = 3;

/** Every model call counts as `slowdown` times as long. The clock is moved on, so that nobody has to wait for it. */
class SlowHost extends NodeHost {
  slowdown = 1;
  private addedMs = 0;

  override nowMs(): number {
    return super.nowMs() + this.addedMs;
  }

  override async openModel(path: string, options?: ModelOptions): Promise<Model> {
    const model = await super.openModel(path, options);
    const run: Model["run"] = async (inputs) => {
      const startMs = performance.now();
      const outputs = await model.run(inputs);
      this.addedMs += (this.slowdown - 1) * (performance.now() - startMs);
      return outputs;
    };
    return { ...model, run };
  }
}

export async function playOnSlowDevice(home: string, voice: string, page: string): Promise<string> {
  const host = new SlowHost(home, 1, console.error);
  const engine = new Engine(host, { cacheBytes: 0 });
  await engine.warmUp({ voice });
  const play = async (text: string): Promise<Reply & { factor: number }> => {
    const reply = await measure(engine, { text, voice }, () => host.nowMs());
    const factor = reply.totalMs / 1000 / reply.audioSeconds;
    host.slowdown *= TARGET.factor / factor;
    return { ...reply, factor };
  };
  await play(page.slice(0, page.length / 4));
  const lines: string[] = [];
  for (let isOnTarget = false; !isOnTarget && lines.length < MAX_TRIES;) {
    const slowed = await play(page);
    isOnTarget = Math.abs(slowed.factor - TARGET.factor) <= TARGET.tolerance;
    const [startMs, gapsMs] = [slowed.firstAudibleMs, gapMs(slowed)].map((ms) => ms.toFixed(0));
    lines.push(
      `Slowed to ${slowed.factor.toFixed(2)} of real time, the page starts after ${startMs} ms and has ${gapsMs} ms of gaps.`,
    );
  }
  await engine.close();
  return lines.join("\n");
}
