import { Noise } from "../../audio/noise";
import { Interrupted, LinnetError, messageOf } from "../../base/errors";
import type { Host } from "../../base/host";
import { TILED, tiledBy } from "../../onnx/fast-conv";
import type { Graph } from "../../onnx/graph";
import { toPlanar } from "../../onnx/planar";
import { betweenTransposes, withFastConvolutions } from "../../onnx/rows";
import { dropNeutralNodes, foldPointwiseSums, splitSlicedConvolutions } from "../../onnx/simplify";
import type { Tensors } from "../streaming/graphs";
import { Signal } from "../streaming/signal";
import { Workshop } from "../streaming/workshop";
import type { PreparationJob } from "../voice";
import { cutInThree, keepWhole, type Parts, PORTS, type Stage } from "./cut";
import { leanEncoder, tiledEncoder } from "./lean-encoder";
import type { Plan, StreamedPlan } from "./plan";
import { Probe, type StockVoice } from "./probe";

const { stageInput, stageOutput } = PORTS;
/** The forms race on as much as a stage usually gets. */
const TRIAL_FRAMES = 128;
/** Of the time that preparing takes, the probe included. */
const ENCODER_SHARE = 0.6;
/** Rounding errors before the first upsampler grow on their way, and the largest tiles save little there. */
const TILED_FOR_FRAMES = tiledBy({ 3: 6, 5: 8 });

type Report = PreparationJob["report"];
type Build = (workshop: Workshop, parts: Parts, inputs: Tensors, report: Report) => Promise<StreamedPlan>;

/**
 * Writes a voice's optimized graphs to a folder, in the fastest form that gives the stock graph's audio: cut and
 * rewritten, else with tiles only after the upsampling has begun, else only cut, else whole.
 */
export async function prepareGraphs(host: Host, stock: StockVoice, folder: string, report: Report): Promise<Plan> {
  const probe = await Probe.take(host, stock);
  const workshop = new Workshop(host, folder);
  let reason = "";
  for (const build of [rewriting({ tilesEarly: true }), rewriting({ tilesEarly: false }), buildPlain]) {
    try {
      return await probe.verify(await build(workshop, cutInThree(stock.graph), probe.inputs, report), folder);
    } catch (error) {
      // A full disk says nothing of the graph, and must not leave the voice in a slower form for good.
      if (error instanceof Interrupted || error instanceof LinnetError) throw error;
      reason = messageOf(error);
      host.files.remove(folder);
    }
  }
  host.log(`This voice will speak by whole clauses. Its graph cannot be cut, because ${reason}.`);
  return { kind: "whole", graph: await workshop.saveOptimized("whole", keepWhole(stock.graph)) };
}

async function buildPlain(workshop: Workshop, { encoder, flow, decoder }: Parts): Promise<StreamedPlan> {
  const stages = [];
  for (const { name, graph, ...geometry } of [...flow, ...decoder]) {
    const file = await workshop.saveOptimized(name, betweenTransposes(graph, stageInput, stageOutput));
    stages.push({ ...file, ...geometry });
  }
  return { kind: "streamed", encoder: await workshop.saveOptimized("encoder", encoder), stages };
}

/** Which is faster, tiles or the runtime's own convolution, depends on the stage and on the processor. */
function rewriting({ tilesEarly }: { tilesEarly: boolean }): Build {
  return async (workshop, parts, inputs, report) => {
    const lean = leanEncoder(parts.encoder);
    const encoder = await workshop.saveOptimizedAndMapped("encoder", tilesEarly ? tiledEncoder(lean) : lean);
    const { channels } = parts;
    let signal = new Signal(channels, TRIAL_FRAMES, new Noise(0).take(channels * TRIAL_FRAMES));
    const stages = [];
    for (const stage of [...parts.flow, ...parts.decoder]) {
      report(ENCODER_SHARE + ((1 - ENCODER_SHARE) * stages.length) / (parts.flow.length + parts.decoder.length));
      const { name, upsampling, reach, maxRows } = stage;
      signal = signal.slice(0, Math.min(signal.length, maxRows ?? Infinity));
      const forms = [
        ...(tilesEarly || upsampling > 1 ? [workshop.save(`${name}-tiled`, tiledForm(stage))] : []),
        await workshop.saveOptimized(name, untiledForm(stage)),
      ].map((form) => ({ ...form, runsSideBySide: upsampling > 1 }));
      const { winner, outputs } = await workshop.race(forms, { ...inputs, [stageInput]: signal.tensor });
      signal = Signal.of(outputs[stageOutput]);
      stages.push({ ...winner, upsampling, reach, maxRows });
    }
    return { kind: "streamed", encoder, stages };
  };
}

export function tiledForm({ graph, upsampling }: Stage): Graph {
  return withFastConvolutions(simplified(graph), stageInput, upsampling > 1 ? TILED : TILED_FOR_FRAMES);
}

export function untiledForm({ graph, upsampling }: Stage): Graph {
  return upsampling > 1
    ? toPlanar(simplified(graph), stageInput, stageOutput)
    : betweenTransposes(simplified(graph), stageInput, stageOutput);
}

function simplified(graph: Graph): Graph {
  return foldPointwiseSums(splitSlicedConvolutions(dropNeutralNodes(graph)));
}
