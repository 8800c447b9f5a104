import type { NumberField, TextField } from "../../answers/field";
import type { Study } from "../../answers/study";
import { op, when, type Expr } from "../../formula/expr";
import { say, whole } from "../../formula/words";
import { unitField } from "./lives";

export const PLAN_CONFIDENCE: NumberField = {
  kind: "number",
  id: "planConfidence",
  label: "Confidence",
  is: "percent",
  initial: 0.9,
};

export const ALLOWED_FAILURES: NumberField = {
  kind: "number",
  id: "allowedFailures",
  label: "Failures allowed",
  is: "count",
  initial: 0,
};

export const timeUnitField = (study: Study): TextField => ({ ...unitField(study), label: "Unit of time" });

/** "none fails", "no more than 2 fail". */
export const passing = (allowed: Expr) =>
  when(
    op(allowed, "=", 0),
    "none fails",
    say`no more than ${whole(allowed)} fail${when(op(allowed, "=", 1), "s")}`,
  );
