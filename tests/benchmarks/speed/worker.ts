import { type ChildProcessByStdio, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";
import type { Reply, Request } from "./protocol";

export type CommandLine = readonly [program: string, ...args: string[]];

const MS_PER_CLOCK_TICK = 10;

/** An engine in a process of its own. */
export class Worker {
  private readonly lines: AsyncIterator<string>;

  static async start([program, ...args]: CommandLine): Promise<Worker> {
    const worker = new Worker(spawn(program, args, { stdio: ["pipe", "pipe", "inherit"] }));
    await worker.read();
    return worker;
  }

  private constructor(private readonly child: ChildProcessByStdio<Writable, Readable, null>) {
    this.lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  }

  async ask(request: Request): Promise<Reply> {
    this.child.stdin.write(`${JSON.stringify(request)}\n`);
    return (await this.read()) as Reply;
  }

  /** All that the process has used so far. Only Linux tells. */
  cpuMs(): number {
    const path = `/proc/${this.child.pid}/stat`;
    if (!existsSync(path)) return NaN;
    const [user, system] = readFileSync(path, "utf8").split(") ")[1]?.split(" ").slice(11) ?? [];
    return (Number(user) + Number(system)) * MS_PER_CLOCK_TICK;
  }

  peakRssMb(): number {
    const path = `/proc/${this.child.pid}/status`;
    return existsSync(path) ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync(path, "utf8"))?.[1]) / 1024 : NaN;
  }

  async close(): Promise<void> {
    this.child.stdin.end();
    await once(this.child, "close");
  }

  private async read(): Promise<unknown> {
    const { done, value } = await this.lines.next();
    if (done) throw new Error(`The worker ${this.child.spawnargs.slice(0, 3).join(" ")} ended.`);
    return JSON.parse(value);
  }
}
