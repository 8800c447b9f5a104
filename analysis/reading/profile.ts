import { parseAmount } from "../../functions/cells/amountText";
import {
  isNever,
  orderShownBy,
  parseDateDigits,
  parseDateText,
  type DateOrder,
} from "../../functions/cells/dateText";
import { markShownBy, type DecimalMark } from "../../functions/cells/numberText";
import { isOpenEnd } from "../../functions/cells/vocabulary/placeholders";
import { namesDate, namesMoney } from "../../functions/cells/vocabulary/recordWords";
import { multipleInHeading, unitInHeading } from "../../functions/cells/vocabulary/units";
import { eachIndex } from "../breathe";
import { isError, type Cell, type Plain } from "../cell";
import { trimmed } from "../formula/natives";
import { durationIn, isDateFormat, isMoneyFormat, unitInFormat, type Duration } from "./formats";

export interface Tally {
  readonly value: Plain;
  rows: number;
}

/** What a column holds, judged from all of its cells. */
export interface Profile {
  readonly kind: "empty" | "number" | "date" | "text";
  /** Rows with something in them. A placeholder such as `-`, or a date that means never, is a gap. */
  readonly filled: number;
  readonly gaps: number;
  /** Cells that hold other text than a number, a date or a placeholder. */
  readonly labels: number;
  /** Some cells are text, or dates written as digits, which a formula must read before it can do sums. */
  readonly isTyped: boolean;
  /** Some ages are written as `7000+` or `<100`. */
  readonly hasMarks: boolean;
  /** The number or date of each cell, and NaN where it has none. Dates are in the workbook's system. */
  readonly values: Float64Array;
  /** The decimal mark, or the order of day and month, that its texts show. */
  readonly convention?: DecimalMark | DateOrder;
  /** Its texts read both ways: `values` are with a point or the day first, and these are the others. */
  readonly otherValues?: Float64Array;
  /** Each value, whatever its case and spacing, the commonest first. Absent if there are very many. */
  readonly distinct?: readonly Tally[];
  readonly least: number;
  readonly most: number;
  readonly isWhole: boolean;
  /** No value is less than the one above it. */
  readonly isRising: boolean;
  readonly unit?: string;
  /** The symbol of a unit that its cells name and that is none of age, such as `mm`. */
  readonly measure?: string;
  /** The word after every number, where that is a unit which is not known. */
  readonly suffix?: string;
  readonly duration?: Duration;
  readonly isMoney: boolean;
}

export const MOST_DISTINCT = 20_000;

/** Equal for values that a formula's `TRIM(a)=TRIM(b)` finds equal. */
export const keyOf = (value: Plain) => trimmed(value).toLowerCase();

export const isGap = (cell: Cell) => typeof cell === "string" && isOpenEnd(cell);

/** One cell, before its column has settled a convention. */
interface Parsed {
  readonly kind: "number" | "date" | "gap" | "label";
  readonly readings: readonly [number, number];
  readonly shows?: DecimalMark | DateOrder;
  readonly unit?: string;
  readonly measure?: string;
  readonly isMarked?: boolean;
  readonly isMoney?: boolean;
}

function parse(cell: Plain): Parsed {
  const readings = [NaN, NaN] as const;
  if (typeof cell !== "string") return { kind: "label", readings };
  if (isGap(cell)) return { kind: "gap", readings };
  const date = /^\s*\d+(\.\d+)?\s*$/.test(cell) ? undefined : parseDateText(cell);
  if (date) return { kind: "date", readings: [date.dmy, date.mdy], shows: orderShownBy(date) };
  const amount = parseAmount(cell);
  if (!amount) return { kind: "label", readings };
  const { unit, measure, isMoney, mark } = amount;
  const shows = markShownBy(amount);
  return {
    kind: "number",
    readings: [amount["."], amount[","]],
    shows,
    unit,
    measure,
    isMoney,
    isMarked: mark !== "",
  };
}

/** "10 459 tim" in every row is a number and its unit, whatever the word means. */
function sharedSuffix(cells: readonly Cell[], rows: readonly number[]): string | undefined {
  const sample = rows
    .slice(0, 200)
    .map((row) => cells[row])
    .filter((cell) => !isGap(cell));
  const words = new Set(sample.map((cell) => /^\d[\d.,\s'’]*\s(\p{L}{2,12}\.?)$/u.exec(String(cell))?.[1]));
  const [word] = words;
  return words.size === 1 && new Set(sample).size > 3 && !parseAmount(String(sample[0])) ? word : undefined;
}

export const withoutSuffix = (cell: Cell, suffix?: string) =>
  suffix && typeof cell === "string" ? cell.replace(suffix, "") : cell;

function unitNamedBy(heading: string): string | undefined {
  const [unit, multiple] = [unitInHeading(heading), multipleInHeading(heading)];
  return unit && multiple ? `${multiple} ${unit}` : unit;
}

/** 1955 to 2064, as serial numbers. */
const isInRangeOfDates = (least: number, most: number) => least > 20_000 && most < 60_000;

/** Reads each cell both ways, and counts what it meets. */
class Census {
  readonly readings: readonly [Float64Array, Float64Array];
  readonly counts = { number: 0, date: 0, gap: 0, label: 0 };
  readonly shown = new Map<string, number>();
  tallies: Map<string, Tally & { parsed?: Parsed }> | undefined = new Map();
  typed = 0;
  hasMarks = false;
  isMoney = false;
  unit?: string;
  measure?: string;

  constructor(length: number) {
    this.readings = [new Float64Array(length).fill(NaN), new Float64Array(length).fill(NaN)];
  }

  take(cell: Cell, row: number, isDated: boolean): void {
    if (isError(cell)) return;
    const tally = this.tally(cell);
    if (typeof cell === "number") {
      this.readings[0][row] = this.readings[1][row] = cell;
      this.counts[isDated ? "date" : "number"]++;
      return;
    }
    const parsed = tally?.parsed ?? parse(cell);
    if (tally) tally.parsed = parsed;
    [this.readings[0][row], this.readings[1][row]] = parsed.readings;
    this.counts[parsed.kind]++;
    if (cell !== "") this.typed++;
    if (parsed.shows) this.shown.set(parsed.shows, (this.shown.get(parsed.shows) ?? 0) + 1);
    this.hasMarks ||= parsed.isMarked ?? false;
    this.isMoney ||= parsed.isMoney ?? false;
    this.unit ??= parsed.unit;
    this.measure ??= parsed.measure;
  }

  private tally(cell: Plain) {
    if (!this.tallies) return undefined;
    const key = keyOf(cell);
    const tally = this.tallies.get(key) ?? {
      value: typeof cell === "string" ? trimmed(cell) : cell,
      rows: 0,
    };
    tally.rows++;
    this.tallies.set(key, tally);
    if (this.tallies.size > MOST_DISTINCT) this.tallies = undefined;
    return tally as Tally & { parsed?: Parsed };
  }

  /** The side that most of the telling cells are on. */
  convention<T extends string>(first: T, second: T): T | undefined {
    const [one, other] = [first, second].map((side) => this.shown.get(side) ?? 0);
    return one + other === 0 ? undefined : one >= other ? first : second;
  }
}

async function spanOf(values: Float64Array, signal?: AbortSignal) {
  const span = { least: Infinity, most: -Infinity, isWhole: true, isRising: true, count: 0 };
  const take = (value: number) => {
    if (Number.isNaN(value)) return;
    span.isRising &&= value >= span.most;
    span.isWhole &&= Number.isInteger(value);
    span.least = Math.min(span.least, value);
    span.most = Math.max(span.most, value);
    span.count++;
  };
  await eachIndex(values.length, (row) => take(values[row]), signal);
  return span;
}

/** `rows` are those that hold data, and `formatAt` gives a row's number format. */
export async function profile(
  heading: string,
  cells: readonly Cell[],
  rows: readonly number[],
  { formatAt, dateShift }: { formatAt(row: number): string; dateShift: number },
  signal?: AbortSignal,
): Promise<Profile> {
  const [census, suffix] = [new Census(cells.length), sharedSuffix(cells, rows)];
  const dated = new Map<string, boolean>();
  let format = "General";
  const take = (row: number) => {
    const own = typeof cells[row] === "number" ? formatAt(row) : "General";
    if (!dated.has(own)) dated.set(own, isDateFormat(own));
    if (format === "General") format = own;
    census.take(withoutSuffix(cells[row], suffix), row, dated.get(own) ?? false);
  };
  await eachIndex(rows.length, (index) => take(rows[index]), signal);

  const { number, date, label } = census.counts;
  const { least, most } = await spanOf(census.readings[0], signal);
  const isDigits = (value: number) => value === 0 || parseDateDigits(value) !== undefined;
  const areDigitDates = most >= 19e6 && census.readings[0].every((x) => Number.isNaN(x) || isDigits(x));
  const areBareDates = namesDate(heading) && !unitInHeading(heading) && isInRangeOfDates(least, most);
  // A column of end dates may say "running" in most of its rows.
  const fewLabels =
    [...(census.tallies?.values() ?? [])].filter((t) => t.parsed?.kind === "label").length <= 2;
  const isDate = date > number || (number > 0 && (areDigitDates || areBareDates));
  const isText = label >= number + date && !(isDate && fewLabels);
  const kind = number + date + label === 0 ? "empty" : isText ? "text" : isDate ? "date" : "number";

  if (kind === "date") {
    const settle = (values: Float64Array, row: number) => {
      const serial = parseDateDigits(values[row])?.dmy ?? values[row];
      values[row] = isNever(serial) ? NaN : serial === cells[row] ? serial : serial - dateShift;
    };
    await eachIndex(cells.length, (row) => census.readings.forEach((values) => settle(values, row)), signal);
  }
  const convention = kind === "date" ? census.convention("dmy", "mdy") : census.convention(".", ",");
  const [first, second] = census.readings;
  const values = convention === "mdy" || convention === "," ? second : first;
  const isOpen = !convention && census.typed > 0 && first.some((x, row) => x !== second[row] && x === x);
  const { count, ...span } = await spanOf(values, signal);
  const filled = kind === "date" ? count : number + date + label;
  const duration = durationIn(format);
  return {
    ...span,
    kind,
    filled,
    gaps: rows.length - filled,
    labels: label,
    isTyped: census.typed > 0 || areDigitDates,
    hasMarks: census.hasMarks,
    values,
    convention,
    otherValues: isOpen ? second : undefined,
    distinct:
      census.tallies &&
      Array.from(census.tallies.values(), ({ value, rows }) => ({ value, rows })).sort(
        (a, b) => b.rows - a.rows,
      ),
    unit: duration?.unit ?? census.unit ?? unitInFormat(format) ?? unitNamedBy(heading) ?? suffix,
    suffix,
    measure: census.measure,
    duration,
    isMoney: census.isMoney || isMoneyFormat(format) || namesMoney(heading),
  };
}

/** What kind of thing a cell is, by itself. */
export function kindOf(cell: Cell): "figure" | "label" | "gap" {
  if (isError(cell) || typeof cell === "number") return "figure";
  const { kind, measure } = parse(cell);
  // "85 °C" heads a list as often as it stands in one.
  if (measure !== undefined) return "label";
  return kind === "number" || kind === "date" ? "figure" : kind;
}
