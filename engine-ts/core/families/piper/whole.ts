import { markedChunk } from "../../audio/chunks";
import { Noise } from "../../audio/noise";
import { NOISE_INPUT } from "../../onnx/noise";
import { total } from "../../base/total";
import type { Chunk } from "../../utterance";
import type { Rendering } from "../voice";
import type { PiperConfig } from "./config";
import { PORTS } from "./cut";
import { framesOf, marksOf } from "./durations";
import type { Graphs } from "../streaming/graphs";
import { stockInputs } from "./graphs";
import type { Line } from "./ids";
import type { WholePlan } from "./plan";
import { Signal } from "../streaming/signal";
import { noiseScaleOf } from "./tempo";

/** A prime, so that the noise does not repeat in step with the channels. */
const NOISE_COUNT = 65_521;

/** Speaks a line in one call, for a graph that could not be cut. */
export async function* renderWhole(
  line: Line,
  rendering: Rendering,
  voice: { readonly graphs: Graphs; readonly plan: WholePlan; readonly config: PiperConfig },
): AsyncGenerator<Chunk> {
  const { speaker, seed } = rendering;
  const config = { ...voice.config, noiseScale: noiseScaleOf(voice.config, rendering) };
  const noise = { dims: [NOISE_COUNT], data: new Noise(seed).take(NOISE_COUNT) };
  const inputs = { ...stockInputs(line.ids, speaker, config), [NOISE_INPUT]: noise };
  const outputs = await voice.graphs.run(voice.plan.graph, inputs);
  const samples = Signal.of(outputs[PORTS.audio]).data;
  // Without the model's durations, the markers are spread evenly over the ids.
  const durations = outputs[PORTS.durations];
  const frames = durations?.data.length === line.ids.length ? framesOf(durations) : line.ids.map(() => 1);
  yield markedChunk(samples, marksOf(line, frames, samples.length / total(frames)));
}
