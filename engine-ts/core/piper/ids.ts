import type { PronouncedWord } from "../utterance";
import type { PiperConfig } from "./config";
import { gapAfter, symbolsOf } from "./symbols";

/** The input of one model call. */
export interface Line {
  readonly ids: readonly number[];
  /** The words that begin in it. */
  readonly starts: readonly { readonly word: PronouncedWord; readonly idIndex: number }[];
}

export interface LineLimits {
  readonly maxIds: number;
  /** Also end a line at every mark of punctuation. */
  readonly byClause: boolean;
}

/** Spells words in a voice's ids, as lines of bounded length. A line ends inside a word only if that alone is too long. */
export function* linesOf(words: readonly PronouncedWord[], config: PiperConfig, limits: LineLimits): Generator<Line> {
  const idsOf = (symbol: string): readonly number[] => config.idsBySymbol.get(symbol) ?? [];
  const padded = (symbols: readonly string[]): number[][] =>
    known(symbols, config).map((symbol) => [...idsOf(symbol), ...idsOf("_")]);
  let ids: number[] = [];
  let starts: Line["starts"][number][] = [];
  const opening = [...idsOf("^"), ...idsOf("_")];
  const room = limits.maxIds - opening.length - idsOf("$").length;
  const finish = (): Line => {
    const line = { ids: [...opening, ...ids, ...idsOf("$")], starts };
    [ids, starts] = [[], []];
    return line;
  };

  for (const [index, word] of words.entries()) {
    const endsLine = index === words.length - 1 || (limits.byClause && word.punctuation !== "");
    const groups = padded([...symbolsOf(word, config.phonemeType), ...gapAfter(word, config.phonemeType, endsLine)]);
    if (ids.length > 0 && ids.length + groups.flat().length > room) yield finish();
    starts.push({ word, idIndex: opening.length + ids.length });
    for (const group of groups) {
      if (ids.length + group.length > room) yield finish();
      ids.push(...group);
    }
    if (endsLine) yield finish();
  }
}

/** False if the voice has no symbol for any of the word's sounds, as a voice that takes letters has none for digits. */
export function canSpell(word: PronouncedWord, config: PiperConfig): boolean {
  return word.phonemes.length === 0 || known(symbolsOf(word, config.phonemeType), config).length > 0;
}

function known(symbols: readonly string[], { replacements, clusters, idsBySymbol }: PiperConfig): string[] {
  const replaced = symbols.flatMap((symbol) => replacements.get(symbol) ?? [symbol]);
  const merged: string[] = [];
  for (let index = 0; index < replaced.length;) {
    const cluster = clusters.find((run) => run.every((symbol, offset) => replaced[index + offset] === symbol));
    merged.push(replaced.slice(index, (index += cluster?.length ?? 1)).join(""));
  }
  return merged.filter((symbol) => idsBySymbol.has(symbol));
}
