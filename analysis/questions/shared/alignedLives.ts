// Lives for the functions that take other columns beside them, such as groups, causes or factors.
import {
  call,
  cellOf,
  isEmpty,
  op,
  sideBySide,
  when,
  whereFilled,
  working,
  type Expr,
} from "../../formula/expr";
import type { Observations } from "../../reading/arrangements/observations";

/** Columns of one length as a table under a header. Excel 2021 has no VSTACK. */
export function underHeader(title: string, columns: readonly (readonly [heading: string, cells: Expr])[]) {
  const row = call("SEQUENCE", op(call("ROWS", columns[0][1]), "+", 1));
  const isHeader = op(row, "=", 1);
  const above = when(isHeader, 1, op(row, "-", 1));
  const headed = columns.map(([heading, cells]) => when(isHeader, heading, cellOf(cells, above, 1)));
  return working(title, sideBySide(headed), columns.length, "data");
}

/** A table's column of ends counts for nothing where it is wholly empty, so survivors need their mark. */
const statusByEnds = (times: Expr, ends: Expr) =>
  when(op(isEmpty(ends), "+", op(ends, "=", 0)), whereFilled(times, "S"), "F");

/**
 * The three data arguments, with every kind of censoring, and with each row kept in line with the columns beside
 * it. Rows where `isMeant` does not hold are left empty.
 */
export function alignedLives(seen: Observations, title: string, isMeant?: Expr): [Expr, Expr, Expr] {
  const { times, counts, ends, entries } = seen;
  const status = seen.status ?? (ends ? statusByEnds(times, ends) : null);
  const meant = (column: Expr = null) => (column === null || !isMeant ? column : when(isMeant, column));
  if (!ends && !entries) return [meant(times), meant(status), meant(counts)];
  const columns = Object.entries({ time: times, status, count: counts, end: ends, entry: entries });
  const spread = (cells: Expr) => (typeof cells === "object" ? cells : whereFilled(times, cells));
  const given = columns.flatMap(([heading, cells]) =>
    cells ? [[heading, meant(spread(cells))] as const] : [],
  );
  return [underHeader(title, given), null, null];
}
