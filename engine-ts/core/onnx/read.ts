/** Field numbers are those of onnx.proto. */
import { decodeUtf8 } from "../text/utf8";
import type { Attribute, Constant, Graph, Node, Port } from "./graph";
import { type Field, fieldsNumbered, lastField, readFields, readIntegers } from "./protobuf";

const MAX_SUBGRAPH_DEPTH = 8;
const STANDARD_DOMAINS = ["", "ai.onnx"];
/** Quantized models use ONNX Runtime's own operators. */
const ALLOWED_DOMAINS = [...STANDARD_DOMAINS, "com.microsoft"];
/** It names a file of compiled code. */
const EXTERNAL_CODE_OP = "EPContext";

type Body = Pick<Graph, "nodes" | "constants" | "inputs" | "outputs">;

/**
 * Reads a model that anyone may have made. Throws, with a reason that reads after "because", on whatever would have
 * the runtime open another file. What `writeGraph` writes holds only what was checked here.
 */
export function readGraph(bytes: Uint8Array): Graph {
  const model = readFields(bytes);
  const [body, ...more] = fieldsNumbered(model, 7);
  if (!body || more.length > 0) throw new Error("it does not hold exactly one graph");
  if (lastField(model, 25)) throw new Error("it defines functions of its own");
  const opsets = fieldsNumbered(model, 8);
  const standard = opsets.map(({ bytes }) => readFields(bytes)).find((set) => STANDARD_DOMAINS.includes(text(set, 1)));
  return {
    ...readBody(body.bytes, 0),
    opset: lastField(standard ?? [], 2)?.integer ?? 0,
    header: [...fieldsNumbered(model, 1), ...opsets].map(({ encoded }) => encoded),
  };
}

function readBody(bytes: Uint8Array, depth: number): Body {
  if (depth > MAX_SUBGRAPH_DEPTH) throw new Error("its graphs are nested too deeply");
  const fields = readFields(bytes);
  if (lastField(fields, 15)) throw new Error("it holds sparse tensors");
  const messages = (number: number): Field[][] => fieldsNumbered(fields, number).map(({ bytes }) => readFields(bytes));
  const constants = new Map(messages(5).map((tensor) => [text(tensor, 8), readConstant(tensor)]));
  const nodes: Node[] = [];
  for (const node of messages(1).map((message) => readNode(message, depth))) {
    const value = node.op === "Constant" ? node.attributes.get("value")?.constant : undefined;
    if (value) constants.set(node.outputs[0] ?? "", value);
    else nodes.push(node);
  }
  const inputs = messages(11).map(readPort);
  return {
    nodes,
    constants,
    inputs: inputs.filter(({ name }) => !constants.has(name)),
    outputs: messages(12).map(readPort),
  };
}

function readNode(fields: Field[], depth: number): Node {
  const [op, domain] = [text(fields, 4), text(fields, 7)];
  if (!ALLOWED_DOMAINS.includes(domain) || op === EXTERNAL_CODE_OP) throw new Error("it uses a custom operator");
  const names = (number: number): string[] => fieldsNumbered(fields, number).map(({ bytes }) => decodeUtf8(bytes));
  const attributes = fieldsNumbered(fields, 5).map(({ bytes }) => readFields(bytes));
  return {
    op,
    domain,
    inputs: names(1),
    outputs: names(2),
    attributes: new Map(attributes.map((attribute) => [text(attribute, 1), readAttribute(attribute, depth)])),
  };
}

function readAttribute(fields: Field[], depth: number): Attribute {
  if ([10, 11, 22, 23].some((number) => lastField(fields, number)))
    throw new Error("it holds lists of tensors or graphs");
  const float = lastField(fields, 2)?.bytes;
  return {
    integers: [...readIntegers(fields, 3), ...readIntegers(fields, 8)],
    float: float?.length === 4 ? new DataView(float.buffer, float.byteOffset).getFloat32(0, true) : undefined,
    // Protobuf merges a message that is given twice, so each is checked.
    constant: fieldsNumbered(fields, 5)
      .map(({ bytes }) => readConstant(readFields(bytes)))
      .at(-1),
    subgraph: fieldsNumbered(fields, 6)
      .map(({ bytes }) => readBody(bytes, depth + 1))
      .at(-1),
    encoded: without(fields, 1),
  };
}

function readConstant(fields: Field[]): Constant {
  if (lastField(fields, 13) || readIntegers(fields, 14).some((location) => location !== 0)) {
    throw new Error("it refers to tensor data in another file");
  }
  return {
    dims: readIntegers(fields, 1),
    dataType: lastField(fields, 2)?.integer ?? 0,
    raw: lastField(fields, 9)?.bytes ?? new Uint8Array(0),
    encoded: without(fields, 8),
  };
}

function readPort(fields: Field[]): Port {
  return { name: text(fields, 1), type: fieldsNumbered(fields, 2).map(({ bytes }) => bytes) };
}

function text(fields: readonly Field[], number: number): string {
  return decodeUtf8(lastField(fields, number)?.bytes ?? new Uint8Array(0));
}

function without(fields: readonly Field[], number: number): Uint8Array[] {
  return fields.filter((field) => field.number !== number).map(({ encoded }) => encoded);
}
