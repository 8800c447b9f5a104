import type { LifeData } from "../../src/data/lifeData";
import { summarise } from "../../src/data/summary";
import { InputError } from "../../src/errors";
import { LIMITS, requireWithin } from "../../src/limits";
import type { Work } from "../../src/work";
import type { Grid, Table } from "./grid";
import { lifeColumns, type LifeColumns } from "./lifeColumns";
import { readColumns, type ReadOptions } from "./lifeRows";
import { longTable, requireSpillable } from "./results";
import { STATUS_LETTERS } from "./vocabulary/statusWords";

/** Turns columns into life data, or an error unless there is something to analyse. */
export function readUsableColumns(columns: LifeColumns, options: ReadOptions = {}): LifeData {
  const data = readColumns(columns, options);
  if (!data.count.some((units) => units > 0)) {
    const why = data.notes.join(" ") || "Select the cells with the ages.";
    throw new InputError(`${columns.times.argument} holds no lives. ${why}`);
  }
  requireWithin(summarise(data).units, LIMITS.units, "units in counts", "Check the counts.");
  return data;
}

/** Reads the three arguments `times, [status], [counts]`. */
export function readLifeData(
  times: Grid,
  status?: Grid | null,
  counts?: Grid | null,
  options?: ReadOptions,
): LifeData {
  return readUsableColumns(lifeColumns({ times, status, counts }), options);
}

/** The columns, or an error if one that may matter was left unread: for a result with no note cell to say so. */
export function beyondDoubt(columns: LifeColumns): LifeColumns {
  if (columns.doubt) throw new InputError(columns.doubt);
  return columns;
}

/** Like `readLifeData`, for a result with no note cell: what it could not tell of is an error. */
export function readEveryLife(
  times: Grid,
  status?: Grid | null,
  counts?: Grid | null,
  options?: ReadOptions,
): LifeData {
  return readUsableColumns(beyondDoubt(lifeColumns({ times, status, counts })), {
    ...options,
    uncounted: "refuse empty",
  });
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
