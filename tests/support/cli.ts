import { spawn } from "node:child_process";
import { once } from "node:events";
import { buffer, text } from "node:stream/consumers";
import { CLI } from "../../scripts/project";

export interface CliOptions {
  readonly home: string;
  readonly input?: string | Uint8Array;
  readonly env?: Record<string, string>;
}

/** Runs the built `linnet` command. */
export async function linnet(args: readonly string[], { home, input = "", env }: CliOptions) {
  const child = spawn(process.execPath, [CLI, ...args], { env: { ...process.env, LINNET_HOME: home, ...env } });
  child.stdin.on("error", () => undefined).end(input);
  const [bytes, stderr, [status]] = await Promise.all([buffer(child.stdout), text(child.stderr), once(child, "close")]);
  return { status: status as number, stdout: bytes.toString(), bytes, stderr };
}
