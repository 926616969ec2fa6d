import type { Run, TextContext, Word } from "../utterance";
import type { Value } from "./value";

/** All that a language adds to the shared stages. */
export interface Language {
  /** Abbreviations whose full stop does not end a sentence. */
  readonly titles: ReadonlySet<string>;
  words(run: Run, context: TextContext): Word[];
  /** The words for a value, or undefined if the language has none. They carry no range: the caller joins them into one. */
  verbalize?(value: Value, run: Run, context: TextContext): Word[] | undefined;
}
