import type { Study } from "../answers/study";
import { call, columnOf, op, scalar, sum, when, type Expr } from "../formula/expr";
import { counted, say } from "../formula/words";

/** The units in the rows of a `LIFE.DATA` table whose status is one of `letters`. */
export function unitsWith(lives: Expr, ...letters: string[]) {
  const matches = letters.map((letter) => op(columnOf(lives, 2), "=", letter));
  return call("SUM", when(sum(matches), columnOf(lives, 3), 0));
}

export const failures = (study: Study) =>
  study.once("failures", () => scalar("Failures", unitsWith(study.lives, "F", "L", "I")));
export const survivors = (study: Study) =>
  study.once("survivors", () => scalar("Survivors", unitsWith(study.lives, "S")));

/** "70 units from Register!A1:E71." */
export const unitsFrom = (study: Study, source: string) =>
  say`${counted(op(failures(study), "+", survivors(study)), "unit")} from ${source}.`;
