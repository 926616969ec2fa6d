import { Interrupted } from "../../base/errors";
import type { Host, Model, ModelOptions, Tensor } from "../../base/host";

export type Tensors = Record<string, Tensor>;

/** A graph in a prepared folder. */
export interface GraphFile extends Pick<ModelOptions, "runsSideBySide" | "hasLargeTensors"> {
  readonly file: string;
  readonly inputs: readonly string[];
  /** For a graph that is too large to be saved a second time. */
  readonly isOptimizedAtLoad?: boolean;
}

/** All that a voice speaks through, in the order of loading. */
export interface GraphSet {
  readonly folder: string;
  readonly files: readonly GraphFile[];
}

export function openAhead(host: Host, { folder, files }: GraphSet): void {
  for (const graph of files) host.openAhead?.(`${folder}/${graph.file}`, optionsOf(graph));
}

function optionsOf({ isOptimizedAtLoad, runsSideBySide, hasLargeTensors }: GraphFile): ModelOptions {
  return { skipOptimization: !isOptimizedAtLoad, runsSideBySide, hasLargeTensors };
}

/** Where a graph's large constants are, if they are not inside it. */
export function weightsFileOf(file: string): string {
  return file.replace(/\.onnx$/, ".weights");
}

/** The open graphs of one voice. */
export class Graphs {
  sizeBytes = 0;
  private readonly models = new Map<string, Model>();

  private constructor(readonly host: Pick<Host, "hasSideThread" | "free">) {}

  static async open(host: Host, folder: string, files: readonly GraphFile[]): Promise<Graphs> {
    const graphs = new Graphs(host);
    try {
      for (const graph of files) {
        const { file } = graph;
        graphs.models.set(file, await host.openModel(`${folder}/${file}`, optionsOf(graph)));
        for (const name of [file, weightsFileOf(file)]) {
          graphs.sizeBytes += host.files.stat(`${folder}/${name}`)?.sizeBytes ?? 0;
        }
      }
    } catch (error) {
      await graphs.close();
      throw error;
    }
    return graphs;
  }

  /** Gives the graph those of `available` that it takes. */
  async run({ file, inputs }: GraphFile, available: Tensors): Promise<Tensors> {
    const model = this.models.get(file);
    if (!model) throw new Interrupted("The voice has been closed.");
    return model.run(Object.fromEntries(Object.entries(available).filter(([name]) => inputs.includes(name))));
  }

  async close(): Promise<void> {
    const models = [...this.models.values()];
    this.models.clear();
    for (const model of models) await model.close();
  }
}
