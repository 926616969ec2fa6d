import { Editor, scalarOf } from "./edit";
import { Convolver, DIRECT, filterOf, identity } from "./fast-conv";
import { descendantsOf, type Graph, integersOf, type Node, type Port } from "./graph";
import { withRowsPort } from "./rows";
import { floatConstant, makeConstant, makePort } from "./write";

/**
 * Turns an upsampler and the 1-D convolutions after it into 2-D ones over a single row. On x86 the runtime has kernels
 * for those that no tiling beats at 32 channels. The graph takes and gives [time, channels].
 */
export function toPlanar(graph: Graph, input: string, output: string): Graph {
  const editor = new Editor(graph, "planar");
  const signal = descendantsOf(graph, [input]);
  // The rewritten names of the signal are not known ahead, but all else keeps its name.
  const isSideInput = (name: string): boolean =>
    !signal.has(name) && !name.startsWith("linnet/planar/") && !editor.constantAt(name);
  // Of the latest convolution, which is what a decoder's activations follow.
  let channels = 0;
  const hints: Port[] = [];
  // The runtime fuses a sum into a convolution only if it knows that both have the same length.
  const hinted = (name: string): string => (hints.push(makePort(name, [1, channels, 1, "upsampled"])), name);
  const replace = (node: Node): string => {
    const [first = ""] = node.inputs;
    const weights = editor.constantAt(node.inputs[1]);
    if (first === input) {
      if (node.op !== "ConvTranspose" || channels > 0) throw new Error("it does not start with one upsampler");
      channels = weights?.dims[1] ?? 0;
      const rows = new Convolver(editor, DIRECT).replace(node, input);
      const plane = editor.add("Transpose", [editor.add("Reshape", [rows, [1, 1, -1, channels]])], {
        perm: [0, 3, 1, 2],
      });
      return hinted(scaleChannels(editor, hinted(plane), channels, 1));
    }
    if (node.op === "Conv") {
      channels = weights?.dims[0] ?? 0;
      return hinted(convolve(editor, node, first));
    }
    if (node.op === "LeakyRelu") return activate(editor, node, channels);
    if (node.op === "Unsqueeze") return first;
    // A speaker's embedding is one value for each channel.
    const inputs = node.inputs.map((name) => (isSideInput(name) ? editor.add("Reshape", [name, [1, -1, 1, 1]]) : name));
    return editor.addLike(node, inputs);
  };
  const rewritten = editor.rewrite((node) => {
    const [name = ""] = node.outputs;
    if (!signal.has(name)) return undefined;
    const replacement = replace(node);
    if (name !== output) return replacement;
    return editor.add("Reshape", [editor.add("Transpose", [replacement], { perm: [0, 2, 3, 1] }), [-1, channels]]);
  });
  return { ...withRowsPort(rewritten, input), hints };
}

/**
 * Those kernels keep the channels in blocks. An activation on its own would have the runtime leave that layout and
 * come back, but one that follows a convolution stays inside it, so it is given one that only scales.
 */
function activate(editor: Editor, activation: Node, channels: number): string {
  const source = editor.producerOf(activation.inputs[0]);
  const divisor = source?.op === "Div" ? scalarOf(editor.constantAt(source.inputs[1])) : undefined;
  const [input = ""] = divisor === undefined ? activation.inputs : (source?.inputs ?? []);
  return editor.addLike(activation, [scaleChannels(editor, input, channels, 1 / (divisor ?? 1))]);
}

function scaleChannels(editor: Editor, input: string, channels: number, factor: number): string {
  const weights = floatConstant([channels, 1, 1, 1], new Float32Array(channels).fill(factor));
  return editor.add("Conv", [input, weights], { kernel_shape: [1, 1], group: channels });
}

function convolve(editor: Editor, node: Node, input: string): string {
  const [, weightsName, ...bias] = node.inputs;
  const weights = editor.constantAt(weightsName);
  if (weights?.dims.length !== 3 || weights.raw.length === 0) throw new Error("its weights are not plain floats");
  const [outputs = 0, inputs = 0, taps = 0] = weights.dims;
  const [before = 0, after = 0] = integersOf(node, "pads");
  let parameters = [input, makeConstant([outputs, inputs, 1, taps], weights.dataType, weights.raw)];
  if (outputs === 1) {
    // Those kernels compute eight channels or more, so the taps stand in for channels, and are added up afterwards.
    const byTap = floatConstant([taps, inputs, 1, 1], filterOf(node, (name) => editor.constantAt(name)).weights);
    parameters = [editor.add("Conv", [input, byTap]), floatConstant([1, taps, 1, taps], identity(taps))];
  }
  return editor.add("Conv", [...parameters, ...bias], {
    kernel_shape: [1, taps],
    pads: [0, before, 0, after],
    dilations: [1, integersOf(node, "dilations")[0] ?? 1],
    group: integersOf(node, "group")[0] ?? 1,
  });
}
