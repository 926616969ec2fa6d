/** Rewrites that drop work without changing the result, for graphs of shape [1, channels, time]. */
import { Editor, scalarOf } from "./edit";
import { type Constant, type Graph, integersOf, type Node } from "./graph";
import { makeConstant } from "./write";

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

/** Turns a slice of a convolution's channels into a smaller convolution, which the runtime can fuse with what follows. */
export function splitSlicedConvolutions(graph: Graph): Graph {
  const editor = new Editor(graph, "split");
  return editor.rewrite((node) => {
    const slice = sliceOf(node, editor);
    const convolution = editor.producerOf(node.inputs[0]);
    if (slice?.axis !== 1 || slice.start < 0 || slice.end < 0 || convolution?.op !== "Conv") return undefined;
    const [input = "", ...parameters] = convolution.inputs;
    const constants = parameters.flatMap((name) => editor.constantAt(name) ?? []).filter(({ raw }) => raw.length > 0);
    if (constants.length < parameters.length || (integersOf(convolution, "group")[0] ?? 1) !== 1) return undefined;
    return editor.addLike(convolution, [
      input,
      ...constants.map((constant) => rowsOf(constant, slice.start, slice.end)),
    ]);
  });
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
