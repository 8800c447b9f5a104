// What the repairs show, in the same terms whether they came one by one or counted by period.
import type { Study } from "../../answers/study";
import {
  call,
  cellOf,
  columnOf,
  lookUp,
  op,
  scalar,
  sideBySide,
  when,
  working,
  type Expr,
  type Node,
} from "../../formula/expr";
import { pValue, rounded, say } from "../../formula/words";
import type { Counts, Events } from "../../reading/arrangements/repairs/record";
import { totalsOf } from "../../reading/arrangements/repairs/runningTime";
import { CONFIDENCE } from "../shared/lives";

export const [WORSENING, IMPROVING, NO_TREND] = ["worsening", "improving", "no clear trend"];

/** The columns of `REPAIR.ASSETS`, counted from 1. */
export const ASSETS = { name: 1, age: 2, repairs: 3, verdict: 6, cost: 7, until: 8 };

export interface Evidence {
  /** The table of the power law. */
  readonly fit: Node;
  readonly verdict: Node;
  /** What the verdict rests on, in a few words. */
  readonly grounds: Expr;
  readonly oldest: Node;
  /** The ages of the assets that still run. */
  readonly ages: Expr;
  /** Rows of an age and the repairs per asset by then, in order and with no header. */
  readonly observed: Node;
  /** The tables of `REPAIR.TREND` and `REPAIR.ASSETS`. */
  readonly trend?: Node;
  readonly assets?: Node;
}

/** The rows of two columns where the first is a number above 0. */
function positiveRows(x: Expr, y: Expr): Expr {
  return call("FILTER", sideBySide([x, y]), when(call("ISNUMBER", x), op(x, ">", 0), false));
}

export function fromEvents(study: Study, { history, costs, endsTogether }: Events): Evidence {
  const trend = working("Trend tests", call("REPAIR.TREND", ...history), 3);
  const assets = working("Assets", call("REPAIR.ASSETS", ...history, costs?.values ?? null), ASSETS.until);
  const curve = working("Mean cumulative function", call("REPAIR.MCF", ...history), 7, "data");
  const [age, until] = [columnOf(assets, ASSETS.age), columnOf(assets, ASSETS.until)];
  const isRunning = when(
    call("ISNUMBER", age),
    when(op(age, ">", 0), endsTogether ? op(until, ">=", call("MAX", until)) : true, false),
    false,
  );
  const p = lookUp(trend, "verdict", 3);
  return {
    fit: working("Power law", call("REPAIR.FIT", ...history, study.input(CONFIDENCE)), 5),
    verdict: scalar("Verdict", lookUp(trend, "verdict")),
    grounds: when(call("ISNUMBER", p), pValue(p), "too few repairs to test"),
    oldest: scalar("Oldest age", call("MAX", age)),
    ages: working("Ages today", call("FILTER", age, isRunning)),
    observed: working("Repairs by each age", positiveRows(columnOf(curve, 1), columnOf(curve, 4)), 2, "data"),
    trend,
    assets,
  };
}

export function fromCounts(study: Study, { ends, failures }: Counts): Evidence {
  // The verdict is at 5% whatever the confidence, as that of REPAIR.TREND is.
  const test = working("Power law at 95%", call("REPAIR.GROWTH", ends, failures, 0.95, 0), 5);
  const [lower, upper] = [lookUp(test, "shape", 4), lookUp(test, "shape", 5)];
  const oldest = scalar("Oldest age", call("MAX", ends));
  const soFar = totalsOf("Failures so far", failures, null, ends);
  return {
    fit: working("Power law", call("REPAIR.GROWTH", ends, failures, study.input(CONFIDENCE), 0), 5),
    verdict: scalar(
      "Verdict",
      when(op(lower, ">", 1), WORSENING, when(op(upper, "<", 1), IMPROVING, NO_TREND)),
    ),
    grounds: say`shape ${rounded(lower)} to ${rounded(upper)}`,
    oldest,
    ages: oldest,
    observed: working("Repairs by each age", call("SORT", positiveRows(ends, soFar)), 2, "data"),
  };
}

/** `rows` rows spread evenly over a table of two columns, with each of its own if it has no more. */
export function spreadOver(table: Expr, rows: number): Expr {
  const share = op(op(call("SEQUENCE", rows), "-", 1), "/", rows - 1);
  const row = op(call("ROUND", op(share, "*", op(call("ROWS", table), "-", 1)), 0), "+", 1);
  return cellOf(table, row, call("SEQUENCE", 1, 2));
}
