declare module "@echogarden/espeak-ng-emscripten" {
  export interface Pointer {
    readonly ptr: number;
  }

  export interface EspeakEvent {
    readonly type: string;
    /** Milliseconds from the start of the call's audio. */
    readonly audio_position: number;
    readonly id?: string | number;
  }

  export interface EspeakVoiceEntry {
    readonly name: string;
    readonly identifier: string;
    readonly languages: readonly { readonly name: string; readonly priority: number }[];
  }

  export interface EspeakWorker {
    list_voices(): EspeakVoiceEntry[];
    /** Zero on success. */
    set_voice(name: Pointer): number;
    text_to_phonemes(text: Pointer, useIpa: 0 | 1): Pointer;
    /** The callback returns true to stop. */
    synthesize(text: Pointer, callback: (samples: Int16Array, events: EspeakEvent[]) => boolean): void;
  }

  export interface EspeakFile {
    readonly isFolder: boolean;
  }

  export interface EspeakModule {
    readonly HEAPU8: Uint8Array;
    readonly HEAP32: Int32Array;
    readonly FS: {
      rename(from: string, to: string): void;
      lookupPath(path: string): { readonly node: EspeakFile };
      lookupNode(parent: EspeakFile, name: string): EspeakFile;
      readdir(path: string): string[];
      readFile(path: string): Uint8Array;
    };
    _malloc(sizeBytes: number): number;
    readonly eSpeakNGWorker: new () => EspeakWorker;
  }

  export default function createModule(options: {
    getPreloadedPackage(): ArrayBufferLike;
    print(line: string): void;
    printErr(line: string): void;
  }): Promise<EspeakModule>;
}
