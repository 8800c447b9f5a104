/** What a cell holds as plain content. A string is always text, whatever it starts with. */
export type Plain = number | string | boolean;

/** A cell as read: plain content (`""` when empty) or an error value. */
export type Cell = Plain | CellError;

export interface CellError {
  readonly error: string;
  readonly message?: string;
}

export const isError = (cell: Cell): cell is CellError => typeof cell === "object";
