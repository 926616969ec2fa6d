/** Amounts, with their signs and units, and what stands between two of them. */
import { SPOKEN_SYMBOLS } from "../names";
import { amount, cardinal, decimal, fraction, plainCardinal } from "../numbers";
import { CURRENCY_SIGNS, currencyName, unitBySymbol } from "../units";
import { measure, price, verbalize } from "../verbalize";
import { SCORE_CUE } from "./calendar";
import { decimalOf, isCounted, NUMBER, RANGE_MARK, type Rule, type Surroundings, UNSIGNED } from "./rule";

const CURRENCY = [...CURRENCY_SIGNS]
  .sort((a, b) => b.length - a.length)
  .join("|")
  .replaceAll("$", "\\$");
const UNIT_SYMBOL = "(?:[°º] ?[CF]|[A-Za-zμµΩΩ°º℃℉]{1,5}[²³23]?)";
const UNIT = String.raw`[%‰]|${UNIT_SYMBOL}(?:/${UNIT_SYMBOL})?(?![A-Za-z]|(?<=[A-Za-z])\d|店)`;

const OPERATORS: Readonly<Record<string, string>> = {
  "<=": "小于等于",
  ">=": "大于等于",
  "!=": "不等于",
  "<": "小于",
  ">": "大于",
  "*": "乘",
  x: "乘",
  "−": "减",
};
const COMMON_FRACTIONS: Readonly<Record<string, string>> = {
  "½": "二分之一",
  "⅓": "三分之一",
  "⅔": "三分之二",
  "¼": "四分之一",
  "¾": "四分之三",
};

/** Here a number is a name or a rank, though a measure word follows: 第2天, 2年级. */
function isLabel({ before, after }: Surroundings): boolean {
  return /(?:第|[周週期初]|分之) ?$/.test(before) || /^ ?(?:年[级級]|分之|次方|部分|班)/.test(after);
}

function number(written: string | undefined, around: Surroundings): string {
  const value = decimalOf(written);
  if (isLabel(around) && !value.fraction && !value.negative) return plainCardinal(value.integer);
  if (/^ ?[元块塊]/.test(around.after)) return price(value, "");
  if (value.negative && /^ ?(?:度|[摄攝]氏)/.test(around.after)) return `零下${amount({ ...value, negative: false })}`;
  return isCounted(around.after) || /^[到至或]\d/.test(around.after) ? amount(value) : decimal(value);
}

function isScore(first: string, second: string, { before, after }: Surroundings): boolean {
  if (!/^\d{1,3}$/.test(first) || !/^\d{1,3}$/.test(second) || /[第周週期]$/.test(before)) return false;
  if (Number(first) >= Number(second)) return true;
  if (isCounted(after) || /^[月日号號楼樓级級章]/.test(after)) return false;
  return SCORE_CUE.test(before + after) || (second.length === 1 && after.trim() === "" && before !== "");
}

const isSum = ({ before, after }: Surroundings): boolean =>
  /^[\d .+×÷*/()-]*=/.test(after) || /[\d)] ?[+×÷*=] ?[\d.]*$/.test(before);

export const QUANTITY_RULES: readonly Rule[] = [
  {
    pattern: String.raw`(?<![A-Za-z])([-−](?<!\d.))?(${CURRENCY}) ?(${NUMBER})(?:${RANGE_MARK}(?:${CURRENCY})?(${UNSIGNED}))?([多余]?[十百千]?[万萬亿億]{1,2})?(?:美?元)?`,
    read([minus, sign = "", from, to, scale = ""]) {
      const start = (minus ? "负" : "") + (to ? `${price(decimalOf(from), "")}到` : "");
      return start + price(decimalOf(to ?? from), scale + (currencyName(sign) ?? ""));
    },
  },
  {
    pattern: String.raw`(${NUMBER}) ?(${CURRENCY})(?![A-Za-z]| ?\d)`,
    read: ([written, sign = ""]) => price(decimalOf(written), currencyName(sign) ?? ""),
  },
  {
    pattern: String.raw`(${NUMBER})(?:${RANGE_MARK}(${NUMBER}))? ?(${UNIT})`,
    read([from, to, symbol = ""], { before }) {
      const isShare = "%‰".includes(symbol);
      const unit = isShare ? symbol : unitBySymbol(symbol.replace(" ", ""));
      // The 6s of a product's name is no time.
      if (!unit || (/^[A-Za-z]$/.test(symbol) && /[A-Za-z] ?$/.test(before))) return undefined;
      if (!to) return measure(decimalOf(from), unit);
      const start = measure(decimalOf(from), unit);
      const end = measure(decimalOf(to), unit);
      // The unit is said once: at the end, or for a speed partly at the start.
      const [, shortStart = start] = isShare
        ? []
        : (/^(.*[零一二三四五六七八九十百千万亿两])/.exec(start.slice(0, -unit.replace(/每.*/, "").length)) ?? []);
      return `${shortStart}到${end.replace(/^每(?:小时|分钟|秒)/, "")}`;
    },
  },
  {
    pattern: String.raw`((?<![\dA-Za-z])[-−])?(\d{1,6})/(\d{1,6})(?![./]?\d)`,
    read([minus, numerator = "", denominator = ""], { before, after }) {
      const [above, below] = [Number(numerator), Number(denominator)];
      const isDated =
        /(?:日期|[时時][间間]|截[止至]|定[于於])[:是为為 ]?$/.test(before) ||
        /^ ?(?:\(?[周週星]|[上下]午|晚上|\d\d?:\d\d)/.test(after);
      if (isDated && above <= 12 && below <= 31) return verbalize({ kind: "date", month: above, day: below });
      // Blood pressure.
      if (above > below && below >= 40 && !minus) return `${cardinal(above)}比${cardinal(below)}`;
      return fraction({ kind: "fraction", negative: minus !== undefined, numerator, denominator });
    },
  },
  {
    pattern: "([½⅓⅔¼¾])",
    read: ([sign = ""], { before }) => (/\d$/.test(before) ? "又" : "") + COMMON_FRACTIONS[sign],
  },
  {
    pattern: String.raw`(${NUMBER})(${RANGE_MARK})(${NUMBER})(?!-\d)`,
    read([from = "", mark = "", to = ""], around) {
      if (mark.includes("-") && (isSum(around) || /\d-$/.test(around.before))) return undefined;
      if (/[-–]/.test(mark) && isScore(from, to, around)) return `${cardinal(from)}比${cardinal(to)}`;
      return `${number(from, around)}到${number(to, around)}`;
    },
  },
  { pattern: String.raw`(?<=^|[ (=:])\.(\d{1,24})`, read: ([digits]) => decimal(decimalOf(`0.${digits}`)) },
  { pattern: `(${NUMBER})`, read: ([written], around) => number(written, around) },
  { pattern: String.raw`(?<=\d ?)[:∶](?= ?\d)`, read: () => "比" },
  {
    pattern: String.raw`(?<=[\d)] ?)(<=|>=|!=|[<>*x−])(?= ?[-\d(])|(<=|>=|[<>])(?= ?\d)`,
    read: ([between, leading]) => OPERATORS[between ?? leading ?? ""],
  },
  {
    pattern: String.raw`(?<=[\d)] ?)-(?= ?[\d(])`,
    read: (_, around) => (isSum(around) ? "减" : /\d$/.test(around.before) ? "杠" : undefined),
  },
  { pattern: String.raw`(?<=\d)([²³])`, read: ([power]) => (power === "²" ? "的平方" : "的立方") },
  {
    pattern: String.raw`/(?<=\d ?[^\0-~]{1,3}/|[\dA-Za-z]/)`,
    read: (_, { after }) => (isCounted(after) || /^[月日晚]/.test(after) ? "每" : undefined),
  },
  { pattern: String.raw`No\. ?(\d{1,6})(?!\d)`, read: ([rank = ""]) => `第${plainCardinal(rank)}` },
  { pattern: "([^])", read: ([symbol = ""]) => SPOKEN_SYMBOLS[symbol] },
];

/** A dash that joins two amounts with units of their own, as in 3月-5月, is "to" and no minus sign. */
export const RANGE_LINK: Rule = {
  pattern: String.raw`(?<=\d(?:[年月日号號点點时時分秒岁歲元万萬亿億天米度个個人%℃°]|°C|[a-z]{1,3}))${RANGE_MARK}(?=-?\d)|(?<=[周週期][一二三四五六])${RANGE_MARK}(?=[周週星])`,
  read: () => "到",
};
