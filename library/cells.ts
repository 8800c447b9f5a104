/** `null` and `""` are empty cells. A `Date` counts by its time in UTC. */
export type CellValue = number | string | boolean | Date | null;

/** One cell, a column, or rows. */
export type Range = CellValue | readonly CellValue[] | readonly (readonly CellValue[])[];

/** Rows, as they would spill on a sheet. A cell that would show an error holds `NaN`. */
export type ResultTable = (number | string | boolean)[][];
