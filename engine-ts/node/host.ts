import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { join, resolve } from "node:path";
import type { Host, Model, ModelOptions } from "../core/base/host";
import { ownerOfModel } from "../core/voices/store";
import { CrashMarks } from "./crash-marks";
import { NodeFiles } from "./files";
import { free } from "./free";
import { distFolder } from "./paths";
import { openSession, runtimeVersion } from "./session";
import { SideThread } from "./side-thread";
import { NodeWatchdog } from "./watchdog";

export class NodeHost implements Host {
  readonly files: NodeFiles;
  readonly runtimeId: string;
  readonly crashWitness: CrashMarks;
  readonly watchdog = new NodeWatchdog();
  readonly free = free;
  readonly hasSideThread: boolean;
  private readonly sideThread: SideThread;

  constructor(
    home: string,
    private readonly threads: number,
    readonly log: (message: string) => void,
  ) {
    this.files = new NodeFiles(home);
    this.crashWitness = new CrashMarks(resolve(home));
    this.hasSideThread = threads > 1;
    this.sideThread = new SideThread(log);
    this.runtimeId = `onnxruntime-node ${runtimeVersion()} ${process.arch} ${cpus()[0]?.model}`;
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

  private async openSession(
    path: string,
    { saveOptimizedTo, skipOptimization, runsSideBySide }: ModelOptions,
  ): Promise<Model> {
    const isShared = runsSideBySide && this.hasSideThread;
    const source = {
      path: this.files.absolute(path),
      saveOptimizedTo: saveOptimizedTo && this.files.writable(saveOptimizedTo),
      skipOptimization,
      threads: isShared ? this.threads >> 1 : this.threads,
    };
    const model = await openSession(source);
    return isShared ? this.sideThread.shared(model, source) : model;
  }
}
