// What follows from the trend: today's MTBF, the repairs to come, and when to overhaul.
import type { NumberField } from "../../answers/field";
import type { Study } from "../../answers/study";
import {
  call,
  cells,
  isEmpty,
  lookUp,
  op,
  orElse,
  scalar,
  when,
  working,
  type Expr,
} from "../../formula/expr";
import { counted, percent, rounded, say } from "../../formula/words";
import { arrangementOf } from "../../reading/arrangements/repairs/record";
import type { Figure } from "../../report/report";
import { ageInWords, CONFIDENCE, inUnit, unitAfter } from "../shared/lives";
import { NO_TREND, WORSENING, type Evidence } from "./evidence";

export function horizonField(study: Study): NumberField {
  const year = arrangementOf(study).year(study);
  return {
    kind: "number",
    id: "horizon",
    label: inUnit(study, "Look ahead by"),
    hint: year
      ? undefined
      : "One asset's use in a year, for next year's repairs. Leave it empty for about a tenth of the oldest age.",
    is: "positive",
    initial: year && Math.round(year),
    optional: true,
  };
}

export const OVERHAUL: NumberField = {
  kind: "number",
  id: "overhaulCost",
  label: "Cost of an overhaul, in repairs",
  hint: "An overhaul makes the asset as new. Enter 5 if it costs as much as five repairs with their downtime.",
  is: "positive",
  initial: 5,
};

/** Where no trend is shown, none is carried forward: the power law has a shape of 1. */
function modelOf({ fit, verdict }: Evidence): Expr {
  const pick = (steady: Expr, label: string, column: number) =>
    when(op(verdict, "=", NO_TREND), steady, lookUp(fit, label, column));
  const steady = (column: number) => lookUp(fit, "cumulative mtbf", column);
  return cells("Model for the outlook", [
    ["power law", "estimate", "std error"],
    ["shape", pick(1, "shape", 2), pick(0, "shape", 3)],
    ["scale", pick(steady(2), "scale", 2), pick(steady(3), "scale", 3)],
    ["cov(shape, scale)", pick(0, "cov(shape, scale)", 2), ""],
  ]);
}

export interface Part {
  /** Starts with a space, or is `""`. */
  readonly sentence: Expr;
  readonly figures: Figure[];
  readonly cautions: Expr[];
}

export function outlook(study: Study, evidence: Evidence, isFleet: boolean): Part {
  const { fit, verdict, ages, oldest } = evidence;
  const [model, confidence] = [modelOf(evidence), study.input(CONFIDENCE)];
  const rates = call("SUM", call("LIFE.HAZARD", model, ages));
  const today = scalar("MTBF today", op(call("ROWS", ages), "/", rates));
  const whole = lookUp(fit, "cumulative mtbf");
  const [asked, year] = [study.input(horizonField(study)), arrangementOf(study).year(study)];
  const tenth = call("ROUND", op(oldest, "/", 10), op(1, "-", call("INT", call("LOG10", oldest))));
  const horizon = scalar("Look ahead by", when(isEmpty(asked), tenth, asked));
  const ahead = working("Repairs ahead", call("SPARES.NEEDED", model, ages, horizon, null, confidence), 2);
  const expected = lookUp(ahead, "expected");

  const unit = unitAfter(study) || " of running time";
  const length = when(op(horizon, "=", 1), `1${unit.replace(/s$/, "")}`, say`${rounded(horizon)}${unit}`);
  const span = say`${length}${isFleet && !year ? " per asset" : ""}`;
  const next = year ? when(op(horizon, "=", Math.round(year)), "year", span) : span;
  const amount = when(
    op(expected, "<", 1),
    say`${call("FIXED", expected, 2)} repairs`,
    counted(call("ROUND", expected, 0), "repair"),
  );
  const mtbf = say`${rounded(today)}${unitAfter(study)}${isFleet ? " per asset" : ""}`;
  const now = when(
    op(verdict, "=", NO_TREND),
    say` The MTBF is ${mtbf}.`,
    say` The MTBF is now ${mtbf}, against ${rounded(whole)} over the whole history.`,
  );
  const bound = (column: number) =>
    when(op(verdict, "=", NO_TREND), lookUp(fit, "cumulative mtbf", column), lookUp(fit, "mtbf", column));
  const ofOldest: Figure = {
    label: inUnit(study, "MTBF of the oldest asset"),
    value: bound(2),
    format: "number",
  };
  return {
    sentence: say`${now}${orElse(say` Expect about ${amount} in the next ${next}.`)}`,
    figures: [
      { label: inUnit(study, "MTBF today"), value: today, format: "number" },
      ...(isFleet ? [ofOldest] : []),
      { label: "Its lower bound", value: bound(4), format: "number" },
      { label: "Its upper bound", value: bound(5), format: "number" },
      { label: inUnit(study, "MTBF over the whole history"), value: whole, format: "number" },
      { label: say`Repairs to expect in the next ${next}`, value: expected, format: "number" },
      {
        label: say`At most, with ${percent(confidence)} confidence`,
        value: lookUp(ahead, "stock"),
        format: "whole",
      },
    ],
    cautions: [
      when(
        op(horizon, ">", oldest),
        "The forecast looks further ahead than the records look back, so it is rough.",
      ),
    ],
  };
}

export function overhaul(study: Study, { fit, verdict, oldest }: Evidence): Part {
  const cost = study.input(OVERHAUL);
  const risk = working(
    "Overhaul",
    call("COST.RISK", fit, cost, 1, study.input(CONFIDENCE), null, "minimal repair"),
    4,
  );
  const ageIn = (column: number) => {
    const age = orElse(lookUp(risk, "age", column));
    return when(op(verdict, "=", WORSENING), when(call("ISNUMBER", age), age));
  };
  const age = scalar("Overhaul age", ageIn(2));
  const ifAny = (text: Expr) => when(call("ISNUMBER", age), text);
  return {
    sentence: ifAny(
      say` If an overhaul costs as much as ${rounded(cost)} repairs, overhaul at ${ageInWords(study, age)}.`,
    ),
    figures: [
      {
        label: inUnit(study, "Best age to overhaul"),
        value: when(isEmpty(age), "none", age),
        format: "number",
      },
      { label: "Earliest that may be best", value: ageIn(3), format: "number" },
      { label: "Latest that may be best", value: ageIn(4), format: "number" },
    ],
    cautions: [
      ifAny(
        when(
          op(age, ">", oldest),
          "No asset has reached the overhaul age yet, so it rests on the trend going on.",
        ),
      ),
    ],
  };
}
