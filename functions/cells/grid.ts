/** A range as Excel delivers it: rows of numbers, text and booleans. A blank is `null`, `""` or 0. */
export type Grid = readonly (readonly unknown[])[];

/** An error value in a cell. Only these two codes can carry a message. */
export interface Fault {
  readonly code: "#VALUE!" | "#N/A";
  readonly message: string;
}

export type ResultCell = number | string | boolean | Fault;

/** A result: rectangular, never empty, and with `""` where a cell does not apply. */
export type Table = ResultCell[][];

export function isFault(cell: unknown): cell is Fault {
  return typeof cell === "object" && cell !== null && "code" in cell;
}

/** True for a cell that is certainly empty. A 0 may be an empty cell too. */
export function isBlank(cell: unknown): boolean {
  return cell === null || cell === undefined || (typeof cell === "string" && cell.trim() === "");
}

/** Text as labels are compared: lower case, without accents, with single spaces. */
export function normalise(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]|[\u200b\ufeff]/g, "")
    .replace(/\s+/g, " ")
    .trim()
    .toLowerCase();
}

export const isOneCell = (grid: Grid): boolean => grid.length === 1 && grid[0].length === 1;

/** A cell's content, shortened and quoted for a message. */
export function quote(cell: unknown): string {
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  if (typeof cell !== "string") return isBlank(cell) ? "an empty cell" : String(cell);
  const text = cell.trim();
  return `"${text.length > 24 ? `${text.slice(0, 23)}…` : text}"`;
}

/** Where a cell stands, counted from the top of its range: "times row 3", "lives row 3, column 2". */
export function place(argument: string, grid: Grid, row: number, column = 0): string {
  return `${argument} row ${row + 1}${grid[0].length > 1 ? `, column ${column + 1}` : ""}`;
}
