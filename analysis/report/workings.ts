import { box, SHEET_ROWS } from "../address";
import { isNode, nodesUnder, type Expr, type Node } from "../formula/expr";
import { isOurs } from "./calls";
import { LOOKS, WIDTH } from "./looks";
import type { Page } from "./page";
import { slicesOf } from "./results";

/** Under the tall rows at the top of the page. */
export const WORKINGS_ROW = 7;

/** Past this, a copy of a column beside the report would cost more than reading it again in each formula. */
const MOST_ROWS_COPIED = 20_000;

function callsOurs(expr: Expr): boolean {
  if (!isNode(expr) || (expr.kind !== "call" && expr.kind !== "operation")) return false;
  return isOurs(expr) || expr.args.some(callsOurs);
}

/**
 * Puts what `roots` need to the right of the page, where it is not printed. Single values share one list, and
 * every table gets columns of its own, so that no spill can meet another. Gives the first free column.
 */
export function placeWorkings(page: Page, roots: readonly Expr[]): number {
  const { isLive, places, results } = page;
  const rows = Math.max(0, ...results.study.bindings.map(({ area }) => area.rows));
  // What a function of ours makes of the data is made once, if the sheet has room for it.
  const isWorthCopying = ({ args }: { args: readonly Expr[] }) =>
    rows <= MOST_ROWS_COPIED || (args.some(callsOurs) && WORKINGS_ROW + rows + 2 <= SHEET_ROWS);
  const first = page.columns + 1;
  let [listed, column] = [0, isLive ? first + 3 : first];
  const nodes: Iterable<Node> = isLive ? nodesUnder(roots) : slicesOf(results.report).map(({ of }) => of);
  for (const node of nodes) {
    if (places.has(node) || (node.kind !== "working" && node.kind !== "cells")) continue;
    const shape = node.kind === "working" ? node.shape : "table";
    if (shape === "data" && !isWorthCopying(node)) continue;
    if (shape === "value") {
      places.put(node.title, WORKINGS_ROW + listed, first);
      places.put(node, WORKINGS_ROW + listed++, first + 1);
      continue;
    }
    places.put(node.title, WORKINGS_ROW - 1, column);
    places.put(node, WORKINGS_ROW, column, "spill");
    column += node.columns + 1;
  }
  if (column === first) return column;
  places.put(
    isLive ? "Workings: the report and its charts are calculated from these cells" : "Chart data",
    1,
    first,
  );
  page.style(box(1, first, 1, column - first), LOOKS.small);
  page.style(box(WORKINGS_ROW - 1, first, 1, column - first), { ...LOOKS.working, width: WIDTH.working });
  if (isLive) page.style(box(0, first), { width: 2 * WIDTH.working });
  return column;
}
