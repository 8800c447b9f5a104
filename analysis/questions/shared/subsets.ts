import { when, whereFilled, type Expr } from "../../formula/expr";
import { observationsOf } from "../../reading/arrangements/observations";
import type { Study } from "../../answers/study";

/** The three data arguments for the rows where `isMember` holds. The others get a count of 0. */
export function subset(study: Study, isMember: Expr): [times: Expr, status: Expr, counts: Expr] {
  const { times, status, counts } = observationsOf(study);
  return [times, status, whereFilled(times, when(isMember, counts ?? 1, 0))];
}
