import * as fs from "node:fs";
import { join } from "node:path";
import { type Graph, INT64, type Node } from "../../engine-ts/core/onnx/graph";
import { readGraph } from "../../engine-ts/core/onnx/read";
import { floatConstant, makeNode, makePort, writeGraph } from "../../engine-ts/core/onnx/write";
import { stockVoice } from "../../scripts/test-voices";
import { temporaryFolder } from "./engine";

export const VOICE = "en_US-ljspeech-medium";

/** Where an installed voice's graphs are, relative to the data folder. */
export function preparedFolder(home: string, id = VOICE) {
  const name = fs.readdirSync(join(home, "voices", id)).find((entry) => entry.startsWith("prepared-"));
  return `voices/${id}/${name}`;
}

interface Changes {
  graph?: (graph: Graph) => Graph;
  config?: object;
}

/** Writes the default voice with changes, under a new id, and gives the path to import. */
export async function alteredVoice(id: string, { graph, config }: Changes) {
  const stock = await stockVoice(VOICE);
  const path = join(temporaryFolder(), `${id}.onnx`);
  if (graph) fs.writeFileSync(path, writeGraph(graph(readGraph(fs.readFileSync(stock)))));
  else fs.copyFileSync(stock, path);
  const stockConfig = JSON.parse(fs.readFileSync(`${stock}.json`, "utf8"));
  fs.writeFileSync(`${path}.json`, JSON.stringify({ ...stockConfig, ...config }));
  return path;
}

/** Numbers for names, as the oldest exporters give. */
export function withoutNames(graph: Graph): Graph {
  const ports = new Set(["", ...[...graph.inputs, ...graph.outputs].map(({ name }) => name)]);
  const numbers = new Map<string, string>();
  const numbered = (name: string) => {
    if (!ports.has(name) && !numbers.has(name)) numbers.set(name, String(numbers.size));
    return numbers.get(name) ?? name;
  };
  return {
    ...graph,
    nodes: graph.nodes.map((node) => ({
      ...node,
      inputs: node.inputs.map(numbered),
      outputs: node.outputs.map(numbered),
    })),
    constants: new Map([...graph.constants].map(([name, constant]) => [numbered(name), constant])),
  };
}

/** Adds a speaker's embedding where VITS does: in the duration predictor, the flow and the decoder. */
export function withSpeakers(stock: Graph, speakerCount: number): Graph {
  const conditioned = /^\/(dp\/pre|dec\/conv_pre|flow\/.*\/in_layers\.0)\/Conv/;
  const ripple = (count: number) => Float32Array.from({ length: count }, (_, index) => 0.1 * Math.sin(index * index));
  // A single-speaker export gives the name to its table of phonemes.
  const constants = new Map([...stock.constants].map(([name, value]) => [name === "sid" ? "phonemes" : name, value]));
  constants.set(
    "speakers",
    floatConstant(
      [speakerCount, 8, 1],
      ripple(speakerCount * 8).map((x) => 10 * x),
    ),
  );
  const nodes = stock.nodes.flatMap((original): Node[] => {
    const node = { ...original, inputs: original.inputs.map((name) => (name === "sid" ? "phonemes" : name)) };
    const output = node.outputs[0]!;
    if (!conditioned.test(output)) return [node];
    const channels = constants.get(node.inputs[1]!)!.dims[0]!;
    constants.set(`${output}/weights`, floatConstant([channels, 8, 1], ripple(channels * 8)));
    return [
      { ...node, outputs: [`${output}/plain`] },
      makeNode("Conv", ["speaker", `${output}/weights`], `${output}/bias`, { kernel_shape: [1] }),
      makeNode("Add", [`${output}/plain`, `${output}/bias`], output),
    ];
  });
  return {
    ...stock,
    nodes: [makeNode("Gather", ["speakers", "sid"], "speaker"), ...nodes],
    constants,
    inputs: [...stock.inputs, makePort("sid", [1], INT64)],
  };
}

/** Scales the audio by its own peak, which no finite context can reproduce, though the graph looks cuttable. */
export function withPeakNormalization(stock: Graph): Graph {
  const audio = stock.outputs[0]!.name;
  const nodes = [...stock.nodes, makeNode("ReduceMax", [audio], "peak"), makeNode("Div", [audio, "peak"], "scaled")];
  return { ...stock, nodes, outputs: [makePort("scaled")] };
}
