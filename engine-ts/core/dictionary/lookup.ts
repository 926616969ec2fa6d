import { baseLanguage, regionOf } from "../languages/tags";
import type { DictionaryEntry } from "./entry";
import { foldCase, type Token, tokensOfKey } from "./keys";

export interface Match {
  readonly entry: DictionaryEntry;
  readonly tokenCount: number;
}

interface Node {
  next?: Map<string, Node>;
  /** The most specific first. */
  candidates?: { readonly entry: DictionaryEntry; readonly written: string }[];
}

/** The entries as a tree of tokens, so that the time of a look-up does not depend on their number. */
export class Lookup {
  readonly isEmpty: boolean;
  private readonly root: Node = {};

  constructor(entries: readonly DictionaryEntry[]) {
    this.isEmpty = entries.length === 0;
    for (const entry of entries.toSorted((a, b) => specificity(b) - specificity(a))) {
      const tokens = tokensOfKey(entry.word);
      let node = this.root;
      for (const token of tokens.map(foldCase)) {
        const child = node.next?.get(token) ?? {};
        (node.next ??= new Map()).set(token, child);
        node = child;
      }
      (node.candidates ??= []).push({ entry, written: tokens.join("") });
    }
  }

  /** The entries that begin at a token, the best first: the longest, then the most specific. */
  matchesAt(tokens: readonly Token[], first: number): Match[] {
    const matches: Match[] = [];
    let node: Node | undefined = this.root;
    let text = "";
    for (let tokenCount = 1; node; tokenCount++) {
      const token = tokens[first + tokenCount - 1];
      if (!token) break;
      text += token.text;
      node = node.next?.get(foldCase(token.text));
      const fitting = node?.candidates?.filter(({ entry, written }) => !entry.matchCase || written === text);
      if (fitting) matches.unshift(...fitting.map(({ entry }) => ({ entry, tokenCount })));
    }
    return matches;
  }
}

export function coversLanguage({ lang }: DictionaryEntry, tag: string): boolean {
  if (lang === undefined) return true;
  return baseLanguage(lang) === baseLanguage(tag) && [undefined, regionOf(tag)].includes(regionOf(lang));
}

function specificity({ lang, matchCase }: DictionaryEntry): number {
  return (matchCase ? 3 : 0) + (lang === undefined ? 0 : regionOf(lang) ? 2 : 1);
}
