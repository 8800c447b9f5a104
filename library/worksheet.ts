import { FUNCTIONS } from "../functions/catalog";
import { isFault, type Grid } from "../functions/cells/grid";
import { serialOf } from "../functions/cells/vocabulary/dates";
import type { WorksheetFunction } from "../functions/definition";
import { evaluate } from "../functions/runtime/evaluate";
import { InputError, NoAnswerError } from "../src/errors";
import { finish } from "../src/work";
import type { Range, ResultTable } from "./cells";
import type { Worksheet } from "./signatures";

const asCell = (value: unknown) => (value instanceof Date ? serialOf(value.getTime()) : (value ?? ""));

function gridOf(name: string, range: Range): Grid {
  const list: readonly unknown[] =
    Array.isArray(range) || ArrayBuffer.isView(range) ? (range as unknown[]) : [range];
  const rows = Array.from(list, (row) => (Array.isArray(row) ? row.map(asCell) : [asCell(row)]));
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  if (width === 0) throw new InputError(`${name} is empty.`);
  return rows.map((row) => (row.length < width ? row.concat(Array(width - row.length).fill("")) : row));
}

function callOf({ id, parameters }: WorksheetFunction) {
  return (...given: (Range | undefined)[]): ResultTable => {
    if (given.length > parameters.length)
      throw new InputError(`${id} takes ${parameters.length} arguments at most.`);
    const args = parameters.map(({ name, optional }, i) => {
      const range = given[i] ?? null;
      if (range === null && !optional) throw new InputError(`${id} needs ${name}.`);
      return range === null ? null : gridOf(name, range);
    });
    const outcome = finish(evaluate(id, args));
    if (isFault(outcome)) throw new (outcome.code === "#N/A" ? NoAnswerError : InputError)(outcome.message);
    return outcome.map((row) => row.map((value) => (isFault(value) ? NaN : value)));
  };
}

function byFamily(): Worksheet {
  const families: Record<string, Record<string, unknown>> = {};
  for (const definition of FUNCTIONS) {
    const [family, name] = definition.id.split(".");
    (families[family] ??= {})[name] = callOf(definition);
  }
  return families as unknown as Worksheet;
}

/** Every worksheet function under its own name, such as `worksheet.REPAIR.FIT`. */
export const worksheet: Worksheet = byFamily();

/** The cell of a result at a row's label, or its place from 0, and under a heading. Default: the second column. */
export function cell(table: ResultTable, row: string | number, heading?: string): number | string | boolean {
  const cells = typeof row === "number" ? table[row] : table.find(([label]) => label === row);
  const column = heading === undefined ? Math.min(1, table[0].length - 1) : table[0].indexOf(heading);
  if (!cells) throw new InputError(`The table has no row "${row}".`);
  if (column < 0) throw new InputError(`The table has no column "${heading}".`);
  return cells[column];
}
