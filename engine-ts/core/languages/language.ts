import type { Run, TextContext, Word } from "../utterance";

/** All that a language adds to the shared stages. */
export interface Language {
  /** Abbreviations whose full stop does not end a sentence. */
  readonly titles: ReadonlySet<string>;
  words(run: Run, context: TextContext): Word[];
}
