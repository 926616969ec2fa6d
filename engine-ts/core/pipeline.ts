/** The stages, in order. Each is lazy, so the first sentence is heard before the last is read. */
import type { SpeechEvent } from "./api";
import { encodePcm } from "./audio/pcm";
import { shape } from "./audio/shape";
import { applyDictionary } from "./dictionary/apply";
import { formPhrases } from "./phrasing";
import { pronounce } from "./pronounce";
import type { ReadingRequest, SpeakingRequest } from "./request";
import { synthesize } from "./synthesize";
import { clean } from "./text/clean";
import { resolveHeteronyms } from "./text/heteronyms";
import { normalize } from "./text/normalize";
import { parse } from "./text/parse";
import { splitLanguages } from "./text/scripts";
import { splitSentences } from "./text/split";
import { nameSymbols } from "./text/symbols";
import type { PronouncedPhrase } from "./utterance";

export function readText(text: string, request: ReadingRequest): Iterable<PronouncedPhrase> {
  const runs = parse(text, request);
  const cleanRuns = clean(runs);
  const runsByLanguage = splitLanguages(cleanRuns, request);
  const runsWithReadings = applyDictionary(runsByLanguage, request);
  const sentences = splitSentences(runsWithReadings, request);
  const sentencesWithNames = nameSymbols(sentences, request);
  const words = normalize(sentencesWithNames, request);
  const resolvedWords = resolveHeteronyms(words, request);
  const phrases = formPhrases(resolvedWords, request.voiceFor);
  return pronounce(phrases, request.espeak);
}

export function speakText(text: string, request: SpeakingRequest): AsyncIterable<SpeechEvent> {
  const phrases = readText(text, request);
  const takes = synthesize(phrases, request);
  const chunks = shape(takes, request);
  const events = encodePcm(chunks, request.sampleRate);
  return request.playback.pace(events, request.isStopped);
}
