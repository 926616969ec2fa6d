import { MarkQueue } from "../../audio/chunks";
import { EdgeTrimmer } from "../../audio/trim";
import { total } from "../../base/total";
import type { Chunk, PronouncedWord } from "../../utterance";
import { pauseAt } from "../../utterance/pauses";
import { describeLine, Pacer } from "../streaming/pacing";
import type { Rendering, Voice } from "../voice";
import type { IpaSpelling } from "./ipa";
import { idsOf, type Line, linesOf, MAX_SYMBOLS, spell } from "./lines";
import { type Analysis, type KokoroModel, PREPARED_FOLDER, SAMPLE_RATE, SAMPLES_PER_FRAME } from "./model";
import type { NormPredictor } from "./norms";
import { generateStreamed } from "./streamed";
import type { Styles } from "./styles";

/** The model sounds each symbol this long before its durations say. */
const EARLY_FRAMES = 4;
const LEAD_MARGIN_MS = 25;
const TAIL_MARGIN_MS = 35;
/** The norms of a shorter line hang on its few sounds, and cannot be predicted well. It is spoken whole. */
const MIN_STREAMED = { frames: 150, ids: 14 };
/** How much a stream computes of the silence before its first symbol is due, and after its last has ended. */
const EDGE_FRAMES = { before: 10, after: 4 };

const samplesIn = (ms: number): number => Math.round((ms * SAMPLE_RATE) / 1000);

/** Some of a line's samples, and where in the line they start. */
interface Stretch {
  readonly firstSample: number;
  readonly samples: AsyncIterable<Float32Array> | Iterable<Float32Array>;
}

export class KokoroVoice implements Voice {
  /** One short clause, since the model is slow; but long enough to be streamed, as most speech is. */
  readonly sampleText = "72345.";
  readonly shared: Voice["shared"];

  constructor(
    private readonly model: KokoroModel,
    private readonly styles: Styles,
    private readonly ipa: IpaSpelling,
    private readonly predictor: NormPredictor,
  ) {
    this.shared = { name: PREPARED_FOLDER, sizeBytes: model.sizeBytes };
  }

  get sizeBytes(): number {
    return this.styles.sizeBytes;
  }

  canSay(word: PronouncedWord): boolean {
    return word.phonemes.length === 0 || spell(word, this.ipa).length > 0;
  }

  async *synthesize(words: readonly PronouncedWord[], rendering: Rendering): AsyncGenerator<Chunk> {
    let pauseMs = 0;
    let { isOpening } = rendering;
    for (const line of linesOf(words, this.ipa)) {
      if (pauseMs > 0) yield { samples: new Float32Array(samplesIn(pauseMs)), marks: [] };
      yield* this.render(line, { ...rendering, isOpening });
      pauseMs = pauseAt(line.punctuation).ms;
      isOpening = false;
    }
  }

  close(): Promise<void> {
    return this.model.close();
  }

  /** Each line starts and ends with some 300 ms of silence, which is dropped. */
  private async *render(line: Line, rendering: Rendering): AsyncGenerator<Chunk> {
    const { symbols, starts } = line;
    // Given only punctuation, the model makes a noise.
    if (!/[^ ;:,.!?]/.test(symbols)) {
      yield { samples: new Float32Array(0), marks: starts.map(({ word }) => ({ word, offsetSamples: 0 })) };
      return;
    }
    const ids = idsOf(line);
    const nowMs = rendering.playback?.nowMs ?? (() => 0);
    const startMs = nowMs();
    const analysis = await this.model.analyse(ids, this.styles.forLength(ids.length));
    this.model.costs.recordEncoder(nowMs() - startMs, ids.length);
    const isShort = analysis.features.length < MIN_STREAMED.frames || ids.length < MIN_STREAMED.ids;
    const stretch = isShort
      ? await this.whole(line, analysis, rendering, nowMs)
      : this.stream(line, analysis, rendering, nowMs);

    const trimmer = new EdgeTrimmer(samplesIn(LEAD_MARGIN_MS), samplesIn(TAIL_MARGIN_MS));
    let marks: MarkQueue | undefined;
    for await (const samples of stretch.samples) {
      const trimmed = trimmer.push(samples);
      if (!trimmer.hasSounded) continue;
      marks ??= marksOf(line, analysis, stretch.firstSample + trimmer.droppedLeadSamples);
      yield marks.attachTo(trimmed);
    }
    if (!marks) throw new Error("the model gave only silence");
    yield marks.attachTo(trimmer.flush(), true);
  }

  private async whole(line: Line, analysis: Analysis, rendering: Rendering, nowMs: () => number): Promise<Stretch> {
    const { samples } = await this.model.generateWhole(analysis, nowMs);
    // None of its frames are left to make, but it may be too short to cover the start of the next line.
    this.pacerFor(line, 0, rendering).askHeadStart();
    return { firstSample: 0, samples: [samples] };
  }

  private pacerFor({ starts }: Line, frameCount: number, { isOpening = false, playback }: Rendering): Pacer {
    const frameMs = (1000 * SAMPLES_PER_FRAME) / SAMPLE_RATE;
    const line = {
      frameCount,
      silentFrames: EDGE_FRAMES.before,
      frameMs,
      lastWord: starts.at(-1)?.word,
      maxIds: MAX_SYMBOLS,
    };
    return new Pacer(this.model.costs, describeLine(line, playback), isOpening, playback);
  }

  private stream(line: Line, analysis: Analysis, rendering: Rendering, nowMs: () => number): Stretch {
    const { model } = this;
    const from = Math.max(0, (analysis.frames[0] ?? 0) - EDGE_FRAMES.before);
    const silentIds = line.punctuation === "" ? 1 : 2;
    const to = Math.min(analysis.features.length, total(analysis.frames.slice(0, -silentIds)) + EDGE_FRAMES.after);
    const pacer = this.pacerFor(line, to - from, rendering);
    const part = { norms: this.predictor.predict(analysis.summary), from, to };
    async function* samples(): AsyncGenerator<Float32Array> {
      for await (const { signal } of generateStreamed(model, analysis, part, pacer, nowMs)) {
        pacer.askHeadStart();
        yield signal.data;
      }
    }
    return { firstSample: from * SAMPLES_PER_FRAME, samples: samples() };
  }
}

function marksOf({ starts }: Line, { frames }: Analysis, droppedSamples: number): MarkQueue {
  const marks = new MarkQueue();
  marks.add(
    starts.map(({ word, symbolIndex }) => {
      // The first of the frames belong to the boundary before the line.
      const frame = total(frames.slice(0, symbolIndex + 1)) - EARLY_FRAMES;
      return { word, offsetSamples: symbolIndex === 0 ? 0 : frame * SAMPLES_PER_FRAME - droppedSamples };
    }),
  );
  return marks;
}
