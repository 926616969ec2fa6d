import fc from "fast-check";
import { expect, test } from "vitest";
import { type Graph, integersOf } from "./graph";
import { fieldsOf, integerField, join, messageField, textField } from "./protobuf";
import { MAX_FIELDS, readGraph } from "./read";
import { floatConstant, makeNode, makePort, writeGraph } from "./write";

const WEIGHTS = floatConstant([1, 1, 3], Float32Array.of(1, 2, 3));
const GRAPH: Graph = {
  nodes: [makeNode("Conv", ["x", "w"], "y", { pads: [1, 1], axis: -1, alpha: { float: 0.5 } })],
  constants: new Map([["w", WEIGHTS]]),
  inputs: [makePort("x", [1, 1, "time"])],
  outputs: [makePort("y")],
  header: [...integerField(1, 8), ...messageField(8, integerField(2, 15))],
};

test("a graph that is written reads back the same", () => {
  const graph = readGraph(writeGraph(GRAPH));
  expect(integersOf(graph.nodes[0]!, "axis")).toEqual([-1]);
  expect(graph.nodes[0]!.attributes.get("alpha")?.float).toBe(0.5);
  expect(writeGraph(graph)).toEqual(writeGraph(GRAPH));
});

test("any safe integer survives encoding", () => {
  fc.assert(
    fc.property(fc.maxSafeInteger(), (value) => [...fieldsOf(join(integerField(3, value)))][0]!.integer === value),
  );
});

const EXTERNAL = [...WEIGHTS.encoded, ...messageField(13, [...textField(1, "location"), ...textField(2, "../secret")])];
const withAttribute = (encoded: readonly Uint8Array[]): Partial<Graph> => ({
  nodes: [{ ...GRAPH.nodes[0]!, attributes: new Map([["value", { integers: [], encoded }]]) }],
});

test.each<[string, Partial<Graph>, RegExp]>([
  ["external weights", { constants: new Map([["w", { ...WEIGHTS, encoded: EXTERNAL }]]) }, /another file/],
  ["external data in an attribute", withAttribute(messageField(5, EXTERNAL)), /another file/],
  ["external data in a subgraph", withAttribute(messageField(6, messageField(5, EXTERNAL))), /another file/],
  ["a custom operator", { nodes: [{ ...GRAPH.nodes[0]!, domain: "org.example" }] }, /custom operator/],
  ["compiled code", { nodes: [{ ...GRAPH.nodes[0]!, op: "EPContext", domain: "com.microsoft" }] }, /custom operator/],
  ["one subgraph behind another", withAttribute([...messageField(6, []), ...messageField(6, [])]), /field twice/],
  ["a flood of fields", { header: [Buffer.alloc(2 * MAX_FIELDS, "\x08\x00")] }, /more than 1000000 parts/],
  ["an endless list", withAttribute(messageField(8, [new Uint8Array(20 * MAX_FIELDS)])), /more than 1000000 parts/],
  ["a second graph", { header: messageField(7, []) }, /exactly one graph/],
])("a model with %s is refused", (_, change, reason) => {
  expect(() => readGraph(writeGraph({ ...GRAPH, ...change }))).toThrow(reason);
});

test("an operator cannot hide behind a second name of the wrong type", () => {
  const node = [...textField(4, "EPContext"), ...integerField(4, 0), ...textField(7, "com.microsoft")];
  expect(() => readGraph(join(messageField(7, messageField(1, node))))).toThrow(/field twice/);
});

test("damaged or arbitrary bytes give a graph or a reason", () => {
  const valid = writeGraph(GRAPH);
  const damaged = fc
    .tuple(fc.nat(valid.length - 1), fc.nat(255), fc.nat(valid.length))
    .map(([at, byte, cut]) => valid.with(at, byte).subarray(0, cut % 2 === 0 ? undefined : cut));
  fc.assert(
    fc.property(fc.oneof(fc.uint8Array(), damaged), (bytes) => {
      try {
        expect(writeGraph(readGraph(bytes)).length).toBeGreaterThan(0);
      } catch (error) {
        expect((error as Error).message).toMatch(/^its? /);
      }
    }),
    { numRuns: 2000 },
  );
});
