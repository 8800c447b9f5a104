import { FAILED, SUSPENDED } from "../../src/data/lifeData";
import { InputError } from "../../src/errors";
import { LIMITS, requireWithin } from "../../src/limits";
import type { PartLives } from "../../src/pca/moments";
import type { Work } from "../../src/work";
import { isFigure, isLabel, readNumbers, refuse, type Column } from "./column";
import { isEmpty } from "./empty";
import { isBlank, normalise, type Grid } from "./grid";
import { EMPTY, readStatus, statusComplaint, UNKNOWN } from "./status";
import { statusOfWord } from "./vocabulary/statusWords";

/** Where the numbers stand in `lives`, past any title, header, column of names and empty lines. */
interface Layout {
  readonly grid: Grid;
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  readonly names: readonly string[];
  readonly hasRowNames: boolean;
}

const howMany = (row: Grid[number], matches: (cell: unknown) => boolean) => row.filter(matches).length;

/** A header may hold a few part numbers, and a row of lives a remark, so the majority decides. */
function isHeading(row: Grid[number]): boolean {
  return howMany(row, isLabel) > howMany(row, isFigure);
}

/** The heading of a first column that numbers the machines, and so is no part. */
const MACHINE_NUMBER = /^(#|id|no\.?|(machine|maquina|serial)( (#|id|no\.?|number))?)$/;

function layoutOf(grid: Grid, keepsZeros: boolean): Layout {
  const first = grid.findIndex((row) => row.some(isFigure) && !isHeading(row));
  if (first < 0) throw new InputError("lives holds no numbers. Select a column for each part.");
  const above = grid.slice(0, first);
  const header = above.reduce((a, b) => (howMany(b, isLabel) >= howMany(a, isLabel) ? b : a), []);
  const start = keepsZeros ? above.findLastIndex(isHeading) + 1 : first;
  const isUnused = keepsZeros ? isBlank : isEmpty;

  const rows: number[] = [];
  for (let i = start; i < grid.length; i++) if (!grid[i].every(isUnused)) rows.push(i);
  const used = [...grid[0].keys()].filter(
    (j) => isLabel(header[j]) || rows.some((i) => !isUnused(grid[i][j])),
  );
  const isNumbered = !keepsZeros && MACHINE_NUMBER.test(normalise(String(header[used[0]])));
  const hasRowNames =
    isNumbered || (isLabel(grid[first][used[0]]) && !rows.some((i) => isFigure(grid[i][used[0]])));
  const columns = hasRowNames ? used.slice(1) : used;
  const names = columns.map((j, part) =>
    isEmpty(header[j]) ? `part ${part + 1}` : String(header[j]).trim(),
  );
  return { grid, rows, columns, names, hasRowNames };
}

function requireSize(machines: number, parts: number): void {
  requireWithin(parts, LIMITS.parts, "parts in lives", "Analyse one assembly at a time.");
  requireWithin(machines * parts, LIMITS.componentLives, "lives", "Use a sample of the machines.");
  if (parts < 2) throw new InputError("lives needs at least two parts, a column for each.");
  if (machines < 2) throw new InputError("lives needs at least two machines, a row for each.");
}

function refuseCell(
  { rows, columns, names }: Layout,
  machine: number,
  part: number,
  complaint: string,
): never {
  throw new InputError(
    `lives row ${rows[machine] + 1}, column ${columns[part] + 1} (${names[part]}) ${complaint}`,
  );
}

const ROWS_A_STEP = 2000;

/** The numbers of each part, NaN where a cell is empty. */
function* readParts(layout: Layout, onSuspension?: (machine: number, part: number) => void) {
  const { grid, rows, columns } = layout;
  const values: Float64Array[] = columns.map(() => new Float64Array(rows.length));
  const hasText = new Uint8Array(columns.length);
  // Row by row, as the cells lie in memory. Only a part with text goes through the general reader.
  const copyRow = (machine: number) => {
    const row = grid[rows[machine]];
    for (let part = 0; part < columns.length; part++) {
      const cell = row[columns[part]];
      if (typeof cell === "number" && Number.isFinite(cell)) values[part][machine] = cell;
      else hasText[part] = 1;
    }
  };
  for (let machine = 0; machine < rows.length; machine++) {
    copyRow(machine);
    if (machine % ROWS_A_STEP === 0) yield undefined;
  }
  for (const [part, index] of columns.entries()) {
    if (!hasText[part]) continue;
    const position = (machine: number): [number, number] => [rows[machine], index];
    const column = { argument: "lives", rows: rows.map((i) => grid[i]), index, source: grid, position };
    values[part] = readNumbers(column, {
      report: (_, machine, complaint) => refuseCell(layout, machine, part, complaint),
      onSuspension: onSuspension && ((machine) => onSuspension(machine, part)),
    });
    yield undefined;
  }
  return values;
}

function* readLives(layout: Layout, onSuspension?: (machine: number, part: number) => void): Work<PartLives> {
  requireSize(layout.rows.length, layout.columns.length);
  const columns = yield* readParts(layout, onSuspension);
  columns.forEach((lives, part) => {
    let machine = 0;
    while (machine < lives.length && lives[machine] > 0) machine++;
    if (machine === lives.length) return;
    const complaint =
      lives[machine] < 0
        ? `is ${lives[machine]}, but a life cannot be negative. Correct it.`
        : "is missing: it is empty or 0. Enter the life, or leave out that machine or part.";
    refuseCell(layout, machine, part, complaint);
  });
  return { names: layout.names, columns };
}

/** Reads `lives`: a row for each machine and a column for each part. */
export function readPartLives(grid: Grid): Work<PartLives> {
  return readLives(layoutOf(grid, false));
}

/** The cells of `status` that go with the lives, machine by machine. It may lack their header and names. */
function statusCells({ grid, rows, columns }: Layout, status: Grid): Column {
  const isMark = (cell: unknown) => !isLabel(cell) || statusOfWord(cell) !== undefined;
  const offset = (size: number, whole: number, first: number, last: number) =>
    size === whole ? 0 : size === whole - first || size === last + 1 - first ? first : NaN;
  const top = offset(status.length, grid.length, rows[0], rows[rows.length - 1]);
  const left = offset(status[0].length, grid[0].length, columns[0], columns[columns.length - 1]);
  if (Number.isNaN(top + left) || (top > 0 && !status[0].some(isMark))) {
    const [given, wanted] = [status, grid].map((range) => `${range.length} × ${range[0].length}`);
    throw new InputError(`status is ${given} cells, but lives is ${wanted}. Give one mark for each life.`);
  }
  const position = (i: number): [number, number] => [
    rows[Math.floor(i / columns.length)] - top,
    columns[i % columns.length] - left,
  ];
  const cells = rows.flatMap((i) => columns.map((j) => [status[i - top][j - left]]));
  return { argument: "status", rows: cells, index: 0, source: status, position };
}

/** Reads `lives`, and for each part the `Status` of each life, from `status` or from marks such as `120+`. */
export function* readMarkedLives(grid: Grid, status: Grid | null) {
  const layout = layoutOf(grid, false);
  const marked: [machine: number, part: number][] = [];
  const lives = yield* readLives(layout, (machine, part) => marked.push([machine, part]));
  const statuses = lives.columns.map(({ length }) => new Uint8Array(length).fill(FAILED));
  const cells = status && statusCells(layout, status);
  if (cells?.rows.some(([cell]) => !isEmpty(cell))) {
    const { codes, emptyMeans } = readStatus(cells, 0, refuse);
    codes.forEach((code, i) => {
      const kind = code === EMPTY ? emptyMeans : code;
      if (kind === UNKNOWN) refuse(cells, i, statusComplaint(cells.rows[i][0]));
      if (kind > FAILED)
        refuse(cells, i, "is left-censored or an interval, which PCA cannot use. Mark it F or S.");
      statuses[i % statuses.length][Math.floor(i / statuses.length)] = kind;
    });
  }
  for (const [machine, part] of marked) statuses[part][machine] = SUSPENDED;
  return { lives, statuses };
}

/** Without the spare rows and columns of a range, which may arrive as zeros. */
function withoutSpareZeros(grid: Grid): Grid {
  if (!grid.some((row) => row.some(isFigure))) return grid;
  const height = grid.findLastIndex((row) => !row.every(isEmpty)) + 1;
  const width = grid[0].findLastIndex((_, j) => grid.some((row) => !isEmpty(row[j]))) + 1;
  return grid.slice(0, height).map((row) => row.slice(0, width));
}

/** Reads `lives` as a covariance or correlation matrix, whole or as its lower triangle. */
export function* readPartMatrix(grid: Grid): Work<PartLives> {
  const isSquare = ({ rows, columns }: Layout) => rows.length === columns.length;
  const trimmed = layoutOf(withoutSpareZeros(grid), true);
  // A constant last part has a row of zeros, which is not spare.
  const layout = isSquare(trimmed) ? trimmed : layoutOf(grid, true);
  const size = layout.columns.length;
  if (!isSquare(layout)) {
    const shape = `${layout.rows.length} rows and ${size} columns`;
    throw new InputError(
      `With basis "matrix", lives must be square, but it has ${shape}. For lives, omit basis.`,
    );
  }
  requireSize(size, size);
  const columns = yield* readParts(layout);
  // Excel's Analysis ToolPak writes the lower triangle only, with names down the side.
  const isLeftOut = (entry: number) => Number.isNaN(entry) || (entry === 0 && layout.hasRowNames);
  const isTriangle = columns.every((column, j) => column.subarray(0, j).every(isLeftOut));
  columns.forEach((column, j) =>
    column.forEach((entry, i) => {
      if (isTriangle && i < j) column[i] = columns[i][j];
      else if (Number.isNaN(entry)) refuseCell(layout, i, j, "is missing. Complete the matrix.");
    }),
  );
  return { names: layout.names, columns };
}
