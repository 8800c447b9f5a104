export const MAX_ROWS = 1_048_576;
export const MAX_COLUMNS = 16_384;

/** Rows and columns count from 0. */
export interface Area {
  row: number;
  column: number;
  rows: number;
  columns: number;
}

export function columnLetters(column: number): string {
  return (
    (column < 26 ? "" : columnLetters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26))
  );
}

export function columnIndex(letters: string): number {
  let number = 0;
  for (let i = 0; i < letters.length; i++) number = number * 26 + (letters.charCodeAt(i) & 31);
  return number - 1;
}

export function cellAddress(row: number, column: number): string {
  return `${columnLetters(column)}${row + 1}`;
}

export function areaAddress({ row, column, rows, columns }: Area): string {
  const end = rows * columns > 1 ? `:${cellAddress(row + rows - 1, column + columns - 1)}` : "";
  return cellAddress(row, column) + end;
}

/** Reads `B2` or `$B$2:$D$9`. Anything else, or anything off the grid, gives undefined. */
export function parseArea(address: string): Area | undefined {
  const match = /^\$?([A-Z]{1,3})\$?([1-9]\d*)(?::\$?([A-Z]{1,3})\$?([1-9]\d*))?$/i.exec(address);
  if (!match) return undefined;
  const [left, top] = [columnIndex(match[1]), Number(match[2]) - 1];
  const [right, bottom] = match[3] ? [columnIndex(match[3]), Number(match[4]) - 1] : [left, top];
  if (Math.max(top, bottom) >= MAX_ROWS || Math.max(left, right) >= MAX_COLUMNS) return undefined;
  return {
    row: Math.min(top, bottom),
    column: Math.min(left, right),
    rows: Math.abs(bottom - top) + 1,
    columns: Math.abs(right - left) + 1,
  };
}

/** `'O''Hare'!$A$1:$B$2`, from a sheet's name and `A1:B2`, `1:2` or `A:B`. */
export function absoluteReference(sheet: string, address: string): string {
  return `'${sheet.replaceAll("'", "''")}'!${address.replaceAll("$", "").replace(/[A-Z]+|\d+/gi, "$$$&")}`;
}

/** The reverse of `absoluteReference`, for a reference to one area of this workbook. */
export function parseReference(reference: string): { sheet: string; address: string } | undefined {
  const match = /^(?:'((?:[^'[]|'')+)'|([^'!,()[]+))!([$A-Z\d:]+)$/i.exec(reference.trim());
  if (!match) return undefined;
  return { sheet: match[1]?.replaceAll("''", "'") ?? match[2], address: match[3].replaceAll("$", "") };
}
