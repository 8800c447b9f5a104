import { call, lookUp, op, orElse, when, working, type Expr } from "../../../formula/expr";
import { pValue, say } from "../../../formula/words";

/** Warns when the lives of a `REPAIR.LIVES` table change from one replacement to the next. */
export function driftCaution(lives: Expr): Expr {
  const test = working("Trend in the lives", call("REPAIR.DRIFT", lives), 3);
  const verdict = lookUp(test, "verdict");
  const way = when(op(verdict, "=", "shortening"), "shorter", "longer");
  const warning = say`The lives grow ${way} from one repair to the next (${pValue(lookUp(test, "verdict", 3))}), so one distribution does not describe them. Ask “Is it getting better or worse?” instead.`;
  return orElse(when(op(verdict, "=", "no clear trend"), "", warning));
}
