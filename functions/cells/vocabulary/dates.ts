import { normalise } from "../grid";

const DAY_MS = 86_400_000;
const SERIAL_OF_1970 = 25_569;

/** What to add to a date of the 1904 system to have it in the 1900 system. */
export const SHIFT_1904 = 1462;

/** Excel's serial number, in the 1900 system, for a time in milliseconds since 1970. */
export const serialOf = (time: number): number => time / DAY_MS + SERIAL_OF_1970;

/** The time in milliseconds since 1970 of a serial number of the 1900 system. */
export const timeOf = (serial: number): number => (serial - SERIAL_OF_1970) * DAY_MS;

/** English, Portuguese, Spanish, French and German. */
const MONTH_NAMES = [
  "january janeiro enero janvier janner",
  "february fevereiro febrero fevrier",
  "march marco marzo mars maerz mrz",
  "april abril avril",
  "may maio mayo",
  "june junho junio juin",
  "july julho julio juillet",
  "august agosto aout",
  "september setembro septiembre setiembre septembre",
  "october outubro octubre octobre oktober",
  "november novembro noviembre novembre",
  "december dezembro diciembre decembre dezember",
].map((names) => names.split(" "));

/** 1 to 12 for a month's name, which may be cut to three letters or more; undefined for any other word. */
export function monthOfName(word: string): number | undefined {
  const text = normalise(word).replace(/\.$/, "");
  const months = MONTH_NAMES.flatMap((names, i) =>
    names.some((name) => name.startsWith(text)) ? [i + 1] : [],
  );
  return text.length >= 3 && months.length === 1 ? months[0] : undefined;
}
