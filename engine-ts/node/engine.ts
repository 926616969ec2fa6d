import { setImmediate as nextTurn } from "node:timers/promises";
import type { EngineOptions, SpeakOptions, SpeechEvent, VoiceInfo } from "../core/utterance/api";
import { Engine } from "../core/engine";
import { LinnetError } from "../core/base/errors";
import type { DocumentOptions } from "../core/documents/contents";
import type { Document } from "../core/documents/document";
import { byteSourceOf } from "./byte-source";
import { NodeHost } from "./host";
import { importVoice, installFromCatalogue, type InstallOptions } from "./install";
import { defaultHome } from "./paths";

const MAX_THREADS = 64;

export interface OpenOptions extends Pick<EngineOptions, "memoryBudgetBytes" | "cacheBytes"> {
  /** For the models. Defaults to 1. */
  readonly threads?: number;
  /** The data folder. Defaults to `$LINNET_HOME`, else the platform's. */
  readonly home?: string;
  /** Told of faults that the engine worked around, such as a voice that failed. Never given spoken text. */
  readonly onWarning?: (message: string) => void;
}

/** The core on Node, with the ways to get voices that Node adds. */
export class NodeEngine extends Engine {
  constructor(
    private readonly nodeHost: NodeHost,
    options: EngineOptions,
  ) {
    super(nodeHost, options);
  }

  override async *speak(text: string, options?: SpeakOptions): AsyncGenerator<SpeechEvent, void> {
    for await (const event of super.speak(text, options)) {
      yield event;
      // The built-in voice never waits for anything, and would starve timers and other streams.
      if (event.type === "audio") await nextTurn();
    }
  }

  /** Opens a file, by its path or as bytes, to be spoken a chapter at a time. */
  async openDocument(file: string | Uint8Array, options: DocumentOptions = {}): Promise<Document> {
    const name = options.name ?? (typeof file === "string" ? file : undefined);
    return this.readDocument(byteSourceOf(file), { ...options, name });
  }

  /** Downloads a voice of the catalogue and installs it. */
  downloadVoice(id: string, options?: InstallOptions): Promise<VoiceInfo> {
    return installFromCatalogue(this, this.nodeHost.files, id, { onNotice: this.nodeHost.log, ...options });
  }

  /** Installs a stock Piper `.onnx` that has its `.onnx.json` beside it, or a Kokoro `.bin` and, if need be, its model. */
  importVoice(path: string, options?: InstallOptions): Promise<VoiceInfo> {
    return importVoice(this, this.nodeHost.files, path, { onNotice: this.nodeHost.log, ...options });
  }
}

export async function openEngine(options: OpenOptions = {}): Promise<NodeEngine> {
  const { threads = 1, home = defaultHome(), onWarning = () => undefined, memoryBudgetBytes, cacheBytes } = options;
  if (!Number.isInteger(threads) || threads < 1 || threads > MAX_THREADS) {
    throw new LinnetError(
      "invalid-request",
      `Threads must be a whole number from 1 to ${MAX_THREADS}; got ${threads}.`,
    );
  }
  return new NodeEngine(new NodeHost(home, threads, onWarning), { memoryBudgetBytes, cacheBytes });
}
