import { dateToSerial } from "numfmt";
import type { Notation, Reading, Readings } from "./reading";

const MONTHS = "january february march april may june july august september october november december".split(
  " ",
);
const TIME = /(?:T|,? +)(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))? ?([AP]M)?(?:Z|\+00:?00)?$/i;

/** Excel's rule for a year of two digits: 1930 to 2029. */
function fullYear(digits: string): number {
  const year = Number(digits);
  return digits.length > 2 ? year : year + (year < 30 ? 2000 : 1900);
}

function monthNamed(name: string): number {
  return MONTHS.findIndex((month) => month.startsWith(name.toLowerCase())) + 1;
}

function day(yearDigits: string, month: number, dayOfMonth: number): number | undefined {
  const year = fullYear(yearDigits);
  const date = new Date(Date.UTC(year, month - 1, dayOfMonth));
  const exists = year >= 1900 && date.getUTCMonth() === month - 1 && date.getUTCDate() === dayOfMonth;
  return exists ? (dateToSerial([year, month, dayOfMonth]) ?? undefined) : undefined;
}

/** The serial number with the day first, and with the month first. */
function days(text: string): (number | undefined)[] {
  const either = (serial: number | undefined) => [serial, serial];
  let parts = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/.exec(text);
  if (parts) return either(day(parts[1], Number(parts[3]), Number(parts[4])));
  parts = /^(\d\d?)[- ]([a-z]{3,9})\.?[- ](\d{4}|\d\d)$/i.exec(text);
  if (parts) return either(day(parts[3], monthNamed(parts[2]), Number(parts[1])));
  parts = /^([a-z]{3,9})\.? (\d\d?),? (\d{4})$/i.exec(text);
  if (parts) return either(day(parts[3], monthNamed(parts[1]), Number(parts[2])));
  // With points or hyphens, a short year looks too much like a part number.
  parts = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|(?<=\/)\d\d)$/.exec(text);
  if (!parts) return [];
  const [first, second] = [Number(parts[1]), Number(parts[3])];
  // No country writes the month first between points.
  return [day(parts[4], second, first), parts[2] === "." ? undefined : day(parts[4], first, second)];
}

function fractionOfDay([, hours, minutes, seconds = "0", half]: RegExpExecArray): number {
  const hour = half ? (Number(hours) % 12) + (half.toUpperCase() === "PM" ? 12 : 0) : Number(hours);
  const isValid = Number(hours) <= (half ? 12 : 23) && Number(minutes) < 60 && Number(seconds) < 60;
  return isValid ? (hour * 3600 + Number(minutes) * 60 + Number(seconds)) / 86_400 : NaN;
}

export const dates: Notation = {
  read(field): Readings | undefined {
    if (field.length > 40 || !/[-/. ].+[-/. ]/.test(field)) return undefined;
    const time = TIME.exec(field);
    const fraction = time ? fractionOfDay(time) : 0;
    const numberFormat = `yyyy-mm-dd${time ? " hh:mm" : ""}${time?.[3] ? ":ss" : ""}`;
    const reading = (serial: number | undefined): Reading | undefined =>
      serial === undefined || Number.isNaN(fraction) ? undefined : { value: serial + fraction, numberFormat };
    const [dayFirst, monthFirst] = days(time ? field.slice(0, time.index) : field).map(reading);
    return dayFirst || monthFirst ? [dayFirst, monthFirst] : undefined;
  },
  conventions: ["with the day first", "with the month first"],
  doubt: "the day and the month cannot be told apart. Export the dates as year-month-day",
};

/** True for `31/01/24`, whose order and century are a guess. */
export const hasShortYear = (field: string) => /^\d\d?\/\d\d?\/\d\d\b/.test(field);

const POINTED_MONTH = /^(0[1-9]|1[0-2])\.((?:19|20)\d\d)$/;

/** `12.2025` is a month, and no decimal, in a file that also has one such as `01.2026`. */
export function monthReader(rows: readonly string[][]): (field: string) => Reading | undefined {
  if (!rows.some((fields) => fields.some((field) => field[0] === "0" && POINTED_MONTH.test(field))))
    return () => undefined;
  return (field) => {
    const [, month, year] = POINTED_MONTH.exec(field) ?? [];
    const value = year ? day(year, Number(month), 1) : undefined;
    return value === undefined ? undefined : { value, numberFormat: "yyyy-mm" };
  };
}
