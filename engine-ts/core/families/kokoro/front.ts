/** All that comes before Kokoro's generator. It sees the whole line, so the intonation is the stock model's. */
import { Editor } from "../../onnx/edit";
import type { Graph } from "../../onnx/graph";
import { floatConstant, makeNode } from "../../onnx/write";
import { DURATIONS } from "./stock";

export const FRONT_PORTS = {
  durations: "linnet/durations",
  /** A row for each frame. */
  features: "linnet/features",
  /** The spectrum of the pitch's harmonics: 60 rows for each frame, and one more. */
  harmonics: "linnet/harmonics",
  /** The mean and log deviation of each channel of those two. */
  summary: "linnet/summary",
} as const;

/** The catalogue's checksum pins the names. */
const DECODED = "/decoder/decoder/decode.3/Div_4_output_0";
export const FEATURES = "/decoder/decoder/generator/LeakyRelu_output_0";
export const HARMONICS = "/decoder/decoder/generator/Concat_3_output_0";
const SOURCE = "/decoder/decoder/generator/Reshape_3_output_0";
/** The real and the imaginary part of the source's spectrum. */
const WAVES_BY_PART = new Map([
  ["/decoder/decoder/generator/Gather_4_output_0", Math.cos],
  ["/decoder/decoder/generator/Gather_5_output_0", (angle: number): number => -Math.sin(angle)],
]);

export const SPECTRUM = { bins: 11, windowSamples: 20, hopSamples: 5 };
/** The phase comes from a quotient of the two parts, which must never be 0 / 0. */
const SPECTRUM_FLOOR = 1e-20;

export function frontOf(stock: Graph): Graph {
  const editor = new Editor(stock, "front");
  for (const node of stock.nodes) {
    const [output = ""] = node.outputs;
    const wave = WAVES_BY_PART.get(output);
    editor.keep(wave ? makeNode("Identity", [addSpectrumPart(editor, wave)], output) : node);
  }
  const rowsOf = (name: string): string => editor.add("Transpose", [name], { perm: [0, 2, 1] });
  const moments = [DECODED, HARMONICS].flatMap((name) => addMoments(editor, name, 2));
  return editor.finish({
    [FRONT_PORTS.durations]: DURATIONS,
    [FRONT_PORTS.features]: rowsOf(FEATURES),
    [FRONT_PORTS.harmonics]: rowsOf(HARMONICS),
    [FRONT_PORTS.summary]: editor.add("Concat", moments, { axis: 1 }),
  });
}

/** As a convolution with Hann windows, since the runtime's own `STFT` took a seventh of the front's time. */
function addSpectrumPart(editor: Editor, wave: (angle: number) => number): string {
  const { bins, windowSamples, hopSamples } = SPECTRUM;
  const weights = Float32Array.from({ length: bins * windowSamples }, (_, index) => {
    const angle = (2 * Math.PI * (index % windowSamples)) / windowSamples;
    return Math.sin(angle / 2) ** 2 * wave(Math.floor(index / windowSamples) * angle);
  });
  const parameters = [
    floatConstant([bins, 1, windowSamples], weights),
    floatConstant([bins], new Float32Array(bins).fill(SPECTRUM_FLOOR)),
  ];
  return editor.add("Conv", [editor.add("Reshape", [SOURCE, [1, 1, -1]]), ...parameters], { strides: [hopSamples] });
}

/** As the model's instance norms have them. */
export function addMoments(editor: Editor, signal: string, timeAxis: number): [mean: string, logDeviation: string] {
  const mean = editor.add("ReduceMean", [signal, [timeAxis]]);
  const centred = editor.add("Sub", [signal, mean]);
  const variance = editor.add("ReduceMean", [editor.add("Mul", [centred, centred]), [timeAxis]]);
  const padded = editor.add("Add", [variance, floatConstant([], Float32Array.of(1e-5))]);
  return [mean, editor.add("Log", [editor.add("Sqrt", [padded])])];
}
