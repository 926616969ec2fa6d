import { type Graph, INT64 } from "./graph";
import { makePort } from "./write";

/**
 * As the runtime loads a graph, it compares the shape of each tensor with those of all earlier ones, in search of a buffer
 * to share. That takes most of a large graph's loading time, and finds nothing where lengths vary. It skips a tensor of
 * unknown rank, and a `Reshape` gives one if its constant is also listed as an input, which nobody has to feed.
 */
export function withHiddenShapes(graph: Graph): Graph {
  const shapes = new Set(graph.nodes.flatMap(({ op, inputs }) => (op === "Reshape" ? inputs.slice(1) : [])));
  const ports = [...shapes].filter((name) => graph.constants.has(name)).map((name) => makePort(name, undefined, INT64));
  return { ...graph, inputs: [...graph.inputs, ...ports] };
}
