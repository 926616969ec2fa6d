import { createRequire } from "node:module";
import { join } from "node:path";
import type * as Ort from "onnxruntime-node";
import type { Model, ModelOptions, Tensor } from "../core/base/host";
import { distFolder } from "./paths";

const FATAL_ONLY = 4;

/** Its paths are absolute. */
export interface SessionSource extends Pick<ModelOptions, "saveOptimizedTo" | "skipOptimization"> {
  readonly path: string;
  readonly threads: number;
}

/** The build copies onnxruntime-node here, because its install script downloads CUDA and fails offline. */
function requireFromRuntime(file: string): unknown {
  return createRequire(import.meta.url)(join(distFolder(), "onnxruntime", "dist", file));
}

export function runtimeVersion(): string {
  return (requireFromRuntime("version.js") as { version: string }).version;
}

export async function openSession({ path, threads, saveOptimizedTo, skipOptimization }: SessionSource): Promise<Model> {
  const ort = requireFromRuntime("index.js") as typeof Ort;
  // Failures reach us as exceptions; the runtime would also print them.
  ort.env.logLevel = "fatal";
  const session = await ort.InferenceSession.create(path, {
    graphOptimizationLevel: skipOptimization ? "disabled" : "all",
    ...(saveOptimizedTo && { optimizedModelFilePath: saveOptimizedTo }),
    intraOpNumThreads: threads,
    interOpNumThreads: 1,
    logSeverityLevel: FATAL_ONLY,
    // Shapes differ from call to call, so patterns would only pile up.
    enableMemPattern: false,
    // Each of a voice's many graphs would keep an arena as large as its largest call.
    enableCpuMemArena: false,
    // Each graph has a pool of its own here, and an idle pool that spins takes a core from the busy one.
    extra: { session: { force_spinning_stop: "1", "intra_op.spin_duration_us": "2000" } },
  });
  return {
    async run(inputs) {
      const feeds = Object.entries(inputs).map(([name, { data, dims }]) => [
        name,
        data instanceof Float32Array ? new ort.Tensor(data, dims) : new ort.Tensor(data, dims),
      ]);
      const outputs = await session.run(Object.fromEntries(feeds), { logSeverityLevel: FATAL_ONLY });
      return outputs as unknown as Record<string, Tensor>;
    },
    close: () => session.release(),
  };
}
