/** What Kotlin's `HostFunctions` supplies. Each call is synchronous; bytes cross as buffers, all else as JSON. */
export interface Bridge {
  readAsset(name: string): ArrayBuffer;
  /** A negative `byteCount` reads to the end. */
  read(path: string, byteOffset: number, byteCount: number): ArrayBuffer;
  write(path: string, append: boolean, ...bytes: Bytes): void;
  /** The JSON of a `FileStatus`. */
  stat(path: string): string | undefined;
  list(path: string): string;
  rename(from: string, to: string): void;
  remove(path: string): void;

  /** `owner` is from `ownerOfModel`, or empty. Kotlin marks each call to an owner's model. */
  openModel(path: string, optionsJson: string, owner: string): number;
  /** As in `Host`. What has not been opened when the call from Kotlin ends is dropped. */
  openAhead(path: string, optionsJson: string, owner: string): void;
  /** As in `CrashWitness`. */
  takeDeathMs(owner: string): number | undefined;
  /**
   * Makes a batch of calls, two at a time. Takes the JSON of a list of `TensorLayout`s for each, then a buffer for each
   * tensor, and answers in the same form. Undefined if it was interrupted.
   */
  runModel(model: number, layouts: string, ...buffers: ArrayBufferLike[]): [string, ...ArrayBuffer[]] | undefined;
  closeModel(model: number): void;
  runtimeId(): string;
  hasSideThread(): boolean;

  nowMs(): number;
  log(message: string): void;
  unprepared(voiceId: string): void;
  preparing(share: number): void;
  /** Whether the request being stepped, or the call being made, has been stopped. */
  isStopped(): boolean;

  word(start: number, end: number, frame: number): void;
  audio(sampleRate: number, ...pcm: Bytes): void;
  /** Each call from Kotlin ends in one of these two. */
  resolve(json: string): void;
  /** `frames` is empty for an error of our own; for any other, it lists places in the bundle as `LINE:COLUMN`. */
  reject(code: string, message: string, frames: string): void;
}

export interface TensorLayout {
  readonly name: string;
  readonly type: "float32" | "int64";
  readonly dims: readonly number[];
  readonly byteOffset: number;
  readonly byteCount: number;
}

/** Javet hands Kotlin a view of V8's own memory for an ArrayBuffer, so nothing is copied. */
type Bytes = [buffer: ArrayBufferLike, byteOffset: number, byteCount: number];

export function bytesOf(view: ArrayBufferView): Bytes {
  return [view.buffer, view.byteOffset, view.byteLength];
}

declare const linnetHost: Bridge;

export const bridge: Bridge = linnetHost;

export const signal = {
  get aborted() {
    return bridge.isStopped();
  },
};
