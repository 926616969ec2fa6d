/** Each engine runs in a worker process, which prints `{"ready":true}` and then answers each JSON line with one. */

export interface Request {
  readonly text: string;
  readonly voice: string;
  readonly stopAfterFirstAudio?: boolean;
}

export interface Reply {
  /** To the first chunk that holds a sample above `AUDIBLE_LEVEL`. */
  readonly firstAudibleMs: number;
  readonly totalMs: number;
  readonly cpuMs: number;
  readonly audioSeconds: number;
  readonly chunks: readonly (readonly [arrivalMs: number, audioMs: number])[];
  /** From asking for a stop until the engine is free. */
  readonly stopMs?: number;
  /** From before the engine was opened; only in the first reply. */
  readonly openToFirstAudioMs?: number;
}

export const AUDIBLE_LEVEL = 300;
/** How long after the first audio a worker asks for a stop, so that it falls in the middle of the work. */
export const STOP_DELAY_MS = 20;

/** The silence that a listener would hear, if playing began with the first chunk. */
export function gapMs({ chunks }: Pick<Reply, "chunks">): number {
  let playedUntilMs = chunks[0]?.[0] ?? 0;
  let silenceMs = 0;
  for (const [arrivalMs, audioMs] of chunks) {
    silenceMs += Math.max(0, arrivalMs - playedUntilMs);
    playedUntilMs = Math.max(playedUntilMs, arrivalMs) + audioMs;
  }
  return silenceMs;
}
