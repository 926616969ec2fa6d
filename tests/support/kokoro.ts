import * as fs from "node:fs";
import { readExamples } from "../../engine-ts/core/families/kokoro/calibration";
import { type Analysis, type KokoroModel, SAMPLES_PER_FRAME } from "../../engine-ts/core/families/kokoro/model";
import { NormPredictor } from "../../engine-ts/core/families/kokoro/norms";
import { generateStreamed } from "../../engine-ts/core/families/kokoro/streamed";
import { Styles } from "../../engine-ts/core/families/kokoro/styles";
import type { Files } from "../../engine-ts/core/base/host";
import { kokoroVoice } from "../../scripts/test-voices";

export function styleOf(voice: string, idCount: number): Float32Array {
  const bytes = fs.readFileSync(kokoroVoice(voice));
  return new Styles(bytes.length, () => bytes).forLength(idCount);
}

export function predictedNorms(files: Files, voice: string, { summary }: Analysis): Float32Array {
  return new NormPredictor(readExamples(files, `voices/${voice}`)!).predict(summary);
}

/** With its silent edges, so that it is in step with the stock model's samples. */
export async function streamWholeLine(model: KokoroModel, analysis: Analysis, norms: Float32Array, chunkFrames = 256) {
  const to = analysis.features.length;
  const samples = new Float32Array(to * SAMPLES_PER_FRAME);
  const part = { norms, from: 0, to };
  let at = 0;
  for await (const { signal } of generateStreamed(model, analysis, part, { nextFrames: () => chunkFrames }, () => 0)) {
    samples.set(signal.data, at);
    at += signal.length;
  }
  return samples;
}
