import { MarkQueue } from "../../audio/chunks";
import { Noise } from "../../audio/noise";
import { total } from "../../base/total";
import { NOISE_INPUT } from "../../onnx/noise";
import type { Chunk } from "../../utterance";
import type { Listener, Rendering } from "../voice";
import type { PiperConfig } from "./config";
import { PORTS } from "./cut";
import { framesOf, marksOf } from "./durations";
import type { Graphs, Tensors } from "../streaming/graphs";
import { stockInputs } from "./graphs";
import type { Line } from "./ids";
import { Costs, describeLine, type LineInProgress, lookaheadOf, MAX_CHUNK_FRAMES, Pacer } from "../streaming/pacing";
import type { StreamedPlan } from "./plan";
import { Prior } from "./prior";
import { Sieve } from "./sieve";
import { Signal } from "../streaming/signal";
import { type Block, nextBlock, StageStream } from "../streaming/stage-stream";
import { noiseScaleOf, Tempo, type Timing } from "./tempo";

export const MAX_STREAMED_IDS = 600;
/** Each phoneme has a pad after it. */
const ENCODER_PROFILE = { idsPerCharacter: 2.4, maxFramesCostPerId: 0.4 };

/** A word from a carrier phrase begins in the carrier's pause. */
const CARRIED_PAUSE_IDS = 3;

/** Speaks a line in growing chunks. With noise off, they join up to the very samples of the stock graph. */
export class StreamedRenderer {
  private readonly costs: Costs;
  private readonly samplesPerFrame: number;
  private readonly tempo: Tempo;
  private readonly firstUpsampler: number;

  constructor(
    private readonly graphs: Graphs,
    private readonly plan: StreamedPlan,
    private readonly config: PiperConfig,
  ) {
    this.costs = new Costs(plan, ENCODER_PROFILE);
    this.samplesPerFrame = plan.stages.reduce((samples, { upsampling }) => samples * upsampling, 1);
    this.firstUpsampler = plan.stages.findIndex(({ upsampling }) => upsampling > 1);
    this.tempo = new Tempo(config, this.samplesPerFrame);
  }

  async *render(line: Line, rendering: Rendering): AsyncGenerator<Chunk> {
    const { config, costs } = this;
    const { speaker, seed, isOpening = false, playback } = rendering;
    const nowMs = playback?.nowMs ?? (() => 0);
    const noise = new Noise(seed);
    const inputs = stockInputs(line.ids, speaker, config);
    const time = (durations: number[]): Timing => this.tempo.time(line, durations, rendering.rate);
    const { timing, prior } = await this.encode(inputs, line.ids.length, noise, nowMs, time);
    const { keptFrames, beats } = timing;
    const pacer = new Pacer(costs, this.describe(line, timing, rendering), isOpening, playback);
    const stages = this.startStages(inputs, timing, pacer, playback);
    const [frameStages, sampleStages] = [stages.slice(0, this.firstUpsampler), stages.slice(this.firstUpsampler)];
    const frameLookahead = lookaheadOf(this.plan.stages.slice(0, this.firstUpsampler));
    const sieve = new Sieve(timing);
    // The pacer counts the frames that are kept.
    let pacedFrames = 0;
    const draw = (): Block => {
      pacedFrames += pacer.nextFrames();
      const end = sieve.framesFor(pacedFrames - frameLookahead) + frameLookahead;
      return prior.drawTo(end, noise, noiseScaleOf(config, rendering));
    };
    const marks = new MarkQueue();
    marks.add(marksOf(line, keptFrames, this.samplesPerFrame));
    for (let [isFirst, isLast] = [true, false]; !isLast; isFirst = false) {
      const block = await nextBlock(sampleStages, async () => sieve.pass(await nextBlock(frameStages, draw)));
      isLast = block.isLast;
      pacer.askHeadStart();
      yield { ...marks.attachTo(block.signal.data, isLast), ...(isFirst && { beats }) };
    }
  }

  /** Apart from `render`, whose variables would keep the encoder's outputs for as long as the line lasts. */
  private async encode(
    inputs: Tensors,
    idCount: number,
    noise: Noise,
    nowMs: () => number,
    time: (durations: number[]) => Timing,
  ): Promise<{ timing: Timing; prior: Prior }> {
    const durationNoise = { dims: [2 * idCount], data: noise.take(2 * idCount) };
    const startMs = nowMs();
    const encoded = await this.graphs.run(this.plan.encoder, { ...inputs, [NOISE_INPUT]: durationNoise });
    this.costs.recordEncoder(nowMs() - startMs, idCount);
    const timing = time(framesOf(encoded[PORTS.durations]));
    const prior = new Prior(Signal.of(encoded[PORTS.mean]), Signal.of(encoded[PORTS.logDeviation]), timing.frames);
    return { timing, prior };
  }

  private startStages(inputs: Tensors, timing: Timing, { firstFrames }: Pacer, playback?: Listener): StageStream[] {
    const batches = playback?.isRepeatable ? "planned" : "even";
    const wholeChunkFrames = MAX_CHUNK_FRAMES + this.costs.lookaheadFrames;
    const {
      plan: { stages },
      firstUpsampler,
    } = this;
    const keptShare = total(timing.keptFrames) / total(timing.frames);
    return stages.map((stage, index) => {
      const firstPositions = firstFrames + lookaheadOf(stages.slice(index)) - stage.reach;
      const share = index < firstUpsampler ? keptShare : 1;
      return new StageStream(stage, {
        maxPositions: stage.maxRows ?? wholeChunkFrames,
        ...(index === firstUpsampler && { firstPositions }),
        ...(stage.runsSideBySide && this.graphs.host.hasSideThread && { batches }),
        run: async ({ tensor }) => {
          const outputs = await this.graphs.run(stage, { ...inputs, [PORTS.stageInput]: tensor });
          return Signal.of(outputs[PORTS.stageOutput]);
        },
        free: (buffer) => this.graphs.host.free?.(buffer),
        meter: playback && {
          nowMs: playback.nowMs,
          record: (ms, positions) => this.costs.recordStage(index, ms, positions * share),
        },
      });
    });
  }

  private describe(
    { starts, silentIds }: Line,
    { keptFrames, beats }: Timing,
    { playback }: Rendering,
  ): LineInProgress {
    const frameCount = total(keptFrames);
    const samplesPerFrame = beats ? total(beats.map((beat) => beat.normalSamples)) / frameCount : this.samplesPerFrame;
    const frameMs = (1000 * samplesPerFrame) / this.config.sampleRate;
    const silentFrames = silentIds ? total(keptFrames.slice(silentIds, silentIds + CARRIED_PAUSE_IDS)) : 0;
    return describeLine(
      { frameCount, silentFrames, frameMs, lastWord: starts.at(-1)?.word, maxIds: MAX_STREAMED_IDS },
      playback,
    );
  }
}
