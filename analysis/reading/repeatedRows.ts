// Rows that stand twice, as they do when two exports overlap or one was pasted twice.
import { namesIdentifier } from "../../functions/cells/vocabulary/recordWords";
import { counted } from "../../src/wording";
import type { Study } from "../answers/study";
import { countOfValues, isNamedAsAge, keyAt } from "./columnKinds";
import { keptRows } from "./rows";
import { mostly } from "./statusClues";
import type { DataColumn, DataTable } from "./table";

/** Fewer different names than this may be those of groups. */
const FEWEST_NAMES = 8;

const mayNameRows = (column: DataColumn) =>
  column.distinct !== undefined &&
  countOfValues(column) >= Math.max(FEWEST_NAMES, column.filled / 2) &&
  countOfValues(column) < column.filled &&
  (column.kind === "text"
    ? namesIdentifier(column.heading) || mostly(column, (value) => /\d/.test(String(value)))
    : column.kind === "number" && namesIdentifier(column.heading) && !isNamedAsAge(column));

/** Each row that repeats an earlier one, with that one. None, if a name also stands in rows that differ. */
function copiesBy(names: DataColumn, { columns }: DataTable, rows: readonly number[]): [number, number][] {
  const firstRows = new Map<string, number>();
  const copies: [number, number][] = [];
  for (const row of rows) {
    const name = keyAt(names, row);
    const first = firstRows.get(name);
    if (first === undefined) {
      if (name !== "") firstRows.set(name, row);
    } else if (columns.every((column) => keyAt(column, row) === keyAt(column, first)))
      copies.push([row, first]);
    else return [];
  }
  return copies;
}

/** Like rows are common among lives, so only a name of their own shows that two rows are one record. */
function aboutCopies(table: DataTable, rows: readonly number[]): string[] {
  for (const names of table.columns.filter(mayNameRows)) {
    const copies = copiesBy(names, table, rows);
    if (copies.length === 0) continue;
    const [copy, first] = copies[0].map((row) => table.area.row + row + 1);
    return [
      `“${table.area.sheet}” has ${counted(copies.length, "duplicate row")}, “${names.name}” and all: row ${copy} repeats row ${first}. Each is counted again, so delete any that is no record of its own.`,
    ];
  }
  return [];
}

export const repeatedRowsCautions = (study: Study): string[] =>
  study.draft.tables.flatMap((table, place) => (table ? aboutCopies(table, keptRows(study, place)) : []));
