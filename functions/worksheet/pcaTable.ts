import { FAILED } from "../../src/data/lifeData";
import { requireExactAges } from "../../src/data/summary";
import { InputError } from "../../src/errors";
import { LIMITS, requireWithin } from "../../src/limits";
import { isLabel, refuse, type Column } from "../cells/column";
import { quote, type ResultCell } from "../cells/grid";
import { namelessIn, Names } from "../cells/history/names";
import { alongside, lifeColumns } from "../cells/lifeColumns";
import { readUsableColumns } from "../cells/lifeData";
import { longTable, requireSpillable } from "../cells/results";
import { range, worksheetFunction } from "../definition";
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
    range("parts", "The part of each life: a name or a number. A machine may have one life of each part."),
    DATA[0],
    DATA[1],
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
  *calculate(machines, parts, times, status) {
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
    requireWithin(down.names.length * width, LIMITS.componentLives, "lives", "Use a sample of the machines.");
    requireSpillable(down.names.length + 1, "Use a sample of the machines.");

    const rowAt = new Int32Array(down.names.length * width).fill(-1);
    cells.forEach((cell, row) => {
      const [machine, part] = [down.places[row], across.places[row]];
      if (rowAt[machine * width + part] >= 0) {
        const pair = `${quote(across.names[part])} in machine ${quote(down.names[machine])}`;
        refuse(
          partCells,
          cell,
          `is a second life of ${pair}. Keep one, such as the first, or name each overhaul as a machine of its own.`,
        );
      }
      rowAt[machine * width + part] = row;
    });
    const lifeIn = (row: number): ResultCell =>
      row < 0 ? "" : data.status[row] === FAILED ? data.time[row] : asSuspension(data.time[row]);
    const headings = across.names.map((name) => (isLabel(name) ? name : `part ${name}`));
    return yield* longTable(["machine", ...headings], down.names.length, (machine) => [
      down.names[machine],
      ...Array.from(rowAt.subarray(machine * width, (machine + 1) * width), lifeIn),
    ]);
  },
});
