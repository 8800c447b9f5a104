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
import type { Arrangement } from "../../questions/analysis";
import type { Study } from "../../answers/study";
import { RUNNING, RUNNING_AGE } from "./censoring";
import { FOUND_FAILED } from "./roles";

/** Columns of one length, in the order of the arguments of `LIFE.DATA`. */
export interface Observations {
  readonly times: Expr;
  readonly status: Expr;
  readonly counts: Expr;
  readonly ends?: Expr;
  readonly entries?: Expr;
}

/** An arrangement whose rows stay in line with the other columns of the user's table. */
export interface RowArrangement extends Arrangement {
  observe(study: Study): Observations;
}

export function observationsOf(study: Study): Observations {
  return study.once("observations", () => (study.draft.arrangement as RowArrangement).observe(study));
}

/** How many rows the worksheet functions pass over for want of an age or a count. */
export function skippedRows(study: Study): Expr {
  const { arrangement } = study.draft;
  // With intervals, an age of 0 or none is ordinary.
  if (!arrangement || !("observe" in arrangement) || study.questions.some(({ id }) => id === FOUND_FAILED.id))
    return 0;
  const { times, status, counts } = observationsOf(study);
  const isFilled = (column: Expr) => op(column, "<>", "");
  const reasons = [
    op(times, "=", 0),
    ...(status ? [op(isEmpty(times), "*", isFilled(status))] : []),
    ...(counts ? [op(isFilled(times), "*", op(isEmpty(counts), "+", op(counts, "=", 0)))] : []),
  ];
  return scalar("Rows skipped", call("SUM", when(sum(reasons), 1, 0)));
}

export const asLives = (table: Expr) => working("Life data", table, 5, "data");

export function lifeTable({ times, status, counts, ends = null, entries = null }: Observations): Expr {
  return call("LIFE.DATA", times, status, counts, ends, entries);
}

/** Adds the row of unlisted survivors, with `mark` as its status, if the user has told of any. */
export function withSurvivors(study: Study, seen: Observations, mark = "S"): Observations {
  if (!study.questions.includes(RUNNING_AGE)) return seen;
  const rows = call("ROWS", seen.times);
  const longer = (title: string, column: Expr, last: Expr) =>
    dataColumn(`${title}, with survivors`, withRow(column, rows, last));
  return {
    times: longer("Age", seen.times, study.input(RUNNING_AGE)),
    // Where S is the only code, an empty status is a failure.
    status: longer("Status", seen.status ?? "", mark),
    counts: longer("Count", seen.counts ?? 1, study.input(RUNNING)),
    ends: seen.ends && longer("End", seen.ends, ""),
    entries: seen.entries && longer("Entry", seen.entries, ""),
  };
}
