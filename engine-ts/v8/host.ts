import { Interrupted } from "../core/base/errors";
import type { FileStatus, Files, Host, Model, Tensor } from "../core/base/host";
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

function runModel(model: number, inputs: Readonly<Record<string, Tensor>>): Record<string, Tensor> {
  const layouts = Object.entries(inputs).map(([name, { dims, data }]): TensorLayout => {
    const type = data instanceof Float32Array ? "float32" : "int64";
    return { name, type, dims, byteOffset: data.byteOffset, byteCount: data.byteLength };
  });
  const answer = bridge.runModel(
    model,
    JSON.stringify(layouts),
    ...Object.values(inputs).map(({ data }) => data.buffer),
  );
  if (!answer) throw new Interrupted();

  const [json, ...buffers] = answer;
  return Object.fromEntries(
    (JSON.parse(json) as TensorLayout[]).map(({ name, type, dims }, index) => {
      const buffer = buffers[index] as ArrayBuffer;
      return [name, { dims, data: type === "float32" ? new Float32Array(buffer) : new BigInt64Array(buffer) }];
    }),
  );
}

/** The core's `Host`, served by Kotlin. */
export const host: Host = {
  files,
  readAsset: (name) => new Uint8Array(bridge.readAsset(name)),
  async openModel(path, options = {}): Promise<Model> {
    const model = bridge.openModel(path, JSON.stringify(options), ownerOfModel(path) ?? "");
    return { run: async (inputs) => runModel(model, inputs), close: async () => bridge.closeModel(model) };
  },
  openAhead: (path, options = {}) => bridge.openAhead(path, JSON.stringify(options), ownerOfModel(path) ?? ""),
  crashWitness: { takeDeathMs: (owner) => bridge.takeDeathMs(owner) },
  runtimeId: bridge.runtimeId(),
  nowMs: () => bridge.nowMs(),
  log: (message) => bridge.log(message),
};
