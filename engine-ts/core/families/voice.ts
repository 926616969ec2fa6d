import type { VoiceInfo } from "../utterance/api";
import type { Files, Host } from "../base/host";
import type { Chunk, PronouncedWord } from "../utterance";
import type { GraphSet } from "./streaming/graphs";

/** Text that every language can read, and reads as ordinary words. */
export const NUMBERS_SAMPLE = "12 345, 67 89.";

/** Someone who plays a request in real time, and whom a voice has to keep ahead of. */
export interface Listener {
  readonly nowMs: () => number;
  readonly rate: number;
  readonly textLength: number;
  /** The caller gave a seed, so nothing that could change a sample may depend on the clock. */
  readonly isRepeatable: boolean;
  readonly hasStarted: boolean;
  /** How long the audio made so far will last. */
  readonly leadMs: number;
  /** Has the audio held back until there is this much of it. It does nothing once the listener has started. */
  askHeadStart(ms: number): void;
}

export interface Rendering {
  readonly speaker: number;
  readonly seed: number;
  /** These are the request's first words, so the listener is waiting for them. */
  readonly isOpening?: boolean;
  /** The user prefers clear speech to lively speech. */
  readonly isClear?: boolean;
  /** Only for a voice that `canHasten`: the rate that its audio will be brought to. */
  readonly rate?: number;
  /** Absent when nobody is listening. */
  readonly playback?: Listener;
}

/** A loaded voice. Several requests may use it at once. */
export interface Voice {
  /** Of its weights in memory. */
  readonly sizeBytes: number;
  /** Further weights, which are in memory once however many loaded voices use them. */
  readonly shared?: { readonly name: string; readonly sizeBytes: number };
  /** What its loudness is measured on. */
  readonly sampleText: string;
  /** Given a `rate`, it renders less audio, and says in beats how long that is to last. */
  readonly canHasten?: boolean;
  /** The built-in voice says the words that this one cannot. */
  canSay(word: PronouncedWord): boolean;
  /** Marks every word once, in order. No model call grows with the number of words. */
  synthesize(words: readonly PronouncedWord[], rendering: Rendering): AsyncIterable<Chunk>;
  close(): Promise<void>;
}

export interface PreparationJob {
  readonly info: VoiceInfo;
  /** Gives a text's phrases as the voice would get them, with none of the user's settings or readings. */
  readonly read: (text: string) => Promise<(readonly PronouncedWord[])[]>;
  /** Is told the share that is done, between steps. Throws `Interrupted` once the preparation has been cancelled. */
  readonly report: (share: number) => void;
}

/** A kind of voice that is installed from files. Its errors give a reason that starts in lower case. */
export interface Family {
  /** A folder that holds this file holds a voice of this family. */
  readonly mainFile: string;
  /** What all its voices use, in the data folder. `prepare` puts both there, and they go with the last voice. */
  readonly shared?: { readonly file: string; readonly preparedFolder: string };
  describe(host: Host, id: string, folder: string): VoiceInfo;
  /** Checks the voice's files, and writes what `open` needs to `preparedFolder`, which is only a cache. */
  prepare(host: Host, folder: string, preparedFolder: string, job: PreparationJob): Promise<void>;
  open(host: Host, folder: string, preparedFolder: string, info: VoiceInfo): Promise<Voice>;
  /** Those that `open` loads. */
  graphsOf(files: Files, preparedFolder: string): GraphSet;
}
