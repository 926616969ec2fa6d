import { ownLines } from "./sources";

export const WEIGHTS_FILE = "weights.tsv";
/** Weights are stored as whole numbers of this. */
export const WEIGHT_UNIT = 0.02;

/** A line holds the features that share a beginning: the beginning, then each ending with its weight. */
export function formatWeights(weights: ReadonlyMap<string, number>): string {
  const lines = new Map<string, string[]>();
  for (const feature of [...weights.keys()].sort()) {
    const cut = feature.startsWith("*") ? 1 : feature.indexOf(" ") + 1;
    const line = lines.get(feature.slice(0, cut)) ?? [feature.slice(0, cut)];
    line.push(`${feature.slice(cut)} ${Math.round((weights.get(feature) ?? 0) / WEIGHT_UNIT)}`);
    lines.set(feature.slice(0, cut), line);
  }
  return [...lines.values()].map((line) => `${line.join("\t")}\n`).join("");
}

export function readWeights(): Map<string, number> {
  const weights = new Map<string, number>();
  for (const line of ownLines(WEIGHTS_FILE)) {
    const [beginning = "", ...items] = line.split("\t");
    for (const item of items) {
      const [ending = "", weight] = item.split(" ");
      weights.set(beginning + ending, Number(weight) * WEIGHT_UNIT);
    }
  }
  return weights;
}
