import { messageOf } from "../../base/errors";
import type { Host } from "../../base/host";
import type { Constant, Graph } from "../../onnx/graph";
import { withHiddenShapes } from "../../onnx/hide-shapes";
import { join } from "../../onnx/protobuf";
import { readGraph } from "../../onnx/read";
import { externalConstant, writeGraph } from "../../onnx/write";
import { cannotSave } from "../../storage/json";
import { type GraphFile, Graphs, type Tensors, weightsFileOf } from "./graphs";

const RACE_ROUNDS = 4;
/** All that ONNX Runtime says of a full disk. */
const RUNTIME_CANNOT_WRITE = /serialization failed/i;
/** Smaller constants stay in the graph, where the runtime needs shapes to be. */
const MIN_MAPPED_BYTES = 16_384;
const ALIGNMENT_BYTES = 64;
const WRITE_BYTES = 8_000_000;

/** Writes prepared graphs to a folder, and finds which of them are fastest on this device. */
export class Workshop {
  constructor(
    private readonly host: Host,
    private readonly folder: string,
  ) {}

  /** As the runtime has optimized it for this device. */
  async saveOptimized(name: string, graph: Graph): Promise<GraphFile> {
    const [draft, file] = [`${this.folder}/draft.onnx`, `${name}.onnx`];
    this.append("draft.onnx", writeGraph(graph));
    try {
      await (await this.host.openModel(draft, { saveOptimizedTo: `${this.folder}/${file}` })).close();
    } catch (error) {
      throw RUNTIME_CANNOT_WRITE.test(messageOf(error)) ? cannotSave("the prepared voice", error) : error;
    } finally {
      this.host.files.remove(draft);
    }
    return { file, inputs: graph.inputs.map((input) => input.name) };
  }

  /** For a large graph that gains from both, and uses none of the runtime's layouts. */
  async saveOptimizedAndMapped(name: string, graph: Graph): Promise<GraphFile> {
    const saved = await this.saveOptimized(name, graph);
    const optimized = readGraph(this.host.files.read(`${this.folder}/${saved.file}`));
    this.remove(saved);
    return this.save(name, optimized);
  }

  /** As it is, with its weights in a file that the runtime maps: a load then neither parses nor copies them. */
  save(name: string, graph: Graph): GraphFile {
    const file = `${name}.onnx`;
    const constants = new Map<string, Constant>();
    const waiting: Uint8Array[] = [];
    let [sizeBytes, writtenBytes] = [0, 0];
    const flush = (): void => {
      if (waiting.length > 0) this.append(weightsFileOf(file), join(waiting.splice(0)));
      writtenBytes = sizeBytes;
    };
    for (const [key, constant] of graph.constants) {
      const { raw } = constant;
      const isMapped = raw.length >= MIN_MAPPED_BYTES;
      constants.set(key, isMapped ? externalConstant(constant, weightsFileOf(file), sizeBytes, raw.length) : constant);
      if (!isMapped) continue;
      const gap = new Uint8Array(-raw.length & (ALIGNMENT_BYTES - 1));
      waiting.push(raw, gap);
      sizeBytes += raw.length + gap.length;
      if (sizeBytes - writtenBytes > WRITE_BYTES) flush();
    }
    flush();
    this.append(file, writeGraph(withHiddenShapes({ ...graph, constants })));
    return { file, inputs: graph.inputs.map((input) => input.name) };
  }

  /** Keeps the form with the best lap, and removes the others. */
  async race(forms: readonly GraphFile[], inputs: Tensors): Promise<{ winner: GraphFile; outputs: Tensors }> {
    const graphs = await Graphs.open(this.host, this.folder, forms);
    let best: { winner: GraphFile; outputs: Tensors; ms: number } | undefined;
    try {
      for (let round = 0; round < (forms.length > 1 ? RACE_ROUNDS : 1); round++) {
        for (const form of forms) {
          const startMs = this.host.nowMs();
          const outputs = await graphs.run(form, inputs);
          const ms = this.host.nowMs() - startMs;
          if (!best || ms < best.ms) best = { winner: form, outputs, ms };
        }
      }
    } finally {
      await graphs.close();
    }
    if (!best) throw new Error("it has no form to run");
    for (const form of forms) if (form !== best.winner) this.remove(form);
    return best;
  }

  remove({ file }: GraphFile): void {
    for (const name of [file, weightsFileOf(file)]) this.host.files.remove(`${this.folder}/${name}`);
  }

  private append(file: string, bytes: Uint8Array): void {
    try {
      this.host.files.append(`${this.folder}/${file}`, bytes);
    } catch (error) {
      throw cannotSave("the prepared voice", error);
    }
  }
}
