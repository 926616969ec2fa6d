/** Rewrites that drop work without changing the result, for graphs of shape [1, channels, time]. */
import { Editor, floatsOf, scalarOf } from "./edit";
import { type Constant, type Graph, integersOf, type Node } from "./graph";
import { floatConstant, makeConstant } from "./write";

/** Exporters write "to the end" as the largest integer. */
const TO_THE_END = 2 ** 62;

/** Removes copies, slices that take everything, and sums with zeros and products with ones of the same shape. */
export function dropNeutralNodes(graph: Graph): Graph {
  const editor = new Editor(graph, "neutral");
  const fillOf = (name: string | undefined): number | undefined => {
    const node = editor.producerOf(name);
    if (node?.op === "ConstantOfShape") return scalarOf(node.attributes.get("value")?.constant);
    const fill = node?.op === "Neg" || node?.op === "Exp" ? fillOf(node.inputs[0]) : undefined;
    return fill === undefined ? undefined : node?.op === "Neg" ? -fill : Math.exp(fill);
  };
  return editor.rewrite((node) => {
    const [first, second] = node.inputs;
    if (node.op === "Identity") return first;
    const slice = sliceOf(node, editor);
    if (slice?.start === 0 && slice.end >= TO_THE_END) return first;
    const neutral = node.op === "Add" ? 0 : node.op === "Mul" ? 1 : NaN;
    return fillOf(second) === neutral ? first : fillOf(first) === neutral ? second : undefined;
  });
}

/** Turns a slice of a pointwise convolution's channels into a smaller convolution. */
export function splitSlicedConvolutions(graph: Graph): Graph {
  const editor = new Editor(graph, "split");
  return editor.rewrite((node) => {
    const slice = sliceOf(node, editor);
    const convolution = editor.producerOf(node.inputs[0]);
    if (slice?.axis !== 1 || slice.start < 0 || slice.end < 0 || !isPointwise(convolution, editor)) return undefined;
    const [input = "", ...parameters] = convolution.inputs;
    const constants = parameters.flatMap((name) => editor.constantAt(name) ?? []);
    return editor.addLike(convolution, [
      input,
      ...constants.map((constant) => rowsOf(constant, slice.start, slice.end)),
    ]);
  });
}

/** A pointwise convolution of a sum of pointwise convolutions is a single one, of their inputs side by side. */
export function foldPointwiseSums(graph: Graph): Graph {
  const editor = new Editor(graph, "fold");
  const termsOf = (name: string | undefined): (Node | undefined)[] => {
    const node = editor.producerOf(name);
    return node?.op === "Add" ? node.inputs.flatMap(termsOf) : [node];
  };
  const parametersOf = ({ inputs }: Node): { weights: Float32Array; bias?: Float32Array } => ({
    weights: floatsOf(editor.constantAt(inputs[1])),
    bias: inputs[2] ? floatsOf(editor.constantAt(inputs[2])) : undefined,
  });
  return editor.rewrite((node) => {
    if (!isPointwise(node, editor)) return undefined;
    const terms = termsOf(node.inputs[0]);
    const [outputs = 0, between = 0] = editor.constantAt(node.inputs[1])?.dims ?? [];
    if (terms.length < 2 || outputs >= between || !terms.every((it) => isPointwise(it, editor))) return undefined;

    const [outer, inner] = [parametersOf(node), terms.map(parametersOf)];
    const inputs = inner.reduce((count, { weights }) => count + weights.length / between, 0);
    const weights = new Float64Array(outputs * inputs);
    const bias = outer.bias ? Float64Array.from(outer.bias) : new Float64Array(outputs);
    for (const [index, factor] of outer.weights.entries()) {
      const [output, middle] = [Math.floor(index / between), index % between];
      let at = output * inputs;
      for (const term of inner) {
        const width = term.weights.length / between;
        bias[output] = (bias[output] ?? 0) + factor * (term.bias?.[middle] ?? 0);
        for (let from = middle * width; from < (middle + 1) * width; from++, at++) {
          weights[at] = (weights[at] ?? 0) + factor * (term.weights[from] ?? 0);
        }
      }
    }
    const sources = terms.map((term) => term.inputs[0] ?? "");
    return editor.addLike(node, [
      editor.add("Concat", sources, { axis: 1 }),
      floatConstant([outputs, inputs, 1], new Float32Array(weights)),
      floatConstant([outputs], new Float32Array(bias)),
    ]);
  });
}

/** A plain convolution of one tap, whose parameters can be read. */
function isPointwise(node: Node | undefined, editor: Editor): node is Node {
  if (node?.op !== "Conv" || (integersOf(node, "group")[0] ?? 1) !== 1) return false;
  const parameters = node.inputs.slice(1).map((name) => editor.constantAt(name));
  return parameters[0]?.dims[2] === 1 && parameters.every((constant) => constant?.raw.length);
}

function rowsOf({ dims: [rows = 1, ...rest], dataType, raw }: Constant, start: number, end: number): Constant {
  const [rowBytes, last] = [raw.length / rows, Math.min(end, rows)];
  return makeConstant([last - start, ...rest], dataType, raw.subarray(start * rowBytes, last * rowBytes));
}

/** Of a `Slice` along one axis, with constant bounds and a step of one. */
function sliceOf({ op, inputs }: Node, editor: Editor): { start: number; end: number; axis: number } | undefined {
  if (op !== "Slice") return undefined;
  const [start, end, axis, step] = inputs.slice(1).map((name) => scalarOf(editor.constantAt(name)));
  const isPlain = start !== undefined && end !== undefined && axis !== undefined && (inputs.length < 5 || step === 1);
  return isPlain ? { start, end, axis } : undefined;
}
