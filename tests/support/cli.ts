import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { buffer, text } from "node:stream/consumers";
import { CLI } from "../../scripts/project";
import { temporaryFolder } from "./engine";

export interface CliOptions {
  readonly home: string;
  readonly input?: string | Uint8Array;
  readonly env?: Record<string, string>;
}

/** The environment that has Node run some CommonJS first, to cause a fault. Its child processes run it too. */
export function preloading(script: string) {
  const path = join(temporaryFolder(), "preload.cjs");
  writeFileSync(path, script);
  return { NODE_OPTIONS: `--require ${path}` };
}

/**
 * Has the process killed for real at its nth change to a file, a write being half done by then. With `firstFile`, the
 * count begins at the first change to a file of that name.
 */
export function killedAtChange(count: number, firstFile = "") {
  return preloading(`
    const fs = require("node:fs");
    let left = ${count};
    const firstFile = ${JSON.stringify(firstFile)};
    let isCounting = firstFile === "";
    for (const name of ["writeFileSync", "fsyncSync", "renameSync", "rmSync"]) {
      const real = fs[name];
      fs[name] = (target, data, ...rest) => {
        isCounting ||= [target, data].some((path) => typeof path === "string" && path.includes(firstFile));
        if (!isCounting || --left !== 0) return real(target, data, ...rest);
        if (name === "writeFileSync") real(target, data.slice(0, data.length / 2));
        process.kill(process.pid, "SIGKILL");
      };
    }
    require("node:module").syncBuiltinESMExports();
    process.on("exit", () => console.error("CHANGES", ${count} - left));`);
}

/** Runs the built `linnet` command. */
export async function linnet(args: readonly string[], { home, input = "", env }: CliOptions) {
  const child = spawn(process.execPath, [CLI, ...args], { env: { ...process.env, LINNET_HOME: home, ...env } });
  child.stdin.on("error", () => undefined).end(input);
  const [bytes, stderr, [status, signal]] = await Promise.all([
    buffer(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]);
  return { status: status as number, signal: signal as string | null, stdout: bytes.toString(), bytes, stderr };
}
