import { SUSPENDED } from "../../src/data/lifeData";
import { InputError } from "../../src/errors";
import { LIMITS, requireWithin } from "../../src/limits";
import { readAges, type UnitInUse } from "./ages";
import { isFigure, isLabel } from "./column";
import { isEmpty } from "./empty";
import { isBlank, normalise, type Grid } from "./grid";
import { isDash, isPlaceholder } from "./vocabulary/placeholders";

/** Where the numbers stand in `lives`, past any title, header, column of names and empty lines. */
export interface Layout {
  readonly grid: Grid;
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  readonly names: readonly string[];
  /** The column that names the rows, if one does. */
  readonly rowNames?: number;
}

const howMany = (row: Grid[number], matches: (cell: unknown) => boolean) => row.filter(matches).length;

const isName = (cell: unknown) => isLabel(cell) && !isPlaceholder(cell);

/** A header may hold a few part numbers, and a row of lives a remark, so the majority decides. */
function isHeading(row: Grid[number]): boolean {
  return howMany(row, isName) > howMany(row, isFigure);
}

/** The heading of a first column that numbers the machines, and so is no part. */
const MACHINE_NUMBER = /^(#|id|no\.?|(machine|maquina|maschine|serial|asset)( (#|id|no\.?|nr\.?|number))?)$/;

export function layoutOf(grid: Grid, keepsZeros: boolean): Layout {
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
    isNumbered || (isName(grid[first][used[0]]) && !rows.some((i) => isFigure(grid[i][used[0]])));
  const columns = hasRowNames ? used.slice(1) : used;
  const names = columns.map((j, part) =>
    isEmpty(header[j]) ? `part ${part + 1}` : String(header[j]).trim(),
  );
  return { grid, rows, columns, names, rowNames: hasRowNames ? used[0] : undefined };
}

export function requireSize(machines: number, parts: number): void {
  requireWithin(parts, LIMITS.parts, "parts in lives", "Analyse one assembly at a time.");
  requireWithin(machines * parts, LIMITS.componentLives, "lives", "Use a sample of the machines.");
  if (parts < 2) throw new InputError("lives needs at least two parts, a column for each.");
  if (machines < 2) throw new InputError("lives needs at least two machines, a row for each.");
}

export function refuseCell(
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
export function* readParts(layout: Layout, onSuspension?: (machine: number, part: number) => void) {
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
  const unit: UnitInUse = {};
  for (const [part, index] of columns.entries()) {
    if (!hasText[part]) continue;
    const position = (machine: number): [number, number] => [rows[machine], index];
    const column = { argument: "lives", rows: rows.map((i) => grid[i]), index, source: grid, position };
    const refuseAt = (machine: number, complaint: string) => refuseCell(layout, machine, part, complaint);
    const onMark = (machine: number, status: number) =>
      status === SUSPENDED
        ? onSuspension?.(machine, part)
        : refuseAt(machine, "is left-censored, which PCA cannot use. Enter the age, or clear the cell.");
    values[part] = readAges(
      column,
      {
        report: (_, machine, complaint) => refuseAt(machine, complaint),
        onMark: onSuspension && onMark,
        isNone: isDash,
      },
      unit,
    );
    yield undefined;
  }
  return values;
}
