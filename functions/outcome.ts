import type { Work } from "../src/work";
import { isBlank, isFault, type Fault, type Grid, type Table } from "./cells/grid";
import { asResult, faultFor } from "./cells/results";
import type { Parameter, WorksheetFunction } from "./definition";

/** What a call gives: a table, or one error for the whole call. */
export type Outcome = Table | Fault;

function asArgument(given: unknown, { kind, optional, words }: Parameter): unknown {
  // Excel turns an option into text, and with it the 0 that an empty cell may give.
  if (words && given === "0") return 0;
  if (kind === "value") return (Array.isArray(given) ? given[0]?.[0] : given) ?? null;
  const grid: Grid = Array.isArray(given) ? given : [[given ?? null]];
  if (!grid[0]?.length) return optional ? null : [[null]];
  const isOneBlank = grid.length === 1 && grid[0].length === 1 && isBlank(grid[0][0]);
  return optional && isOneBlank ? null : grid;
}

/** One call, on arguments as Excel sends them. It never throws. */
export function* outcomeOf(definition: WorksheetFunction, args: readonly unknown[]): Work<Outcome> {
  try {
    const started = definition.calculate(...definition.parameters.map((p, i) => asArgument(args[i], p)));
    const isWork = typeof started === "object" && "next" in started;
    const table = asResult(isWork ? yield* started : started);
    const [[first]] = table;
    return table.length === 1 && table[0].length === 1 && isFault(first) ? first : table;
  } catch (error) {
    return faultFor(error);
  }
}
