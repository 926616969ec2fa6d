import type { SpeechEvent } from "../utterance/api";
import type { Chunk } from "../utterance";
import { limit } from "./level";

/** Turns chunks into the caller's events, each word's marker ahead of its audio. */
export async function* encodePcm(chunks: AsyncIterable<Chunk>, sampleRate: number): AsyncGenerator<SpeechEvent> {
  let framesSent = 0;
  let lastStart = -1;
  for await (const chunk of chunks) {
    for (const { word, offsetSamples } of chunk.marks) {
      // A word that the built-in voice says again, after another voice failed in it, keeps its first marker.
      if (word.start <= lastStart) continue;
      lastStart = word.start;
      yield { type: "word", start: word.start, end: word.end, frame: framesSent + offsetSamples };
    }
    const samples = pcmOf(chunk.samples);
    framesSent += samples.length;
    yield { type: "audio", samples, sampleRate };
  }
}

function pcmOf(samples: Float32Array): Int16Array {
  const pcm = new Int16Array(samples.length);
  // `Math.round` gives the same, but branches.
  for (let index = 0; index < pcm.length; index++) pcm[index] = Math.floor(limit(samples[index] ?? 0) * 32767 + 0.5);
  return pcm;
}
