import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { stockVoice } from "../../../../scripts/test-voices";
import { temporaryFolder } from "../../../../tests/support/engine";
import { VOICE } from "../../../../tests/support/piper";
import { NodeHost } from "../../../node/host";
import { Noise } from "../../audio/noise";
import { NOISE_INPUT } from "../../onnx/noise";
import { readGraph } from "../../onnx/read";
import { writeGraph } from "../../onnx/write";
import { readConfig } from "./config";
import { cutInThree, PORTS } from "./cut";
import { Graphs } from "../streaming/graphs";
import { stockInputs } from "./graphs";
import { leanEncoder, tiledEncoder } from "./lean-encoder";

test("the lean encoder has a fraction of the nodes and gives the same, tiled or not, for short lines and loud noise too", async () => {
  const path = await stockVoice(VOICE);
  const plain = cutInThree(readGraph(readFileSync(path))).encoder;
  const lean = leanEncoder(plain);
  expect(lean.nodes.length).toBeLessThan(plain.nodes.length / 3);

  const tiled = tiledEncoder(lean);
  expect(tiled.nodes.filter(({ op }) => op === "Conv")).toHaveLength(
    lean.nodes.filter(({ op }) => op === "Conv").length - 8,
  );

  const host = new NodeHost(temporaryFolder(), 1, () => undefined);
  const files = Object.entries({ plain, lean, tiled }).map(([file, graph]) => {
    host.files.write(`graphs/${file}`, writeGraph(graph));
    return { file, inputs: graph.inputs.map(({ name }) => name) };
  });
  const graphs = await Graphs.open(host, "graphs", files);
  // Noise this strong reaches the splines' linear tails.
  const config = { ...readConfig(readFileSync(`${path}.json`)), durationNoiseScale: 2.5 };
  for (const count of [5, 9, 120]) {
    const ids = Array.from({ length: count }, (_, index) => (index % 2 === 1 ? 0 : 14 + ((index * 7) % 50)));
    const inputs = {
      ...stockInputs(ids, 0, config),
      [NOISE_INPUT]: { dims: [2 * count], data: new Noise(count).take(2 * count) },
    };
    const [expected, ...actuals] = await Promise.all(files.map((file) => graphs.run(file, inputs)));
    const names = [PORTS.durations, PORTS.mean, PORTS.logDeviation];
    for (const [actual, name] of actuals.flatMap((it) => names.map((name) => [it, name] as const))) {
      const [a, b] = [expected![name]!.data as Float32Array, actual![name]!.data as Float32Array];
      expect(Math.max(...a.map((value, at) => Math.abs(value - b[at]!) / (1 + Math.abs(value)))), name).toBeLessThan(
        1e-3,
      );
    }
  }
  await graphs.close();
});
