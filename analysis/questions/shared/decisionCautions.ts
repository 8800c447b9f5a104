import type { Study } from "../../answers/study";
import { tooNarrowFor } from "../../../src/fit/report";
import { call, lookUp, type Expr } from "../../formula/expr";
import { say } from "../../formula/words";
import { fitCautions } from "./fit";

/** The cautions of a fit whose own bounds are not used: `COST.RISK` and `SPARES.NEEDED` allow for few failures. */
export function decisionCautions(study: Study, model: Expr): Expr[] {
  const without = (note: Expr, better: "likelihood" | "simulation") =>
    call("SUBSTITUTE", note, say`Only ${lookUp(model, "failures")} failures${tooNarrowFor(better)}`, "");
  return fitCautions(study, model, without(without(lookUp(model, "note"), "simulation"), "likelihood"));
}
