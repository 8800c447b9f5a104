import { FAILED, SUSPENDED } from "../../src/data/lifeData";
import { settleTies } from "../../src/data/ties";
import { InputError } from "../../src/errors";
import { LIMITS, requireWithin } from "../../src/limits";
import type { Fleet } from "../../src/pca/fleet";
import type { Work } from "../../src/work";
import { isLabel, refuse, type Column } from "./column";
import { isEmpty } from "./empty";
import { isBlank, normalise, quote, type Grid } from "./grid";
import { layoutOf, readParts, refuseCell, requireSize, type Layout } from "./partLayout";
import { EMPTY, readStatus, statusComplaint, UNKNOWN } from "./status";
import { statusOfWord } from "./vocabulary/statusWords";

/** What every heading of the status block says besides its part's name, such as "running?"; "" unless they agree. */
function sharedHeading(names: readonly string[], headings: readonly unknown[]): string {
  const rests = headings.map((heading, part) =>
    isLabel(heading) ? normalise(heading).replace(normalise(names[part]), "").trim() : "",
  );
  return rests.every((rest) => rest === rests[0]) ? rests[0] : "";
}

function requireSameOrder(names: readonly string[], headings: readonly unknown[]): void {
  const keys = names.map(normalise);
  headings.forEach((heading, part) => {
    const text = isLabel(heading) && statusOfWord(heading) === undefined ? ` ${normalise(heading)} ` : "";
    if (!text.includes(keys[part]) && keys.some((key) => text.includes(` ${key} `)))
      throw new InputError(
        `status has ${quote(heading)} where lives has ${quote(names[part])}. Put the parts in the same order in both.`,
      );
  });
}

/** A heading, then the cells of `status` that go with the lives, machine by machine. It may lack their header and names. */
function statusCells({ grid, rows, columns, names }: Layout, status: Grid): Column {
  const isMark = (cell: unknown) => !isLabel(cell) || statusOfWord(cell) !== undefined;
  const offset = (size: number, whole: number, first: number, last: number) =>
    size === whole ? 0 : size === whole - first || size === last + 1 - first ? first : NaN;
  const top = offset(status.length, grid.length, rows[0], rows[rows.length - 1]);
  const left = offset(status[0].length, grid[0].length, columns[0], columns[columns.length - 1]);
  if (Number.isNaN(top + left) || (top > 0 && !status[0].some(isMark))) {
    const [given, wanted] = [status, grid].map((range) => `${range.length} × ${range[0].length}`);
    throw new InputError(`status is ${given} cells, but lives is ${wanted}. Give one mark for each life.`);
  }
  const lines = [rows[0] - 1, ...rows].map((i) => i - top);
  const position = (i: number): [number, number] => [
    lines[Math.ceil(i / columns.length)],
    columns[Math.max(0, i - 1) % columns.length] - left,
  ];
  const headings = columns.map((j) => status[lines[0]]?.[j - left]);
  requireSameOrder(names, headings);
  const cells: Grid[number][] = [[sharedHeading(names, headings)]];
  for (const i of rows) for (const j of columns) cells.push([status[i - top][j - left]]);
  return { argument: "status", rows: cells, index: 0, source: status, position };
}

type Suspend = (machine: number, part: number) => void;

/** Calls `suspend` for each life that `status` marks so. `needsMark` is false where the life speaks for itself. */
function readStatusBlock(
  layout: Layout,
  status: Grid,
  needsMark: (machine: number, part: number) => boolean,
  suspend: Suspend,
): void {
  const cells = statusCells(layout, status);
  if (cells.rows.every(([cell], i) => i === 0 || isEmpty(cell))) return;
  const { codes, emptyMeans } = readStatus(cells, 1, refuse);
  const parts = layout.columns.length;
  for (let i = 1; i < codes.length; i++) {
    const [machine, part] = [Math.floor((i - 1) / parts), (i - 1) % parts];
    const kind = codes[i] === EMPTY ? emptyMeans : codes[i];
    if (kind === FAILED || ((codes[i] === EMPTY || codes[i] === UNKNOWN) && !needsMark(machine, part)))
      continue;
    if (kind === UNKNOWN) refuse(cells, i, statusComplaint(cells.rows[i][0], false));
    if (kind !== SUSPENDED)
      refuse(cells, i, "is left-censored or an interval, which PCA cannot use. Mark it F or S.");
    suspend(machine, part);
  }
}

/** The machines that have a life on record. One that has only a name tells nothing, but keeps its row in a result. */
export interface NamedFleet extends Fleet {
  /** Each machine's name, or else its number from the top. */
  readonly machines: readonly (string | number)[];
  /** For each row of `lives`, its machine; −1 if it has no life. */
  readonly machineOfRow: readonly number[];
  /** The cell that stands for a life in a block of the same shape as `lives`. */
  cellIn(block: Grid, machine: number, part: number): unknown;
}

function withoutEmptyRows(fleet: Fleet, { grid, rows, columns: places, rowNames }: Layout): NamedFleet {
  const { names, columns, statuses } = fleet;
  const kept: number[] = [];
  const machineOfRow = rows.map((_, row) =>
    statuses && columns.every((ages) => Number.isNaN(ages[row])) ? -1 : kept.push(row) - 1,
  );
  const machines = kept.map((row) => {
    const name = rowNames === undefined ? null : grid[rows[row]][rowNames];
    return typeof name === "number" ? name : isBlank(name) ? row + 1 : String(name).trim();
  });
  const cellIn = (block: Grid, machine: number, part: number) => block[rows[kept[machine]]][places[part]];
  if (kept.length === rows.length) return { ...fleet, machines, machineOfRow, cellIn };
  requireSize(kept.length, names.length);
  return {
    names,
    columns: columns.map((ages) => Float64Array.from(kept, (row) => ages[row])),
    statuses: statuses?.map((kinds) => Uint8Array.from(kept, (row) => kinds[row])),
    machines,
    machineOfRow,
    cellIn,
  };
}

/**
 * Reads `lives`: a row for each machine and a column for each part. A life is suspended by `status` or by a mark
 * such as `120+`, and unknown if its cell is empty.
 */
export function* readFleet(grid: Grid, status: Grid | null): Work<NamedFleet> {
  const layout = layoutOf(grid, false);
  const { rows, names } = layout;
  requireSize(rows.length, names.length);
  let statuses: Uint8Array[] | undefined;
  const suspend: Suspend = (machine, part) => {
    if (!statuses) {
      const what = "lives, when some are suspended or unknown";
      requireWithin(
        rows.length * names.length,
        LIMITS.unfinishedFleet,
        what,
        "Use a sample of the machines.",
      );
      statuses = names.map(() => new Uint8Array(rows.length).fill(FAILED));
    }
    statuses[part][machine] = SUSPENDED;
  };
  const isUnmarked = (machine: number, part: number) => statuses?.[part][machine] !== SUSPENDED;
  const columns = yield* readParts(layout, suspend);
  columns.forEach((lives, part) => {
    for (let machine = 0; machine < lives.length; machine++) {
      if (lives[machine] > 0) continue;
      if (lives[machine] < 0)
        refuseCell(layout, machine, part, `is ${lives[machine]}, but a life cannot be negative. Correct it.`);
      // A plain 0 may be an empty cell, but 0+ is a new part.
      if (isUnmarked(machine, part)) lives[machine] = NaN;
      suspend(machine, part);
    }
  });
  if (status) readStatusBlock(layout, status, isUnmarked, suspend);
  if (statuses) for (const ages of columns) settleTies(ages);
  return withoutEmptyRows({ names, columns, statuses }, layout);
}
