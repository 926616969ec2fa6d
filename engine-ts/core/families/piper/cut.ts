/** Finds the parts of a stock Piper graph. Exporters name their nodes differently, so only structure is used. */
import { ancestorsOf, descendantsOf, extract, type Graph, type Node, readsOf, rename } from "../../onnx/graph";
import { feedNoise, isNoise } from "../../onnx/noise";
import { type Geometry, geometryOf, kernelSize } from "../../onnx/reach";
import { makeNode, makePort } from "../../onnx/write";

export const PORTS = {
  durations: "linnet/durations",
  mean: "linnet/mean",
  logDeviation: "linnet/log-deviation",
  stageInput: "linnet/in",
  stageOutput: "linnet/out",
  audio: "linnet/audio",
} as const;

/** Android's allocator maps and unmaps every larger block, and smaller ones also stay in the processor's cache. */
const MAX_TENSOR_BYTES = 2_000_000;
/** Tiles make a signal this much larger on its way. */
const TILING_GROWTH = 2.25;
/** Each open stream holds a stage's output until the next stage has used it. */
const MAX_WAITING_BYTES = 330_000;
/** That limit gives way where a call would spend too much on context. */
const MIN_ROWS_PER_REACH = 12;

export interface StageShape extends Geometry {
  /** The most input rows for one call of a stage that upsamples, context aside. */
  readonly maxRows?: number;
}

export interface Stage extends StageShape {
  readonly name: string;
  readonly graph: Graph;
}

export interface Parts {
  /** Text encoder and duration predictor: ids to each id's duration, mean and log deviation. */
  readonly encoder: Graph;
  /** Of the mean, and so of the flow. */
  readonly channels: number;
  /** The flow and the decoder each run as a chain of stages, since a short stage needs little context. */
  readonly flow: readonly Stage[];
  readonly decoder: readonly Stage[];
}

/** Throws, with the reason, if the graph is not built as Piper's are. */
export function cutInThree(stock: Graph): Parts {
  const ceil = only(stock.nodes.filter(isCeil), "rounding of durations");
  const perFrame = descendantsOf(stock, ceil.outputs);
  const priorNoise = only(
    stock.nodes.filter((node) => isNoise(node) && perFrame.has(node.inputs[0] ?? "")),
    "source of noise for the frames",
  );
  const noisy = descendantsOf(stock, priorNoise.outputs);
  const prior = stock.nodes.find((node) => node.op === "Add" && noisy.has(node.outputs[0] ?? ""))?.outputs[0] ?? "";

  const [beforePrior, beforeDurations] = [ancestorsOf(stock, [prior]), ancestorsOf(stock, ceil.outputs)];
  const feedsOnlyPrior = (name: string): boolean => beforePrior.has(name) && !beforeDurations.has(name);
  const statistics = only(
    stock.nodes.filter(({ op, outputs }) => op === "Split" && outputs.every(feedsOnlyPrior)),
    "split into mean and deviation",
  );
  const byId = statistics.outputs.map((name) => makeNode("Transpose", [name], `${name}/by-id`, { perm: [0, 2, 1] }));
  const encoder = withOutputs(
    { ...stock, nodes: [...stock.nodes, ...byId] },
    {
      [PORTS.durations]: ceil.inputs[0],
      [PORTS.mean]: byId[0]?.outputs[0],
      [PORTS.logDeviation]: byId[1]?.outputs[0],
    },
  );

  const generator = withoutMask(stock, prior, perFrame);
  const [audio = ""] = stock.outputs.map(({ name }) => name);
  const upsamplerInputs = generator.nodes
    .filter(({ op }) => op === "ConvTranspose")
    .map(({ inputs }) => inputs[0] ?? "");
  const beforeUpsampling = ancestorsOf(generator, upsamplerInputs.slice(0, 1));
  const [latent, firstWeights = ""] =
    generator.nodes.findLast(
      (node) => isWideConvolution(generator, node) && beforeUpsampling.has(node.outputs[0] ?? ""),
    )?.inputs ?? [];
  const channels = generator.constants.get(firstWeights)?.dims[1];
  if (latent === undefined || channels === undefined) throw new Error("it has no upsampling decoder");

  const flowGraph = extract(generator, [makePort(latent)], [makePort(prior)]);
  return {
    encoder: feedNoise(encoder),
    channels,
    flow: chain("flow", generator, [prior, ...couplingEnds(flowGraph, prior).slice(0, -1), latent]),
    decoder: chain("decoder", generator, [latent, ...upsamplerInputs, audio]),
  };
}

/** The whole graph with seeded noise, and its durations too if they can be found. */
export function keepWhole(stock: Graph): Graph {
  const ceils = stock.nodes.filter(isCeil);
  const durations = ceils.length === 1 ? { [PORTS.durations]: ceils[0]?.inputs[0] } : {};
  return feedNoise(withOutputs(stock, { [PORTS.audio]: stock.outputs[0]?.name, ...durations }));
}

function isCeil({ op }: Node): boolean {
  return op === "Ceil";
}

function isWideConvolution(graph: Graph, node: Node): boolean {
  return node.op === "Conv" && kernelSize(graph, node) > 1;
}

function only<T>(candidates: readonly T[], what: string): T {
  const [first] = candidates;
  if (first === undefined || candidates.length > 1) throw new Error(`it does not have exactly one ${what}`);
  return first;
}

function withOutputs(graph: Graph, sources: Readonly<Record<string, string | undefined>>): Graph {
  const copies = Object.entries(sources).map(([name, source = ""]) => makeNode("Identity", [source], name));
  const ports = Object.keys(sources).map((name) => makePort(name));
  return extract({ ...graph, nodes: [...graph.nodes, ...copies] }, ports);
}

/** All that follows the prior, less the products with the padding mask, which is all ones for a single sentence. */
function withoutMask(stock: Graph, prior: string, perFrame: ReadonlySet<string>): Graph {
  const signal = descendantsOf(stock, [prior]);
  const isMask = (name: string): boolean => perFrame.has(name) && !signal.has(name);
  const nodes = stock.nodes.map((node) => {
    const [output = ""] = node.outputs;
    if (output === prior || !signal.has(output) || !node.inputs.some(isMask)) return node;
    if (node.op !== "Mul") throw new Error(`it passes the sentence's length to a ${node.op}`);
    return makeNode(
      "Identity",
      node.inputs.filter((name) => !isMask(name)),
      output,
    );
  });
  return extract({ ...stock, nodes }, stock.outputs, [makePort(prior)]);
}

/** The first tensor after each group of wide convolutions that alone carries the signal onward. */
function couplingEnds(flow: Graph, input: string): string[] {
  const signal = descendantsOf(flow, [input]);
  const lastReader = new Map(flow.nodes.flatMap((node, index) => readsOf(node).map((name) => [name, index] as const)));
  const ends: string[] = [];
  let live = [input];
  let hasConvolved = false;
  for (const [index, node] of flow.nodes.entries()) {
    live = [
      ...live.filter((name) => (lastReader.get(name) ?? -1) > index),
      ...node.outputs.filter((name) => signal.has(name)),
    ];
    hasConvolved ||= isWideConvolution(flow, node);
    if (hasConvolved && live.length === 1) {
      ends.push(...live);
      hasConvolved = false;
    }
  }
  return ends;
}

function chain(partName: string, graph: Graph, cuts: readonly string[]): Stage[] {
  return cuts.slice(1).map((output, index) => {
    const input = cuts[index] ?? "";
    const part = extract(graph, [makePort(output)], [makePort(input, [1, "channels", "time"])]);
    const names = new Map([
      [input, PORTS.stageInput],
      [output, PORTS.stageOutput],
    ]);
    return { name: `${partName}-${index}`, graph: rename(part, names), ...shapeOf(part, input, output) };
  });
}

function shapeOf(stage: Graph, input: string, output: string): StageShape {
  const geometry = geometryOf(stage, input, output);
  const upsampler = stage.nodes.find(({ op }) => op === "ConvTranspose");
  if (!upsampler) return geometry;
  const channels = stage.constants.get(upsampler.inputs[1] ?? "")?.dims[1] ?? 256;
  const outputChannels = stage.constants.get(stage.nodes.findLast(({ op }) => op === "Conv")?.inputs[1] ?? "")?.dims[0];
  const rowBytes = (count: number): number => geometry.upsampling * count * Float32Array.BYTES_PER_ELEMENT;
  const { reach } = geometry;
  const fitting = MAX_TENSOR_BYTES / (rowBytes(channels) * TILING_GROWTH) - 2 * reach;
  const waiting = Math.max(MIN_ROWS_PER_REACH * reach, MAX_WAITING_BYTES / rowBytes(outputChannels ?? channels));
  return { ...geometry, maxRows: Math.floor(Math.max(4 * reach, Math.min(fitting, waiting))) };
}
