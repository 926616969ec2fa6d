/** Digits that name something and count nothing: telephone numbers, codes, versions and addresses. */
import { codeNames, digitNames, plainCardinal } from "../numbers";
import { verbalize } from "../verbalize";
import { isCounted, type Rule } from "./rule";

const LINKING_WORDS = "(?:[是为為: ]|就是){0,3}$";
const DIALLED = new RegExp(
  `(?:[电電][话話]|手[机機]|座[机機]|分[机機]|[热熱][线線]|[传傳]真|客服|[拨撥]打?|致[电電]|[号號][码碼]|[尾房机機][号號]|房[间間][号號]?|[验驗][证證][码碼]|取件[码碼]|密[码碼]|QQ)${LINKING_WORDS}`,
);
const LABELLED = new RegExp(
  `(?:[编編工学學单單卡账帳賬型序证證代批][号號]|[邮郵][编編]|[编編代][码碼]|[车車]牌|ID)${LINKING_WORDS}`,
);
const SERVICE_NUMBER = /^(?:11[049]|12[02]|100(?:86|10)|123(?:06|15|45)|955\d\d)$/;
/** An amount of many digits mostly has few different ones, or is round. */
const MIN_DIFFERENT_DIGITS = 5;

const ADDRESS_PART = String.raw`[\w-]{1,40}`;

function telephone(groups: readonly (string | undefined)[], countryCode?: string): string {
  return verbalize({ kind: "telephone", countryCode, groups: groups.filter((group) => group !== undefined) });
}

export const CODE_RULES: readonly Rule[] = [
  {
    pattern: String.raw`(?<![\w.@-])((?:https?://|[\w.-]{1,40}@)?(?:${ADDRESS_PART}\.){1,4}(?:com|cn|net|org|edu|gov|io|tw|hk)(?![A-Za-z]))`,
    read: ([address = ""]) => verbalize({ kind: "electronic", address }),
  },
  {
    pattern: String.raw`(?:\+?(86)[- ]?)?(1[3-9]\d)[- ]?(\d{4})[- ]?(\d{4})(?!\d)`,
    read: ([country, ...groups], { after }) => (/^[元人个個]/.test(after) ? undefined : telephone(groups, country)),
  },
  {
    pattern: String.raw`(?:\((0\d{2,3})\) ?|(0\d{2,3})[- ])(\d{3,4})[- ]?(\d{4})(?!\d)|([48]00)[- ]?(\d{3})[- ]?(\d{4})(?!\d)`,
    read: (groups, { after }) => (isCounted(after) ? undefined : telephone(groups)),
  },
  {
    pattern: String.raw`\+(\d{1,3})[- ](\d{1,4}(?:[- ]\d{2,8}){1,4}|\d{6,12})(?!\d)`,
    read: ([country, number = ""]) => telephone(number.split(/[- ]/), country),
  },
  { pattern: String.raw`(\d{3,4})-(\d{3,4})-(\d{3,6})(?!\d)`, read: (groups) => telephone(groups) },
  {
    pattern: String.raw`(\d{4}(?: \d{4}){2,4})(?!\d)`,
    read: ([number = ""]) => telephone(number.split(" ")),
  },
  {
    pattern: String.raw`(\d{1,4}(?:\.\d{1,5}){2,5})(?!\d)`,
    read([version = ""]) {
      const parts = version.split(".");
      const isAddress = parts.length === 4;
      return parts
        .map((part) => (isAddress ? codeNames(part) : /^[1-9]\d$/.test(part) ? plainCardinal(part) : digitNames(part)))
        .join("点");
    },
  },
  // Too long to be an amount, or what is left of such a row.
  { pattern: String.raw`((?=\d{17})\d{4}|(?<=\d)\d{1,4})`, read: ([digits = ""]) => digitNames(digits) },
  {
    pattern: String.raw`(\d{2,16})(?:-(\d{3,8}))?(?![\d%]|[.,:/]\d)`,
    read([digits = "", more], { before, after }) {
      const groups = [digits, more];
      if (/^(?:[号號]?房|室)/.test(after) && digits.length > 2 && !more) return codeNames(digits);
      if (/^(?:985|211)$/.test(digits) && /^(?:高校|大[学學]|院校|工程)/.test(after)) return codeNames(digits);
      const isAmount = isCounted(after) || /^[A-Za-z°℃]/.test(after);
      if (digits.length > 2 && DIALLED.test(before) && (!isAmount || digits.length > 6)) return telephone(groups);
      if (digits.length > 2 && LABELLED.test(before) && !isAmount)
        return groups.map((group) => digitNames(group ?? "")).join(" ");
      if (more) return digits.startsWith("0") ? telephone(groups) : undefined;
      if (digits.startsWith("0")) return digitNames(digits);
      if (/[A-Z]$/.test(before) && digits.length > 2 && !digits.endsWith("00")) return codeNames(digits);
      if (isAmount || /[第约約共达達加减減乘除于於+×=-]$/.test(before) || /^[加减減乘除+×=-]/.test(after))
        return undefined;
      const isService =
        SERVICE_NUMBER.test(digits) &&
        (digits.length > 3 || /(?:^|[打叫])$/.test(before) || /^[报報急电電]/.test(after));
      if (isService) return codeNames(digits);
      const isIrregular = digits.length >= 7 && new Set(digits).size >= MIN_DIFFERENT_DIGITS && !digits.endsWith("000");
      return isIrregular ? digitNames(digits) : undefined;
    },
  },
];
