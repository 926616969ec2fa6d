import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { temporaryFolder } from "../../../tests/support/engine";
import { meddledHost, type Meddling } from "../../../tests/support/host";
import { VoiceStore } from "./store";

const INFO = { id: "v", family: "piper", lang: "en", sampleRate: 22050, speakers: [], phonemizer: "en" } as const;

const storeIn = (home: string, meddling: Meddling = {}) => new VoiceStore(meddledHost(home, meddling).host);

/** The quality tells which install a record and a model came from. */
function install(home: string, quality: string, meddling?: Meddling) {
  fs.mkdirSync(join(home, "staging", quality), { recursive: true });
  fs.writeFileSync(join(home, "staging", quality, "model.onnx"), quality);
  storeIn(home, meddling).commit({ ...INFO, quality }, `staging/${quality}`);
}

/** Fails unless there is one voice, and it is whole. */
function installedIn(home: string) {
  const [found, ...more] = storeIn(home).list();
  expect([fs.readFileSync(join(home, "voices/v/model.onnx"), "utf8"), more]).toEqual([found!.quality, []]);
  return found!.quality;
}

/** Runs a trial once for each step of its use of the disk, with `intrude` done just before that step. */
function atEveryStep<T>(trial: (home: string, meddling: Meddling) => T, intrude: (home: string) => void) {
  const outcomes = new Set<T>();
  for (let step = 0, hasIntruded = true; hasIntruded; step++) {
    const home = temporaryFolder();
    let stepsLeft = step;
    const before = () => void (stepsLeft-- === 0 && intrude(home));
    outcomes.add(trial(home, { beforeChange: before, beforeLook: before }));
    hasIntruded = stepsLeft < 0;
  }
  return [...outcomes].sort();
}

test("killed at any step of replacing a voice, the store holds the old one or the new one", () => {
  const survivors = new Set<string>();
  for (let steps = 0, hasFinished = false; !hasFinished; steps++) {
    const home = temporaryFolder();
    let stepsLeft = steps;
    install(home, "old");
    try {
      install(home, "new", { beforeChange: () => expect(stepsLeft--).toBeGreaterThan(0) });
      hasFinished = true;
    } catch {
      // The process is dead from here on.
    }
    survivors.add(installedIn(home));
  }
  expect([...survivors]).toEqual(["old", "new"]);
});

describe("whenever another process", () => {
  const replace = (home: string, meddling: Meddling) => {
    install(home, "old");
    install(home, "ours", meddling);
    return installedIn(home);
  };

  test("looks for the voice, it finds one, and our install succeeds", () => {
    expect(atEveryStep(replace, (home) => expect(storeIn(home).find("v")).toBeDefined())).toEqual(["ours"]);
  });

  test("installs the same voice, both succeed", () => {
    const installFirst = (home: string, meddling: Meddling) => (install(home, "ours", meddling), installedIn(home));
    for (const trial of [replace, installFirst]) {
      expect(atEveryStep(trial, (home) => install(home, "theirs"))).toEqual(["ours", "theirs"]);
    }
  });

  test("moves the voice aside to replace it, we find it", () => {
    const find = (home: string, meddling: Meddling) => (install(home, "old"), storeIn(home, meddling).find("v")?.id);
    const moveAside = (home: string) => fs.renameSync(join(home, "voices/v"), join(home, "voices/.v.replaced"));
    expect(atEveryStep(find, moveAside)).toEqual(["v"]);
  });
});

test("what a killed install left is removed after a day", () => {
  const home = temporaryFolder();
  for (const name of ["killed", "running"]) fs.mkdirSync(join(home, "staging", name), { recursive: true });
  fs.utimesSync(join(home, "staging/killed"), 1, 1);
  storeIn(home).tidyUp();
  expect(fs.readdirSync(join(home, "staging"))).toEqual(["running"]);
});
