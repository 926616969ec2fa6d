import type { Language } from "../language";
import { defineLanguage } from "../shared/define";
import type { Grammar } from "../shared/grammar";
import { sayInteger } from "../shared/verbalize";
import { regionOf } from "../tags";
import { date, MONTHS, time, WEEKDAYS } from "./calendar";
import { asOrdinal, cardinal, fraction, inPairs } from "./numbers";

export function loadEnglish(tag: string): Language {
  const isBritish = !["US", "PH"].includes(regionOf(tag) ?? "US");
  const grammar: Grammar = {
    notation: {
      decimalMark: ".",
      groupMarks: ",",
      maxUngroupedDigits: 5,
      dateOrder: isBritish ? "dmy" : "mdy",
      dateJoiners: ["of"],
      ordinalMarks: { st: {}, nd: {}, rd: {}, th: {} },
      clockSuffixes: { am: { period: "am" }, "a.m.": { period: "am" }, pm: { period: "pm" }, "p.m.": { period: "pm" } },
    },
    cues: { code: /\b(?:code|zip|pin)(?: is|:)? $/i },
    words: {
      minus: "minus",
      plus: "plus",
      point: "point",
      versionPoint: "point",
      to: "to",
      per: "per",
      times: "times",
      and: "and",
      extension: "extension",
      andSoOn: "and so on",
    },
    months: MONTHS,
    weekdays: WEEKDAYS,
    units: {
      percent: { one: "percent", many: "percent" },
      ...Object.fromEntries(["kilometer", "hour", "minute", "second"].map((one) => [one, { one, many: `${one}s` }])),
    },
    currencies: { USD: { one: "dollar", many: "dollars", minor: { one: "cent", many: "cents" } } },
    scales: [{ zeros: 6, one: "million", many: "million", inMoney: ["m", "M"] }],
    abbreviations: {
      "Mr.": [{ says: "Mister", leads: true }],
      "Mrs.": [{ says: "Missus", leads: true }],
      "Dr.": [{ says: "Doctor", leads: true }],
    },
    symbols: { "&": "and", "%": "percent", "@": "at", "/": "slash", "#": "hash" },
    characters: { ".": "dot", "@": "at", "/": "slash", ":": "colon", "-": "dash" },
    wordLetters: "aAI",
    letterPhonemes: { a: "'eI", z: isBritish ? "z'Ed" : "z'i:" },
    cardinal: (integer) => cardinal(integer, isBritish),
    ordinal: (integer) => asOrdinal(cardinal(integer, isBritish)),
    fraction: (value) => fraction(value, (digits) => sayInteger(grammar, digits)),
    time,
    date: (value, order, near) => date(value, order, isBritish, near),
    integer: (digits) => (/^(?:1\d|20)\d\d$/.test(digits) ? inPairs(digits, isBritish) : undefined),
  };
  return defineLanguage(grammar);
}
