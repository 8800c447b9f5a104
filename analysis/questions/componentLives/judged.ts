import { call, cellOf, countOf, op, working, type Expr } from "../../formula/expr";
import type { FleetCells } from "../../reading/arrangements/fleets";

/**
 * The fleet's lives and status without the parts that `screening` cannot judge, which would fail every table.
 * If under two would be left, all stay, so that the report fails with the reason.
 */
export function judgedParts(fleet: FleetCells, screening: Expr): Pick<FleetCells, "lives" | "status"> {
  if (!fleet.isUnfinished) return fleet;
  const names = Number(fleet.hasNames);
  const columns = call("SEQUENCE", fleet.parts + names);
  const row = op(columns, "+", 1 - names);
  const hasMean = call("ISNUMBER", cellOf(screening, row, 2));
  const isKept = op(op(hasMean, "+", op(row, "=", 1)), "+", op(countOf(hasMean), "<", 2));
  const kept = working("Columns analysed", call("FILTER", columns, isKept));
  const across = cellOf(kept, call("SEQUENCE", 1, call("ROWS", kept)), 1);
  const chosen = (title: string, block: Expr) =>
    block && working(title, cellOf(block, call("SEQUENCE", fleet.rows), across), fleet.parts + names, "data");
  return { lives: chosen("Lives analysed", fleet.lives), status: chosen("Their status", fleet.status) };
}
