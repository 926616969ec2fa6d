import { Interrupted } from "../core/base/errors";
import type { FileStatus, Files, Host, Model, Tensor } from "../core/base/host";
import { inBatches } from "../core/base/batches";
import { ownerOfModel } from "../core/voices/store";
import { bridge, bytesOf, type TensorLayout } from "./bridge";

const files: Files = {
  read: (path, byteOffset = 0, byteCount = -1) => new Uint8Array(bridge.read(path, byteOffset, byteCount)),
  write: (path, bytes) => bridge.write(path, false, ...bytesOf(bytes)),
  append: (path, bytes) => bridge.write(path, true, ...bytesOf(bytes)),
  stat(path) {
    const json = bridge.stat(path);
    return json === undefined ? undefined : (JSON.parse(json) as FileStatus);
  },
  list: (path) => JSON.parse(bridge.list(path)) as string[],
  rename: (from, to) => bridge.rename(from, to),
  remove: (path) => bridge.remove(path),
};

/** Javet's V8 is newer than the types. */
type Transferable = ArrayBuffer & { transfer(byteLength: number): ArrayBuffer };
type Tensors = Readonly<Record<string, Tensor>>;

function layoutsOf(tensors: Tensors): TensorLayout[] {
  return Object.entries(tensors).map(([name, { dims, data }]) => {
    const type = data instanceof Float32Array ? "float32" : "int64";
    return { name, type, dims, byteOffset: data.byteOffset, byteCount: data.byteLength };
  });
}

function runModel(model: number, calls: readonly Tensors[]): Tensors[] {
  const inputBuffers = calls.flatMap((inputs) => Object.values(inputs).map(({ data }) => data.buffer));
  const answer = bridge.runModel(model, JSON.stringify(calls.map(layoutsOf)), ...inputBuffers);
  if (!answer) throw new Interrupted();

  const [json, ...buffers] = answer;
  return (JSON.parse(json) as TensorLayout[][]).map((layouts) =>
    Object.fromEntries(
      layouts.map(({ name, type, dims }) => {
        const buffer = buffers.shift() as ArrayBuffer;
        return [name, { dims, data: type === "float32" ? new Float32Array(buffer) : new BigInt64Array(buffer) }];
      }),
    ),
  );
}

/** The core's `Host`, served by Kotlin. */
export const host: Host = {
  files,
  readAsset: (name) => new Uint8Array(bridge.readAsset(name)),
  async openModel(path, options = {}): Promise<Model> {
    const model = bridge.openModel(path, JSON.stringify(options), ownerOfModel(path) ?? "");
    return { run: inBatches(async (calls) => runModel(model, calls)), close: async () => bridge.closeModel(model) };
  },
  openAhead: (path, options = {}) => bridge.openAhead(path, JSON.stringify(options), ownerOfModel(path) ?? ""),
  crashWitness: { takeDeathMs: (owner) => bridge.takeDeathMs(owner) },
  free: (buffer) => void (buffer as Transferable).transfer(0),
  hasSideThread: bridge.hasSideThread(),
  runtimeId: bridge.runtimeId(),
  nowMs: () => bridge.nowMs(),
  log: (message) => bridge.log(message),
};
