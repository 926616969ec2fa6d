/** The exported text encoder is mostly bookkeeping: masks, and padding tricks for its relative attention. */
import { Editor, floatsOf, scalarOf } from "../../onnx/edit";
import { Convolver, type Filter, filterOf, tiledBy } from "../../onnx/fast-conv";
import { type Constant, descendantsOf, FLOAT, type Graph, type Node } from "../../onnx/graph";
import { dropNeutralNodes } from "../../onnx/simplify";
import { floatConstant } from "../../onnx/write";
import { rebuildSplines } from "./spline";

/** Rounding errors in these grow most on their way to the audio, so they are not tiled. */
const EARLY_LAYERS = 2;

/** The same function in fewer steps. A part that is not recognized stays as it is. */
export function leanEncoder(encoder: Graph): Graph {
  const passes = [dropNeutralNodes, dropMask, fuseLayerNorms, rebuildAttention, rebuildSplines];
  return passes.reduce((graph, pass) => pass(graph), encoder);
}

/** Tiles the later feed-forward layers of a lean encoder, which are most of its work. */
export function tiledEncoder(lean: Graph): Graph {
  const editor = new Editor(lean, "feed-forward");
  const convolver = new Convolver(editor, tiledBy({ 3: 6 }));
  let layerCount = 0;
  const flip = (name: string): string => editor.add("Transpose", [name], { perm: [0, 2, 1] });
  const unpaddedInputOf = (node: Node | undefined): string | undefined => {
    const pad = node?.op === "Conv" ? editor.producerOf(node.inputs[0]) : undefined;
    return pad?.op === "Pad" ? pad.inputs[0] : undefined;
  };
  return editor.rewrite((second) => {
    const activation = editor.producerOf(unpaddedInputOf(second));
    const first = activation?.op === "Relu" ? editor.producerOf(activation.inputs[0]) : undefined;
    const input = unpaddedInputOf(first);
    if (!first || !input || layerCount++ < EARLY_LAYERS) return undefined;
    const paddedFilterOf = (node: Node): Filter => {
      const filter = filterOf(node, (name) => editor.constantAt(name));
      return { ...filter, pads: [(filter.taps - 1) >> 1, filter.taps >> 1] };
    };
    const [widening, narrowing] = [paddedFilterOf(first), paddedFilterOf(second)];
    const rows = editor.add("Reshape", [flip(input), [-1, widening.inputs]]);
    const output = convolver.convolve(editor.add("Relu", [convolver.convolve(rows, widening)]), narrowing);
    return flip(editor.add("Reshape", [output, [1, -1, narrowing.outputs]]));
  });
}

/** The padding mask is all ones for a single sentence. */
function dropMask(graph: Graph): Graph {
  const fromLength = descendantsOf(graph, ["input_lengths"]);
  const mask = graph.nodes.find(({ op, outputs }) => op === "Cast" && fromLength.has(outputs[0] ?? ""))?.outputs[0];
  return new Editor(graph, "mask").rewrite(({ op, inputs }) =>
    op === "Mul" && mask !== undefined && inputs.includes(mask) ? inputs.find((name) => name !== mask) : undefined,
  );
}

/** As instance norms over each id's channels: the runtime's kernel for those is vectorized, and its layer norm is not. */
function fuseLayerNorms(graph: Graph): Graph {
  const editor = new Editor(graph, "norm");
  const source = (node: Node | undefined, index: number, op: string): Node | undefined => {
    const producer = editor.producerOf(node?.inputs[index]);
    return producer?.op === op ? producer : undefined;
  };
  return editor.rewrite((shift) => {
    const scale = shift.op === "Add" ? source(shift, 0, "Mul") : undefined;
    const divide = source(scale, 0, "Div");
    const centre = source(divide, 0, "Sub");
    const epsilon = scalarOf(editor.constantAt(source(source(divide, 1, "Sqrt"), 0, "Add")?.inputs[1]));
    const [input, gamma, beta] = [centre?.inputs[0], scale?.inputs[1], shift.inputs[1]];
    if (!source(centre, 1, "ReduceMean") || !input || !gamma || !beta || epsilon === undefined) return undefined;
    if (editor.constantAt(gamma)?.dims.length !== 1) return undefined;
    // Not reshapes, since the runtime merges these with the transposes around them.
    const swap = (name: string): string => editor.add("Transpose", [name], { perm: [1, 0, 2] });
    const unit = [1, 0].map((value) => floatConstant([1], Float32Array.of(value)));
    const normal = editor.add("InstanceNormalization", [swap(input), ...unit], { epsilon: { float: epsilon } });
    return swap(editor.add("Add", [editor.add("Mul", [normal, gamma]), beta]));
  });
}

interface Attention {
  readonly query: string;
  readonly key: string;
  readonly value: string;
  readonly channels: number;
  /** Embeddings of each distance within the window: [1, 2 * window + 1, channels of a head]. */
  readonly keyByDistance: Constant;
  readonly valueByDistance: Constant;
}

function rebuildAttention(graph: Graph): Graph {
  const editor = new Editor(graph, "attention");
  const bands = new Map<string, Band>();
  return editor.rewrite((node) => {
    const attention = node.op === "Conv" ? attentionBefore(node, editor) : undefined;
    if (!attention) return undefined;
    const [, distances = 0, headChannels = 1] = attention.keyByDistance.dims;
    const heads = attention.channels / headChannels;
    const band = bands.get(`${heads} ${distances}`) ?? makeBand(editor, heads, distances);
    bands.set(`${heads} ${distances}`, band);
    return editor.addLike(node, [attend(editor, attention, band), ...node.inputs.slice(1)]);
  });
}

/** Recognizes what feeds a convolution: one softmax over three projections and two tables of embeddings. */
function attentionBefore(projection: Node, editor: Editor): Attention | undefined {
  const [seen, convolutions, tables] = [new Set<string>(), [] as Node[], [] as Constant[]];
  let softmaxCount = 0;
  const visit = (name: string | undefined): void => {
    if (name === undefined || seen.has(name)) return;
    seen.add(name);
    const [node, constant] = [editor.producerOf(name), editor.constantAt(name)];
    if (constant?.dataType === FLOAT && constant.dims.length === 3) tables.push(constant);
    if (node?.op === "Softmax") softmaxCount++;
    if (node?.op === "Conv") convolutions.push(node);
    // Only the data's path is followed: not shapes, nor the mask that is a `Where`'s condition.
    else if (node?.op === "MatMul" || node?.op === "Add") node.inputs.forEach(visit);
    else if (node && node.op !== "InstanceNormalization") visit(node.inputs[node.op === "Where" ? 2 : 0]);
  };
  visit(projection.inputs[0]);
  const [query, key, value] = convolutions.map(({ outputs }) => outputs[0]);
  const [keyByDistance, valueByDistance] = tables;
  const channels = editor.constantAt(convolutions[0]?.inputs[1])?.dims[0];
  if (softmaxCount !== 1 || convolutions.length !== 3 || tables.length !== 2) return undefined;
  if (!query || !key || !value || !keyByDistance || !valueByDistance || !channels) return undefined;
  return { query, key, value, channels, keyByDistance, valueByDistance };
}

/** Indices that convert between scores by position and scores by distance. Every layer shares them. */
interface Band {
  /** [heads, ids, ids]: 1 + the distance's row in the tables, or the zero row at either end beyond the window. */
  readonly distanceOfPair: string;
  /** [heads, ids, distances]: the id at each distance, kept inside the sentence. */
  readonly idAtDistance: string;
  /** [ids, distances]: 1 where there is such an id, else 0. */
  readonly isInside: string;
}

function makeBand(editor: Editor, heads: number, distances: number): Band {
  const window = (distances - 1) / 2;
  const count = editor.add("Size", ["input"]);
  const row = editor.add("Range", [0, count, 1]);
  const column = editor.add("Reshape", [row, [-1, 1]]);
  const offset = editor.add("Sub", [editor.add("Add", [row, window + 1]), column]);
  const wanted = editor.add("Add", [column, Array.from({ length: distances }, (_, index) => index - window)]);
  const inside = editor.add("Clip", [wanted, 0, editor.add("Sub", [count, 1])]);
  return {
    distanceOfPair: editor.add("Expand", [editor.add("Clip", [offset, 0, distances + 1]), [heads, 1, 1]]),
    idAtDistance: editor.add("Expand", [inside, [heads, 1, 1]]),
    isInside: editor.add("Cast", [editor.add("Equal", [wanted, inside])], { to: FLOAT }),
  };
}

function attend(editor: Editor, attention: Attention, band: Band): string {
  const { channels, keyByDistance, valueByDistance } = attention;
  const [, distances = 0, headChannels = 1] = keyByDistance.dims;
  const byHead = (name: string): string => editor.add("Reshape", [name, [channels / headChannels, headChannels, -1]]);
  const flip = (name: string | Constant): string => editor.add("Transpose", [name], { perm: [0, 2, 1] });

  const paddedKeys = new Float32Array((distances + 2) * headChannels);
  paddedKeys.set(floatsOf(keyByDistance), headChannels);
  const scale = floatConstant([], Float32Array.of(1 / Math.sqrt(headChannels)));
  const query = flip(byHead(editor.add("Mul", [attention.query, scale])));
  const byDistance = editor.add("MatMul", [query, flip(floatConstant([1, distances + 2, headChannels], paddedKeys))]);
  const scores = editor.add("Add", [
    editor.add("MatMul", [query, byHead(attention.key)]),
    editor.add("GatherElements", [byDistance, band.distanceOfPair], { axis: 2 }),
  ]);
  const weights = editor.add("Softmax", [scores], { axis: 2 });
  const near = editor.add("Mul", [
    editor.add("GatherElements", [weights, band.idAtDistance], { axis: 2 }),
    band.isInside,
  ]);
  const attended = editor.add("Add", [
    editor.add("MatMul", [byHead(attention.value), flip(weights)]),
    editor.add("MatMul", [flip(valueByDistance), flip(near)]),
  ]);
  return editor.add("Reshape", [attended, [1, channels, -1]]);
}
