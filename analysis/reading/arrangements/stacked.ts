import { call, cellOf, dataColumn, op, orElse, sideBySide, type Expr } from "../../formula/expr";

/** Lays `count` columns as long as `first` end to end. Excel 2021 has no VSTACK. */
export function stacker(first: Expr, count: number) {
  const height = call("ROWS", first);
  const place = call("SEQUENCE", op(count, "*", height));
  const which = dataColumn("From column", op(call("INT", op(op(place, "-", 1), "/", height)), "+", 1));
  const row = dataColumn("From row", op(place, "-", op(op(which, "-", 1), "*", height)));
  return {
    /** One column for each part of the stack. */
    columns: (title: string, columns: readonly Expr[]) =>
      dataColumn(title, cellOf(sideBySide(columns), row, which)),
    values: (values: readonly Expr[]) => call("CHOOSE", which, ...values),
    /** For each row of one part, the cell under it in `column`, or 0. */
    next: (column: Expr) => orElse(cellOf(column, op(call("SEQUENCE", height), "+", 1), 1), 0),
    /** The same column beside every part. */
    repeated: (title: string, column: Expr) => dataColumn(title, cellOf(column, row, 1)),
  };
}
