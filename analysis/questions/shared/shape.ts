import type { Study } from "../../answers/study";
import { call, cellOf, lookUp, op, orElse, scalar, when, working, type Expr } from "../../formula/expr";
import { rounded, say } from "../../formula/words";
import type { Figure } from "../../report/report";

/** Real lives are seldom more alike than the first of these shapes makes them, or more scattered than the second. */
const [STEEPEST, FLATTEST] = [15, 0.2];

/** The Weibull fit of the lives, whatever the report's own model is. */
const ownWeibull = (study: Study) =>
  study.once("own weibull", () =>
    working("Weibull shape", call("WEIBULL.MLE", study.lives, null, null, 0.95, "likelihood"), 5),
  );

const isWeibull = (model: Expr) => op(cellOf(model, 1, 1), "=", "weibull");

/** The bounds on the Weibull shape: those of `model` where it has them. */
function shapeBounds(study: Study, model?: Expr): Expr[] {
  const bound = (title: string, column: number) => {
    const ofOwn = lookUp(ownWeibull(study), "shape", column);
    const ofModel = model && lookUp(model, "shape", column);
    const found = ofModel
      ? when(isWeibull(model), when(call("ISNUMBER", ofModel), ofModel, ofOwn), ofOwn)
      : ofOwn;
    return scalar(title, op(found, "+", 0));
  };
  return study.once(`shape bounds ${Boolean(model)}`, () => [
    bound("Lowest shape", 4),
    bound("Highest shape", 5),
  ]);
}

export function shapeBoundFigures(study: Study, model: Expr): Figure[] {
  const name = orElse(when(isWeibull(model), "Shape", "Weibull shape"), "Weibull shape");
  return shapeBounds(study, model).map((bound, i) => ({
    label: say`${name}, ${i === 0 ? "lower" : "upper"} bound`,
    value: orElse(bound),
    format: "number",
  }));
}

/** Says whether the failure rate rises with age, by the bounds on the Weibull shape. */
export function pattern(study: Study, model?: Expr): Expr {
  const [lower, upper] = shapeBounds(study, model);
  const words = when(
    op(lower, ">", 1),
    "Wear-out. ",
    when(op(upper, "<", 1), "Early failures. ", "No clear trend with age. "),
  );
  return scalar("Pattern", orElse(words));
}

/** A shape that is absurd even at its nearer bound means that the table was probably misread. */
export function absurdShapeCaution(study: Study): Expr {
  const [lower, upper] = shapeBounds(study);
  const opening = say`Something may be misread: a Weibull shape of ${rounded(lookUp(ownWeibull(study), "shape"))} means that`;
  const steep = say`${opening} nearly all units fail at one age. Check that the ages are not serial numbers, dates or planned changes.`;
  const flat = say`${opening} the lives differ enormously. Check that they are all in one unit, and of one kind of part.`;
  return orElse(when(op(lower, ">", STEEPEST), steep, when(op(upper, "<", FLATTEST), flat)));
}
