/** What a voice's measured speed means for someone who listens while it speaks. */
import { hasteAt } from "../families/piper/tempo";
import type { Settings, VoiceInfo } from "../utterance/api";
import { RATE_RANGE } from "../utterance/delivery";

/** Of a Piper voice's work at normal rate, what hastening does not save: the text stages, the encoder and the flow. */
const FIXED_SHARE = 0.3;

/** A voice that was never measured, such as a built-in one, is trusted. */
export function keepsUp({ family, realTimeFactor = 0 }: VoiceInfo, rate: number, settings: Settings): boolean {
  const haste = family === "piper" && settings.speakingStyle === "clear" ? hasteAt(rate) : 1;
  return realTimeFactor * rate * (FIXED_SHARE + (1 - FIXED_SHARE) / haste) <= 1;
}

/** The highest rate, in tenths, at which the voice has no gaps on this device. 0 if there is none. */
export function topRate(voice: VoiceInfo, settings: Settings): number {
  const tenths = Array.from({ length: 10 * RATE_RANGE.max }, (_, index) => (index + 1) / 10);
  return tenths.findLast((rate) => keepsUp(voice, rate, settings)) ?? 0;
}
