// Dates in formulas, where a month alone is a date too. `dateText.ts` reads days, for the wizard and histories.
import { InputError } from "../../src/errors";
import { refuse, type Column } from "./column";
import { isEmpty } from "./empty";
import { normalise, quote } from "./grid";
import { monthOfName, serialOf, timeOf } from "./vocabulary/dates";

/**
 * A date in months, as 12 × year + month − 1 and the part of that month gone before its day, if the day comes
 * first and if the month does. NaN if impossible.
 */
interface Readings {
  readonly dayFirst: number;
  readonly monthFirst: number;
}

const [FIRST_YEAR, LAST_YEAR] = [1930, 2199];

/** The serial number of the first day of a month. */
export const serialOfMonth = (month: number): number =>
  serialOf(Date.UTC(Math.floor(month / 12), Math.floor(month) % 12));

export const daysIn = (month: number): number => serialOfMonth(month + 1) - serialOfMonth(month);

function monthOf(year: number, month: number, day = 1): number {
  const isReal = month >= 1 && month <= 12 && new Date(Date.UTC(year, month - 1, day)).getUTCDate() === day;
  const whole = 12 * year + month - 1;
  return isReal && year >= FIRST_YEAR && year <= LAST_YEAR ? whole + (day - 1) / daysIn(whole) : NaN;
}

/** Two digits mean 1930 to 2029, as in Excel. */
function yearOf(digits: string): number {
  const year = Number(digits);
  return digits.length === 2 ? year + (year < 30 ? 2000 : 1900) : year;
}

/** A number above this is too large to be a date serial of our era. */
export const LAST_SERIAL = 190_000;

/** A date serial of the 1900 system, or digits such as 199702 and 19970215. */
function monthOfNumber(number: number): number {
  const digits = /^(\d{4})(\d\d)(\d\d)?$/.exec(String(number));
  if (digits && number > LAST_SERIAL)
    return monthOf(Number(digits[1]), Number(digits[2]), Number(digits[3] ?? 1));
  const date = new Date(timeOf(Math.floor(number)));
  return monthOf(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate());
}

const canOnlyBeYear = (digits: string) => Number(digits) > 31;

function monthOfText(word: string, numbers: string[]): number {
  const month = monthOfName(word);
  if (!month || numbers.length === 0 || numbers.length > 2) return NaN;
  const [year, day = "1"] = canOnlyBeYear(numbers[0]) ? numbers : [...numbers].reverse();
  return monthOf(yearOf(year), month, Number(day));
}

const plain = (month: number): Readings => ({ dayFirst: month, monthFirst: month });

/** `shift` takes the workbook's serial numbers to the 1900 system. */
function readingsOf(cell: unknown, shift = 0): Readings {
  if (typeof cell === "number") return plain(monthOfNumber(cell > LAST_SERIAL ? cell : cell + shift));
  if (typeof cell !== "string" || cell.length > 60) return plain(NaN);
  const text = normalise(cell).replace(/[t ]\d{1,2}:\d\d[\d:.]*( ?[ap]m|z|[-+][\d:]+)?$/, "");
  if (/^\d{5,8}$/.test(text)) return readingsOf(Number(text), shift);
  const numbers: string[] = text.match(/\d+/g) ?? [];
  const words = (text.match(/\p{L}+/gu) ?? []).filter((word) => !/^(de|of|st|nd|rd|th|o)$/.test(word));
  if (words.length > 0) return plain(words.length === 1 ? monthOfText(words[0], numbers) : NaN);
  if (!/^\d+( ?[-–/. ] ?\d+){1,2}$/.test(text)) return plain(NaN);

  const [a, b, c] = numbers.map(Number);
  if (canOnlyBeYear(numbers[0])) return plain(monthOf(yearOf(numbers[0]), b, c));
  if (numbers.length === 2) return plain(canOnlyBeYear(numbers[1]) ? monthOf(yearOf(numbers[1]), a) : NaN);
  const year = yearOf(numbers[2]);
  return { dayFirst: monthOf(year, b, a), monthFirst: monthOf(year, a, b) };
}

const isNoDate = ({ dayFirst, monthFirst }: Readings) => Number.isNaN(dayFirst) && Number.isNaN(monthFirst);

/** The only order in which the date can be read, if there is just one. */
function orderShownBy({ dayFirst, monthFirst }: Readings): keyof Readings | undefined {
  if (Number.isNaN(dayFirst)) return "monthFirst";
  return Number.isNaN(monthFirst) ? "dayFirst" : undefined;
}

const WAY_OUT = "Enter it as an Excel date, or as text such as 1997-02.";
const notADate = (cell: unknown) => `is ${quote(cell)}, which is not a date or is ambiguous. ${WAY_OUT}`;
const ambiguous = (cell: unknown) => `is ${quote(cell)}, an ambiguous date: day or month first? ${WAY_OUT}`;

export const isDate = (cell: unknown): boolean => !isNoDate(readingsOf(cell));

/** "1997-02". */
export function monthName(month: number): string {
  return `${Math.floor(month / 12)}-${String((Math.floor(month) % 12) + 1).padStart(2, "0")}`;
}

/** One date, in months. */
export function readDate(argument: string, given: unknown, shift = 0): number {
  const readings = readingsOf(given, shift);
  if (isNoDate(readings)) throw new InputError(`${argument} ${notADate(given)}`);
  const order = orderShownBy(readings);
  if (order || readings.dayFirst === readings.monthFirst) return readings[order ?? "dayFirst"];
  throw new InputError(`${argument} ${ambiguous(given)}`);
}

/** The date in months of each cell from `start` on, else NaN. The column itself must settle whether days come first. */
export function readDates(column: Column, start: number, shift = 0): Float64Array {
  const cellAt = (i: number) => column.rows[i][column.index];
  const known = new Map<unknown, Readings>();
  let settled: { order: keyof Readings; by: unknown } | undefined;
  for (let i = start; i < column.rows.length; i++) {
    const cell = cellAt(i);
    if (known.has(cell) || isEmpty(cell)) continue;
    const readings = readingsOf(cell, shift);
    if (isNoDate(readings)) refuse(column, i, notADate(cell));
    known.set(cell, readings);
    const order = orderShownBy(readings);
    if (order) settled ??= { order, by: cell };
    if (order && order !== settled?.order) {
      refuse(
        column,
        i,
        `is ${quote(cell)}, but ${quote(settled?.by)} has day and month the other way. ${WAY_OUT}`,
      );
    }
  }
  // 01/02, 01/03 and 01/04 are the firsts of three months, not three days of January.
  const areMonths = (order: keyof Readings) =>
    known.size > 2 && [...known.values()].every((date) => Number.isInteger(date[order]));
  const order = settled?.order ?? (["dayFirst", "monthFirst"] as const).find(areMonths);
  return new Float64Array(column.rows.length).map((_, i) => {
    const readings = i < start ? undefined : known.get(cellAt(i));
    if (!readings) return NaN;
    if (!order && readings.dayFirst !== readings.monthFirst) refuse(column, i, ambiguous(cellAt(i)));
    return readings[order ?? "dayFirst"];
  });
}
