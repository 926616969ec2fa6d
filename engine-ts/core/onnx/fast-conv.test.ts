import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { temporaryFolder } from "../../../tests/support/engine";
import { NodeHost } from "../../node/host";
import { Noise } from "../audio/noise";
import { type ChooseMethod, DIRECT, TILED } from "./fast-conv";
import type { Graph } from "./graph";
import { withHiddenShapes } from "./hide-shapes";
import { toPlanar } from "./planar";
import { integerField, messageField } from "./protobuf";
import { betweenTransposes, withFastConvolutions } from "./rows";
import { floatConstant, makeNode, makePort, writeGraph } from "./write";

const CHANNELS = 16;
const noise = new Noise(1);
let host: NodeHost;
beforeAll(() => void (host = new NodeHost(temporaryFolder(), 1, () => undefined)));

/** A decoder's stage in small: an upsampler, an activation, and a convolution with a residual. The last has one channel. */
function stageOf(stride: number, size: number, taps: number, dilation: number, isLast: boolean): Graph {
  const [trim, pad] = [(size - stride) >> 1, ((taps - 1) * dilation) / 2];
  const weights = (...dims: number[]) =>
    floatConstant(
      dims,
      noise.take(dims.reduce((all, dim) => all * dim)).map((it) => it / 8),
    );
  return {
    header: [...integerField(1, 8), ...messageField(8, integerField(2, 15))],
    nodes: [
      makeNode("ConvTranspose", ["in", "up", "up-bias"], "wide", {
        strides: [stride],
        kernel_shape: [size],
        pads: [trim, trim],
      }),
      makeNode("LeakyRelu", ["wide"], "active"),
      makeNode("Conv", ["active", "taps", "bias"], "filtered", { dilations: [dilation], pads: [pad, pad] }),
      makeNode("Add", ["filtered", "wide"], isLast ? "sum" : "out"),
      ...(isLast ? [makeNode("Conv", ["sum", "last", "last-bias"], "out", { pads: [3, 3] })] : []),
    ],
    constants: new Map([
      ["up", weights(CHANNELS, CHANNELS, size)],
      ["up-bias", weights(CHANNELS)],
      ["taps", weights(CHANNELS, CHANNELS, taps)],
      ["bias", weights(CHANNELS)],
      ["last", weights(1, CHANNELS, 7)],
      ["last-bias", weights(1)],
    ]),
    inputs: [makePort("in", [1, CHANNELS, "time"])],
    outputs: [makePort("out")],
  };
}

async function run(graph: Graph, data: Float32Array) {
  host.files.write("stage.onnx", writeGraph(withHiddenShapes(graph)));
  const model = await host.openModel("stage.onnx");
  const { out } = await model.run({ in: { dims: [data.length / CHANNELS, CHANNELS], data } });
  await model.close();
  return out!.data as Float32Array;
}

const SPLIT: ChooseMethod = (filter) => ({ ...TILED(filter), isSplit: true });

test("every form gives the runtime's own convolution, for any taps, dilation, stride and length", () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom([2, 4], [8, 16], [3, 7], [5, 20], [2, 2]),
      fc.constantFrom(1, 3, 5, 7, 11),
      fc.integer({ min: 1, max: 12 }),
      fc.integer({ min: 1, max: 40 }),
      fc.boolean(),
      async ([stride, size], taps, dilation, length, isLast) => {
        const stage = stageOf(stride!, size!, taps, dilation, isLast);
        const input = noise.take(length * CHANNELS);
        const expected = await run(betweenTransposes(stage, "in", "out"), input);
        const forms = [DIRECT, TILED, SPLIT].map((choose) => withFastConvolutions(stage, "in", choose));
        for (const form of [...forms, toPlanar(stage, "in", "out")]) {
          const actual = await run(form, input);
          expect(actual.length).toBe(expected.length);
          expect(actual.every((value, index) => Math.abs(value - expected[index]!) < 1e-4)).toBe(true);
        }
      },
    ),
    { numRuns: 25 },
  ));
