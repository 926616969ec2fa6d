/** The prepared graphs that all Kokoro voices speak through. */
import { concatSamples } from "../../audio/chunks";
import { Interrupted } from "../../base/errors";
import type { Files, Host } from "../../base/host";
import { checkFolder } from "../../storage/checksums";
import { parseJson } from "../../storage/json";
import { type GraphFile, Graphs, type GraphSet, type Tensors } from "../streaming/graphs";
import { Costs } from "../streaming/pacing";
import { Signal } from "../streaming/signal";
import { FRONT_PORTS } from "./front";
import { GENERATOR_STAGES, type GeneratorStage, STAGE_PORTS, STYLE_SIZE } from "./generator";

export const SAMPLE_RATE = 24000;
/** A frame is a row of the generator's input. The model's durations count pairs of them. */
export const SAMPLES_PER_FRAME = 300;
export const ROWS_PER_FRAME = 60;

export const PREPARED_PREFIX = "shared/kokoro-v1.0-prepared-";
/** Raise the number when the graphs change. They suit any runtime. */
export const PREPARED_FOLDER = `${PREPARED_PREFIX}2`;
export const PLAN_FILE = "plan.json";

/** A symbol for each letter, and each costs the front about what a frame costs the generator. */
const ENCODER_PROFILE = { idsPerCharacter: 1.1, maxFramesCostPerId: 1.5 };

export interface ModelPlan {
  readonly front: GraphFile;
  readonly stages: readonly GraphFile[];
}

/** What the front makes of a line. */
export interface Analysis {
  /** For each id, and for the boundary at either end. */
  readonly frames: readonly number[];
  readonly features: Signal;
  readonly harmonics: Signal;
  readonly summary: Float32Array;
  readonly style: Float32Array;
}

/** For the rows from `position` on. Without `norms`, the stage measures them, and so must be given the whole line. */
export function stageInputs(
  { harmonicRows, normsSize }: GeneratorStage,
  { harmonics, style }: Pick<Analysis, "harmonics" | "style">,
  signal: Signal,
  position: number,
  norms?: Float32Array,
): Tensors {
  return {
    [STAGE_PORTS.input]: signal.tensor,
    [STAGE_PORTS.harmonics]: harmonics.slice(position * harmonicRows, (position + signal.length) * harmonicRows + 1)
      .tensor,
    [STAGE_PORTS.style]: { dims: [1, STYLE_SIZE], data: style.subarray(0, STYLE_SIZE) },
    [STAGE_PORTS.givenNorms]: { dims: [normsSize], data: norms ?? new Float32Array(normsSize) },
    [STAGE_PORTS.measuredRows]: { dims: [1], data: BigInt64Array.of(norms ? 1n : 2n ** 31n) },
  };
}

interface Loaded {
  readonly plan: ModelPlan;
  readonly graphs: Graphs;
  readonly costs: Costs;
}

interface Session {
  readonly opening: Promise<Loaded>;
  readonly stamp: number | undefined;
  users: number;
}

const sessions = new WeakMap<Host, Session>();

function readPlan(files: Files): ModelPlan {
  return parseJson(files.read(`${PREPARED_FOLDER}/${PLAN_FILE}`)) as ModelPlan;
}

export function sharedGraphs(files: Files): GraphSet {
  const { stages, front } = readPlan(files);
  // While a graph loads, the weights that it packs are in memory twice. The front's others are read only when it runs.
  return { folder: PREPARED_FOLDER, files: [...stages, front] };
}

async function load(host: Host): Promise<Loaded> {
  const plan = readPlan(host.files);
  const graphs = await Graphs.open(host, PREPARED_FOLDER, sharedGraphs(host.files).files);
  return { plan, graphs, costs: new Costs({ stages: GENERATOR_STAGES }, ENCODER_PROFILE) };
}

/** One voice's hold on the model, which stays loaded until the last hold is let go. */
export class KokoroModel {
  private isClosed = false;

  static async open(host: Host): Promise<KokoroModel> {
    checkFolder(host.files, PREPARED_FOLDER);
    const stamp = host.files.stat(`${PREPARED_FOLDER}/${PLAN_FILE}`)?.modifiedMs;
    if (stamp === undefined) throw new Error("the model that Kokoro voices share is not prepared");
    const known = sessions.get(host);
    const session = known?.users && known.stamp === stamp ? known : { opening: load(host), stamp, users: 0 };
    sessions.set(host, session);
    session.users++;
    try {
      return new KokoroModel(session, await session.opening);
    } catch (error) {
      session.users--;
      throw error;
    }
  }

  private constructor(
    private readonly session: Session,
    private readonly loaded: Loaded,
  ) {}

  get sizeBytes(): number {
    return this.loaded.graphs.sizeBytes;
  }

  get costs(): Costs {
    return this.loaded.costs;
  }

  /** This export draws no noise, so the same ids and style always give the same samples. */
  async analyse(ids: readonly number[], style: Float32Array): Promise<Analysis> {
    const outputs = await this.run(this.loaded.plan.front, {
      input_ids: { dims: [1, ids.length + 2], data: BigInt64Array.from([0, ...ids, 0], (id) => BigInt(id)) },
      style: { dims: [1, style.length], data: style },
      speed: { dims: [1], data: Float32Array.of(1) },
    });
    return {
      frames: Array.from(Signal.of(outputs[FRONT_PORTS.durations]).data, (pairs) => 2 * pairs),
      features: Signal.of(outputs[FRONT_PORTS.features]),
      harmonics: Signal.of(outputs[FRONT_PORTS.harmonics]),
      summary: Signal.of(outputs[FRONT_PORTS.summary]).data,
      style,
    };
  }

  /** Exactly as the stock model does, with memory that grows with the line. Also gives every stage's norms. */
  async generateWhole(
    analysis: Analysis,
    nowMs = (): number => 0,
  ): Promise<{ samples: Float32Array; norms: Float32Array }> {
    let signal = analysis.features;
    let norms: Float32Array = new Float32Array(0);
    for (const [index, stage] of GENERATOR_STAGES.entries()) {
      const startMs = nowMs();
      const outputs = await this.runStage(index, stageInputs(stage, analysis, signal, 0));
      this.costs.recordStage(index, nowMs() - startMs, signal.length);
      signal = Signal.of(outputs[STAGE_PORTS.output]);
      norms = concatSamples(norms, Signal.of(outputs[STAGE_PORTS.usedNorms]).data);
    }
    return { samples: signal.data.subarray(0, analysis.features.length * SAMPLES_PER_FRAME), norms };
  }

  runStage(index: number, inputs: Tensors): Promise<Tensors> {
    return this.run(this.loaded.plan.stages[index], inputs);
  }

  free(buffer: ArrayBufferLike): void {
    this.loaded.graphs.host.free?.(buffer);
  }

  async close(): Promise<void> {
    if (this.isClosed) return;
    this.isClosed = true;
    if (--this.session.users === 0) await this.loaded.graphs.close();
  }

  private async run(file: GraphFile | undefined, inputs: Tensors): Promise<Tensors> {
    if (this.isClosed) throw new Interrupted("The voice has been closed.");
    if (!file) throw new Error("the model lacks a stage");
    return this.loaded.graphs.run(file, inputs);
  }
}
