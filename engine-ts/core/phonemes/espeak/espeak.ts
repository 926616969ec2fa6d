import createModule from "@echogarden/espeak-ng-emscripten";
import type { EspeakModule, EspeakVoiceEntry, EspeakWorker, Pointer } from "@echogarden/espeak-ng-emscripten";
import { LinnetError } from "../../base/errors";
import type { Host, Watchdog } from "../../base/host";
import { LruCache } from "../../base/lru";
import { decodeUtf8, encodeUtf8 } from "../../base/encodings/utf8";
import { type EspeakData, fillFiles, readData } from "./data";

export const ESPEAK_SAMPLE_RATE = 22050;

const MAX_VOICE_SNAPSHOTS = 4;
/** Far more than the longest phrase takes. */
const MAX_INPUT_BYTES = 1 << 16;

export interface FormantSpeech {
  readonly samples: Float32Array;
  readonly phonemes: readonly { readonly symbol: string; readonly atSample: number }[];
}

/**
 * eSpeak NG, kept sound. A call that ends in an exception leaves the stack pointer where it was, which no snapshot
 * holds and nothing can set. Each such call would cost more of the stack, so the instance is replaced.
 */
export class Espeak {
  private isInCall = false;
  private isSpent = false;
  private renewal: Promise<void> | undefined;

  static async load(host: Pick<Host, "readAsset" | "watchdog">): Promise<Espeak> {
    const data = readData(host);
    return new Espeak(await Instance.load(data), data, host.watchdog);
  }

  private constructor(
    private instance: Instance,
    private readonly data: EspeakData,
    private readonly watchdog: Watchdog | undefined,
  ) {}

  /** Call it before each request, since an instance cannot be made synchronously. */
  async renewIfSpent(): Promise<void> {
    if (!this.isSpent && !this.isInCall) return;
    this.renewal ??= Instance.load(this.data)
      .then((instance) => {
        this.instance = instance;
        this.isSpent = this.isInCall = false;
      })
      .finally(() => (this.renewal = undefined));
    return this.renewal;
  }

  listVoices(): EspeakVoiceEntry[] {
    return this.call(() => this.instance.listVoices());
  }

  /** The IPA of each text, a phoneme an item, with " " between words. */
  phonemize(voice: string, markups: readonly string[]): string[][] {
    return this.call(() => this.instance.transcribe(voice, markups, "ipa"));
  }

  /** As `phonemize`, but in the voice's own mnemonics, which `[[ ]]` takes. */
  mnemonics(voice: string, markups: readonly string[]): string[][] {
    return this.call(() => this.instance.transcribe(voice, markups, "mnemonics"));
  }

  synthesize(voice: string, markup: string): FormantSpeech {
    return this.call(() => this.instance.synthesize(voice, markup));
  }

  /** Goes by a flag, since no `catch` runs when a watchdog ends the call. */
  private call<T>(work: () => T): T {
    const marked = (): T => {
      this.isSpent ||= this.isInCall;
      this.isInCall = true;
      try {
        const result = work();
        this.isInCall = false;
        return result;
      } catch (error) {
        // Our own refusals come between eSpeak's functions.
        if (error instanceof LinnetError) this.isInCall = false;
        throw error;
      }
    };
    return this.watchdog ? this.watchdog.run(marked) : marked();
  }
}

/**
 * eSpeak NG, made stateless. It carries noise, phase and markup state from call to call, so each use starts from a
 * snapshot of its memory. That makes its output repeatable, lets streams share it, and undoes any damage that odd
 * text does to its heap. It takes markup: see `markup.ts`.
 */
class Instance {
  private readonly worker: EspeakWorker;
  private readonly input: Pointer;
  private readonly freshMemory: Int32Array;
  private readonly memoryByVoice = new LruCache<Int32Array>(MAX_VOICE_SNAPSHOTS);
  private hasBeenUsed = false;

  static async load(data: EspeakData): Promise<Instance> {
    // Its diagnostics can quote the text.
    const discard = (): void => undefined;
    const module = await createModule({
      getPreloadedPackage: () => new ArrayBuffer(0),
      print: discard,
      printErr: discard,
    });
    fillFiles(module, data);
    return new Instance(module);
  }

  private constructor(private readonly module: EspeakModule) {
    // It seeds its noise from the clock, and offers no other way to set the seed.
    const now = Date.now;
    Date.now = () => 0;
    try {
      this.worker = new module.eSpeakNGWorker();
    } finally {
      Date.now = now;
    }
    this.input = { ptr: module._malloc(MAX_INPUT_BYTES) };
    this.freshMemory = this.snapshot();
  }

  listVoices(): EspeakVoiceEntry[] {
    this.reset();
    return this.worker.list_voices();
  }

  synthesize(voice: string, markup: string): FormantSpeech {
    this.select(voice);
    const blocks: Int16Array[] = [];
    const phonemes: { symbol: string; atSample: number }[] = [];
    this.worker.synthesize(this.put(markup), (block, events) => {
      blocks.push(block);
      for (const { type, id, audio_position: ms } of events) {
        if (type !== "phoneme" || typeof id !== "string" || id === "" || id.startsWith("(")) continue;
        phonemes.push({ symbol: id, atSample: Math.round((ms * ESPEAK_SAMPLE_RATE) / 1000) });
      }
      return false;
    });
    const samples = new Float32Array(blocks.reduce((count, block) => count + block.length, 0));
    let length = 0;
    for (const block of blocks) for (const sample of block) samples[length++] = sample / 32768;
    return { samples, phonemes };
  }

  transcribe(voice: string, markups: readonly string[], notation: "ipa" | "mnemonics"): string[][] {
    this.select(voice);
    return markups.map((markup) => {
      const start = this.worker.text_to_phonemes(this.put(markup), notation === "ipa" ? 1 : 0).ptr;
      const memory = this.module.HEAPU8;
      return splitPhonemes(decodeUtf8(memory.subarray(start, memory.indexOf(0, start))));
    });
  }

  /** The binding's own buffer for strings is allocated outside the snapshots, and would not survive one. */
  private put(text: string): Pointer {
    const bytes = encodeUtf8(`${text}\0`);
    if (bytes.length > MAX_INPUT_BYTES) throw new Error("the phrase is too long for eSpeak");
    this.module.HEAPU8.set(bytes, this.input.ptr);
    return this.input;
  }

  private select(voice: string): void {
    const memory = this.memoryByVoice.get(voice) ?? this.loadVoice(voice);
    this.memoryByVoice.set(voice, memory);
    this.module.HEAP32.set(memory);
  }

  private loadVoice(voice: string): Int32Array {
    this.reset();
    if (this.worker.set_voice(this.put(voice)) !== 0) {
      throw new LinnetError("bad-voice", `eSpeak has no voice "${voice}"; use a voice for another language.`);
    }
    // Only synthesis switches markup on; it then stays on for phonemizing too.
    this.worker.synthesize(this.put(""), () => false);
    return this.snapshot();
  }

  /** The first use skips it, since clearing touches every page of the heap. */
  private reset(): void {
    if (this.hasBeenUsed) {
      this.module.HEAP32.set(this.freshMemory);
      this.module.HEAP32.fill(0, this.freshMemory.length);
    }
    this.hasBeenUsed = true;
  }

  private snapshot(): Int32Array {
    const memory = this.module.HEAP32;
    let length = memory.length;
    while (length > 0 && !(memory[length - 1] || memory[length - 2] || memory[length - 3] || memory[length - 4])) {
      length -= 4;
    }
    return memory.slice(0, length);
  }
}

function splitPhonemes(output: string): string[] {
  // "(en)" marks a switch of language, and "|" the end of one of eSpeak's own clauses.
  const words = output.replace(/\([^)]*\)|\|/g, "").split(" ");
  return words
    .map((word) => word.split("_").filter((phoneme) => phoneme !== ""))
    .filter((phonemes) => phonemes.length > 0)
    .flatMap((phonemes, index) => (index === 0 ? phonemes : [" ", ...phonemes]));
}
