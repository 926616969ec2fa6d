/** Convolutions of a signal of shape [time, channels], built from `Gather` and `MatMul`, which every processor has. */
import { type Editor, floatsOf } from "./edit";
import { type Constant, integersOf, type Node } from "./graph";
import { type TileSize, type Tiling, tilingOf } from "./tilings";
import { floatConstant, integerConstant } from "./write";

export interface Filter {
  readonly inputs: number;
  readonly outputs: number;
  readonly taps: number;
  /** [taps, inputs, outputs] */
  readonly weights: Float32Array;
  readonly bias?: Float32Array;
  readonly dilation: number;
  /** How many rows of `padValue` stand before and after the signal. */
  readonly pads: readonly [before: number, after: number];
  readonly padValue?: number;
}

export interface Method {
  /** Without one, every tap is multiplied. */
  readonly tiling?: Tiling;
  /** One `MatMul` for each product: two more copies of the signal, but the runtime packs the weights only once. */
  readonly isSplit?: boolean;
}

export type ChooseMethod = (filter: Filter) => Method;

/** From this many weights for a tap, packing them at each call costs more than the copies. */
const MIN_SPLIT_WEIGHTS = 192 * 192;
/** Below this, the transforms cost more than the multiplications that they save. */
const MIN_TILED_CHANNELS = 16;

export const DIRECT: ChooseMethod = () => ({});

/** The inputs of the fastest tile, by the number of taps. */
const FASTEST_TILES: TileSizes = { 3: 8, 5: 10, 7: 12, 11: 22 };

type TileSizes = Readonly<Record<number, TileSize | undefined>>;

/** A filter with another number of taps is not tiled. */
export function tiledBy(sizes: TileSizes): ChooseMethod {
  return ({ inputs, outputs, taps }) => {
    const size = sizes[taps];
    if (!size || Math.min(inputs, outputs) < MIN_TILED_CHANNELS) return {};
    return { tiling: tilingOf(size, taps), isSplit: inputs * outputs >= MIN_SPLIT_WEIGHTS };
  };
}

export const TILED = tiledBy(FASTEST_TILES);

/** Of a `Conv`, or of a `ConvTranspose` of stride s, which is s convolutions of few taps whose outputs take turns. */
export function filterOf(node: Node, constantAt: (name: string | undefined) => Constant | undefined): Filter {
  const stock = constantAt(node.inputs[1]);
  const source = floatsOf(stock);
  const [stride = 1, dilation = 1, groups = 1] = ["strides", "dilations", "group"].map((it) => integersOf(node, it)[0]);
  const isTransposed = node.op === "ConvTranspose";
  const isPlain = stock?.dims.length === 3 && groups === 1 && (isTransposed ? dilation : stride) === 1;
  if (!isPlain) throw new Error("it has a convolution of an unusual kind");
  const [first = 0, second = 0, size = 0] = stock.dims;
  const [inputs, channels] = isTransposed ? [first, second] : [second, first];
  const [outputs, taps] = [channels * stride, Math.ceil(size / stride)];

  const weights = new Float32Array(taps * inputs * outputs);
  const [firstStep, secondStep] = isTransposed ? [outputs, 1] : [1, outputs];
  for (let position = 0; position < size; position++) {
    const tap = isTransposed ? taps - 1 - Math.floor(position / stride) : position;
    const start = tap * inputs * outputs + (position % stride) * channels;
    for (let row = 0, at = position; row < first; row++) {
      for (let column = 0; column < second; column++, at += size) {
        weights[start + row * firstStep + column * secondStep] = source[at] ?? 0;
      }
    }
  }
  const stockBias = node.inputs[2] ? floatsOf(constantAt(node.inputs[2])) : undefined;
  const bias = stockBias && Float32Array.from({ length: outputs }, (_, index) => stockBias[index % channels] ?? 0);
  const [before = 0, after = 0] = isTransposed ? [taps - 1, taps - 1] : integersOf(node, "pads");
  return { inputs, outputs, taps, weights, bias, dilation, pads: [before, after] };
}

/** Adds convolutions to a graph whose signals all have one length, until a convolution changes it. */
export class Convolver {
  /** Tensors that depend on the length alone, and so serve many convolutions. */
  private readonly shared = new Map<string, string>();

  constructor(
    private readonly editor: Editor,
    private readonly choose: ChooseMethod,
  ) {}

  /** Does what a `Conv` or `ConvTranspose` node does. */
  replace(node: Node, input: string, filter = filterOf(node, (name) => this.editor.constantAt(name))): string {
    const { editor } = this;
    const output = this.convolve(input, filter);
    if (node.op === "Conv") return output;
    const [stride = 1] = integersOf(node, "strides");
    const [before = 0, after = 0] = integersOf(node, "pads");
    const spare = filter.taps * stride - (integersOf(node, "kernel_shape")[0] ?? filter.taps * stride);
    const rows = editor.add("Reshape", [output, [-1, filter.outputs / stride]]);
    this.shared.clear();
    return editor.add("Slice", [rows, [before], [-(after + spare) || Number.MAX_SAFE_INTEGER], [0]]);
  }

  convolve(input: string, filter: Filter): string {
    const { editor } = this;
    const { inputs, taps, dilation, pads } = filter;
    const growth = pads[0] + pads[1] - (taps - 1) * dilation;
    let length = this.once("length", () => editor.add("Div", [editor.add("Size", [input]), inputs]));
    if (growth !== 0) {
      this.shared.clear();
      length = this.once("length", () => editor.add("Add", [length, growth]));
    }
    if (filter.outputs === 1 && !filter.padValue) return this.intoOneChannel(input, filter);
    const { tiling, isSplit = false } = this.choose(filter);
    return tiling ? this.inTiles(input, length, filter, tiling, isSplit) : this.directly(input, length, filter);
  }

  private directly(input: string, length: string, filter: Filter): string {
    const { editor } = this;
    const { inputs, outputs, taps, dilation, weights, bias, pads } = filter;
    let rows = pads[0] + pads[1] > 0 ? this.pad(input, integerConstant([pads[0], 0, pads[1], 0]), filter) : input;
    if (taps > 1) {
      const reads = this.once(`taps ${taps} ${dilation}`, () => {
        const starts = editor.add("Reshape", [editor.add("Range", [0, length, 1]), [-1, 1]]);
        return editor.add("Add", [starts, countTo(taps).map((tap) => tap * dilation)]);
      });
      rows = editor.add("Reshape", [editor.add("Gather", [rows, reads]), [-1, taps * inputs]]);
    }
    const matrix = floatConstant([taps * inputs, outputs], weights);
    return editor.add("Gemm", [rows, matrix, ...(bias ? [floatConstant([outputs], bias)] : [])]);
  }

  /** Each tap's sum over the channels comes first, so that the wide input is never copied. */
  private intoOneChannel(input: string, { inputs, taps, dilation, weights, bias, pads }: Filter): string {
    const { editor } = this;
    const byTap = editor.add("Gemm", [floatConstant([taps, inputs], weights), input], { transB: 1 });
    const parameters = [floatConstant([1, taps, taps], identity(taps)), ...(bias ? [floatConstant([1], bias)] : [])];
    const batch = editor.add("Reshape", [byTap, [1, taps, -1]]);
    return editor.add("Reshape", [
      editor.add("Conv", [batch, ...parameters], { pads, dilations: [dilation] }),
      [-1, 1],
    ]);
  }

  /** Dilation d costs nothing: d rows side by side are one wide row of an undilated signal. */
  private inTiles(input: string, length: string, filter: Filter, tiling: Tiling, isSplit: boolean): string {
    const { editor } = this;
    const { inputs, outputs, taps, dilation, bias, pads } = filter;
    const [products, tileOutputs] = [tiling.forth.length, tiling.back.length];
    const [tileInputs, tileRows] = [tileOutputs + taps - 1, tileOutputs * dilation];
    const table = (name: string, make: () => string): string =>
      this.once([name, products, tileOutputs, taps, dilation, pads].join(), make);
    const tileCount = table("count", () => editor.add("Div", [editor.add("Add", [length, tileRows - 1]), tileRows]));
    const tiles = table("tiles", () => editor.add("Range", [0, tileCount, 1]));
    const productRows = table("rows", () => editor.add("Mul", [tileCount, [dilation]]));
    const allPads = table("pads", () => {
      const spareRows = editor.add("Sub", [editor.add("Mul", [tileCount, tileRows]), length]);
      return editor.add("Add", [editor.add("Mul", [spareRows, [0, 0, 1, 0]]), [pads[0], 0, pads[1], 0]]);
    });
    const reads = table("reads", () =>
      editor.add("Add", [
        integerConstant(countTo(tileInputs), [tileInputs, 1]),
        editor.add("Mul", [tiles, tileOutputs]),
      ]),
    );
    // The outputs come as [output of its tile, tile, row of its wide row].
    const timeOrder = table("order", () => {
      const rows = countTo(tileRows);
      const planes = editor.add("Mul", [tileCount, rows.map((row) => row - (row % dilation))]);
      const withinTile = editor.add("Add", [planes, rows.map((row) => row % dilation)]);
      const starts = editor.add("Reshape", [editor.add("Mul", [tiles, dilation]), [-1, 1]]);
      const order = editor.add("Reshape", [editor.add("Add", [starts, withinTile]), [-1]]);
      return editor.add("Slice", [order, [0], editor.add("Reshape", [length, [1]])]);
    });

    const padded = this.pad(input, allPads, filter);
    const wide = dilation === 1 ? padded : editor.add("Reshape", [padded, [-1, dilation * inputs]]);
    const gathered = editor.add("Reshape", [editor.add("Gather", [wide, reads]), [tileInputs, -1]]);
    const evaluated = editor.add("MatMul", [matrixOf(tiling.forth), gathered]);
    const weights = tiling.kernel.map((factors) => mix(filter.weights, factors));
    let multiplied: string;
    if (isSplit) {
      const sizes = table("sizes", () => editor.add("Expand", [productRows, [products]]));
      const parts = editor.split(editor.add("Reshape", [evaluated, [-1, inputs]]), sizes, products);
      const each = weights.map((matrix, index) =>
        editor.add("MatMul", [parts[index] ?? "", floatConstant([inputs, outputs], matrix)]),
      );
      multiplied = editor.add("Concat", each, { axis: 0 });
    } else {
      const batch = editor.add("Reshape", [evaluated, [products, -1, inputs]]);
      multiplied = editor.add("MatMul", [batch, floatConstant([products, inputs, outputs], ...weights)]);
    }
    const sums = editor.add("Gemm", [
      matrixOf(tiling.back),
      editor.add("Reshape", [multiplied, [products, -1]]),
      ...(bias ? [editor.add("Tile", [floatConstant([outputs], bias), productRows])] : []),
    ]);
    return editor.add("Gather", [editor.add("Reshape", [sums, [-1, outputs]]), timeOrder]);
  }

  private pad(input: string, pads: string | Constant, { padValue = 0 }: Filter): string {
    return this.editor.add("Pad", [input, pads, floatConstant([], Float32Array.of(padValue))]);
  }

  private once(key: string, make: () => string): string {
    const name = this.shared.get(key) ?? make();
    this.shared.set(key, name);
    return name;
  }
}

/** As a filter, it adds up the channels, each a tap later than the one before. */
export function identity(size: number): Float32Array {
  return Float32Array.from(countTo(size * size), (index) => Number(index % (size + 1) === 0));
}

function countTo(count: number): number[] {
  return [...Array(count).keys()];
}

function matrixOf(rows: Tiling["forth"]): Constant {
  return floatConstant([rows.length, rows[0]?.length ?? 0], Float32Array.from(rows.flat()));
}

/** The sum of the taps' matrices, each times its factor. */
function mix(weights: Float32Array, factors: readonly number[]): Float32Array {
  const size = weights.length / factors.length;
  const sum = new Float64Array(size);
  for (const [tap, factor] of factors.entries()) {
    const matrix = weights.subarray(tap * size, (tap + 1) * size);
    for (let index = 0; index < size; index++) sum[index] = (sum[index] ?? 0) + factor * (matrix[index] ?? 0);
  }
  return new Float32Array(sum);
}
