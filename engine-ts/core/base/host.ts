/** The asset that names this build, for caches that another build must not use. */
export const EDITION = "edition.txt";

/** All that the core needs from the world around it. Node and the Kotlin host each supply one. */
export interface Host {
  readonly files: Files;
  /** Reads a file that ships with the engine (`dist/assets/`). Throws if there is none. */
  readAsset(name: string): Uint8Array;
  /** Loads an ONNX file of the data folder. */
  openModel(path: string, options?: ModelOptions): Promise<Model>;
  /**
   * Starts to load a model on another core, for an `openModel` with the same arguments that is about to come. The host
   * drops it if that has not come by the request's first audio.
   */
  openAhead?(path: string, options?: ModelOptions): void;
  /** Whether it has the threads to heed `runsSideBySide`. */
  readonly hasSideThread?: boolean;
  /** Frees a buffer now, and leaves it empty. Left to V8, a voice's tensors cause several full collections a second. */
  free?(buffer: ArrayBufferLike): void;
  /** Without one, no death is noticed. */
  readonly crashWitness?: CrashWitness;
  /** For a host that cannot replace a script that is stuck. */
  readonly watchdog?: Watchdog;
  /** Names the runtime's version and the processor, since an optimized graph suits only the pair that made it. */
  readonly runtimeId: string;
  /** A monotonic clock. */
  nowMs(): number;
  /** Reports a fault that the engine worked around. Never given spoken text. */
  log(message: string): void;
}

/** A host marks its model calls, so that a death in one leaves a trace. An `owner` is as in `ownerOfModel`. */
export interface CrashWitness {
  /** When an earlier process died in the owner's models, since 1970. Each death is told once. */
  takeDeathMs(owner: string): number | undefined;
  /** Tries the owner's models in a process of their own, on a host that can start one. */
  diesInTrial?(owner: string): Promise<boolean>;
}

export interface Watchdog {
  /**
   * Runs synchronous work, and throws if it is stuck. `extraMs` adds to the host's own limit. The work can be ended at
   * any point, with no `finally` run, and may then be run again from its start.
   */
  run<T>(work: () => T, extraMs?: number): T;
}

/** The data folder. Paths are relative to it and use `/`; writing creates missing parent folders. */
export interface Files {
  /** The whole file, or at most `byteCount` bytes from `byteOffset`. Throws if there is no such file. */
  read(path: string, byteOffset?: number, byteCount?: number): Uint8Array;
  /** Creates or replaces a file, and returns once it is on disk. */
  write(path: string, bytes: Uint8Array): void;
  append(path: string, bytes: Uint8Array): void;
  /** Undefined if nothing is there. */
  stat(path: string): FileStatus | undefined;
  /** The names in a folder; none if it is missing. */
  list(path: string): string[];
  /** Atomic. Replaces a file, but fails if `to` is a folder with contents. */
  rename(from: string, to: string): void;
  /** Removes a file or a whole folder, if it is there. */
  remove(path: string): void;
}

export interface FileStatus {
  readonly sizeBytes: number;
  /** Since 1970. */
  readonly modifiedMs: number;
}

export interface ModelOptions {
  /** Where to save the graph once the runtime has optimized it fully. */
  readonly saveOptimizedTo?: string;
  /** Load the graph as it is: it was saved optimized, or will run only once. */
  readonly skipOptimization?: boolean;
  /** Each call gets half of the threads, and those that are begun together run two at a time. */
  readonly runsSideBySide?: boolean;
  /** Some of its calls have many tensors of over 2 MB, each of which Android's allocator would map and unmap. */
  readonly hasLargeTensors?: boolean;
}

export interface Tensor {
  readonly dims: readonly number[];
  readonly data: Float32Array | BigInt64Array;
}

export interface Model {
  /**
   * Returns every output of the graph; the caller owns the arrays.
   * A host that interrupts a call, because its request was stopped, rejects with `Interrupted`.
   */
  run(inputs: Readonly<Record<string, Tensor>>): Promise<Record<string, Tensor>>;
  close(): Promise<void>;
}
