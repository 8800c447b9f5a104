// What every arrangement of lives gives the questions, whatever the table looks like.
import type { Study } from "../../answers/study";
import type { Plain } from "../../cell";
import {
  call,
  dataColumn,
  isEmpty,
  op,
  scalar,
  sum,
  when,
  withRow,
  working,
  type Expr,
} from "../../formula/expr";
import type { Arrangement } from "../arrangement";
import { filledValues, keyAt } from "../columnKinds";
import { keyOf, type Tally } from "../profile";
import type { Role } from "../role";
import { keptRows } from "../rows";
import { RUNNING, RUNNING_AGE } from "./survivors";

/** Columns of one length, the first five in the order of the arguments of `LIFE.DATA`. */
export interface Observations {
  readonly times: Expr;
  readonly status: Expr;
  readonly counts: Expr;
  readonly ends?: Expr;
  readonly entries?: Expr;
  /** Filled in every row that tells of a unit, with an age or without. */
  readonly recorded?: Expr;
}

/** An arrangement that gives a life in each row of some columns, so that other columns can stand beside them. */
export interface RowArrangement extends Arrangement {
  observe(study: Study): Observations;
  /** A role's columns in line with the observations, where those are not the rows of the table. */
  align?(study: Study, role: Role): Expr[];
  /** A role's values, where they stand in no column. */
  valuesOf?(study: Study, role: Role): Tally[] | undefined;
  /** Tells whether a row of the table holds a failure. */
  failsAt(study: Study): (row: number) => boolean;
  /** In line with the observations: whether the unit is in service today, and not removed. */
  isRunning?(study: Study): Expr;
  /** In line with the observations: whether its asset has left service. Undefined where none can have. */
  isRetired?(study: Study): Expr | undefined;
}

const arrangementOf = ({ draft }: Study) => draft.arrangement as RowArrangement;

export const hasObservations = ({ draft }: Study) =>
  draft.arrangement !== undefined && "observe" in draft.arrangement;

export function observationsOf(study: Study): Observations {
  return study.once("observations", () => arrangementOf(study).observe(study));
}

/** The columns of a role, such as a group or a cost, in line with the observations. None if it has no column. */
export function beside(study: Study, role: Role): Expr[] {
  return study.once(
    `beside ${role.id}`,
    () => arrangementOf(study).align?.(study, role) ?? study.columns(role),
  );
}

/** The values that a role has today in the rows that are meant, the commonest first. */
export function valuesBeside(study: Study, role: Role): Tally[] {
  return study.once(`values ${role.id}`, () => {
    const [column] = study.data(role);
    const own = arrangementOf(study).valuesOf?.(study, role);
    if (own || !column) return own ?? [];
    const [all, rows] = [filledValues(column) ?? [], keptRows(study, study.placeOf(role))];
    if (rows === study.tableOf(role)?.rows) return all;
    const counts = new Map<string, number>();
    for (const row of rows) counts.set(keyAt(column, row), (counts.get(keyAt(column, row)) ?? 0) + 1);
    const tally = (value: Plain) => ({ value, rows: counts.get(keyOf(value)) ?? 0 });
    return all
      .map(({ value }) => tally(value))
      .filter(({ rows }) => rows > 0)
      .sort((a, b) => b.rows - a.rows);
  });
}

/** Whether none of the rows that are meant holds a failure. */
export function hasNoFailure(study: Study): boolean {
  return study.once(
    "no failure",
    () => hasObservations(study) && !keptRows(study, 0).some(arrangementOf(study).failsAt(study)),
  );
}

/** How many rows the worksheet functions pass over for want of an age or a count. */
export function skippedRows(study: Study): Expr {
  if (!hasObservations(study)) return 0;
  const { times, status, counts, ends, recorded = status } = observationsOf(study);
  // With intervals, an age of 0 or none is ordinary.
  if (ends || arrangementOf(study).align) return 0;
  const isFilled = (column: Expr) => op(column, "<>", "");
  const reasons = [
    op(times, "=", 0),
    ...(recorded ? [op(isEmpty(times), "*", isFilled(recorded))] : []),
    ...(counts ? [op(isFilled(times), "*", op(isEmpty(counts), "+", op(counts, "=", 0)))] : []),
  ];
  return study.once("skipped", () => scalar("Rows skipped", call("SUM", when(sum(reasons), 1, 0))));
}

export const asLives = (table: Expr) => working("Life data", table, 5, "data");

export function lifeTable({ times, status, counts, ends = null, entries = null }: Observations) {
  return call("LIFE.DATA", times, status, counts, ends, entries);
}

export const hasUnlistedSurvivors = (study: Study) => study.questions.some(({ id }) => id === RUNNING_AGE.id);

/** Adds the row of unlisted survivors, with `mark` as its status, if the user has told of any. */
export function withSurvivors(study: Study, seen: Observations, mark = "S"): Observations {
  const [count, age] = [RUNNING, RUNNING_AGE].map(({ id }) =>
    study.questions.find((field) => field.id === id),
  );
  if (count?.kind !== "number" || age?.kind !== "number") return seen;
  const rows = call("ROWS", seen.times);
  const longer = (title: string, column: Expr, last: Expr) =>
    dataColumn(`${title}, with survivors`, withRow(column, rows, last));
  return {
    times: longer("Age", seen.times, study.input(age)),
    // Where S is the only code, an empty status is a failure.
    status: longer("Status", seen.status ?? "", mark),
    counts: longer("Count", seen.counts ?? 1, study.input(count)),
    ends: seen.ends && longer("End", seen.ends, ""),
    entries: seen.entries && longer("Entry", seen.entries, ""),
  };
}

/** Past this, like rows are merged, which keeps what each function is sent small. */
const MOST_ROWS_LISTED = 1000;

/** The observations and any unlisted survivors, as a `LIFE.DATA` table. */
export function observedLives(study: Study): Expr {
  const table = lifeTable(withSurvivors(study, observationsOf(study)));
  const isLong = study.draft.tables.some((data) => data && data.rows.length > MOST_ROWS_LISTED);
  return asLives(isLong ? { ...table, name: "LIFE.COUNTS" } : table);
}
