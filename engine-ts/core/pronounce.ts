import { alignWords } from "./espeak/align";
import type { Espeak } from "./espeak/espeak";
import { ownPhonemes } from "./espeak/ipa";
import { clauseMarkup, clausesOf, wordMarkup } from "./espeak/markup";
import { withWholeTones } from "./espeak/tones";
import type { Phrase, PronouncedPhrase, PronouncedWord, Word } from "./utterance";

/** Gives each word the phonemes that its voice takes. */
export function* pronounce(phrases: Iterable<Phrase>, espeak: Espeak): Generator<PronouncedPhrase> {
  for (const phrase of phrases) {
    yield { ...phrase, words: pronounceWords(phrase.words, phrase.voice.info.phonemizer, espeak) };
  }
}

export function pronounceWords(words: readonly Word[], phonemizer: string, espeak: Espeak): PronouncedWord[] {
  return clausesOf(words).flatMap((clause) => pronounceClause(clause, phonemizer, espeak));
}

/** A clause is phonemized whole, because stress, weak forms and liaison depend on the neighbours. */
function pronounceClause(words: readonly Word[], phonemizer: string, espeak: Espeak): PronouncedWord[] {
  const markups = [
    clauseMarkup(words, phonemizer),
    ...(words.length > 1 ? words.map((word) => wordMarkup(word, phonemizer)) : []),
  ];
  const [clause = [], ...alone] = espeak.phonemize(phonemizer, markups);
  const starts = alignWords(clause, alone);
  return words.map((word, index) => {
    // eSpeak was given the nearest sounds that it has, for the neighbours' sake; the voice gets the IPA itself.
    const own = ownPhonemes(word, phonemizer);
    if (own) return { ...word, phonemes: own, joinsNext: false };
    const phonemes = clause.slice(starts[index] ?? 0, starts[index + 1]);
    const endsInSpace = phonemes.at(-1) === " ";
    if (endsInSpace) phonemes.pop();
    return { ...word, phonemes: withWholeTones(phonemes, word), joinsNext: !endsInSpace && index < words.length - 1 };
  });
}
