/** Mandarin's name, then the English names that spans and markup use, then the symbols. */
const UNITS = `
纳米|nanometer|nm
微米|micrometer|μm µm um
毫米|millimeter|mm
厘米|centimeter|cm CM
分米|decimeter|dm
米|meter|m
千米|kilometer|km KM Km
英寸|inch|inch
英尺|foot|ft
码|yard|yd
英里|mile|mi
公顷|hectare|ha
英亩|acre|
微克|microgram|μg µg ug
毫克|milligram|mg
克|gram|g
千克|kilogram|kg KG Kg
吨|ton,tonne|t
磅|pound|lb lbs
盎司|ounce|oz
毫升|milliliter|ml mL ML cc
分升|deciliter|dl dL
升|liter|L l
加仑|gallon|gal
纳秒|nanosecond|ns
微秒|microsecond|μs µs
毫秒|millisecond|ms
秒|second|s sec
分钟|minute|min mins
小时|hour|h hr hrs
天|day|
周|week|
个月|month|
年|year|
摄氏度|celsius,degree celsius|°C ℃ ºC °c
华氏度|fahrenheit,degree fahrenheit|°F ℉
度|degree|° º
赫兹|hertz|Hz hz HZ
千赫兹|kilohertz|kHz KHz khz
兆赫兹|megahertz|MHz mhz MHZ
吉赫兹|gigahertz|GHz ghz GHZ
伏|volt|V
千伏|kilovolt|kV KV
毫伏|millivolt|mV
安|ampere|
毫安|milliampere|mA
毫安时||mAh mah
欧姆|ohm|Ω Ω
瓦|watt|W
千瓦|kilowatt|kW KW kw
兆瓦|megawatt|MW
瓦时||Wh
千瓦时|kilowatt hour|kWh KWh kwh
焦耳|joule|J
千焦|kilojoule|kJ KJ
卡|calorie|cal
千卡|kilocalorie|kcal
帕|pascal|Pa
百帕|hectopascal|hPa
千帕|kilopascal|kPa
兆帕|megapascal|MPa
毫米汞柱||mmHg
分贝|decibel|dB db
摩尔|mole|mol
毫摩尔||mmol
比特|bit|bit
字节|byte|
千字节|kilobyte|KB kB kb
兆字节|megabyte|MB
吉字节|gigabyte|
太字节|terabyte|
千比特每秒||kbps Kbps
兆比特每秒||Mbps
帧每秒||fps FPS
转每分||rpm
英里每小时|mile per hour|mph
像素|pixel|px`;

/** Mandarin's name, the ISO 4217 code, then the signs. */
const CURRENCIES = `
元||¥ ￥
人民币|CNY,RMB|
美元|USD|$ US$ ＄
欧元|EUR|€
英镑|GBP|£ ￡
日元|JPY|JP¥ J¥
港元|HKD|HK$
新台币|TWD|NT$
澳门元|MOP|
韩元|KRW|₩
澳元|AUD|A$
加元|CAD|C$ CA$ CAD$
新加坡元|SGD|S$
新西兰元|NZD|NZ$
瑞士法郎|CHF|
卢布|RUB|₽
卢比|INR|₹
泰铢|THB|฿
越南盾|VND|₫`;

function namesIn(table: string): { byName: Map<string, string>; bySymbol: Map<string, string> } {
  const [byName, bySymbol] = [new Map<string, string>(), new Map<string, string>()];
  for (const row of table.trim().split("\n")) {
    const [spoken = "", names = "", symbols = ""] = row.split("|");
    for (const name of names.split(",")) if (name) byName.set(name, spoken);
    for (const symbol of symbols.split(" ")) if (symbol) bySymbol.set(symbol, spoken);
  }
  return { byName, bySymbol };
}

const units = namesIn(UNITS);
const currencies = namesIn(CURRENCIES);

export const CURRENCY_SIGNS: readonly string[] = [...currencies.bySymbol.keys(), ...currencies.byName.keys()];

export function currencyName(signOrCode: string): string | undefined {
  return currencies.bySymbol.get(signOrCode) ?? currencies.byName.get(signOrCode);
}

/** For an English name such as "square kilometer" or "meter per second". */
export function unitByName(name: string): string | undefined {
  return quotient(
    name.toLowerCase().replaceAll("metre", "meter").replaceAll("litre", "liter").split(" per "),
    (part) => {
      const [, power, base = ""] = /^(?:(square|cubic) )?(.*)$/s.exec(part) ?? [];
      return raised(units.byName.get(base), power === "square" ? 2 : power ? 3 : 1);
    },
  );
}

/** For a symbol such as "km²" or "m/s". */
export function unitBySymbol(symbol: string): string | undefined {
  return quotient(symbol.split("/"), (part) => {
    const [, base = "", power = ""] = /^(.*?)([²³23]?)$/s.exec(part) ?? [];
    return raised(units.bySymbol.get(base), power === "" ? 1 : "²2".includes(power) ? 2 : 3);
  });
}

function raised(unit: string | undefined, power: number): string | undefined {
  return unit && (power === 2 ? "平方" : power === 3 ? "立方" : "") + unit;
}

function quotient(parts: readonly string[], nameOf: (part: string) => string | undefined): string | undefined {
  const names = parts.map(nameOf);
  return names.includes(undefined) ? undefined : names.join("每");
}

/** Measure words and units before which a number counts, so that 2 is 两. Both scripts. */
export const MEASURE_WORDS =
  "[个個位名人只隻条條张張本件次遍回趟场場天周週年岁歲点點秒块塊元毛角斤克吨噸米里寸尺升亩畝倍种種份家台臺辆輛架艘部套双雙对對" +
  "杯瓶碗盒包袋箱桶片颗顆粒棵株朵根支枝把座栋棟间間所门門节節首篇页頁行句段封项項笔筆枚头頭匹步声聲口顿頓批组組轮輪局款类類处處" +
  "层層站圈票字分度成折户戶幅道卷盏盞例起球百千万萬亿億兆]" +
  "|小时|小時|星期|公[里斤顷頃分升]|[厘毫微纳納]米|毫[升克秒]|平方|立方|英[里尺寸镑鎊]|[美欧歐港韩韓]元";
