import type { Study } from "../../answers/study";
import { dataColumn, isEmpty, op, when, whereFilled, type Expr } from "../../formula/expr";
import { isGap } from "../profile";
import { showsAny } from "../rows";
import { beside, observationsOf, withSurvivors } from "./observations";
import { CAUSE } from "./roles";

/** The one label that `causesOf` gives to a unit that has not failed. No cell can be mistaken for it. */
const NO_FAILURE = "(no failure)";

export const NOT_GIVEN = "(not given)";

/** The arguments `times, causes, counts, running` of the `MODES` functions. A failure with no cause gets one. */
export function causesOf(study: Study): [times: Expr, causes: Expr, counts: Expr, running: Expr] {
  return study.once("causes", () => {
    const seen = observationsOf(study);
    const [cells] = beside(study, CAUSE);
    const gaps = (study.data(CAUSE)[0].distinct ?? []).flatMap(({ value }) =>
      value !== "" && isGap(value) ? [value] : [],
    );
    const named = when(gaps.length > 0 ? showsAny(cells, ["", ...gaps]) : isEmpty(cells), NOT_GIVEN, cells);
    const causes = whereFilled(
      seen.times,
      seen.status ? when(op(seen.status, "=", "S"), NO_FAILURE, named) : named,
    );
    const { times, status, counts } = withSurvivors(
      study,
      { ...seen, status: dataColumn("Cause", causes) },
      NO_FAILURE,
    );
    return [times, status, counts, NO_FAILURE];
  });
}
