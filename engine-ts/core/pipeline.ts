/** The stages, in order. Each is lazy, so the first sentence is heard before the last is read. */
import type { SpeechEvent } from "./api";
import { encodePcm } from "./audio/pcm";
import { shape } from "./audio/shape";
import { formPhrases } from "./phrasing";
import { pronounce } from "./pronounce";
import type { ReadingRequest, SpeakingRequest } from "./request";
import { synthesize } from "./synthesize";
import { clean } from "./text/clean";
import { normalize } from "./text/normalize";
import { parse } from "./text/parse";
import { splitSentences } from "./text/split";
import type { PronouncedPhrase } from "./utterance";

export function readText(text: string, request: ReadingRequest): Iterable<PronouncedPhrase> {
  const runs = parse(text, request);
  const cleanRuns = clean(runs);
  const sentences = splitSentences(cleanRuns, request);
  const words = normalize(sentences, request);
  const phrases = formPhrases(words, request.voiceFor);
  return pronounce(phrases, request.espeak);
}

export function speakText(text: string, request: SpeakingRequest): AsyncIterable<SpeechEvent> {
  const phrases = readText(text, request);
  const takes = synthesize(phrases, request);
  const chunks = shape(takes, request);
  return encodePcm(chunks, request.sampleRate);
}
