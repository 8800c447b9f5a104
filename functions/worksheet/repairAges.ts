import { settleAge } from "../../src/data/ties";
import { sortedOrder } from "../../src/numeric/sort";
import { readAges } from "../cells/ages";
import { cellsOf, readNumbers, refuse } from "../cells/column";
import { isBlank } from "../cells/grid";
import { besideEvents, firstRow } from "../cells/history/events";
import { Names } from "../cells/history/names";
import { longTable, orEmpty } from "../cells/results";
import { optional, range, worksheetFunction } from "../definition";

export const repairAges = worksheetFunction({
  id: "REPAIR.AGES",
  help: "Turns times between failures, or the lengths of periods, into the running totals that the other REPAIR functions take.",
  keywords: ["TBF", "cumulative"],
  parameters: [
    range("gaps", "The time since the failure before, or since new."),
    optional(range("assets", "The asset of each gap. Each has a total of its own.")),
    optional(range("order", "The date or number of each gap. Omit if the rows run from the oldest down.")),
  ],
  returns:
    "The age at the end of each gap, in the shape of `gaps`. A heading or a spare row gives an empty cell.",
  examples: [{ about: "Five times between failures.", formula: "REPAIR.AGES({310;250;160;130;90})" }],
  calculate(gaps, assets, order) {
    const column = cellsOf("gaps", gaps);
    const start = firstRow(column);
    const ages = readAges(column, { start });
    // Where no cell arrives empty, the zeros at the end are spare rows.
    if (!column.rows.some(([cell]) => isBlank(cell)))
      ages.fill(NaN, ages.findLastIndex((gap) => gap !== 0) + 1);
    const [owners, dates] = [
      assets && besideEvents(column, "assets", assets),
      order && besideEvents(column, "order", order),
    ];
    const keys = dates ? readNumbers(dates, { start }) : ages.map((_, i) => i);
    const [names, totals] = [new Names(), new Map<number, number>()];
    for (const i of sortedOrder(keys.map((key) => key || 0))) {
      if (Number.isNaN(ages[i])) continue;
      if (ages[i] < 0) refuse(column, i, `is ${ages[i]}, but a gap cannot be negative. Correct it.`);
      if (dates && Number.isNaN(keys[i])) refuse(dates, i, "is empty. Enter when this gap ended.");
      const asset = names.indexOf(owners?.rows[i][0]);
      ages[i] = settleAge(ages[i] + (totals.get(asset) ?? 0));
      totals.set(asset, ages[i]);
    }
    const width = gaps[0].length;
    return longTable([], gaps.length, (row) => gaps[row].map((_, k) => orEmpty(ages[row * width + k])));
  },
});
