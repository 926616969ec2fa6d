import type { Graph, Node } from "./graph";
import { integerConstant, makeNode, makePort } from "./write";

export const NOISE_INPUT = "linnet/noise";

export function isNoise(node: Node): boolean {
  return node.op === "RandomNormalLike";
}

/**
 * Has a graph read its noise from a new input, round and round, instead of drawing it. The runtime's own generator
 * cannot be seeded for one call, and differs between platforms.
 */
export function feedNoise(graph: Graph): Graph {
  if (!graph.nodes.some(isNoise)) return graph;
  const [zero, one] = [`${NOISE_INPUT}/0`, `${NOISE_INPUT}/1`];
  const nodes = graph.nodes.flatMap((node) => {
    if (!isNoise(node)) return [node];
    const [like = "", output = ""] = [node.inputs[0], node.outputs[0]];
    const step = (name: string): string => `${output}/${name}`;
    return [
      makeNode("Size", [like], step("count")),
      makeNode("Size", [NOISE_INPUT], step("supply")),
      makeNode("Range", [zero, step("count"), one], step("positions")),
      makeNode("Mod", [step("positions"), step("supply")], step("wrapped")),
      makeNode("Gather", [NOISE_INPUT, step("wrapped")], step("flat")),
      makeNode("Shape", [like], step("shape")),
      makeNode("Reshape", [step("flat"), step("shape")], output),
    ];
  });
  return {
    ...graph,
    nodes,
    constants: new Map([...graph.constants, [zero, integerConstant(0)], [one, integerConstant(1)]]),
    inputs: [...graph.inputs, makePort(NOISE_INPUT, ["noise"])],
  };
}
