/** The entry of `SideThread`'s worker. */
import { parentPort, workerData } from "node:worker_threads";
import { messageOf } from "../core/base/errors";
import type { Model } from "../core/base/host";
import { free } from "./free";
import { openSession } from "./session";
import { buffersOf, type SideAnswer, type SideRequest, STATE, type Tensors } from "./side-messages";

const state = workerData as Int32Array;
const models = new Map<number, Model>();

async function serve(request: SideRequest): Promise<Tensors> {
  if (request.kind === "open") {
    models.set(request.model, await openSession(request.source));
    return {};
  }
  const model = models.get(request.model);
  if (request.kind === "close") {
    models.delete(request.model);
    await model?.close();
    return {};
  }
  if (!model) throw new Error("the model is closed");
  const outputs = await model.run(request.inputs);
  buffersOf(request.inputs).forEach(free);
  return Object.fromEntries(Object.entries(outputs).map(([name, { dims, data }]) => [name, { dims, data }]));
}

async function answer(request: SideRequest): Promise<void> {
  if (Atomics.compareExchange(state, 0, STATE.idle, STATE.working) !== STATE.idle) return;
  const reply: SideAnswer = await serve(request).then(
    (outputs) => ({ outputs }),
    (error: unknown) => ({ error: messageOf(error) }),
  );
  Atomics.store(state, 0, STATE.idle);
  Atomics.notify(state, 0);
  parentPort?.postMessage(reply, "outputs" in reply ? buffersOf(reply.outputs) : []);
}

let last = Promise.resolve();
parentPort?.on("message", (request: SideRequest) => (last = last.then(() => answer(request))));
