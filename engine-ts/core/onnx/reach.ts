import { type Graph, integersOf, type Node } from "./graph";

/** How a convolutional graph maps its input's time axis to its output's. */
export interface Geometry {
  /** Output positions for each input position. */
  readonly upsampling: number;
  /** How many input positions on either side can change the output for one position. */
  readonly reach: number;
}

type Interval = readonly [first: number, last: number];

/** Follows one position's output backwards. Every operator but a convolution is taken to work point by point. */
export function geometryOf(graph: Graph, input: string, output: string): Geometry {
  const upsampling = graph.nodes
    .filter((node) => node.op === "ConvTranspose")
    .reduce((factor, node) => factor * (integersOf(node, "strides")[0] ?? 1), 1);
  const needed = new Map<string, Interval>([[output, [0, upsampling - 1]]]);
  for (const node of graph.nodes.toReversed()) {
    for (const name of node.op === "Shape" ? [] : node.outputs) {
      const interval = needed.get(name);
      if (!interval) continue;
      const [first, last] = inputInterval(graph, node, interval);
      for (const source of node.inputs) {
        const [knownFirst, knownLast] = needed.get(source) ?? [first, last];
        needed.set(source, [Math.min(first, knownFirst), Math.max(last, knownLast)]);
      }
    }
  }
  const [first, last] = needed.get(input) ?? [0, 0];
  return { upsampling, reach: Math.max(0, -first, last) };
}

export function kernelSize(graph: Graph, convolution: Node): number {
  return integersOf(convolution, "kernel_shape")[0] ?? graph.constants.get(convolution.inputs[1] ?? "")?.dims[2] ?? 1;
}

function inputInterval(graph: Graph, node: Node, [first, last]: Interval): Interval {
  if (node.op !== "Conv" && node.op !== "ConvTranspose") return [first, last];
  const span = (kernelSize(graph, node) - 1) * (integersOf(node, "dilations")[0] ?? 1);
  const padding = integersOf(node, "pads")[0] ?? 0;
  if (node.op === "Conv") return [first - padding, last - padding + span];
  const stride = integersOf(node, "strides")[0] ?? 1;
  return [Math.ceil((first + padding - span) / stride), Math.floor((last + padding) / stride)];
}
