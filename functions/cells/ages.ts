import { LEFT, SUSPENDED } from "../../src/data/lifeData";
import { InputError } from "../../src/errors";
import { isLabel, readNumbers, refuse, type Column, type NumberOptions } from "./column";
import { quote } from "./grid";
import type { LifeText } from "./lifeText";
import { evidentUnitIn } from "./vocabulary/units";

export interface AgeOptions extends Pick<NumberOptions, "start" | "report" | "isNone" | "wayOut"> {
  /** Lets `1394+`, `>1394` and `<100` through, and is told what the cell is. */
  readonly onMark?: (i: number, status: typeof SUSPENDED | typeof LEFT) => void;
}

/** The unit of ages that belong together, and the cell that names it. */
export interface UnitInUse {
  unit?: string;
  shownBy?: unknown;
}

/** Excel takes a typed duration for a number of days only below this many hours, and leaves longer ones as text. */
const LONGEST_DURATION = 10_000;
/** Ages with a unit that all lie this many times outside the plain numbers beside them are in another unit. */
const FAR_APART = 10;

const ONE_UNIT = "Convert the ages to one unit.";

const unitOfHeading = (cell: unknown) => (isLabel(cell) ? evidentUnitIn(cell) : undefined);

/** Refuses headings of ages that name different units. */
export function requireOneUnit(headings: readonly unknown[]): void {
  const named = headings.filter(unitOfHeading);
  const other = named.find((heading) => unitOfHeading(heading) !== unitOfHeading(named[0]));
  if (other)
    throw new InputError(`${quote(named[0])} and ${quote(other)} are in different units. ${ONE_UNIT}`);
}

function spanOf(values: Float64Array, isCounted: (i: number) => boolean) {
  let [least, greatest] = [Infinity, 0];
  values.forEach((value, i) => {
    if (value > 0 && isCounted(i)) [least, greatest] = [Math.min(least, value), Math.max(greatest, value)];
  });
  return { least, greatest };
}

/** Why the plain numbers of a column may not be in the unit that its other cells name. */
function doubtOnPlain(values: Float64Array, named: Map<number, LifeText>, isHeaded: boolean) {
  const [plain, others] = [spanOf(values, (i) => !named.has(i)), spanOf(values, (i) => named.has(i))];
  if (plain.greatest === 0) return undefined;
  const [{ unit, isDuration }] = named.values();
  if (isDuration && others.least >= LONGEST_DURATION && 24 * plain.greatest < LONGEST_DURATION) {
    return "the numbers beside it may be days, as Excel stores [h]:mm. Enter every age as a plain number of hours.";
  }
  const isApart = others.least > FAR_APART * plain.greatest || plain.least > FAR_APART * others.greatest;
  return !isHeaded && (isApart || unit === "seconds")
    ? "the numbers beside it name no unit. Give every age as a plain number in one unit, with + if still running."
    : undefined;
}

/**
 * Like `readNumbers`, but an age may carry a unit, as `1200 h` and `10250:30` do. Columns that share `inUse` must
 * be in one unit.
 */
export function readAges(column: Column, options: AgeOptions = {}, inUse: UnitInUse = {}): Float64Array {
  const { start = 0, report = refuse, onMark } = options;
  const cellAt = (i: number) => column.rows[i][column.index];
  const named = new Map<number, LifeText>();
  const values = readNumbers(column, {
    ...options,
    accepts(life, i) {
      const isMarked = life.isSuspension || life.isLeftCensored;
      if (isMarked) onMark?.(i, life.isSuspension ? SUSPENDED : LEFT);
      if (life.unit) named.set(i, life);
      return !isMarked || onMark !== undefined;
    },
  });
  const use = (i: number, unit?: string) => {
    if (!inUse.unit) Object.assign(inUse, { unit, shownBy: cellAt(i) });
    if (unit === inUse.unit) return;
    const conflict = `is ${quote(cellAt(i))}, in ${unit}, but ${quote(inUse.shownBy)} is in ${inUse.unit}`;
    report(column, i, `${conflict}. ${ONE_UNIT}`);
  };
  const headed = start > 0 ? unitOfHeading(cellAt(start - 1)) : undefined;
  if (headed && values.some((value, i) => value > 0 && !named.has(i))) use(start - 1, headed);
  if (named.size === 0) return values;

  for (const [i, { unit }] of named) use(i, unit);
  const [first] = named.keys();
  const doubt = doubtOnPlain(values, named, headed !== undefined);
  if (doubt) report(column, first, `is ${quote(cellAt(first))}, but ${doubt}`);
  return values;
}
