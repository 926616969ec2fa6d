import { isAudible } from "../audio/trim";
import { clamp } from "../base/clamp";
import { Interrupted, LinnetError, messageOf } from "../base/errors";
import type { SpeakingRequest } from "./request";
import type { Break, Chunk, Pause, PronouncedPhrase, PronouncedWord, Style, Take, VoiceChoice } from "../utterance";
import { RATE_RANGE } from "../utterance/delivery";
import { isKey } from "../utterance/words";
import type { Lease } from "../voices/pool";

/** What a request remembers from one phrase to the next. */
interface Progress {
  readonly failedVoices: Set<string>;
  hasSounded: boolean;
}

/** Has each phrase spoken by its voice, with the pauses between. Read each take to its end before the next. */
export async function* synthesize(
  phrases: Iterable<PronouncedPhrase>,
  request: SpeakingRequest,
): AsyncGenerator<Take | Break> {
  const progress: Progress = { failedVoices: new Set(), hasSounded: false };
  // A natural pause waits for the next words, so that no request starts or ends in silence.
  let waitingPause: Pause | undefined;
  for (const phrase of phrases) {
    const style = phrase.words[0]?.style;
    if (style) {
      if (waitingPause) yield { kind: "break", pause: waitingPause };
      yield* speakPhrase(phrase, style, request, progress);
      waitingPause = phrase.pauseAfter;
    }
    if (phrase.pauseAfter.explicit) {
      yield { kind: "break", pause: phrase.pauseAfter };
      waitingPause = undefined;
    } else if (waitingPause && phrase.pauseAfter.ms > waitingPause.ms) {
      waitingPause = phrase.pauseAfter;
    }
  }
}

/**
 * The built-in voice says the words that the phrase's voice cannot. If that voice fails, the built-in one takes over
 * from the last word begun, and for the rest of the request.
 */
async function* speakPhrase(
  { words, voice }: PronouncedPhrase,
  style: Style,
  request: SpeakingRequest,
  progress: Progress,
): AsyncGenerator<Take> {
  const { failedVoices } = progress;
  const builtIn = voice.info.family === "espeak" ? voice : request.builtInVoiceFor(style.lang);
  let unspoken = words;
  while (unspoken.length > 0) {
    let builtInCount = unspoken.length;
    if (builtIn !== voice && !failedVoices.has(voice.info.id)) {
      const attempt = new Attempt(unspoken, voice, request, progress);
      yield* attempt.take(style);
      unspoken = unspoken.slice(attempt.spokenCount);
      builtInCount = attempt.fault ? unspoken.length : attempt.unsayableCount;
      if (attempt.fault) {
        failedVoices.add(voice.info.id);
        request.onVoiceFault(voice.info.id, attempt.fault.error);
      }
    }
    if (builtInCount === 0) continue;
    const share = unspoken.slice(0, builtInCount);
    const pronounced = builtIn === voice ? share : request.phonemizers.pronounce(share, builtIn.info.phonemizer);
    const attempt = new Attempt(pronounced, builtIn, request, progress);
    yield* attempt.take(style);
    if (attempt.fault) {
      const cause = attempt.fault.error;
      throw new LinnetError("synthesis", `The built-in voice failed (${messageOf(cause)}); try again.`, { cause });
    }
    unspoken = unspoken.slice(builtInCount);
  }
}

/** One voice's try at some words, up to the first that it cannot say. A fault ends it early and is kept, not thrown. */
class Attempt {
  fault?: { error: unknown };
  spokenCount = 0;
  /** How many of the words after those spoken it cannot say. */
  unsayableCount = 0;

  constructor(
    private readonly words: readonly PronouncedWord[],
    private readonly choice: VoiceChoice,
    private readonly request: SpeakingRequest,
    private readonly progress: Progress,
  ) {}

  async *take(style: Style): AsyncGenerator<Take> {
    const { info, speaker } = this.choice;
    let lease: Lease | undefined;
    try {
      lease = await this.request.pool.acquire(info);
      const { voice } = lease;
      const sayable = leading(this.words, (word) => voice.canSay(word));
      this.unsayableCount = leading(this.words.slice(sayable.length), (word) => !voice.canSay(word)).length;
      if (sayable.length === 0) return;
      const gain = await lease.gain(speaker);
      yield { kind: "take", chunks: this.chunks(sayable, lease, gain), sampleRate: info.sampleRate, gain, style };
    } catch (error) {
      this.keep(error);
    } finally {
      await lease?.release({ faulty: this.fault !== undefined });
    }
  }

  private async *chunks(words: readonly PronouncedWord[], { voice }: Lease, gain: number): AsyncGenerator<Chunk> {
    const { speaker, info } = this.choice;
    const mustSound = info.family !== "espeak" && words.some((word) => word.phonemes.length > 0);
    let hasSounded = false;
    let begunCount = 0;
    const { seed, playback, cache, settings } = this.request;
    const isClear = settings.speakingStyle === "clear";
    const rate = clamp(this.request.rate * (words[0]?.style.rate ?? 1), RATE_RANGE);
    // A key's echo is rendered once, and stretched to whatever rate is asked for.
    const hastens = isClear && voice.canHasten && rate > 1 && !isKey(words);
    const isOpening = !this.progress.hasSounded;
    const rendering = { speaker, seed, playback, isOpening, isClear, ...(hastens && { rate }) };
    try {
      for await (const chunk of cache.synthesize(voice, words, rendering)) {
        if (!allFinite(chunk.samples)) throw new Error("the model gave samples that are not numbers");
        hasSounded ||= chunk.samples.some((sample) => isAudible(sample * gain));
        this.progress.hasSounded ||= hasSounded;
        begunCount += chunk.marks.length;
        if (hasSounded) this.spokenCount = Math.max(0, begunCount - 1);
        yield chunk;
      }
      if (mustSound && !hasSounded) throw new Error("the model gave only silence");
      this.spokenCount = words.length;
    } catch (error) {
      this.keep(error);
    }
  }

  private keep(error: unknown): void {
    if (error instanceof Interrupted) throw error;
    this.fault = { error };
  }
}

function leading<T>(items: readonly T[], accepts: (item: T) => boolean): readonly T[] {
  const end = items.findIndex((item) => !accepts(item));
  return end < 0 ? items : items.slice(0, end);
}

function allFinite(samples: Float32Array): boolean {
  let sum = 0;
  for (let index = 0; index < samples.length; index++) sum += samples[index] ?? 0;
  return Number.isFinite(sum);
}
