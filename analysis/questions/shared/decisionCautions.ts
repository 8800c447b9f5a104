import type { Study } from "../../answers/study";
import { call, lookUp, type Expr } from "../../formula/expr";
import { say } from "../../formula/words";
import { fitCautions } from "./fit";

/** The cautions of a fit whose own bounds are not used: `COST.RISK` and `SPARES.NEEDED` allow for few failures. */
export function decisionCautions(study: Study, model: Expr): Expr[] {
  const without = (note: Expr, better: "likelihood" | "simulation") =>
    call(
      "SUBSTITUTE",
      note,
      say`Only ${lookUp(model, "failures")} failures, so fisher bounds are too narrow: use ${better} bounds.`,
      "",
    );
  return fitCautions(study, model, without(without(lookUp(model, "note"), "simulation"), "likelihood"));
}
