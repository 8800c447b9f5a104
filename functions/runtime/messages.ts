import type { Work } from "../../src/work";
import type { Fault, Grid } from "../cells/grid";

/** Some rows of a grid, flat, since a million one-cell rows are slow to copy between threads. */
export interface Chunk {
  readonly width: number;
  readonly cells: readonly unknown[];
}

export type Request =
  /** More rows of the range that is argument number `argument`. */
  | { readonly call: number; readonly argument: number; readonly chunk: Chunk }
  /** Starts the call. `values` holds the arguments that are not ranges. */
  | { readonly call: number; readonly id: string; readonly values: readonly unknown[] }
  | { readonly call: number; readonly cancel: true };

export type Reply =
  | { readonly call: number; readonly fraction: number }
  | { readonly call: number; readonly chunk: Chunk }
  /** The call is over: its chunks are the table, unless there is a fault. */
  | { readonly call: number; readonly done: true; readonly fault?: Fault };

const CHUNK_CELLS = 16_384;

/** Hands `grid` to `send` in chunks that are quick to copy. */
export function* sendGrid(grid: Grid, send: (chunk: Chunk) => void): Work<void> {
  const width = grid[0]?.length ?? 0;
  const stride = Math.ceil(CHUNK_CELLS / width);
  for (let from = 0; width > 0 && from < grid.length; from += stride) {
    const cells: unknown[] = [];
    for (const row of grid.slice(from, from + stride)) for (let j = 0; j < width; j++) cells.push(row[j]);
    send({ width, cells });
    yield;
  }
}

export function appendChunk(grid: unknown[][], { width, cells }: Chunk): void {
  for (let at = 0; at < cells.length; at += width) grid.push(cells.slice(at, at + width));
}
