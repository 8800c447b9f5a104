import { normalise } from "./grid";
import { monthOfName, serialOf, timeOf } from "./vocabulary/dates";
import { phraseSet } from "./vocabulary/words";

export const DATE_ORDERS = ["dmy", "mdy"] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** A date typed as text: its serial number of the 1900 system under each order, or NaN where it cannot be read so. */
export type DateText = Readonly<Record<DateOrder, number>>;

/** Exports write "never" as a day in 1900, or in 2099 or later, which the 1904 system numbers as 2095. */
export const FIRST_REAL_DATE = serialOf(Date.UTC(1901, 0, 1));
export const LAST_REAL_DATE = serialOf(Date.UTC(2094, 11, 1));
export const isNever = (serial: number) => serial < FIRST_REAL_DATE || serial > LAST_REAL_DATE;

const TIME =
  /(?:t|,? +)(\d\d?)[:h](\d\d)(?::(\d\d(?:[.,]\d+)?))? ?([ap])?\.?m?\.?(?: ?(?:z|utc|gmt|[-+]\d\d:?\d\d))?$/;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const FILLERS = phraseSet("de, del, of, st, nd, rd, th, er");

function serial(year: string, month: number, day: number): number {
  if (year.length !== 2 && year.length !== 4) return NaN;
  // Excel's rule for two digits: 1930 to 2029.
  const fullYear = Number(year) + (year.length === 4 ? 0 : Number(year) < 30 ? 2000 : 1900);
  const date = new Date(Date.UTC(fullYear, month - 1, day));
  const exists = fullYear >= 1753 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? serialOf(date.getTime()) : NaN;
}

const eitherWay = (value: number): DateText => ({ dmy: value, mdy: value });

/** "12 March 2024", "Mar 12, 2024" or "Mar-24", which is the first of the month. */
function withMonthName(words: readonly string[]): number {
  const [name, ...others] = words.filter((word) => !/\d/.test(word));
  const numbers = words.filter((word) => /\d/.test(word));
  const month = others.length === 0 && monthOfName(name);
  if (!month || numbers.length === 0 || numbers.length > 2) return NaN;
  if (numbers.length === 1) return serial(numbers[0], month, 1);
  const [day, year] = numbers[0].length === 4 ? numbers.reverse() : numbers;
  return serial(year, month, Number(day));
}

function withoutTime(text: string): DateText {
  if (/^0+[-/.]0+[-/.]0+$|^0001-01-01$|^0{8}$/.test(text)) return eitherWay(0);
  if (/^[2-5]\d{4}(\.\d+)?$/.test(text)) return eitherWay(Number(text));
  const sorted =
    /^(\d{4})[-/.年] ?(\d\d?)[-/.月] ?(\d\d?)[.日]?$/.exec(text) ??
    /^((?:19|20|99)\d\d)(\d\d)(\d\d)$/.exec(text) ??
    /^((?:19|20)\d\d)[-/](\d\d)$/.exec(text);
  if (sorted) return eitherWay(serial(sorted[1], Number(sorted[2]), Number(sorted[3] ?? 1)));
  const monthly = /^(\d\d?)[-/]((?:19|20)\d\d)$/.exec(text);
  if (monthly) return eitherWay(serial(monthly[2], Number(monthly[1]), 1));
  const [, first, mark, second, year] = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/.exec(text) ?? [];
  if (year) {
    // No country writes the month first between points.
    const mdy = mark === "." ? NaN : serial(year, Number(first), Number(second));
    return { dmy: serial(year, Number(second), Number(first)), mdy };
  }
  const words = (text.match(/\d+|\p{L}+/gu) ?? []).filter((word) => !FILLERS.has(word));
  return eitherWay(words.some((word) => !/\d/.test(word)) ? withMonthName(words) : NaN);
}

/** Reads a date, with or without a time of day, or its serial number, both ways; undefined if it is no date. */
export function parseDateText(typed: string): DateText | undefined {
  if (typed.length > 50 || !/\d\d/.test(typed)) return undefined;
  const text = normalise(typed).replace(WEEKDAY, "");
  const [found = "", hours = 0, minutes = 0, seconds = "0", half] = TIME.exec(text) ?? [];
  const hour = half ? (Number(hours) % 12) + (half === "p" ? 12 : 0) : Number(hours);
  const fraction = (hour * 3600 + Number(minutes) * 60 + Number(seconds.replace(",", "."))) / 86_400;
  const { dmy, mdy } = withoutTime(text.slice(0, text.length - found.length));
  if (fraction > 1 || (Number.isNaN(dmy) && Number.isNaN(mdy))) return undefined;
  return { dmy: dmy + fraction, mdy: mdy + fraction };
}

/** A date written as the number 20240315. */
export const parseDateDigits = (number: number) =>
  Number.isInteger(number) && number >= 19e6 ? parseDateText(String(number)) : undefined;

/** The only order under which `date` can be read, if there is just one. */
export function orderShownBy(date: DateText): DateOrder | undefined {
  if (Number.isNaN(date.mdy)) return "dmy";
  return Number.isNaN(date.dmy) ? "mdy" : undefined;
}

/** The date with its day as the month and its month as the day, or the same date if there is no such month. */
export function withDayAndMonthSwapped(serial: number): number {
  const date = new Date(timeOf(Math.floor(serial)));
  if (date.getUTCDate() > 12) return serial;
  return (
    serialOf(Date.UTC(date.getUTCFullYear(), date.getUTCDate() - 1, date.getUTCMonth() + 1)) + (serial % 1)
  );
}
