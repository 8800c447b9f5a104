import { FAILED } from "../../src/data/lifeData";
import { requireExactAges } from "../../src/data/summary";
import { InputError } from "../../src/errors";
import { LIMITS, requireWithin } from "../../src/limits";
import { isLabel, refuse, type Column } from "../cells/column";
import { quote, type ResultCell } from "../cells/grid";
import { namelessIn, Names } from "../cells/history/names";
import { alongside, lifeColumns } from "../cells/lifeColumns";
import { readUsableColumns } from "../cells/lifeData";
import { readFlag } from "../cells/options";
import { longTable, requireSpillable } from "../cells/results";
import { optional, range, value, worksheetFunction } from "../definition";
import { DATA } from "./parameters";

/** The distinct names in the given cells, as first written, and each cell's place among them. */
function namesIn(column: Column, cells: readonly number[], noun: string) {
  const [names, isNameless] = [new Names(), namelessIn(column, cells[0])];
  const places = cells.map((i) => {
    const [cell] = column.rows[i];
    return isNameless(cell)
      ? refuse(column, i, `is empty. Name the ${noun} of every life.`)
      : names.indexOf(cell);
  });
  return { names: names.all, places };
}

/** A fourth decimal keeps 1.234+ from reading as a thousand and more. */
const asSuspension = (age: number) => `${String(age).replace(/^\d{1,3}\.\d{3}$/, "$&0")}+`;

export const pcaTable = worksheetFunction({
  id: "PCA.TABLE",
  help: "Turns a list with a row for each life (machine, part, age, status) into the table that the PCA functions take as lives.",
  parameters: [
    range("machines", "The machine of each life: a name or a number."),
    range("parts", "The part of each life: a name or a number."),
    DATA[0],
    DATA[1],
    optional(
      value(
        "repeats",
        "TRUE if a machine may have several lives of a part: the second of each then count as a further machine, such as 7 (2), in the order of the list. Default FALSE.",
      ),
    ),
  ],
  returns:
    "A `machine` column and a column for each part, both as they first appear. A suspension is written as `7000+`, and a life that the list lacks is empty. A part's number is headed as `part 12`.",
  examples: [
    {
      about: "Two machines, with one pump still running.",
      formula:
        'PCA.TABLE({"A";"A";"B";"B"},{"belt";"pump";"belt";"pump"},{410;520;480;600},{"F";"F";"F";"S"})',
    },
  ],
  keywords: ["pivot", "long table"],
  *calculate(machines, parts, times, status, repeats) {
    const mayRepeat = readFlag("repeats", repeats, false);
    const columns = lifeColumns({ times, status });
    const partCells = alongside(columns, "parts", parts);
    const cells: number[] = [];
    const data = readUsableColumns(columns, { onRow: (i) => cells.push(i) });
    requireExactAges(data, "PCA", "Mark each life F or S.");
    if (data.entry || data.count.some((count) => count !== 1)) {
      throw new InputError("times has counts or entry ages, which PCA cannot use. Give the ages alone.");
    }
    const down = namesIn(alongside(columns, "machines", machines), cells, "machine");
    const across = namesIn(partCells, cells, "part");
    const width = across.names.length;
    requireWithin(
      width,
      LIMITS.parts,
      "different parts",
      "Give each part's kind, and not its serial number.",
    );

    // For each machine its lines of the table, and in each the row of the list that holds a part's life.
    const lines = down.names.map((): Map<number, number>[] => []);
    const livesSoFar = new Map<number, number>();
    for (const [row, cell] of cells.entries()) {
      const [machine, part] = [down.places[row], across.places[row]];
      const round = livesSoFar.get(machine * width + part) ?? 0;
      if (round > 0 && !mayRepeat) {
        const pair = `${quote(across.names[part])} in machine ${quote(down.names[machine])}`;
        refuse(partCells, cell, `is a second life of ${pair}. Keep one, or set repeats to TRUE.`);
      }
      livesSoFar.set(machine * width + part, round + 1);
      (lines[machine][round] ??= new Map()).set(part, row);
      if (row % 4096 === 0) yield row / cells.length;
    }
    const all = down.names.flatMap((name, machine) =>
      lines[machine].map((rows, round) => ({ name: round > 0 ? `${name} (${round + 1})` : name, rows })),
    );
    requireWithin(all.length * width, LIMITS.componentLives, "lives", "Use a sample of the machines.");
    requireSpillable(all.length + 1, "Use a sample of the machines.");

    const lifeIn = (row?: number): ResultCell =>
      row === undefined ? "" : data.status[row] === FAILED ? data.time[row] : asSuspension(data.time[row]);
    const headings = across.names.map((name) => (isLabel(name) ? name : `part ${name}`));
    return yield* longTable(["machine", ...headings], all.length, (line) => [
      all[line].name,
      ...headings.map((_, part) => lifeIn(all[line].rows.get(part))),
    ]);
  },
});
