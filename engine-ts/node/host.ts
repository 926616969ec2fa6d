import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { cpus } from "node:os";
import { join, resolve } from "node:path";
import type * as Ort from "onnxruntime-node";
import type { Host, Model, ModelOptions, Tensor } from "../core/base/host";
import { ownerOfModel } from "../core/voices/store";
import { CrashMarks } from "./crash-marks";
import { NodeFiles } from "./files";
import { distFolder } from "./paths";
import { NodeWatchdog } from "./watchdog";

const FATAL_ONLY = 4;

/** The build copies onnxruntime-node here, because its install script downloads CUDA and fails offline. */
function requireFromRuntime(file: string): unknown {
  return createRequire(import.meta.url)(join(distFolder(), "onnxruntime", "dist", file));
}

export class NodeHost implements Host {
  readonly files: NodeFiles;
  readonly runtimeId: string;
  readonly crashWitness: CrashMarks;
  readonly watchdog = new NodeWatchdog();

  constructor(
    home: string,
    private readonly threads: number,
    readonly log: (message: string) => void,
  ) {
    this.files = new NodeFiles(home);
    this.crashWitness = new CrashMarks(resolve(home));
    const { version } = requireFromRuntime("version.js") as { version: string };
    this.runtimeId = `onnxruntime-node ${version} ${process.arch} ${cpus()[0]?.model}`;
  }

  readAsset(name: string): Uint8Array {
    return readFileSync(join(distFolder(), "assets", name));
  }

  nowMs(): number {
    return performance.now();
  }

  async openModel(path: string, options: ModelOptions = {}): Promise<Model> {
    const owner = ownerOfModel(path);
    if (owner === undefined) return this.openSession(path, options);
    const model = await this.crashWitness.watch(owner, () => this.openSession(path, options));
    let runCount = 0;
    return {
      ...model,
      run: (inputs) => (runCount++ === 0 ? this.crashWitness.watch(owner, () => model.run(inputs)) : model.run(inputs)),
    };
  }

  private async openSession(path: string, { saveOptimizedTo, skipOptimization }: ModelOptions): Promise<Model> {
    const ort = requireFromRuntime("index.js") as typeof Ort;
    // Failures reach us as exceptions; the runtime would also print them.
    ort.env.logLevel = "fatal";
    const session = await ort.InferenceSession.create(this.files.absolute(path), {
      graphOptimizationLevel: skipOptimization ? "disabled" : "all",
      ...(saveOptimizedTo && { optimizedModelFilePath: this.files.writable(saveOptimizedTo) }),
      intraOpNumThreads: this.threads,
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
}
