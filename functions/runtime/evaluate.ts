import { reusingArrays } from "../../src/numeric/arrays";
import type { Work } from "../../src/work";
import { FUNCTIONS } from "../catalog";
import { faultFor } from "../cells/results";
import { outcomeOf, type Outcome } from "../outcome";

export type { Outcome };

const byId = new Map(FUNCTIONS.map((definition) => [definition.id, definition]));

/** One call of a worksheet function, as work that never throws. */
export function* evaluate(id: string, args: readonly unknown[]): Work<Outcome> {
  const definition = byId.get(id);
  if (!definition) return faultFor(new Error(`no function is named ${id}`));
  return yield* reusingArrays(outcomeOf(definition, args));
}
