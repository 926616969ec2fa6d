import type { SpeechEvent } from "./api";

/** No listener would wait longer for the start. A device that needs more is too slow for the voice. */
const MAX_HEAD_START_MS = 4000;

/** Follows a listener who plays one request in real time, so that a voice can keep ahead of them. */
export class Playback {
  private producedMs = 0;
  private startedAtMs?: number;
  private headStartMs = 0;

  constructor(
    readonly nowMs: () => number,
    readonly rate: number,
    readonly textLength: number,
    /** The caller gave a seed, so nothing that could change a sample may depend on the clock. */
    readonly isRepeatable: boolean,
  ) {}

  get hasStarted(): boolean {
    return this.startedAtMs !== undefined;
  }

  /** How long the audio made so far will last. */
  get leadMs(): number {
    return this.producedMs - (this.startedAtMs === undefined ? 0 : this.nowMs() - this.startedAtMs);
  }

  /** Has the audio held back until there is this much of it. It does nothing once the listener has started. */
  askHeadStart(ms: number): void {
    this.headStartMs = Math.min(ms, MAX_HEAD_START_MS);
  }

  /** On a slow device, a short wait at the start is better than gaps all the way. */
  async *pace(events: AsyncIterable<SpeechEvent>, isStopped: () => boolean): AsyncGenerator<SpeechEvent> {
    const held: SpeechEvent[] = [];
    for await (const event of events) {
      held.push(event);
      if (event.type === "audio") {
        // After a gap, the listener goes on from where they had to stop.
        this.producedMs -= Math.min(0, this.leadMs);
        this.producedMs += (1000 * event.samples.length) / event.sampleRate;
        if (this.producedMs >= this.headStartMs) this.startedAtMs ??= this.nowMs();
      }
      if (isStopped()) return;
      if (this.hasStarted) yield* held.splice(0);
    }
    yield* held;
  }
}
