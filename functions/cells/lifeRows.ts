import { FAILED, INTERVAL, LEFT, SUSPENDED, type LifeData } from "../../src/data/lifeData";
import { settleTies, settleWhole } from "../../src/data/ties";
import { InputError } from "../../src/errors";
import { ones, zeros } from "../../src/numeric/arrays";
import { counted } from "../../src/wording";
import { readAges, type UnitInUse } from "./ages";
import { placeOf, readNumbers, refuse } from "./column";
import { isBlank, type Grid } from "./grid";
import type { LifeColumns } from "./lifeRanges";
import { entryFault, kindOfSpan, settleSpan, type RowFault, type Span } from "./span";
import {
  EMPTY,
  readCauseStatus,
  readOwnStatus,
  readStatus,
  statusComplaint,
  UNKNOWN,
  type StatusColumn,
} from "./status";
import { isOpenEnd, isPlaceholder } from "./vocabulary/placeholders";

export interface ReadOptions {
  /** The status values that mean failure; all others are then suspensions. */
  readonly failureCodes?: Grid | null;
  /** Codes already read from another column, such as causes, in place of the status column. */
  readonly status?: StatusColumn;
  /** Told, in order, the cell that each row of the result comes from. */
  readonly onRow?: (i: number) => void;
  /** A life whose count is 0 or empty is skipped, unless it is to be kept, or refused where empty seems to mean 1. */
  readonly uncounted?: "keep" | "refuse empty";
  /** The rows will only be summed, in a likelihood or in `riskSets`: nothing else compares one row's age with another's. */
  readonly isOnlySummed?: boolean;
}

function statusColumn(
  { status, causes, start }: LifeColumns,
  { failureCodes }: ReadOptions,
): StatusColumn | undefined {
  const column = status ?? causes;
  if (failureCodes && !column) throw new InputError("failureCodes needs a status range to look in.");
  if (failureCodes && column) return readOwnStatus(column, start, failureCodes);
  return status ? readStatus(status, start, refuse) : causes && readCauseStatus(causes, start);
}

/** Empty is 0, as Excel may deliver it. */
function orZero(values: Float64Array): Float64Array {
  for (let i = 0; i < values.length; i++) values[i] ||= 0;
  return values;
}

/** Advice to clear a cell would lose a unit, or turn a failure into a survivor. */
const WAYS_OUT = {
  times:
    "Enter the unit's age, with + after it if still running. For a span of ages, use LIFE.DATA's ends. Clear the row only if it is no unit.",
  counts: "Enter the number of units in the row.",
  ends: "Enter the age when the unit was found failed, or leave it empty if it has not failed.",
  entries: "Enter the unit's age when records began, or leave it empty if it was new.",
};

/** In a list this long, near ties cannot change a likelihood, and finding them unsorted takes as long as the fit. */
const LONG_LIST = 10_000;

/** The numbers of the columns, with near ties settled. A mark such as `+` is kept as its `Status` plus 1. */
function readFigures({ times, counts, ends, entries, start }: LifeColumns, isOnlySummed = false) {
  const marks = zeros(Uint8Array, times.rows.length);
  const unit: UnitInUse = {};
  const onMark = (i: number, status: number) => (marks[i] = status + 1);
  const time = readAges(times, { start, onMark, isNone: ends && isOpenEnd, wayOut: WAYS_OUT.times }, unit);
  const end = ends && orZero(readAges(ends, { start, isNone: isOpenEnd, wayOut: WAYS_OUT.ends }, unit));
  const entry =
    entries && orZero(readAges(entries, { start, isNone: isPlaceholder, wayOut: WAYS_OUT.entries }, unit));
  const count = counts ? orZero(readNumbers(counts, { start, wayOut: WAYS_OUT.counts })) : ones(time.length);
  const hasNearTies = isOnlySummed && !end && !entry && time.length >= LONG_LIST;
  if (!hasNearTies) settleTies(time, end, entry);
  return { time, end, entry, count, marks, hasNearTies };
}

type Rows = Record<"time" | "count", Float64Array> & Record<"codes" | "kindOf" | "marks", Uint8Array>;

/** Gives their status to the rows from `i` on that need no second look, as nearly all do, and says where they end. */
function settlePlainRows({ time, count, codes, kindOf, marks }: Rows, i: number): number {
  for (; i < time.length; i++) {
    const kind = kindOf[codes[i]];
    const isWhole = count[i] > 0 && count[i] === Math.floor(count[i]);
    if (!(time[i] > 0) || !isWhole || kind > FAILED || marks[i]) break;
    codes[i] = kind;
  }
  return i;
}

/** Empty means none in a tally. But where most lives have no count and none has 1, only the larger ones were written. */
function emptyMayMeanOne({ counts, start }: LifeColumns, time: Float64Array, count: Float64Array): boolean {
  if (!counts || count.includes(1, start)) return false;
  let lead = 0;
  for (let i = start; i < time.length; i++) {
    if (time[i] > 0) lead += isBlank(counts.rows[i][counts.index]) ? 1 : -1;
  }
  return lead >= 0;
}

/** Whether a failure with only an end failed at it: it is marked exact, or those that failed before are marked L. */
function failedAtEnd({ status }: LifeColumns, codes: Uint8Array, time: Float64Array, end: Float64Array) {
  const isSpanned = (code: number, i: number) => code === FAILED && time[i] > 0 && end[i] > time[i];
  const isMarkedApart = codes.includes(LEFT) && !codes.some(isSpanned);
  return (i: number) =>
    codes[i] === FAILED && (isMarkedApart || /^\s*exact/i.test(String(status?.rows[i][status.index])));
}

/** With every age under `ends`, F could mean at that age or before it. */
function requireSomeStart(
  { times, start }: LifeColumns,
  time: Float64Array,
  end: Float64Array,
  kindAt: (i: number) => number,
) {
  const has = (kind: number) => end.some((age, i) => i >= start && age > 0 && kindAt(i) === kind);
  if (time.some((age) => age > 0) || !has(SUSPENDED) || !has(FAILED)) return;
  throw new InputError(
    `${times.argument} is empty or 0 in every row. If units failed at the ends, give those as times. If they failed at some earlier age, mark them L.`,
  );
}

/** Turns columns into life data, with a note of the rows skipped. */
export function readColumns(columns: LifeColumns, options: ReadOptions): LifeData {
  const { onRow, uncounted } = options;
  const { times, counts, start } = columns;
  const size = times.rows.length;
  const { time, end, entry, count, marks, hasNearTies } = readFigures(columns, options.isOnlySummed);
  const status = options.status ?? statusColumn(columns, options);
  const { codes, emptyMeans } = status ?? { codes: zeros(Uint8Array, size).fill(EMPTY), emptyMeans: FAILED };

  const kindOf = Uint8Array.of(SUSPENDED, FAILED, LEFT, INTERVAL, emptyMeans, UNKNOWN);
  if (end) {
    const isAtEnd = failedAtEnd(columns, codes, time, end);
    for (let i = start; i < size; i++) if (!time[i] && end[i] > 0 && isAtEnd(i)) time[i] = end[i];
    requireSomeStart(columns, time, end, (i) => kindOf[codes[i]]);
  }
  const refusesEmpty = uncounted === "refuse empty" && emptyMayMeanOne(columns, time, count);
  const skipped = { noTime: 0, noCount: 0 };
  let failureAtZero: string | undefined;

  function spanOf(i: number): Span | RowFault {
    const [age, upper, mark] = [time[i] || 0, end?.[i] ?? 0, marks[i] - 1];
    let kind = end && !status ? kindOfSpan(age, upper) : kindOf[codes[i]];
    if (marks[i] && (codes[i] === EMPTY || (mark === LEFT && kind === FAILED))) kind = mark;
    if (kind === UNKNOWN) return ["status", statusComplaint(columns.status?.rows[i][columns.status.index])];
    if (marks[i] && kind !== mark) {
      const marked = mark === LEFT ? "a failure by <" : "a suspension by + or >";
      return ["times", `is marked as ${marked}, but its status says otherwise. Correct one.`];
    }
    if (upper === 0 && kind !== INTERVAL && (Number.isNaN(time[i]) || (age === 0 && kind === LEFT))) {
      return ["times", "has no time, but its status is a failure. Enter the age or clear the row."];
    }
    if (kind === INTERVAL && !end)
      return ["status", "is an interval with no end. Give ends through LIFE.DATA."];
    const span = settleSpan({ kind, time: age, end: upper });
    return "kind" in span ? (entryFault(span, entry?.[i] ?? 0) ?? span) : span;
  }

  /** The status of a row that is not plain, or undefined to leave it out. Settles its time, end and count. */
  function settle(i: number): number | undefined {
    const code = codes[i];
    const fail = ([role, complaint]: RowFault) => refuse(columns[role] ?? times, i, complaint);
    if (time[i] < 0) return fail(["times", `is ${time[i]}, but a life cannot be negative. Correct it.`]);
    if (counts) count[i] = settleWhole(count[i]);
    if (!Number.isInteger(count[i]) || count[i] < 0) {
      return fail(["counts", `is ${count[i]}, but a count is a whole number, 0 or more. ${WAYS_OUT.counts}`]);
    }
    const age = time[i] || end?.[i] || 0;
    if (age === 0 && (code === EMPTY || code === SUSPENDED || code === UNKNOWN)) {
      if (time[i] === 0 || code !== EMPTY) skipped.noTime++;
      return undefined;
    }
    if (count[i] === 0) {
      if (refusesEmpty && age > 0 && isBlank(counts?.rows[i][counts.index]))
        return fail(["counts", `is empty. ${WAYS_OUT.counts} Enter 0 to leave the row out.`]);
      skipped.noCount++;
      if (uncounted !== "keep" || !(age > 0)) return undefined;
    }

    let span = spanOf(i);
    // A row of no units only holds a place, so its faults do not matter.
    if (!("kind" in span)) span = count[i] > 0 ? fail(span) : { kind: SUSPENDED, time: age, end: 0 };
    time[i] = span.time;
    if (end) end[i] = span.end;
    if (span.time === 0) failureAtZero ??= placeOf(times, i);
    return span.kind;
  }

  const hasSpans = Boolean(end ?? entry);
  const carried = [time, codes, ...[counts && count, end, entry].filter((values) => !!values)];
  let last = start;
  const keep = (from: number, to: number) => {
    if (last < from) for (const values of carried) values.copyWithin(last, from, to);
    last += to - from;
    for (let i = from; onRow && i < to; i++) onRow(i);
  };
  for (let i = start; i < size; i++) {
    const stop = hasSpans ? i : settlePlainRows({ time, count, codes, kindOf, marks }, i);
    if (stop > i) keep(i, stop);
    i = stop;
    const kind = i < size ? settle(i) : undefined;
    if (kind === undefined) continue;
    codes[i] = kind;
    keep(i, i + 1);
  }

  const kept = <Values extends Float64Array | Uint8Array>(values: Values) =>
    values.subarray(start, last) as Values;
  const ifUsed = (values?: Float64Array) => (values && kept(values).some(Boolean) ? kept(values) : undefined);
  const notes = [...columns.notes];
  if (skipped.noTime) notes.push(`Skipped ${counted(skipped.noTime, "row")} with a time of 0 or none.`);
  if (skipped.noCount) notes.push(`Skipped ${counted(skipped.noCount, "row")} with a count of 0 or none.`);
  return {
    time: kept(time),
    status: kept(codes),
    count: kept(count),
    end: ifUsed(end),
    entry: ifUsed(entry),
    notes,
    failureAtZero,
    ...(hasNearTies && { hasNearTies }),
  };
}
