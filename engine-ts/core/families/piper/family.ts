import { messageOf } from "../../base/errors";
import type { Files } from "../../base/host";
import type { Graph } from "../../onnx/graph";
import { readGraph } from "../../onnx/read";
import { parseJson } from "../../storage/json";
import { encodeUtf8 } from "../../base/encodings/utf8";
import type { Family } from "../voice";
import { type PiperConfig, readConfig } from "./config";
import { graphFilesOf, type Plan } from "./plan";
import { prepareGraphs } from "./prepare";
import { PiperVoice } from "./voice";

export const MODEL_FILE = "model.onnx";
export const CONFIG_FILE = "config.json";
const PLAN_FILE = "plan.json";

/** The largest voice of the catalogue has 137 MB. */
export const MAX_MODEL_BYTES = 500_000_000;
const MAX_CONFIG_BYTES = 2_000_000;

export const PIPER: Family = {
  mainFile: MODEL_FILE,

  describe({ files }, id, folder) {
    const { lang, sampleRate, quality, speakers, defaultSpeaker, espeakVoice } = configIn(files, folder);
    return {
      id,
      family: "piper",
      lang,
      sampleRate,
      quality,
      speakers,
      phonemizer: espeakVoice,
      ...(defaultSpeaker > 0 && { defaultSpeaker }),
    };
  },

  async prepare(host, folder, preparedFolder, { report }) {
    const config = configIn(host.files, folder);
    const graph = readFile(host.files, `${folder}/${MODEL_FILE}`, "model", MAX_MODEL_BYTES, readPiperGraph);
    const plan = await prepareGraphs(host, { folder, modelFile: MODEL_FILE, graph, config }, preparedFolder, report);
    host.files.write(`${preparedFolder}/${PLAN_FILE}`, encodeUtf8(JSON.stringify(plan)));
  },

  open(host, folder, preparedFolder) {
    return PiperVoice.open(host, preparedFolder, planIn(host.files, preparedFolder), configIn(host.files, folder));
  },

  graphsOf: (files, folder) => ({ folder, files: graphFilesOf(planIn(files, folder)) }),
};

function planIn(files: Files, preparedFolder: string): Plan {
  return parseJson(files.read(`${preparedFolder}/${PLAN_FILE}`)) as Plan;
}

function configIn(files: Files, folder: string): PiperConfig {
  return readFile(files, `${folder}/${CONFIG_FILE}`, "configuration", MAX_CONFIG_BYTES, readConfig);
}

function readPiperGraph(bytes: Uint8Array): Graph {
  const graph = readGraph(bytes);
  const inputs = graph.inputs.map(({ name }) => name);
  if (!["input", "input_lengths", "scales"].every((name) => inputs.includes(name))) {
    throw new Error("it does not take the inputs of a Piper voice");
  }
  if (canLoop(graph)) throw new Error("it holds a loop, which might never end");
  return graph;
}

/** Every operator that has a body, but for `If`, runs it over and over. */
function canLoop({ nodes }: Pick<Graph, "nodes">): boolean {
  return nodes.some(({ op, attributes }) =>
    [...attributes.values()].some(({ subgraph }) => subgraph && (op !== "If" || canLoop(subgraph))),
  );
}

function readFile<T>(files: Files, path: string, what: string, maxBytes: number, read: (bytes: Uint8Array) => T): T {
  try {
    const status = files.stat(path);
    if (!status) throw new Error("it is missing");
    if (status.sizeBytes > maxBytes) throw new Error(`it is larger than ${maxBytes / 1e6} MB`);
    return read(files.read(path));
  } catch (cause) {
    throw new Error(`its ${what} cannot be used, because ${messageOf(cause)}`, { cause });
  }
}
