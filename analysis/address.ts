/** A rectangle of cells, counted from 0. */
export interface Box {
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

/** A rectangle on a named sheet. */
export interface Area extends Box {
  readonly sheet: string;
}

export const SHEET_ROWS = 1_048_576;

export const wholeSheet = (sheet: string): Area => ({
  sheet,
  row: 0,
  column: 0,
  rows: SHEET_ROWS,
  columns: 16_384,
});

export const box = (row: number, column: number, rows = 1, columns = 1): Box => ({
  row,
  column,
  rows,
  columns,
});

export function contains(outer: Box, row: number, column: number): boolean {
  const [down, across] = [row - outer.row, column - outer.column];
  return down >= 0 && down < outer.rows && across >= 0 && across < outer.columns;
}

/** The block around a cell that empty rows and columns bound, as Ctrl+A finds it. */
export function regionAround(
  row: number,
  column: number,
  isFilled: (row: number, column: number) => boolean,
): Box {
  let [top, left, bottom, right] = [row, column, row, column];
  const anyOf = (from: number, to: number, test: (at: number) => boolean) => {
    for (let at = Math.max(0, from - 1); at <= to + 1; at++) if (test(at)) return true;
    return false;
  };
  const across = (r: number) => r >= 0 && anyOf(left, right, (c) => isFilled(r, c));
  const down = (c: number) => c >= 0 && anyOf(top, bottom, (r) => isFilled(r, c));
  for (;;) {
    if (across(bottom + 1)) bottom++;
    else if (across(top - 1)) top--;
    else if (down(right + 1)) right++;
    else if (down(left - 1)) left--;
    else return box(top, left, bottom - top + 1, right - left + 1);
  }
}

export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

export function cellAddress(row: number, column: number, fix: "$" | "" = ""): string {
  return `${fix}${columnLetters(column)}${fix}${row + 1}`;
}

export function boxAddress({ row, column, rows, columns }: Box, fix: "$" | "" = ""): string {
  const first = cellAddress(row, column, fix);
  return rows * columns === 1 ? first : `${first}:${cellAddress(row + rows - 1, column + columns - 1, fix)}`;
}

export const quotedSheet = (sheet: string) => `'${sheet.replaceAll("'", "''")}'`;

const LONGEST_SHEET_NAME = 31;

/** A name near `wanted` that Excel accepts and that no other sheet has. */
export function freeSheetName(wanted: string, taken: readonly string[]): string {
  const used = new Set(["history", ...taken.map((name) => name.toLowerCase())]);
  const clean = wanted.replace(/[\\/?*[\]:\s\p{Cc}]+/gu, " ");
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? "" : ` (${copy})`;
    const stem = clean
      .slice(0, LONGEST_SHEET_NAME - suffix.length)
      .replace(/^[' ]+|[' \ud800-\udbff]+$/g, "");
    const name = (stem || "Report") + suffix;
    if (!used.has(name.toLowerCase())) return name;
  }
}
