import { spawnSync } from "node:child_process";
import { expect } from "vitest";
import { ROOT } from "../../scripts/project";

/** Reads Linux's figure, since `maxRSS` would count what the parent held when it started this process. */
const REPORT_PEAK = `
  import { readFileSync } from "node:fs";
  process.on("exit", () => console.error(readFileSync("/proc/self/status", "utf8").match(/VmHWM.*/)[0]));`;

/** Runs Node in a process of its own, and gives its output, its peak memory and its time. */
export function measuredNode(args: readonly string[], home: string) {
  const startMs = performance.now();
  const preload = `data:text/javascript,${encodeURIComponent(REPORT_PEAK)}`;
  const options = { cwd: ROOT, env: { ...process.env, LINNET_HOME: home }, encoding: "utf8" } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, ["--import", preload, ...args], options);
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^VmHWM/)]);
  const peakMb = Math.round((Number(/\d+/.exec(stderr)![0]) * 1024) / 1e6);
  return { stdout, peakMb, seconds: Math.round(performance.now() - startMs) / 1000 };
}
