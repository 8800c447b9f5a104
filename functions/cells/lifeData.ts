import { FAILED, INTERVAL, LEFT, SUSPENDED, type LifeData } from "../../src/data/lifeData";
import { summarise } from "../../src/data/summary";
import { InputError } from "../../src/errors";
import { LIMITS, requireWithin } from "../../src/limits";
import { ones, zeros } from "../../src/numeric/arrays";
import { counted } from "../../src/wording";
import type { Work } from "../../src/work";
import { placeOf, readNumbers, refuse, type Column } from "./column";
import type { Grid, Table } from "./grid";
import { lifeColumns, type LifeColumns, type LifeRanges } from "./lifeColumns";
import { longTable, requireSpillable } from "./results";
import { EMPTY, readOwnStatus, readStatus, statusComplaint, UNKNOWN, type StatusColumn } from "./status";
import { STATUS_LETTERS } from "./vocabulary/statusWords";

export interface ReadOptions {
  /** The status values that mean failure; all others are then suspensions. */
  readonly failureCodes?: Grid | null;
  /** Codes already read from another column, such as causes, in place of the status column. */
  readonly status?: StatusColumn;
  /** Told, in order, the cell that each row of the result comes from. */
  readonly onRow?: (i: number) => void;
}

function statusColumn({ status, start }: LifeColumns, options: ReadOptions): StatusColumn | undefined {
  const { failureCodes } = options;
  if (failureCodes && !status) throw new InputError("failureCodes needs a status range to look in.");
  if (!status) return undefined;
  return failureCodes ? readOwnStatus(status, start, failureCodes) : readStatus(status, start, refuse);
}

/** The numbers of an optional column. Empty is 0, as Excel may deliver it. */
function readOrZero(column: Column | undefined, start: number): Float64Array | undefined {
  const values = column && readNumbers(column, { start });
  for (let i = 0; values && i < values.length; i++) values[i] ||= 0;
  return values;
}

/** What is wrong with a row's end or entry, as the role of the column to blame and a complaint. */
function spanFault(kind: number, time: number, end: number, entry: number) {
  if (kind === INTERVAL && !(end > time)) {
    return ["ends", `must be later than the time, ${time}, since the row is an interval.`] as const;
  }
  if (kind !== INTERVAL && end !== 0 && end !== time) {
    return [
      "ends",
      `is ${end}, but only a failure between the time (${time}) and a later end has one.`,
    ] as const;
  }
  const mayEqualTime = kind === INTERVAL || kind === SUSPENDED;
  if (entry < 0 || entry > time || (entry === time && entry > 0 && !mayEqualTime)) {
    return [
      "entries",
      `is ${entry}, but observation must begin between age 0 and the time, ${time}.`,
    ] as const;
  }
  return undefined;
}

type Rows = Record<"time" | "count", Float64Array> & Record<"codes" | "kindOf" | "isMarked", Uint8Array>;

/** Gives their status to the rows from `i` on that need no second look, as nearly all do, and says where they end. */
function settlePlainRows({ time, count, codes, kindOf, isMarked }: Rows, i: number): number {
  for (; i < time.length; i++) {
    const kind = kindOf[codes[i]];
    const isWhole = count[i] > 0 && count[i] === Math.floor(count[i]);
    if (!(time[i] > 0) || !isWhole || kind > FAILED || isMarked[i]) break;
    codes[i] = kind;
  }
  return i;
}

/** Turns columns into life data, with a note of the rows skipped. */
function readColumns(columns: LifeColumns, options: ReadOptions): LifeData {
  const { onRow } = options;
  const { times, start } = columns;
  const size = times.rows.length;
  const isMarked = zeros(Uint8Array, size);
  const time = readNumbers(times, { start, onSuspension: (i) => (isMarked[i] = 1) });
  const { codes, emptyMeans } = options.status ??
    statusColumn(columns, options) ?? { codes: zeros(Uint8Array, size).fill(EMPTY), emptyMeans: FAILED };
  const count = readOrZero(columns.counts, start) ?? ones(size);
  const end = readOrZero(columns.ends, start);
  const entry = readOrZero(columns.entries, start);

  const kindOf = Uint8Array.of(SUSPENDED, FAILED, LEFT, INTERVAL, emptyMeans, UNKNOWN);
  const skipped = { noTime: 0, noCount: 0 };
  let failureAtZero: string | undefined;

  /** The status of a row that is not plain, or undefined to leave it out. Settles its time and end. */
  function settle(i: number): number | undefined {
    const code = codes[i];
    const upper = end?.[i] ?? 0;
    const fail = (role: keyof LifeRanges, complaint: string) => refuse(columns[role] ?? times, i, complaint);
    if (time[i] < 0) return fail("times", `is ${time[i]}, but a life cannot be negative. Correct it.`);
    if (!Number.isInteger(count[i]) || count[i] < 0) {
      return fail("counts", `is ${count[i]}, but a count is a whole number, 0 or more.`);
    }
    if (!(time[i] > 0) && upper === 0 && (code === EMPTY || code === SUSPENDED || code === UNKNOWN)) {
      if (time[i] === 0 || code !== EMPTY) skipped.noTime++;
      return undefined;
    }
    if (count[i] === 0) return void skipped.noCount++;

    let kind = isMarked[i] && code === EMPTY ? SUSPENDED : kindOf[code];
    if (kind === UNKNOWN)
      return fail("status", statusComplaint(columns.status?.rows[i][columns.status.index]));
    if (isMarked[i] && kind !== SUSPENDED) {
      return fail("times", "is marked as a suspension by + or >, but its status is a failure. Correct one.");
    }
    if (upper === 0 && kind !== INTERVAL && (Number.isNaN(time[i]) || (time[i] === 0 && kind === LEFT))) {
      return fail("times", "has no time, but its status is a failure. Enter the age or clear the row.");
    }
    time[i] ||= 0;
    if (kind === FAILED && upper > time[i]) kind = INTERVAL;
    if (kind === INTERVAL && !end)
      return fail("status", "is an interval with no end. Give ends through LIFE.DATA.");
    const fault = spanFault(kind, time[i], upper, entry?.[i] ?? 0);
    if (fault) return fail(fault[0], fault[1]);

    if (kind === INTERVAL && time[i] === 0) [kind, time[i]] = [LEFT, upper];
    if (end && kind !== INTERVAL) end[i] = 0;
    if (time[i] === 0) failureAtZero ??= placeOf(times, i);
    return kind;
  }

  const hasSpans = Boolean(end ?? entry);
  const carried = [time, codes, ...[columns.counts && count, end, entry].filter((values) => !!values)];
  let last = start;
  const keep = (from: number, to: number) => {
    if (last < from) for (const values of carried) values.copyWithin(last, from, to);
    last += to - from;
    for (let i = from; onRow && i < to; i++) onRow(i);
  };
  for (let i = start; i < size; i++) {
    const stop = hasSpans ? i : settlePlainRows({ time, count, codes, kindOf, isMarked }, i);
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
  };
}

/** Like `readColumns`, but an error unless there is something to analyse. */
export function readUsableColumns(columns: LifeColumns, options: ReadOptions = {}): LifeData {
  const data = readColumns(columns, options);
  if (data.time.length === 0) {
    const why = data.notes.join(" ") || "Select the cells with the ages.";
    throw new InputError(`${columns.times.argument} holds no lives. ${why}`);
  }
  requireWithin(summarise(data).units, LIMITS.units, "units in counts", "Check the counts.");
  return data;
}

/** Reads the three arguments `times, [status], [counts]`. */
export function readLifeData(times: Grid, status?: Grid | null, counts?: Grid | null): LifeData {
  return readUsableColumns(lifeColumns({ times, status, counts }));
}

/** Reads an argument named `data`: a life-data table, or a plain range of failure times. */
export function readDataArgument(data: Grid): LifeData {
  return readUsableColumns(lifeColumns({ times: data }, "data"));
}

/** The table of `LIFE.DATA`. */
export function lifeDataTable({ time, status, count, end, entry }: LifeData): Work<Table> {
  requireSpillable(time.length + 1, "Group equal rows into counts.");
  return longTable(["time", "status", "count", "end", "entry"], time.length, (i) => [
    time[i],
    STATUS_LETTERS[status[i]],
    count[i],
    end?.[i] || "",
    entry?.[i] || "",
  ]);
}
