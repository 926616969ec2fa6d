import type { Beat } from "../utterance";
import type { TailSavings } from "./tail-savings";

/** The words after a pause may take up to this much longer, until they have used what the pause gave up. */
const MAX_SLOWING = 0.25;
/** What a short text has left over at its end makes its rate untrue, so little is saved up. */
const MAX_SAVED_MS = 130;

/** Fast speech takes its time from the pauses first, and gives it to the words that follow, so the rate stays true. */
export class PauseSavings {
  /** At normal rate, as are all lengths here. */
  private savedMs = 0;

  shorten(pauseMs: number, rate: number): number {
    const savingMs = Math.min(MAX_SAVED_MS - this.savedMs, pauseMs * (1 - 1 / Math.sqrt(Math.max(1, rate))));
    this.savedMs += savingMs;
    return pauseMs - savingMs;
  }

  spendOn(beats: readonly Beat[], sampleRate: number, tail?: TailSavings): Beat[] {
    const normalMs = (1000 * beats.reduce((sum, beat) => sum + beat.normalSamples, 0)) / sampleRate;
    this.savedMs += tail?.lendMs(normalMs) ?? 0;
    const slowing = normalMs && Math.min(MAX_SLOWING, this.savedMs / normalMs);
    this.savedMs -= slowing * normalMs;
    return beats.map((beat) => ({ ...beat, normalSamples: beat.normalSamples * (1 + slowing) }));
  }
}
