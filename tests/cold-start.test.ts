import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import type { Host } from "../engine-ts/core/base/host";
import { Engine } from "../engine-ts/core/engine";
import { homeWithVoice, record } from "./support/engine";
import { meddledHost } from "./support/host";
import { preparedFolder, VOICE } from "./support/piper";

/** Lists what the engine asks its host to load, in order. */
function watchedEngine(home: string, changes: Partial<Host> = {}) {
  const { host } = meddledHost(home, {});
  const loads: string[] = [];
  const watched: Host = {
    ...host,
    ...changes,
    readAsset: (name) => (loads.push(name), host.readAsset(name)),
    openAhead: (path, options) => void loads.push(`ahead ${path} ${JSON.stringify(options)}`),
    openModel: (path, options) => (
      loads.push(`open ${path} ${JSON.stringify(options)}`),
      host.openModel(path, options)
    ),
  };
  const named = (start: string) => loads.flatMap((it) => (it.startsWith(start) ? it.slice(start.length) : []));
  return { engine: new Engine(watched, { onUnprepared: () => undefined }), loads, named };
}

test("a first request has just its voice's graphs loaded ahead, before eSpeak, and reads one dictionary", async () => {
  const { engine, loads, named } = watchedEngine(await homeWithVoice());
  await record(engine.speak("Home screen"));
  await record(engine.speak("Battery level"));
  expect(named("ahead ").length).toBeGreaterThan(1);
  expect(named("ahead ")).toEqual(named("open "));
  expect(loads.findLastIndex((it) => it.startsWith("ahead"))).toBeLessThan(loads.indexOf("espeak/common.data"));
  expect(named("espeak/").filter((name) => name.endsWith("_dict"))).toEqual(["en_dict"]);
  await engine.close();
});

test("nothing is loaded ahead for the built-in voice, one that is set aside, or one that is damaged", async () => {
  const home = await homeWithVoice();
  const loadedAhead = async (voice: string, changes?: Partial<Host>) => {
    const { engine, named } = watchedEngine(home, changes);
    expect((await record(engine.speak("Home screen", { voice }))).words).toHaveLength(2);
    await engine.close();
    return named("ahead ");
  };
  expect(await loadedAhead("espeak-en-us")).toEqual([]);

  const deaths = [Date.now()];
  expect(await loadedAhead(VOICE, { crashWitness: { takeDeathMs: () => deaths.pop() } })).toEqual([]);
  fs.rmSync(join(home, "crashes"), { recursive: true });

  fs.writeFileSync(join(home, preparedFolder(home, VOICE), "encoder.weights"), "damaged");
  expect(await loadedAhead(VOICE)).toEqual([]);
});
