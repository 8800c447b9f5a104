import { InputError } from "../../src/errors";
import type { PartLives } from "../../src/pca/moments";
import type { Work } from "../../src/work";
import { isFigure } from "./column";
import { isEmpty } from "./empty";
import type { Grid } from "./grid";
import { layoutOf, readParts, refuseCell, requireSize, type Layout } from "./partLayout";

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
  const isLeftOut = (entry: number) => Number.isNaN(entry) || (entry === 0 && layout.rowNames !== undefined);
  const isTriangle = columns.every((column, j) => column.subarray(0, j).every(isLeftOut));
  columns.forEach((column, j) =>
    column.forEach((entry, i) => {
      if (isTriangle && i < j) column[i] = columns[i][j];
      else if (Number.isNaN(entry)) refuseCell(layout, i, j, "is missing. Complete the matrix.");
    }),
  );
  return { names: layout.names, columns };
}
