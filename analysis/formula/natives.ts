import { timeOf } from "../../functions/cells/vocabulary/dates";
import { eachIndex, tabulate } from "../breathe";
import { isError, type Cell, type CellError, type Plain } from "../cell";
import type { Operator } from "./expr";
import { NOT_AVAILABLE, rowAt, rowCount, single, stretched, type Value } from "./value";

/** One of Excel's own functions or operators, as far as the reports use it. */
type Native = (args: Value[], signal?: AbortSignal) => Value | Promise<Value>;

const WRONG_TYPE: CellError = { error: "#VALUE!" };

function cellwise(compute: (...cells: Cell[]) => Cell): Native {
  return async (args, signal) => {
    const columns = Math.max(...args.map((arg) => arg.columns));
    const at = (index: number) =>
      compute(...args.map((arg) => stretched(arg, Math.floor(index / columns), index % columns)));
    return { columns, cells: await tabulate(Math.max(...args.map(rowCount)) * columns, at, signal) };
  };
}

const strict = (compute: (...cells: Plain[]) => Cell) =>
  cellwise((...cells) => cells.find(isError) ?? compute(...(cells as Plain[])));

/** Excel would read some text as a number, by the viewer's locale. The reports never rely on that. */
const numeric = (compute: (...numbers: number[]) => Plain) =>
  strict((...cells) => {
    if (cells.some((cell) => typeof cell === "string")) return WRONG_TYPE;
    const result = compute(...cells.map(Number));
    return typeof result === "number" && !Number.isFinite(result) ? { error: "#NUM!" } : result;
  });

function asText(cell: Plain): string {
  if (typeof cell === "string") return cell;
  return String(typeof cell === "number" ? Number(cell.toPrecision(15)) : cell).toUpperCase();
}

export const trimmed = (cell: Plain) => asText(cell).replace(/ +/g, " ").replace(/^ | $/g, "");

const capitalised = (word: string) => word[0].toUpperCase() + word.slice(1).toLowerCase();

const TYPE_ORDER = ["number", "string", "boolean"];

function order(left: Plain, right: Plain): number {
  if (typeof left !== typeof right) return TYPE_ORDER.indexOf(typeof left) - TYPE_ORDER.indexOf(typeof right);
  const [a, b] = typeof left === "string" ? [left.toLowerCase(), String(right).toLowerCase()] : [left, right];
  return a === b ? 0 : a < b ? -1 : 1;
}

/** Halves go away from zero, and are judged on the 15 digits that Excel keeps. */
function round(value: number, decimals: number): number {
  const scaled = Number((Math.abs(value) * 10 ** decimals).toPrecision(15));
  return (Math.sign(value) * Math.round(scaled)) / 10 ** decimals;
}

/** Folds the numbers among the arguments, and passes over text as Excel does in arrays. */
function aggregate(fold: (total: number, next: number) => number): Native {
  return async (args, signal) => {
    let total: number | undefined;
    let error: CellError | undefined;
    for (const { cells } of args) {
      const take = (cell: Cell) => {
        if (isError(cell)) error ??= cell;
        else if (typeof cell === "number") total = total === undefined ? cell : fold(total, cell);
      };
      await eachIndex(cells.length, (index) => take(cells[index]), signal);
    }
    return single(error ?? total ?? 0);
  };
}

/** A table that failed is one error, which whatever looks into it passes on. */
function onTable(position: number, look: Native): Native {
  return (args, signal) => {
    const { cells } = args[position];
    return cells.length === 1 && isError(cells[0]) ? args[position] : look(args, signal);
  };
}

function cellAt(table: Value, row: number, column: number): Cell {
  const isInside = row >= 1 && row <= rowCount(table) && column >= 1 && column <= table.columns;
  return isInside ? table.cells[(row - 1) * table.columns + column - 1] : { error: "#REF!" };
}

/** Row or column 0 means all of them. */
const index: Native = async ([table, rows, columns], signal) => {
  const all = async (size: number) => ({ columns: 1, cells: await tabulate(size, (i) => i + 1, signal) });
  const down = rows.cells[0] === 0 ? await all(rowCount(table)) : rows;
  const across = columns.cells[0] === 0 ? { ...(await all(table.columns)), columns: table.columns } : columns;
  return strict((row, column) => cellAt(table, Number(row), Number(column)))([down, across], signal);
};

/** The row, from 1, that starts with `wanted`. */
function find(wanted: Cell, { cells, columns: step }: Value): number | CellError {
  if (isError(wanted)) return wanted;
  const found = cells.findIndex((cell, i) => i % step === 0 && !isError(cell) && order(cell, wanted) === 0);
  return found < 0 ? NOT_AVAILABLE : found / step + 1;
}

const match: Native = ([wanted, list], signal) => {
  const keyOf = (cell: Plain) => (typeof cell === "string" ? cell.toLowerCase() : cell);
  const places = new Map<Plain, number>();
  list.cells.forEach((cell, i) => isError(cell) || places.has(keyOf(cell)) || places.set(keyOf(cell), i + 1));
  return strict((cell) => places.get(keyOf(cell)) ?? NOT_AVAILABLE)([wanted], signal);
};

const sequence: Native = async (args, signal) => {
  const sizes = args.map(({ cells }) => cells[0]);
  const error = sizes.find(isError);
  if (error) return single(error);
  const [rows, columns = 1] = sizes.map(Number);
  return { columns, cells: await tabulate(rows * columns, (i) => i + 1, signal) };
};

const filter: Native = async ([table, include, ifEmpty], signal) => {
  const error = include.cells.find(isError);
  if (error) return single(error);
  const cells: Cell[] = [];
  await eachIndex(rowCount(table), (row) => include.cells[row] && cells.push(...rowAt(table, row)), signal);
  return cells.length > 0 ? { columns: table.columns, cells } : (ifEmpty ?? single({ error: "#CALC!" }));
};

/** Rows with equal keys keep their order. */
const sort: Native = ([table, ...options]) => {
  const [by = 1, direction = 1] = options.map(({ cells }) => Number(cells[0]));
  const error = table.cells.find(isError);
  if (error) return single(error);
  const rows = Array.from({ length: rowCount(table) }, (_, row) => rowAt(table, row) as Plain[]);
  rows.sort((a, b) => direction * order(a[by - 1], b[by - 1]));
  return { columns: table.columns, cells: rows.flat() };
};

/** Of the 1900 system, whatever the workbook's. */
const datePart = (part: (date: Date) => number) => numeric((serial) => part(new Date(timeOf(serial))));

export const OPERATORS: Record<Operator, Native> = {
  "+": numeric((a, b) => a + b),
  "-": numeric((a, b) => a - b),
  "*": numeric((a, b) => a * b),
  "/": numeric((a, b) => a / b),
  "&": strict((a, b) => asText(a) + asText(b)),
  "=": strict((a, b) => order(a, b) === 0),
  "<>": strict((a, b) => order(a, b) !== 0),
  "<": strict((a, b) => order(a, b) < 0),
  "<=": strict((a, b) => order(a, b) <= 0),
  ">": strict((a, b) => order(a, b) > 0),
  ">=": strict((a, b) => order(a, b) >= 0),
};

export const NATIVES: Record<string, Native> = {
  IF: cellwise((test, then, otherwise) => (isError(test) ? test : test ? then : otherwise)),
  IFERROR: cellwise((value, fallback) => (isError(value) ? fallback : value)),
  CHOOSE: cellwise((choice, ...values) => values[Number(choice) - 1]),
  ISNUMBER: cellwise((cell) => typeof cell === "number"),
  NA: () => single(NOT_AVAILABLE),
  TRIM: strict(trimmed),
  PROPER: strict((cell) => asText(cell).replace(/\p{L}+/gu, capitalised)),
  SUBSTITUTE: strict((text, old, replacement) => asText(text).split(asText(old)).join(asText(replacement))),
  ABS: numeric(Math.abs),
  INT: numeric(Math.floor),
  EXP: numeric(Math.exp),
  LN: numeric(Math.log),
  SQRT: numeric(Math.sqrt),
  LOG10: numeric(Math.log10),
  ROUND: numeric(round),
  FIXED: numeric((value, decimals) =>
    round(value, decimals).toLocaleString("en-US", {
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
    }),
  ),
  YEAR: datePart((date) => date.getUTCFullYear()),
  MONTH: datePart((date) => date.getUTCMonth() + 1),
  DAY: datePart((date) => date.getUTCDate()),
  SUM: aggregate((a, b) => a + b),
  MAX: aggregate(Math.max),
  MIN: aggregate(Math.min),
  ROWS: onTable(0, ([table]) => single(rowCount(table))),
  SEQUENCE: sequence,
  FILTER: onTable(0, filter),
  SORT: sort,
  INDEX: onTable(0, index),
  MATCH: onTable(1, match),
  VLOOKUP: onTable(1, ([wanted, table, column]) => {
    const row: Cell = find(wanted.cells[0], table);
    return single(isError(row) ? row : cellAt(table, Number(row), Number(column.cells[0])));
  }),
};
