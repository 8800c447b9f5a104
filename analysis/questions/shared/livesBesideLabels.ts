import type { Study } from "../../answers/study";
import { call, dataColumn, op, shows, sum, when, working, type Expr } from "../../formula/expr";
import {
  beside,
  lifeTable,
  observationsOf,
  type Observations,
} from "../../reading/arrangements/observations";
import type { Plain } from "../../cell";
import type { Role } from "../../reading/role";

/** The arguments `times, status, counts` of a function that takes other columns beside its lives. */
export interface LivesInLine {
  readonly data: readonly [times: Expr, status: Expr, counts: Expr];
  /** Puts a column of the observations in line with `data`. */
  inLine(title: string, column: Expr): Expr;
}

/** Intervals and late entry can only be passed as a table, which leaves out rows with no age. Other columns must too. */
export function livesInLine(seen: Observations): LivesInLine {
  const { times, status, counts, ends, entries } = seen;
  if (!ends && !entries) return { data: [times, status, counts], inLine: (_, column) => column };
  const isAge = (column: Expr) => op(op(column, "<>", ""), "*", op(column, "<>", 0));
  const hasAge = dataColumn("Has an age", sum([times, ...(ends ? [ends] : [])].map(isAge)));
  return {
    data: [working("Lives, row by row", lifeTable(seen), 5, "data"), null, null],
    inLine: (title, column) => dataColumn(`${title} of each life`, call("FILTER", column, hasAge)),
  };
}

/** The lives whose `role` shows `value`, as a table with like rows merged. */
export function livesOfOne(study: Study, role: Role, value: Plain): Expr {
  const seen = observationsOf(study);
  const counts = when(shows(beside(study, role)[0], value), seen.counts ?? 1, 0);
  return working(`Lives: ${value}`, { ...lifeTable({ ...seen, counts }), name: "LIFE.COUNTS" }, 5, "data");
}
