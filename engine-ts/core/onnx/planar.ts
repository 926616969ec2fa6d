import { Editor, floatsOf, scalarOf } from "./edit";
import { descendantsOf, type Graph, integersOf, type Node, type Port } from "./graph";
import { floatConstant, makeConstant, makePort } from "./write";

/**
 * Turns a graph of 1-D convolutions into one of 2-D convolutions over a single row, for which the runtime has faster
 * kernels on x86. The output gains an axis of size one.
 */
export function toPlanar(graph: Graph, input: string): Graph {
  const editor = new Editor(graph, "planar");
  const signal = descendantsOf(graph, [input]);
  // The rewritten names of the signal are not known ahead, but all else keeps its name.
  const isSideInput = (name: string): boolean => !signal.has(name) && !name.startsWith("linnet/planar/");
  const planarInput = editor.add("Reshape", [input, [0, 0, 1, -1]]);
  const planar = (name: string): string => {
    if (name === input) return planarInput;
    // A speaker's embedding is one value for each channel.
    return isSideInput(name) && !editor.constantAt(name) ? editor.add("Reshape", [name, [1, -1, 1, 1]]) : name;
  };
  // Of the latest convolution, which is what a decoder's activations follow.
  let channels: number | undefined;
  const hints: Port[] = [];
  let length = "time";
  const rewritten = editor.rewrite((node) => {
    if (!signal.has(node.outputs[0] ?? "")) return undefined;
    const [first = ""] = node.inputs;
    const weights = editor.constantAt(node.inputs[1]);
    if (node.op === "Conv") {
      channels = weights?.dims[0];
      const output = convolve(editor, node, planar(first));
      // The runtime fuses a sum into a convolution only if it knows that both have the same length.
      hints.push(makePort(output, [1, channels ?? 0, 1, length]));
      return output;
    }
    if (node.op === "ConvTranspose") {
      channels = weights?.dims[1] ?? 0;
      length = `upsampled ${length}`;
      const output = scaleChannels(editor, upsample(editor, node, planar(first)), channels, 1);
      hints.push(makePort(output, [1, channels, 1, length]));
      return output;
    }
    if (node.op === "LeakyRelu" && channels !== undefined) return activate(editor, node, channels);
    if (node.outputs.length > 1) {
      if (first === input) throw new Error("it splits its input directly");
      return undefined;
    }
    return editor.addLike(node, node.inputs.map(planar));
  });
  return { ...rewritten, hints };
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
  return editor.add("Conv", [input, makeConstant([outputs, inputs, 1, taps], weights.dataType, weights.raw), ...bias], {
    kernel_shape: [1, taps],
    pads: [0, before, 0, after],
    dilations: [1, integersOf(node, "dilations")[0] ?? 1],
    group: integersOf(node, "group")[0] ?? 1,
  });
}

/** A transposed convolution of stride s is s ordinary ones of few taps, whose outputs take turns. */
function upsample(editor: Editor, node: Node, input: string): string {
  const weights = editor.constantAt(node.inputs[1]);
  const [inputs = 0, outputs = 0, size = 0] = weights?.dims ?? [];
  const [stride = 1] = integersOf(node, "strides");
  const [before = 0, after = 0] = integersOf(node, "pads");
  const taps = Math.ceil(size / stride);

  const source = floatsOf(weights);
  const phased = new Float32Array(outputs * stride * inputs * taps);
  for (let from = 0, at = 0; from < inputs; from++) {
    for (let to = 0; to < outputs; to++) {
      for (let position = 0; position < size; position++) {
        const [phase, tap] = [position % stride, taps - 1 - Math.floor(position / stride)];
        phased[((to * stride + phase) * inputs + from) * taps + tap] = source[at++] ?? 0;
      }
    }
  }
  const bias = node.inputs[2] ? floatsOf(editor.constantAt(node.inputs[2])) : [];
  const phasedBias = Float32Array.from(
    { length: outputs * stride },
    (_, channel) => bias[Math.floor(channel / stride)] ?? 0,
  );

  const parameters = [
    floatConstant([outputs * stride, inputs, 1, taps], phased),
    floatConstant([outputs * stride], phasedBias),
  ];
  const phases = editor.add("Conv", [input, ...parameters], {
    kernel_shape: [1, taps],
    pads: [0, taps - 1, 0, taps - 1],
  });
  const byTime = editor.add("Transpose", [editor.add("Reshape", [phases, [outputs, stride, -1]])], { perm: [0, 2, 1] });
  const excess = taps * stride - size + after;
  const bounds = [[before], [excess > 0 ? -excess : Number.MAX_SAFE_INTEGER], [3]];
  return editor.add("Slice", [editor.add("Reshape", [byTime, [1, outputs, 1, -1]]), ...bounds]);
}
