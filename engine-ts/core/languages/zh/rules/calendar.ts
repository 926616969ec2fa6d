/** Dates, years and times of day. */
import { digitNames, plainCardinal } from "../numbers";
import { periodName, time, verbalize } from "../verbalize";
import { isCounted, RANGE_MARK, type Rule, type Surroundings } from "./rule";

const YEAR = String.raw`(?:1\d|2[01])\d\d`;
const MONTH = "(?:1[0-2]|0?[1-9])";
const PADDED_MONTH = "(?:1[0-2]|0[1-9])";
const DAY = String.raw`(?:3[01]|[12]\d|0?[1-9])`;
const END = String.raw`(?![\d%]|[./]\d)`;
const PERIOD = String.raw`(?: ?([AaPp])\.?[Mm](?![A-Za-z])\.?)`;

/** What makes two numbers the result of a match. */
export const SCORE_CUE =
  /比分|比[例率]|[胜勝负負赢贏输輸]|战平|戰平|[领領]先|落[后後]|击败|擊敗|不[敌敵]|[战戰打]成|比[赛賽]以|大比/;

/** A span of years is a quantity: 距今2000年, 5000年历史. */
const BEFORE_SPAN = /(?:距今|长达|長達|历时|歷時|[过過]了|[续續]了|用了|已有|将近|將近|超[过過])[约約]?$/;
const AFTER_SPAN = /^ ?年(?:的?[历歷]史(?!上)|之久)/;

function date(year?: string, month?: string, day?: string): string {
  const numberOf = (text?: string): number | undefined => (text === undefined ? undefined : Number(text));
  return verbalize({ kind: "date", year: numberOf(year), month: numberOf(month), day: numberOf(day) });
}

/** The written 日 or 号 that may follow is not said twice. */
function fullDate(year: string | undefined, month: string | undefined, day: string | undefined, after: string): string {
  return /^[日号號]/.test(after) ? date(year, month, day).slice(0, -1) : date(year, month, day);
}

function isYear(digits: string, { before, after }: Surroundings): boolean {
  if (/(?:公元|西元)前? ?$/.test(before) || digits.startsWith("0"))
    return digits.length !== 2 || digits.startsWith("0");
  if (digits.length === 2) return /^ ?年 ?(?:\d\d?月|出生|生人|[底初])/.test(after) && !before.endsWith("民国");
  if (digits.length === 3) return /^ ?年(?: ?\d\d?月|\))/.test(after);
  return Number(digits) < 2200 && !BEFORE_SPAN.test(before) && !AFTER_SPAN.test(after);
}

/** For the first letter of a.m. or p.m., unless the text has named the time of day already. */
function periodOfDay(letter: string | undefined, hours: number, before: string): string {
  if (!letter || /[午晨晚上] ?$/.test(before)) return "";
  return periodName(letter.toLowerCase() === "a" ? "am" : "pm", hours);
}

export const CALENDAR_RULES: readonly Rule[] = [
  {
    pattern: String.raw`(\d{4})([-/.])(${MONTH})\2(${DAY})${END}(?:T(?=\d))?`,
    read: ([year, , month, day], { after }) => fullDate(year, month, day, after),
  },
  {
    pattern: String.raw`(${DAY})([-/.])(${DAY})\2(${YEAR})${END}`,
    read([first, , second, year]) {
      if (Number(first) <= 12) return date(year, first, second);
      return Number(second) <= 12 ? date(year, second, first) : undefined;
    },
  },
  {
    pattern: String.raw`((?:19|20)\d\d)(?:[-/.](${PADDED_MONTH})|/([1-9]))${END}(?![A-Za-z])`,
    read: ([year, padded, month], { after }) =>
      isCounted(after) || /^[赛賽学學]/.test(after) ? undefined : date(year, padded ?? month),
  },
  {
    pattern: String.raw`(${PADDED_MONTH})[-/]((?:19|20)\d\d)${END}|(0[1-9])\.((?:19|20)\d\d)${END}`,
    read: ([month, year, dottedMonth, dottedYear], { after }) =>
      isCounted(after) ? undefined : date(year ?? dottedYear, month ?? dottedMonth),
  },
  {
    pattern: String.raw`(0[1-9]|1[0-2](?=[-/]0|[-/]\d\d \d\d?:))[-/.](3[01]|[12]\d|0[1-9])${END}(?!-\d)`,
    read: ([month, day], { after }) => fullDate(undefined, month, day, after),
  },
  {
    pattern: String.raw`(\d{1,4}) ?(?:(?:AD|ad|[Aa]\.[Dd]\.?)|(BC|bc|[Bb]\.[Cc]\.?))(?![A-Za-z])`,
    read: ([year, isBefore]) => `公元${isBefore ? "前" : ""}${date(year)}`,
  },
  {
    pattern: String.raw`(${YEAR})(?:${RANGE_MARK}|/|([至到、和]))(${YEAR}|\d\d(?=年|[赛賽学學]))${END}`,
    read([from = "", link, to = ""], { after }) {
      const areYears =
        /^ ?年/.test(after) || (!link && !isCounted(after) && !/^ ?[A-Za-z]/.test(after) && !/00$/.test(from));
      return areYears ? digitNames(from) + (link === "、" ? "," : (link ?? "到")) + digitNames(to) : undefined;
    },
  },
  {
    pattern: String.raw`(\d{2,4})(?= ?年)`,
    read: ([year = ""], around) => (isYear(year, around) ? digitNames(year) : undefined),
  },
  {
    pattern: String.raw`((?:19|20)\d\d)(?=[届屆款版级級]|[赛賽]季|[财財学學]年|[春夏秋冬]|世界杯|[北东東]京)|([5-9]0|[089]5|[01]0)(?=[后後])`,
    read: ([year, generation]) => digitNames(year ?? generation ?? ""),
  },
  { pattern: String.raw`0([1-9])(?=[月日号號])`, read: ([day = ""]) => plainCardinal(day) },
  { pattern: String.raw`0(\d)(?=[点點时時])`, read: ([hours]) => time(Number(hours), 0).slice(0, -1) },
  {
    pattern: String.raw`([01]?\d|2[0-4]):([0-5]\d)(?::([0-5]\d))?(?!\d|:\d)${PERIOD}?(${RANGE_MARK}(?=\d\d?:\d\d))?`,
    read([hours = "", minutes, seconds, period, range], { before, after }) {
      const mayBeScore = !seconds && !period && !range && !hours.startsWith("0") && !minutes?.startsWith("0");
      if (mayBeScore && SCORE_CUE.test(before.slice(-6) + after.slice(0, 3))) return undefined;
      const spoken = time(Number(hours), Number(minutes), Number(seconds ?? 0));
      const isEchoed = /^[点點分]/.test(after) && spoken.endsWith(after.charAt(0).replace("點", "点"));
      return (
        periodOfDay(period, Number(hours), before) + (isEchoed ? spoken.slice(0, -1) : spoken) + (range ? "到" : "")
      );
    },
  },
  {
    pattern: String.raw`(1[0-2]|[1-9])${PERIOD}`,
    read: ([hours, period], { before }) => periodOfDay(period, Number(hours), before) + time(Number(hours), 0),
  },
];
