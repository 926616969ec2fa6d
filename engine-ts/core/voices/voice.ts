import type { VoiceInfo } from "../api";
import type { Host } from "../host";
import type { Playback } from "../playback";
import type { Chunk, PronouncedWord } from "../utterance";

/** Text that every language can read, and reads as ordinary words. */
export const NUMBERS_SAMPLE = "12 345, 67 89.";

export interface Rendering {
  readonly speaker: number;
  readonly seed: number;
  /** These are the request's first words, so the listener is waiting for them. */
  readonly isOpening?: boolean;
  /** Absent when nobody is listening. */
  readonly playback?: Playback;
}

/** A loaded voice. Several requests may use it at once. */
export interface Voice {
  /** Of its weights in memory. */
  readonly sizeBytes: number;
  /** Further weights, which are in memory once however many loaded voices use them. */
  readonly shared?: { readonly name: string; readonly sizeBytes: number };
  /** What its loudness is measured on. */
  readonly sampleText: string;
  /** The built-in voice says the words that this one cannot. */
  canSay(word: PronouncedWord): boolean;
  /** Marks every word once, in order. No model call grows with the number of words. */
  synthesize(words: readonly PronouncedWord[], rendering: Rendering): AsyncIterable<Chunk>;
  close(): Promise<void>;
}

/** A kind of voice that is installed from files. Its errors give a reason that starts in lower case. */
export interface Family {
  /** A folder that holds this file holds a voice of this family. */
  readonly mainFile: string;
  /** A file of the data folder that all its voices use. `prepare` puts it there, and it goes with the last of them. */
  readonly sharedFile?: string;
  describe(host: Host, id: string, folder: string): VoiceInfo;
  /** Checks the voice's files, and writes what `open` needs to `preparedFolder`, which is only a cache. */
  prepare(host: Host, folder: string, preparedFolder: string): Promise<void>;
  open(host: Host, folder: string, preparedFolder: string, info: VoiceInfo): Promise<Voice>;
}
