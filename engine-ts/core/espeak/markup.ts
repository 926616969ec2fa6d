/** The only place where text is turned into eSpeak's input, which may hold SSML, commands and `[[phonemes]]`. */
import type { Word } from "../utterance";

const ESCAPES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", "[": "[ ", "]": "] " };

function escape(text: string): string {
  // eslint-disable-next-line no-control-regex -- U+0001 starts an eSpeak command
  return text.replace(/[&<>[\]\0-\x1f]/g, (character) => ESCAPES[character] ?? " ");
}

export function wordMarkup({ spoken, pronunciation }: Word): string {
  if (pronunciation?.kind === "character-name") return `<say-as interpret-as="tts:char">${escape(spoken)}</say-as>`;
  return escape(spoken);
}

export function clauseMarkup(words: readonly Word[]): string {
  return words.map((word) => wordMarkup(word) + word.punctuation).join(" ");
}

/** Divides words after each mark of punctuation. */
export function clausesOf<W extends Word>(words: readonly W[]): W[][] {
  const clauses: W[][] = [[]];
  for (const word of words) {
    clauses.at(-1)?.push(word);
    if (word.punctuation !== "") clauses.push([]);
  }
  return clauses.filter((clause) => clause.length > 0);
}
