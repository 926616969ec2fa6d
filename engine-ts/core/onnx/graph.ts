/** An ONNX model, as far as cutting and rewriting it needs. */
import type { Encoded } from "./protobuf";

export const FLOAT = 1;
export const INT64 = 7;

export interface Constant {
  readonly dims: readonly number[];
  readonly dataType: number;
  /** The values as little-endian bytes; empty if they are stored another way. */
  readonly raw: Uint8Array;
  /** Its fields but the name. */
  readonly encoded: Encoded;
}

export interface Attribute {
  readonly integers: readonly number[];
  readonly float?: number;
  readonly constant?: Constant;
  /** The body of an `If` or a `Loop`. */
  readonly subgraph?: Pick<Graph, "nodes" | "outputs">;
  /** Its fields but the name. */
  readonly encoded: Encoded;
}

export interface Node {
  readonly op: string;
  readonly domain?: string;
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
  readonly attributes: ReadonlyMap<string, Attribute>;
}

/** An input or output of a graph. */
export interface Port {
  readonly name: string;
  /** Its encoded `TypeProto`. */
  readonly type: Encoded;
}

export interface Graph {
  /** Each comes after those that it reads from. */
  readonly nodes: readonly Node[];
  /** Initializers, and the values of `Constant` nodes. */
  readonly constants: ReadonlyMap<string, Constant>;
  readonly inputs: readonly Port[];
  readonly outputs: readonly Port[];
  /** Shapes of inner tensors that the runtime could not work out itself. */
  readonly hints?: readonly Port[];
  /** The model's IR version and operator sets. */
  readonly header: Encoded;
}

/** The tensors that a node reads, counting those that its subgraphs take from outside. */
export function readsOf(node: Node): string[] {
  const reads = node.inputs.filter((name) => name !== "");
  for (const { subgraph } of node.attributes.values()) {
    if (subgraph) reads.push(...subgraph.nodes.flatMap(readsOf), ...subgraph.outputs.map(({ name }) => name));
  }
  return reads;
}

/** The given tensors and all that they are computed from, looking no further back than `boundary`. */
export function ancestorsOf(graph: Graph, names: readonly string[], boundary: readonly string[] = []): Set<string> {
  const found = new Set(names);
  for (const node of graph.nodes.toReversed()) {
    if (!node.outputs.some((name) => found.has(name) && !boundary.includes(name))) continue;
    for (const name of readsOf(node)) found.add(name);
  }
  return found;
}

/** The given tensors and all that is computed from them. */
export function descendantsOf(graph: Graph, names: readonly string[]): Set<string> {
  const found = new Set(names);
  for (const node of graph.nodes) {
    if (readsOf(node).some((name) => found.has(name))) for (const name of node.outputs) found.add(name);
  }
  return found;
}

/** The part of a graph that computes `outputs`, from `newInputs` and whichever of its own inputs that takes. */
export function extract(graph: Graph, outputs: readonly Port[], newInputs: readonly Port[] = []): Graph {
  const boundary = newInputs.map(({ name }) => name);
  const needed = ancestorsOf(
    graph,
    outputs.map(({ name }) => name),
    boundary,
  );
  return {
    ...graph,
    nodes: graph.nodes.filter((node) => node.outputs.some((name) => needed.has(name) && !boundary.includes(name))),
    constants: new Map([...graph.constants].filter(([name]) => needed.has(name))),
    inputs: [...newInputs, ...graph.inputs.filter(({ name }) => needed.has(name) && !boundary.includes(name))],
    outputs,
  };
}

/** Gives tensors new names everywhere but inside subgraphs. */
export function rename(graph: Graph, names: ReadonlyMap<string, string>): Graph {
  const renamed = (name: string): string => names.get(name) ?? name;
  const renamedPort = (port: Port): Port => ({ ...port, name: renamed(port.name) });
  return {
    ...graph,
    nodes: graph.nodes.map((node) => ({
      ...node,
      inputs: node.inputs.map(renamed),
      outputs: node.outputs.map(renamed),
    })),
    inputs: graph.inputs.map(renamedPort),
    outputs: graph.outputs.map(renamedPort),
  };
}

export function integersOf(node: Node, attribute: string): readonly number[] {
  return node.attributes.get(attribute)?.integers ?? [];
}
