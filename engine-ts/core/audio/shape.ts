import { clamp } from "../base/clamp";
import type { Break, Chunk, Mark, Pause, Take } from "../utterance";
import type { Settings } from "../utterance/api";
import { type Delivery, PITCH_RANGE, RATE_RANGE } from "../utterance/delivery";
import { concatSamples, type Filter, MarkQueue } from "./chunks";
import { ClarityFilter } from "./clarity";
import { PeriodDropper } from "./drop-periods";
import { PauseSavings } from "./pause-savings";
import { PitchShifter, SHIFT_RANGE } from "./pitch";
import { Resampler } from "./resample";
import { TailSavings } from "./tail-savings";
import { TimeStretcher } from "./stretch";
import { TimeMap } from "./time-map";
import { EdgeTrimmer } from "./trim";

type Shaping = Delivery & { readonly settings: Settings };

const LEAD_MARGIN_MS = 22;
const TAIL_MARGIN_MS = 30;
/** From here on, screen readers' users say that they prefer dropped periods to overlapped pieces. */
const DROPPING_SPEED = 2.5;
/** Bounds a chunk, and the time until a stop is noticed, at any rate. */
const MAX_CHUNK_SECONDS = 1;

/** Applies level, rate and pitch, and brings every take to the request's sample rate. Marks move with their audio. */
export async function* shape(takes: AsyncIterable<Take | Break>, request: Shaping): AsyncGenerator<Chunk> {
  const savings = new PauseSavings();
  for await (const item of takes) {
    if (item.kind === "take") yield* shapeTake(item, request, savings);
    else yield* silence(item.pause, request, savings);
  }
}

function* silence(pause: Pause, { rate, sampleRate, settings }: Shaping, savings: PauseSavings): Generator<Chunk> {
  const naturalMs = pause.ms * settings.pauseScale;
  const isLively = settings.speakingStyle === "lively";
  const ms = pause.explicit ? pause.ms : isLively ? naturalMs : savings.shorten(naturalMs, rate);
  const maxSamples = MAX_CHUNK_SECONDS * sampleRate;
  for (let left = Math.round((ms * sampleRate) / 1000 / rate); left > 0; left -= maxSamples) {
    yield { samples: new Float32Array(Math.min(left, maxSamples)), marks: [] };
  }
}

async function* shapeTake(take: Take, request: Shaping, savings: PauseSavings): AsyncGenerator<Chunk> {
  const rate = clamp(request.rate * take.style.rate, RATE_RANGE);
  const pitch = clamp(request.pitch * take.style.pitch, PITCH_RANGE);
  const marginSamples = (ms: number): number => Math.ceil((ms * Math.min(1, rate) * take.sampleRate) / 1000);
  // What the shifter cannot do of the pitch is done by playing faster, after a stretch that makes up for that.
  const shift = clamp(pitch, SHIFT_RANGE);
  const map = new TimeMap((rate * shift) / pitch);
  const trimmer = new EdgeTrimmer(marginSamples(LEAD_MARGIN_MS), marginSamples(TAIL_MARGIN_MS), map);
  const step = ((pitch / shift) * take.sampleRate) / request.sampleRate;
  const tailSavings = new TailSavings(rate, request.sampleRate);
  const filters = [
    ...(rate === 1 && pitch === shift ? [] : [stretcherFor(map, take.sampleRate, request.settings)]),
    ...(shift === 1 ? [] : [new PitchShifter(shift, take.sampleRate)]),
    ...(step === 1 ? [] : [new Resampler(step)]),
    tailSavings,
    ...(request.settings.clarity ? [new ClarityFilter(request.sampleRate)] : []),
  ];
  const sliceSamples = Math.ceil(MAX_CHUNK_SECONDS * take.sampleRate * Math.min(1, rate));
  const atVolume = (samples: Float32Array): Float32Array => scale(samples, request.volume * take.style.volume);

  const queue = new MarkQueue();
  const unplaced: Mark[] = [];
  let inputSamples = 0;
  let timedSamples = 0;
  for await (const { samples, marks, beats } of take.chunks) {
    if (rate > 1 && samples.length > 0 && (beats || inputSamples >= timedSamples)) {
      const timing = beats ?? [{ sampleCount: samples.length, normalSamples: samples.length }];
      map.add(inputSamples, savings.spendOn(timing, take.sampleRate, beats && tailSavings));
      timedSamples = timing.reduce((end, { sampleCount }) => end + sampleCount, inputSamples);
    }
    unplaced.push(...marks.map(({ word, offsetSamples }) => ({ word, offsetSamples: inputSamples + offsetSamples })));
    inputSamples += samples.length;
    for (let start = 0; start < samples.length; start += sliceSamples) {
      const levelled = scale(samples.subarray(start, start + sliceSamples), take.gain);
      const trimmed = trimmer.push(levelled);
      if (!trimmer.hasSounded) continue;
      map.startAt(trimmer.droppedLeadSamples);
      const output = filters.reduce((input, filter) => filter.push(input), trimmed);
      queue.add(
        unplaced.splice(0).map(({ word, offsetSamples }) => ({
          word,
          offsetSamples: Math.round(map.outputAt(offsetSamples - trimmer.droppedLeadSamples) / step),
        })),
      );
      if (output.length > 0) yield queue.attachTo(atVolume(output));
    }
  }
  const tail = filters.reduce((input, filter) => concatSamples(filter.push(input), filter.flush()), trimmer.flush());
  if (tail.length > 0) yield queue.attachTo(atVolume(tail), true);
}

function stretcherFor(map: TimeMap, sampleRate: number, { speakingStyle }: Settings): Filter {
  const drops = speakingStyle === "clear" && map.speed >= DROPPING_SPEED;
  return drops ? new PeriodDropper(map, sampleRate) : new TimeStretcher(map, sampleRate);
}

function scale(samples: Float32Array, gain: number): Float32Array {
  if (gain === 1) return samples;
  const scaled = new Float32Array(samples.length);
  for (let index = 0; index < samples.length; index++) scaled[index] = (samples[index] ?? 0) * gain;
  return scaled;
}
