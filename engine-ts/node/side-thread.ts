import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { messageOf } from "../core/base/errors";
import type { Model } from "../core/base/host";
import { inBatches } from "../core/base/batches";
import { distFolder } from "./paths";
import type { SessionSource } from "./session";
import { buffersOf, copiesOf, type SideAnswer, type SideRequest, STATE, type Tensors } from "./side-messages";

const EXIT_WAIT_MS = 5000;

/**
 * Runs every other call of a batch, since the runtime's binding blocks the thread that calls it. It loads its own copy of
 * a model at the first batch. Until then, and for good if it fails, the main thread makes all the calls.
 */
export class SideThread {
  private line: Line | undefined;
  private readonly openModels = new Set<number>();
  private nextModel = 0;
  private hasFailed = false;

  constructor(private readonly log: (message: string) => void) {}

  shared(own: Model, source: SessionSource): Model {
    const model = this.nextModel++;
    let isReady = false;
    const runAside = async (inputs: Tensors): Promise<Tensors> => {
      if (!this.openModels.has(model)) {
        this.openModels.add(model);
        void this.ask({ kind: "open", model, source }).then((answer) => (isReady = answer !== undefined));
      }
      return (isReady && (await this.ask({ kind: "run", model, inputs: copiesOf(inputs) }))) || own.run(inputs);
    };
    return {
      run: inBatches((calls) =>
        Promise.all(calls.map((inputs, index) => (index % 2 ? runAside(inputs) : own.run(inputs)))),
      ),
      close: async () => {
        await this.release(model);
        await own.close();
      },
    };
  }

  private async release(model: number): Promise<void> {
    if (!this.openModels.has(model)) return;
    await this.ask({ kind: "close", model });
    this.openModels.delete(model);
    if (this.openModels.size > 0) return;
    const { line } = this;
    this.line = undefined;
    await line?.end();
  }

  /** Undefined if the thread has failed. */
  private async ask(request: SideRequest): Promise<Tensors | undefined> {
    if (this.hasFailed) return undefined;
    try {
      return await (this.line ??= new Line()).ask(request);
    } catch (error) {
      if (!this.hasFailed) this.log(`Speech goes on without its second thread: ${messageOf(error)}`);
      this.hasFailed = true;
      return undefined;
    }
  }
}

/** A worker, which keeps the process alive only while it owes an answer. */
class Line {
  private readonly state = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  private readonly waiting: ((answer: SideAnswer) => void)[] = [];
  private readonly worker = new Worker(join(distFolder(), "side-worker.js"), {
    workerData: this.state,
    // The program's own flags, such as `--input-type`, need not suit it.
    execArgv: [],
    resourceLimits: { maxYoungGenerationSizeMb: 1 },
  });
  private ending: string | undefined;

  constructor() {
    process.on("exit", this.bar);
    this.worker.on("message", (answer: SideAnswer) => {
      this.waiting.shift()?.(answer);
      if (this.waiting.length === 0) this.worker.unref();
    });
    this.worker.on("error", (error) => (this.ending = messageOf(error)));
    this.worker.on("exit", () => {
      process.off("exit", this.bar);
      const error = (this.ending ??= "it has ended");
      for (const settle of this.waiting.splice(0)) settle({ error });
    });
  }

  async ask(request: SideRequest): Promise<Tensors> {
    if (this.ending !== undefined) throw new Error(this.ending);
    this.worker.postMessage(request, request.kind === "run" ? buffersOf(request.inputs) : []);
    this.worker.ref();
    const answer = await new Promise<SideAnswer>((settle) => this.waiting.push(settle));
    if ("error" in answer) throw new Error(answer.error);
    return answer.outputs;
  }

  async end(): Promise<void> {
    this.bar();
    await this.worker.terminate();
  }

  /** Waits for its work and allows no more, since a worker that is ended inside the runtime aborts the process. */
  private readonly bar = (): void => {
    while (Atomics.compareExchange(this.state, 0, STATE.idle, STATE.barred) === STATE.working) {
      if (Atomics.wait(this.state, 0, STATE.working, EXIT_WAIT_MS) === "timed-out") return;
    }
  };
}
