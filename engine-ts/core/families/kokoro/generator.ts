/**
 * Kokoro's generator, rebuilt from the stock weights as a chain of stages over [time, channels]. Only its instance
 * norms need the whole line, so a stage either measures them or is given them, and then it can be streamed.
 */
import { Editor, floatsOf } from "../../onnx/edit";
import { type ChooseMethod, Convolver, type Filter, filterOf } from "../../onnx/fast-conv";
import { type Constant, type Graph, INT64, type Node } from "../../onnx/graph";
import type { Geometry } from "../../onnx/reach";
import { floatConstant, makeNode, makePort } from "../../onnx/write";
import { addMoments, SPECTRUM } from "./front";

export const STAGE_PORTS = {
  input: "linnet/in",
  output: "linnet/out",
  /** The rows that belong to the input's, and one more. */
  harmonics: "linnet/harmonics",
  /** The first half of the voice's style vector. */
  style: "linnet/style",
  /** A mean and a log deviation for each channel of each norm. */
  givenNorms: "linnet/given-norms",
  usedNorms: "linnet/used-norms",
  /** Over how many rows to measure the norms. With 1, the given ones are used. */
  measuredRows: "linnet/measured-rows",
} as const;

export const STYLE_SIZE = 128;

export interface GeneratorStage extends Geometry {
  readonly name: string;
  /** How many numbers its norms take. */
  readonly normsSize: number;
  /** Rows of the harmonics for each input row. */
  readonly harmonicRows: number;
  /** The most input rows for one call: enough that context costs little, and no tensor reaches 2 MB. */
  readonly maxRows: number;
  readonly build: (stage: StageBuilder) => string;
}

/** Each of a block's six convolutions has a norm, but the three blocks of a stage have their first in common. */
export const GENERATOR_STAGES: readonly GeneratorStage[] = [
  {
    name: "upsample-0",
    upsampling: 10,
    reach: 4,
    normsSize: 6 * 2 * 256,
    harmonicRows: 60,
    maxRows: 76,
    build: (stage) => stage.sum(stage.upsample("ups.0"), stage.block("noise_res.0", stage.stridedHarmonics())),
  },
  {
    name: "blocks-0",
    upsampling: 1,
    reach: 60,
    normsSize: 16 * 2 * 256,
    harmonicRows: 0,
    maxRows: 760,
    build: (stage) => stage.blocks([0, 1, 2], 0.1),
  },
  {
    name: "upsample-1",
    upsampling: 6,
    reach: 11,
    normsSize: 6 * 2 * 128,
    harmonicRows: 6,
    maxRows: 266,
    build: (stage) => {
      const harmonics = stage.convolve("noise_convs.1/Conv", STAGE_PORTS.harmonics);
      return stage.sum(stage.reflect(stage.upsample("ups.1")), stage.block("noise_res.1", harmonics));
    },
  },
  {
    name: "blocks-1",
    upsampling: 5,
    reach: 66,
    normsSize: 16 * 2 * 128,
    harmonicRows: 0,
    maxRows: 1596,
    build: (stage) => stage.waveform(stage.convolve("conv_post/Conv", stage.blocks([3, 4, 5], 0.01))),
  },
];

/** The catalogue's checksum pins the names. */
const PREFIX = "/decoder/decoder/generator/";

export function buildStage(stock: Graph, { build }: GeneratorStage, choose: ChooseMethod): Graph {
  const builder = new StageBuilder(stock, choose);
  return builder.finish(build(builder));
}

class StageBuilder {
  private readonly editor: Editor;
  private readonly convolver: Convolver;
  private readonly producers: ReadonlyMap<string | undefined, Node>;
  /** By the signal that each is of: [2, channels]. */
  private readonly norms = new Map<string, string>();

  constructor(
    private readonly stock: Graph,
    private readonly choose: ChooseMethod,
  ) {
    const { input, harmonics, style, givenNorms, measuredRows } = STAGE_PORTS;
    const inputs = [
      ...[input, harmonics, style, givenNorms].map((it) => makePort(it)),
      makePort(measuredRows, [1], INT64),
    ];
    this.editor = new Editor({ ...stock, nodes: [], constants: new Map(), inputs }, "generator");
    this.convolver = new Convolver(this.editor, choose);
    this.producers = new Map(stock.nodes.map((node) => [node.outputs[0], node]));
  }

  finish(output: string): Graph {
    const norms = this.editor.add("Concat", [...this.norms.values()], { axis: 0 });
    return this.editor.finish({ [STAGE_PORTS.output]: output, [STAGE_PORTS.usedNorms]: norms });
  }

  sum(first: string, second: string): string {
    return this.editor.add("Add", [first, second]);
  }

  convolve(name: string, input: string): string {
    return this.convolver.convolve(input, this.filter(this.node(name)));
  }

  upsample(name: string): string {
    const node = this.node(`${name}/ConvTranspose`);
    return new Convolver(this.editor, this.choose).replace(node, STAGE_PORTS.input, this.filter(node));
  }

  /** Puts a mirrored row in front. */
  reflect(rows: string): string {
    return this.editor.add("Concat", [this.editor.add("Slice", [rows, [1], [2], [0]]), rows], { axis: 0 });
  }

  /** Twelve taps at a stride of six are two taps over rows that are six times as wide. */
  stridedHarmonics(): string {
    const filter = this.filter({ ...this.node("noise_convs.0/Conv"), attributes: new Map() });
    const inputs = 6 * filter.inputs;
    const wide = this.editor.add("Reshape", [
      this.editor.add("Pad", [STAGE_PORTS.harmonics, [3, 0, 2, 0]]),
      [-1, inputs],
    ]);
    return this.convolver.convolve(wide, { ...filter, inputs, taps: 2 });
  }

  /** The mean of three blocks, rectified. */
  blocks(numbers: readonly number[], leak: number): string {
    const outputs = numbers.map((number) => this.block(`resblocks.${number}`, STAGE_PORTS.input));
    const mean = this.editor.add("Mul", [
      outputs.reduce((sum, next) => this.sum(sum, next)),
      scalar(1 / numbers.length),
    ]);
    return this.editor.add("LeakyRelu", [mean], { alpha: { float: leak } });
  }

  block(name: string, input: string): string {
    return [0, 1, 2].reduce((rows, layer) => {
      // The norm that follows takes any bias away again.
      const inner = this.activateAndConvolve(name, `1.${layer}`, rows, { hasBias: false });
      return this.sum(rows, this.activateAndConvolve(name, `2.${layer}`, inner, { hasBias: true }));
    }, input);
  }

  /** From log magnitudes and phases, by an inverse Fourier transform that is a transposed convolution. */
  waveform(spectrum: string): string {
    const { editor } = this;
    const magnitude = editor.add("Exp", [editor.add("Slice", [spectrum, [0], [SPECTRUM.bins], [1]])]);
    const phase = editor.add("Sin", [editor.add("Slice", [spectrum, [SPECTRUM.bins], [2 * SPECTRUM.bins], [1]])]);
    const parts = ["Cos", "Sin"].map((op) => editor.add("Mul", [magnitude, editor.add(op, [phase])]));
    const filter = this.filter(this.node("istft/stft/ConvTranspose"));
    const centred = makeNode("ConvTranspose", [], "", { strides: [SPECTRUM.hopSamples], pads: [10, 5] });
    const scaled = { ...filter, weights: filter.weights.map((weight) => 4 * weight) };
    return this.convolver.replace(centred, editor.add("Concat", parts, { axis: 1 }), scaled);
  }

  /**
   * The activation, y + sin²(αy) / α, is (u − cos u + 1) / 2α where u = 2αy. So 2α folds into the norm before it, and the
   * rest into the convolution after it, whose padding of zero becomes one of −1.
   */
  private activateAndConvolve(block: string, layer: string, input: string, { hasBias }: { hasBias: boolean }): string {
    const { editor } = this;
    const convolution = this.node(`${block}/convs${layer}/Conv`);
    // Back through the sum, the division, the square and the sine, to the product with α.
    const product = [0, 1, 1, 0, 0].reduce((node, index) => this.producerOf(node.inputs[index]), convolution);
    const factors = this.floats(product.inputs[0]).map((alpha) => 2 * alpha);
    const u = this.applyNorm(input, this.node(`${block}/adain${layer}/fc/Gemm`), factors);

    const filter = this.filter(convolution);
    const { weights, inputs, outputs } = filter;
    const bias = Float64Array.from(filter.bias ?? []);
    for (let row = 0, at = 0; at < weights.length; row++) {
      const factor = factors[row % inputs] ?? 1;
      for (let output = 0; output < outputs; output++, at++) {
        weights[at] = (weights[at] ?? 0) / factor;
        bias[output] = (bias[output] ?? 0) + (weights[at] ?? 0);
      }
    }
    const folded = { ...filter, bias: hasBias ? Float32Array.from(bias) : undefined, padValue: -1 };
    return this.convolver.convolve(editor.add("Sub", [u, editor.add("Cos", [u])]), folded);
  }

  /** `projection` makes a gain less one and a shift for each channel from the style. */
  private applyNorm(input: string, projection: Node, factors: Float32Array): string {
    const { editor } = this;
    const channels = factors.length;
    const [weights, bias] = [this.floats(projection.inputs[1]), this.floats(projection.inputs[2])];
    const fromStyle = (half: number, plus: number): string => {
      const rows = weights
        .subarray(half * channels * STYLE_SIZE, (half + 1) * channels * STYLE_SIZE)
        .map((weight, index) => weight * (factors[Math.floor(index / STYLE_SIZE)] ?? 0));
      const offsets = factors.map((factor, index) => factor * ((bias[half * channels + index] ?? 0) + plus));
      const parameters = [floatConstant([channels, STYLE_SIZE], rows), floatConstant([channels], offsets)];
      return editor.add("Gemm", [STAGE_PORTS.style, ...parameters], { transB: 1 });
    };
    const norm = this.normOf(input, channels);
    const scale = editor.add("Div", [fromStyle(0, 1), editor.add("Exp", [editor.add("Gather", [norm, 1])])]);
    const offset = editor.add("Sub", [fromStyle(1, 0), editor.add("Mul", [editor.add("Gather", [norm, 0]), scale])]);
    return editor.add("Add", [editor.add("Mul", [input, scale]), offset]);
  }

  private normOf(signal: string, channels: number): string {
    const known = this.norms.get(signal);
    if (known) return known;
    const { editor } = this;
    const { givenNorms, measuredRows } = STAGE_PORTS;
    const moments = addMoments(editor, editor.add("Slice", [signal, [0], measuredRows, [0]]), 0);
    const given = editor.add("Gather", [editor.add("Reshape", [givenNorms, [-1, 2, channels]]), this.norms.size]);
    const isMeasured = editor.add("Greater", [measuredRows, 1]);
    const norm = editor.add("Where", [isMeasured, editor.add("Concat", moments, { axis: 0 }), given]);
    this.norms.set(signal, norm);
    return norm;
  }

  private node(name: string): Node {
    return this.producerOf(`${PREFIX}${name}_output_0`);
  }

  private producerOf(tensor: string | undefined): Node {
    const node = this.producers.get(tensor);
    if (!node) throw new Error("its model is not Kokoro v1.0");
    return node;
  }

  private filter(node: Node): Filter {
    return filterOf(node, (name) => this.stock.constants.get(name ?? ""));
  }

  private floats(name: string | undefined): Float32Array {
    return floatsOf(this.stock.constants.get(name ?? ""));
  }
}

function scalar(value: number): Constant {
  return floatConstant([], Float32Array.of(value));
}
