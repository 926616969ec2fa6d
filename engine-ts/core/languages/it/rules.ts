/** Dates, times and numerals as Italian writes them. */
import { yearOf } from "../continental/numbers";
import { agreementWithNoun, dayAndMonth, elision, followsName, twoDays } from "../continental/romance";
import { nationalNumber, postcode } from "../continental/rules";
import { names } from "../continental/tables";
import type { Grammar } from "../shared/grammar";
import type { Neighbours, Rule } from "../shared/scan";
import { phrase } from "../shared/speech";
import { wordSet } from "../shared/table";
import type { ValueOf } from "../value";
import { cardinal, ordinal } from "./numbers";

export const MONTHS = names(`gennaio gen, febbraio feb, marzo mar, aprile apr, maggio mag, giugno giu, luglio lug,
  agosto ago, settembre set sett, ottobre ott, novembre nov, dicembre dic`);

export const WEEKDAYS = names(
  "lunedì lun, martedì mar, mercoledì mer, giovedì gio, venerdì ven, sabato sab, domenica dom",
);

export function date({ weekday = 0, day, month = 0, year }: ValueOf<"date">): string[] {
  return [
    WEEKDAYS[weekday - 1]?.[0],
    day === undefined ? undefined : day === 1 ? "primo" : cardinal(String(day)),
    MONTHS[month - 1]?.[0],
    year === undefined ? undefined : yearOf(year, cardinal),
  ].filter((field) => field !== undefined);
}

function count(number: number, stem: string): string {
  return number === 1 ? `un ${stem}o` : `${cardinal(String(number))} ${stem}i`;
}

export function time({ hours, minutes, seconds, period }: ValueOf<"time">): string {
  const hour = period && hours <= 12 ? (hours % 12) + (period === "pm" ? 12 : 0) : hours;
  // Quarters and halves belong to the twelve-hour clock.
  const share = hour > 12 ? undefined : minutes === 15 ? "un quarto" : minutes === 30 ? "mezza" : undefined;
  const past = seconds ? count(minutes, "minut") : (share ?? cardinal(String(minutes)));
  const name = hour === 0 ? "mezzanotte" : cardinal(String(hour), { gender: "female" });
  return phrase(name, minutes > 0 && `e ${past}`, seconds ? `e ${count(seconds, "second")}` : "");
}

type Agree = NonNullable<Grammar["agreement"]>;

export function agreement(): Agree {
  return agreementWithNoun({
    notNouns: `di del della dei delle da dal dalla al alla in nel nella con su sul sulla per tra fra che il lo la le gli
      un una non si ed ha era sono ma se più meno ogni contro senza`,
    labels: "numero pagina linea binario capitolo articolo sala porta livello canale premi digita tasto",
    feminine: /(?:a|à|ione|trice|^(?:notte|foto|auto|moto|mano|chiave|classe|parte|serie|mail|immagine|canzone))$/,
    masculine: /^(?:problema|programma|sistema|tema|clima|pianeta|milione|campione)$/,
  });
}

const KINGS = `Carlo Luigi Enrico Emanuele Umberto Federico Paolo Giovanni Benedetto Pio Leone Gregorio Giorgio Filippo
  Napoleone Ferdinando Francesco Alessandro Giulio Sisto Clemente Riccardo Elisabetta Caterina Isabella`;
const NUMBERED = /^(?:secolo|capitolo|tomo|atto|libro|titolo|canto|volume|parte|classe)$/i;
const ARTICLE = /^(?:il|[ad]e?l|dal|nel|sul|la|alla|della|nella)$/i;

export function roman(agree: Agree): NonNullable<Grammar["roman"]> {
  const rulers = wordSet(KINGS);
  return (integer, near) => {
    const { previous, next, written } = near;
    if (!/^[IVX]+$/.test(written)) return undefined;
    if (/^sec(?:olo)?$/.test(next)) return ordinal(integer);
    // Streets are named after dates: "via XX Settembre".
    if (MONTHS.some(([name]) => name === next.toLowerCase())) return integer === "1" ? "primo" : cardinal(integer);
    if (NUMBERED.test(previous) || (rulers.has(previous) && followsName(near, rulers))) {
      return ordinal(integer, { gender: /a$|^(?:parte|classe)$/i.test(previous) ? "female" : "male" });
    }
    if (ARTICLE.test(previous) && next.length > 3 && written !== "X") {
      return ordinal(integer, previous.endsWith("a") ? { gender: "female" } : agree("ordinal", near));
    }
    return followsName(near, rulers) ? cardinal(integer) : undefined;
  };
}

const RING = /(\d{1,3})°(?! ?[CFcf]\b)/y;

function isRank({ before, next }: Neighbours): boolean {
  return (
    /(?:\b(?:il|[ad]e?l|dal|nel|sul|un|suo) |l'|^)$/i.test(before) && /^(?!(?:di|in|con|per|nel)$)[a-z]{2}/i.test(next)
  );
}

/** Keyboards have only the degree sign, so "il 3° piano" is written with it. */
const ordinalWithRing: Rule = (scan, at) => {
  const found = scan.startsWord(at) ? scan.match(RING, at) : undefined;
  if (!found) return undefined;
  const near = scan.near(at, found.to);
  const isOrdinal = isRank(near) || /^(?:piano|posto|anno|grado|tempo|turno)$/.test(near.next);
  return isOrdinal ? [{ from: at, to: found.to, speech: ordinal(String(Number(found.groups[0]))) }] : undefined;
};

const MOBILE_NUMBER = /(?:3\d\d ?\d{3} ?\d{4}|3\d\d \d{3} \d\d \d\d|800 ?\d{3} ?\d{3})(?![-. ,]?\d)/y;

export function italianRules(): Rule[] {
  return [
    elision,
    ordinalWithRing,
    twoDays,
    dayAndMonth(/(?:\b(?:il|dal|al|del) |l')$/i),
    nationalNumber(MOBILE_NUMBER),
    postcode(() => true),
  ];
}
