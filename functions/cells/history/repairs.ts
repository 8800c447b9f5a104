import { InputError } from "../../../src/errors";
import { FAILURE } from "../../../src/repairs/eventLog";
import { ofAssets, repairsIn, type Repairs } from "../../../src/repairs/repairs";
import { readHistory, type History, type HistoryRanges } from ".";
import { afterHeadings, cellsOf, readNumbers, refuse } from "../column";
import { isEmpty } from "../empty";
import { quote, type Grid } from "../grid";
import { besideEvents } from "./events";

/** The cost of each row. An empty cell is 0, as Excel may deliver it. */
function readCosts({ events, log }: History, grid: Grid): Float64Array {
  const column = besideEvents(events.atColumn, "costs", grid);
  if (afterHeadings(column) >= column.rows.length)
    throw new InputError("costs holds no number. Select the costs.");
  const costs = readNumbers(column, {
    start: events.start,
    report: (_, i, complaint) => log.kind[i] === FAILURE && refuse(column, i, complaint),
  });
  for (let i = 0; i < costs.length; i++) {
    if (costs[i] < 0 && log.kind[i] === FAILURE)
      refuse(column, i, `is ${costs[i]}, but a cost cannot be negative.`);
    costs[i] ||= 0;
  }
  return costs;
}

/** The assets that a range names. Its first cell may be a heading. */
function readChosen({ events }: History, grid: Grid): Set<number> {
  const column = cellsOf("only", grid);
  const chosen = new Set<number>();
  column.rows.forEach(([cell], i) => {
    const asset = events.names.find(cell);
    if (asset !== undefined) chosen.add(asset);
    else if (i > 0 && !isEmpty(cell))
      refuse(column, i, `is ${quote(cell)}, which is no asset of the history.`);
  });
  if (chosen.size === 0)
    throw new InputError("only names no asset of the history. List the assets to include.");
  return chosen;
}

/** Reads a history as the ages of its failures. `names` and `until` do not apply to the result of `only`. */
export function readRepairs(
  ranges: HistoryRanges,
  costs: Grid | null = null,
  only: Grid | null = null,
): Repairs & Pick<History["log"], "names" | "until"> {
  const history = readHistory(ranges, true);
  const repairs = repairsIn(history.log, costs ? readCosts(history, costs) : undefined);
  return {
    ...(only ? ofAssets(repairs, readChosen(history, only)) : repairs),
    names: history.log.names,
    until: history.log.until,
  };
}
