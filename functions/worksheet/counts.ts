import type { Work } from "../../src/work";
import type { ResultCell, Table } from "../cells/grid";
import type { WorksheetFunction } from "../definition";
import { DATA_FUNCTIONS } from "./data";

const [lifeData] = DATA_FUNCTIONS;
const COUNT = 2;
/** Rows between pauses. */
const STRIDE = 8192;

function* merged([header, ...rows]: Table): Work<Table> {
  const distinct = new Map<string, ResultCell[]>();
  for (const [index, row] of rows.entries()) {
    if (index % STRIDE === STRIDE - 1) yield index / rows.length;
    const [time, status, count, end, entry] = row;
    if (!count) continue;
    const key = `${time} ${status} ${end} ${entry}`;
    const same = distinct.get(key);
    if (same) same[COUNT] = Number(same[COUNT]) + Number(count);
    else distinct.set(key, row);
  }
  return [header, ...distinct.values()];
}

export const lifeCounts: WorksheetFunction = {
  id: "LIFE.COUNTS",
  help: "LIFE.DATA with like rows merged into counts. Ages in whole days or hours make a far shorter table, which is quicker to pass on and gives the same fits.",
  keywords: ["group", "tally", "large"],
  parameters: lifeData.parameters,
  returns:
    "The columns of `LIFE.DATA`, with a row for each distinct row of data, as they first appear. Rows whose count is 0 are left out. It no longer lines up with columns beside the data, such as causes.",
  examples: [
    { about: "Six units in three rows.", formula: "LIFE.COUNTS({30;30;45;60;60;60},{1;1;1;0;0;0})" },
  ],
  *calculate(...args) {
    return yield* merged(yield* lifeData.calculate(...args) as Work<Table>);
  },
};
