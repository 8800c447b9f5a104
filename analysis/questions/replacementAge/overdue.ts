import type { Study } from "../../answers/study";
import {
  call,
  cellOf,
  dataColumn,
  op,
  orElse,
  scalar,
  sideBySide,
  when,
  working,
  type Expr,
  type Node,
} from "../../formula/expr";
import type { Format, Table } from "../../report/report";
import { unitsInService } from "../shared/inService";
import { inUnit } from "../shared/lives";

/** The units in service that have reached `age`, if it is `advised`: their number, and a list, oldest first. */
export function overdue(study: Study, age: Expr, advised: Expr): { units: Node; table: Table } {
  const { ages, counts, names } = unitsInService(study);
  const isDue = dataColumn(
    "Due",
    when(call("ISNUMBER", ages), when(advised, when(op(ages, ">=", age), 1, 0), 0), 0),
  );
  const columns: [heading: string, cells: Expr, Format][] = [
    ["unit", names ?? "", "text"],
    [inUnit(study, "age"), ages, "number"],
    ["past by", orElse(op(ages, "-", age)), "number"],
    ["units", counts, "whole"],
  ];
  if (!names) columns.shift();
  const due = call("FILTER", sideBySide(columns.map(([, cells]) => cells)), isDue);
  const sorted = working("Units due", orElse(call("SORT", due, names ? 2 : 1, -1)), columns.length, "data");
  const rows = scalar("Rows due", call("SUM", isDue));
  const row = call("SEQUENCE", op(call("MAX", rows, 1), "+", 1));
  const isHeader = op(row, "=", 1);
  const listed = cellOf(sorted, when(isHeader, 1, op(row, "-", 1)), call("SEQUENCE", 1, columns.length));
  const none = sideBySide(columns.map((_, index): Expr => (index === 0 ? "none" : "")));
  return {
    units: scalar("Units past the age", call("SUM", when(isDue, counts, 0))),
    table: {
      title: "Running units past the advised age",
      value: when(
        isHeader,
        sideBySide<Expr>(columns.map(([heading]) => heading)),
        when(op(rows, "=", 0), none, listed),
      ),
      formats: columns.map(([, , format]) => format),
    },
  };
}
