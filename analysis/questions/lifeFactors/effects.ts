import { SIGNIFICANCE } from "../../../src/goodness/hypothesis";
import { call, cellOf, isEmpty, op, orElse, scalar, when, type Expr } from "../../formula/expr";
import { rounded, say } from "../../formula/words";
import type { Ratio } from "../shared/ratioChart";

/** A row of `LIFE.EFFECTS`, for a chart and in words. */
export interface Effect extends Ratio {
  readonly factor: Expr;
  readonly p: Expr;
  /** Without its full stop. */
  readonly sentence: Expr;
  /** The whole sentence, which says if the effect is unclear; `""` past the table's end. */
  readonly verdict: Expr;
}

/** With `isHazard` the ratios multiply the rate of failure, and otherwise life. */
export function effectAt(ranking: Expr, row: number, isHazard: boolean): Effect {
  const [factor, change, against, ratio, lower, upper, p] = [1, 2, 3, 4, 5, 6, 7].map((column) =>
    cellOf(ranking, row, column),
  );
  const isAmount = isEmpty(against);
  // Two levels are named in the order that makes the ratio more than 1.
  const isTurned = scalar(`Effect ${row - 1} is turned round`, when(isAmount, false, op(ratio, "<", 1)));
  const turned = (label: string, own: Expr, mirror: Expr) =>
    rounded(scalar(`Effect ${row - 1}: ${label}`, when(isTurned, op(1, "/", mirror), own)));
  const [first, second] = [when(isTurned, against, change), when(isTurned, change, against)];
  const subject = when(isAmount, say`With ${factor} higher by ${change}, it`, say`${factor} ${first}`);
  const comparison = say`${isHazard ? "fails" : "lasts"} ${turned("ratio", ratio, ratio)} times as ${isHazard ? "often" : "long"}`;
  const bounds = say`between ${turned("lower", lower, upper)} and ${turned("upper", upper, lower)}`;
  const name = when(isAmount, say`${factor}: ${change} higher`, say`${factor}: ${change} against ${against}`);
  const sentence = scalar(
    `Effect ${row - 1} in words`,
    when(
      call("ISNUMBER", ratio),
      say`${subject} ${comparison}${when(isAmount, "", say` as ${second}`)}, ${bounds}`,
      say`For ${name}, there are too few failures to put a figure on it`,
    ),
  );
  const spansOne = op(op(lower, "<", 1), "*", op(upper, ">", 1));
  const isUnclear = op(spansOne, "+", op(p, ">=", SIGNIFICANCE));
  const verdict = orElse(say`${sentence}${when(isUnclear, ": no clear effect")}.`);
  return { name, ratio, lower, upper, factor, p, sentence, verdict };
}
