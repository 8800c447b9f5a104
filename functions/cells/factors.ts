import type { LifeData } from "../../src/data/lifeData";
import { summarise } from "../../src/data/summary";
import { InputError } from "../../src/errors";
import { LIMITS, requireWithin } from "../../src/limits";
import { extent } from "../../src/numeric/elementary";
import { some } from "../../src/regression/checks";
import { isCategory, termNames, type Category, type Factor } from "../../src/regression/factor";
import { columnSupply } from "../../src/regression/gather";
import { counted } from "../../src/wording";
import type { Work } from "../../src/work";
import { isLabel, readNumbers, refuse, type Column } from "./column";
import { isEmpty } from "./empty";
import { isBlank, quote, type Grid } from "./grid";
import { Names } from "./history/names";
import { labelKey } from "./labels";
import { lifeColumns, type LifeColumns, type LifeRanges } from "./lifeColumns";
import { readUsableColumns } from "./lifeData";
import { ANY, readNumber } from "./options";
import { isPlaceholder } from "./vocabulary/placeholders";

/** A factor may not take the label of another row of the result. */
const TAKEN = ["term", "intercept", "shape", "sigma", "failures", "suspensions", "log-likelihood", "note"];
const FILL_IN = "is empty. Fill it in, or leave that life out.";
const alphabetical = new Intl.Collator("en").compare;
const transposed = (grid: Grid): Grid => grid[0].map((_, j) => grid.map((row) => row[j]));

/** A heading is text that its column does not hold again. */
function isHeader(grid: Grid, row: number): boolean {
  const recurs = (cell: unknown, j: number) => grid.some((other, i) => i > row && other[j] === cell);
  return grid[row].some((cell, j) => isLabel(cell) && !recurs(cell, j));
}

/** The row of `grid` that stands beside the first life. The row above it, if any, is the header. */
function firstRow(grid: Grid, { times, start }: LifeColumns): number {
  const lives = times.rows.length - start;
  const first = grid.length - lives;
  const isHeaded = () => grid[first - 1].every(isEmpty) || isHeader(grid, first - 1);
  if (first === 0 || (first > 0 && first <= Math.max(1, start) && isHeaded())) return first;
  throw new InputError(
    `factors has ${counted(grid.length, "row")} and no header to make up the difference, but times has ${counted(lives, "row")} of lives. Select the same rows for both.`,
  );
}

function namesOf(header: Grid[number] | undefined, count: number): string[] {
  const used = new Set(TAKEN);
  return Array.from({ length: count }, (_, j) => {
    const given = isEmpty(header?.[j]) ? `factor ${j + 1}` : String(header?.[j]).replace(/\s+/g, " ").trim();
    const name = used.has(given.toLowerCase()) ? `${given} (factor ${j + 1})` : given;
    used.add(name.toLowerCase());
    return name;
  });
}

/** A band such as "<10" or "50+" is a name here, though it would be a life among ages. */
const isWord = (cell: unknown) =>
  typeof cell === "boolean" || isLabel(cell) || (typeof cell === "string" && /^\s*[<>≤≥]|\+\s*$/.test(cell));

function readCategory(name: string, column: Column, cells: Int32Array, units: number): Category {
  const names = new Names();
  const found = new Int32Array(cells.length);
  for (let row = 0; row < cells.length && names.all.length <= LIMITS.terms + 1; row++) {
    const cell = column.rows[cells[row]][column.index];
    if (isEmpty(cell)) refuse(column, cells[row], FILL_IN);
    found[row] = names.indexOf(typeof cell === "boolean" ? quote(cell) : cell);
  }
  const { length } = names.all;
  if (length > LIMITS.terms + 1 || (length >= 5 && length > units / 2)) {
    const many =
      length > LIMITS.terms + 1
        ? `more levels than the limit of ${LIMITS.terms} terms allows`
        : `${length} levels for ${units} units`;
    throw new InputError(
      `In factors, ${name} has ${many}. It looks like an identifier, which cannot explain life. Leave that column out, or merge its levels.`,
    );
  }
  const levels = names.all.map(String).sort(alphabetical);
  const places = names.all.map((level) => levels.indexOf(String(level)));
  return { name, levels, codes: new Uint8Array(cells.length).map((_, row) => places[found[row]]) };
}

/** For each column, its values if every one is a number. Row by row, which is how a range lies in memory. */
function plainColumns(grid: Grid, cells: Int32Array): (Float64Array | undefined)[] {
  const mayBePlain = grid[cells[0]].map((cell) => typeof cell === "number");
  const newColumn = columnSupply(cells.length, mayBePlain.filter(Boolean).length);
  const columns = mayBePlain.map((may) => (may ? newColumn() : undefined));
  for (let row = 0; row < cells.length; row++) {
    const own = grid[cells[row]];
    for (let j = 0; j < columns.length; j++) {
      const values = columns[j];
      const cell = own[j];
      if (values && typeof cell === "number" && Number.isFinite(cell)) values[row] = cell;
      else columns[j] = undefined;
    }
  }
  return columns;
}

/** The numbers of a column that also holds text; undefined if it holds mostly words. */
function readMeasure(column: Column, cells: Int32Array): Float64Array | undefined {
  const { rows, index } = column;
  const tally = new Map<unknown, number>();
  for (const i of cells) tally.set(rows[i][index], (tally.get(rows[i][index]) ?? 0) + 1);
  let lead = 0;
  for (const [cell, count] of tally) if (!isEmpty(cell)) lead += isWord(cell) ? count : -count;
  if (lead >= 0) return undefined;

  const faults = new Map<number, string>();
  const numbers = readNumbers(column, {
    start: cells[0],
    report: (_, i, complaint) => faults.set(i, complaint),
  });
  for (const i of cells.filter((at) => Number.isNaN(numbers[at])).subarray(0, 1)) {
    const cell = rows[i][index];
    if (isBlank(cell) || isPlaceholder(cell)) refuse(column, i, FILL_IN);
    if (i === 0 && isLabel(cell))
      refuse(
        column,
        i,
        `is ${quote(cell)}, beside a life. If it is a heading, select one more row at the foot of factors.`,
      );
    const mixed = `is ${quote(cell)}, among numbers. Correct it; or, if they are all names, put a letter before each.`;
    refuse(column, i, isWord(cell) ? mixed : (faults.get(i) ?? mixed));
  }
  return new Float64Array(cells.length).map((_, row) => numbers[cells[row]]);
}

/** A 0 that lies far from the other values, or is apart from them and rare, is more likely an empty cell. */
function hasStrayZero(values: Float64Array): boolean {
  if (!values.includes(0)) return false;
  const others = values.filter(Boolean);
  const [least, greatest] = extent(others);
  if (least === greatest || least < (greatest - least) / 2) return false;
  const levels = new Set(others.subarray(0, 1000)).size;
  const isRare = values.length - others.length <= others.length / levels / 2;
  return isRare || (levels > 2 && least > (greatest - least) / 2);
}

/** Reads lives, and the factors that stand beside them, with or without a header. */
export function* readFactors(range: Grid, ranges: LifeRanges): Work<{ factors: Factor[]; data: LifeData }> {
  const isAcross = ranges.times.length === 1 && range[0].length > 1;
  const count = isAcross ? range.length : range[0].length;
  requireWithin(count, LIMITS.terms, "terms in factors", "Choose fewer columns.");
  const height = (isAcross ? range[0].length : range.length) - Number(range[0].some(isLabel));
  requireWithin(height * count, LIMITS.factorCells, "cells in factors", "Choose fewer columns or rows.");
  const grid = isAcross ? transposed(range) : range;
  const columns = lifeColumns(ranges);
  const first = firstRow(grid, columns);
  const kept = new Int32Array(grid.length);
  const shift = first - columns.start;
  let rows = 0;
  const data = readUsableColumns(columns, { onRow: (i) => (kept[rows++] = i + shift) });
  const cells = kept.subarray(0, rows);
  const plain = plainColumns(grid, cells);

  // A header may also stand beside an empty cell of times.
  const header = grid[first - 1] ?? (cells[0] > 0 && isHeader(grid, 0) ? grid[0] : undefined);
  const factors: Factor[] = [];
  const notes = [...data.notes];
  let terms = 0;
  for (const [index, name] of namesOf(header, count).entries()) {
    const position = (i: number): [number, number] => (isAcross ? [index, i] : [i, index]);
    const column = { argument: "factors", rows: grid, index, source: range, position };
    const values = plain[index] ?? readMeasure(column, cells);
    const factor = values ? { name, values } : readCategory(name, column, cells, summarise(data).units);
    terms += termNames(factor).length;
    requireWithin(terms, LIMITS.terms, "terms in factors", "Merge rare levels, or choose fewer columns.");
    if (values && hasStrayZero(values))
      notes.push(`A 0 in ${name}, which may be an empty cell, was read as 0.`);
    factors.push(factor);
    yield;
  }
  if (
    cells[0] === 0 &&
    factors.every(isCategory) &&
    grid[0].every((cell, j) => !grid.some((row, i) => i > 0 && row[j] === cell))
  )
    notes.push(
      `${quote(grid[0][0])} was read as a level. If it is a heading, select the heading of times too.`,
    );
  return { factors, data: notes.length > data.notes.length ? { ...data, notes } : data };
}

/** The cells of `values` in the order of the factors: a row or a column, which may have the factors' names beside it. */
function valueCells(factors: readonly Factor[], grid: Grid): readonly unknown[] {
  if (grid.flat().length === factors.length) return grid.flat();
  for (const [names, values] of [grid, transposed(grid)].filter(({ length }) => length === 2)) {
    const places = factors.map(({ name }) => names.findIndex((cell) => labelKey(cell) === labelKey(name)));
    if (!places.includes(-1)) return places.map((place) => values[place]);
  }
  const wanted = `${counted(factors.length, "cell")}, for ${some(factors.map(({ name }) => name))}`;
  throw new InputError(`values needs ${wanted}. It has ${grid.flat().length}.`);
}

/** A number for each measure, and the index of a level for each category. */
export function readFactorValues(factors: readonly Factor[], grid: Grid): number[] {
  return valueCells(factors, grid).map((cell, f) => {
    const factor = factors[f];
    if (!isCategory(factor)) return readNumber(`In values, ${factor.name}`, cell, ANY);
    const level = factor.levels.findIndex((name) => labelKey(name) === labelKey(cell));
    if (level >= 0) return level;
    throw new InputError(
      `In values, ${factor.name} cannot be ${quote(cell)}. Its levels are ${some(factor.levels)}.`,
    );
  });
}
