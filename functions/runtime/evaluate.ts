import { reusingArrays } from "../../src/numeric/arrays";
import type { Work } from "../../src/work";
import { FUNCTIONS } from "../catalog";
import { isBlank, isFault, type Fault, type Grid, type Table } from "../cells/grid";
import { asResult, faultFor } from "../cells/results";
import type { Parameter } from "../definition";

/** What a call gives: a table, or one error for the whole call. */
export type Outcome = Table | Fault;

const byId = new Map(FUNCTIONS.map((definition) => [definition.id, definition]));

function asArgument(given: unknown, { kind, optional, words }: Parameter): unknown {
  // Excel turns an option into text, and with it the 0 that an empty cell may give.
  if (words && given === "0") return 0;
  if (kind === "value") return (Array.isArray(given) ? given[0]?.[0] : given) ?? null;
  const grid: Grid = Array.isArray(given) ? given : [[given ?? null]];
  if (!grid[0]?.length) return optional ? null : [[null]];
  const isOneBlank = grid.length === 1 && grid[0].length === 1 && isBlank(grid[0][0]);
  return optional && isOneBlank ? null : grid;
}

function* outcomeOf(id: string, args: readonly unknown[]): Work<Outcome> {
  try {
    const definition = byId.get(id);
    if (!definition) throw new Error(`no function is named ${id}`);
    const started = definition.calculate(...definition.parameters.map((p, i) => asArgument(args[i], p)));
    const isWork = typeof started === "object" && "next" in started;
    const table = asResult(isWork ? yield* started : started);
    const [[first]] = table;
    return table.length === 1 && table[0].length === 1 && isFault(first) ? first : table;
  } catch (error) {
    return faultFor(error);
  }
}

/** One call of a worksheet function, as work that never throws. */
export function evaluate(id: string, args: readonly unknown[]): Work<Outcome> {
  return reusingArrays(outcomeOf(id, args));
}
