import { MarkQueue } from "../audio/chunks";
import { Noise } from "../audio/noise";
import { NOISE_INPUT } from "../onnx/noise";
import type { Chunk } from "../utterance";
import type { Rendering } from "../voices/voice";
import type { PiperConfig } from "./config";
import { PORTS } from "./cut";
import { framesOf, marksOf } from "./durations";
import { type Graphs, stockInputs } from "./graphs";
import type { Line } from "./ids";
import type { StreamedPlan } from "./plan";
import { Signal } from "./signal";
import { type Block, streamStage } from "./stage-stream";

const FIRST_CHUNK_FRAMES = 12;
const MAX_CHUNK_FRAMES = 256;
/** The decoder's tensors are large; in blocks of this size they stay in the processor's cache. */
const MAX_DECODER_FRAMES = 48;

/** Speaks a line in growing chunks. With noise off, they join up to the very samples of the stock graph. */
export async function* renderStreamed(
  line: Line,
  { speaker, seed }: Rendering,
  voice: { readonly graphs: Graphs; readonly plan: StreamedPlan; readonly config: PiperConfig },
): AsyncGenerator<Chunk> {
  const { graphs, plan, config } = voice;
  const noise = new Noise(seed);
  const inputs = stockInputs(line.ids, speaker, config);
  const durationNoise = { dims: [2 * line.ids.length], data: noise.take(2 * line.ids.length) };
  const encoded = await graphs.run(plan.encoder, { ...inputs, [NOISE_INPUT]: durationNoise });
  const frames = framesOf(encoded[PORTS.durations]);
  const prior = new Prior(Signal.of(encoded[PORTS.mean]), Signal.of(encoded[PORTS.logDeviation]), frames);

  let blocks: AsyncIterable<Block> | Iterable<Block> = prior.draw(chunkSizes(plan), noise, config.noiseScale);
  let samplesPerFrame = 1;
  for (const stage of plan.stages) {
    const maxFrames = samplesPerFrame === 1 ? MAX_CHUNK_FRAMES : MAX_DECODER_FRAMES;
    blocks = streamStage(blocks, stage, maxFrames * samplesPerFrame, async ({ tensor }) =>
      Signal.of((await graphs.run(stage, { ...inputs, [PORTS.stageInput]: tensor }))[PORTS.stageOutput]),
    );
    samplesPerFrame *= stage.upsampling;
  }

  const marks = new MarkQueue();
  marks.add(marksOf(line, frames, samplesPerFrame));
  for await (const { signal, isLast } of blocks) yield marks.attachTo(signal.data, isLast);
}

function* chunkSizes({ stages }: StreamedPlan): Generator<number, never> {
  const lookaheadFrames = stages.reduceRight(
    (later, { reach, upsampling }) => reach + Math.ceil(later / upsampling),
    0,
  );
  yield lookaheadFrames + FIRST_CHUNK_FRAMES;
  for (let frames = 2 * FIRST_CHUNK_FRAMES; ; frames *= 2) yield Math.min(frames, MAX_CHUNK_FRAMES);
}

/** The distribution of each frame: its id's mean and deviation, held for the id's duration. */
class Prior {
  private readonly idOfFrame: number[];

  constructor(
    private readonly mean: Signal,
    private readonly logDeviation: Signal,
    frames: readonly number[],
  ) {
    this.idOfFrame = frames.flatMap((count, id) => Array<number>(count).fill(id));
  }

  /** Noise is drawn frame by frame, so that the chunk sizes do not change it. */
  *draw(sizes: Iterator<number, never>, noise: Noise, noiseScale: number): Generator<Block> {
    const { mean, logDeviation, idOfFrame } = this;
    for (let start = 0; start < idOfFrame.length;) {
      const ids = idOfFrame.slice(start, (start += sizes.next().value));
      const signal = new Signal(mean.channels, ids.length);
      for (const [frame, id] of ids.entries()) {
        for (let channel = 0; channel < mean.channels; channel++) {
          const at = channel * mean.length + id;
          const deviation = Math.exp(logDeviation.data[at] ?? 0) * noiseScale;
          signal.data[channel * ids.length + frame] = (mean.data[at] ?? 0) + noise.next() * deviation;
        }
      }
      yield { signal, isLast: start >= idOfFrame.length };
    }
  }
}
