import { languageFor } from "../languages";
import type { Sentence, TextContext, WordedSentence } from "../utterance";

/** Turns written text into the words to be spoken, by the rules of each run's language. */
export function* normalize(sentences: Iterable<Sentence>, context: TextContext): Generator<WordedSentence> {
  for (const { runs, pauseAfter } of sentences) {
    yield { words: runs.flatMap((run) => languageFor(run.style.lang, context.host).words(run, context)), pauseAfter };
  }
}
