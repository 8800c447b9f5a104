import type { Result } from "./caseStudy";

/** About four significant digits, whatever the size. */
export const ANY_SIZE = "[>=1000]#,##0;[>=10]0.00;0.0000";
/** For lives that lie very far past the data. */
export const HUGE = "[>=1000]0.00E+00;0.0000";
export const WHOLE = "#,##0";
export const PERCENT = "0.0%";

type Source = Pick<Result, "id" | "heading" | "formula" | "spareRows" | "notes">;

/** A formula for the cell of a result at a row label and a column, counted from 1. */
export function pick(id: string, label: string, column = 2): string {
  return `VLOOKUP("${label}",[${id}],${column},FALSE)`;
}

/** A model table: a header, the parameters, three lives, eight facts, the covariances and a note. */
export function modelTable(source: Source, { parameters = 2, lives = ANY_SIZE } = {}): Result {
  const facts = 1 + parameters + 3;
  const rows = facts + 8 + (parameters * (parameters - 1)) / 2 + 1;
  const fact = (offset: number, count: number, numberFormat: string) => ({
    row: facts + offset,
    column: 1,
    rows: count,
    columns: 1,
    numberFormat,
  });
  return {
    ...source,
    rows,
    columns: 5,
    hasHeader: true,
    notes: "row",
    formats: [
      { row: 1, column: 1, rows: facts - 1, columns: 4, numberFormat: lives },
      fact(0, 2, WHOLE),
      fact(2, 2, "#,##0.00"),
      fact(4, 1, "0.000"),
      fact(7, 1, "0%"),
      fact(8, rows - facts - 9, "0.00E+00"),
    ],
  };
}

/** A table with a header and `rows` rows under it, and a number format (or `""`) for each column. */
export function columnTable(source: Source, rows: number, formats: readonly string[]): Result {
  return {
    ...source,
    rows: rows + 1,
    columns: formats.length,
    hasHeader: true,
    formats: formats.flatMap((numberFormat, column) =>
      numberFormat ? [{ row: 1, column, rows, columns: 1, numberFormat }] : [],
    ),
  };
}

/** Rows of label and value that end in a note, with a number format (or `""`) for each. */
export function labelledValues(source: Source, formats: readonly string[]): Result {
  return {
    ...source,
    rows: formats.length,
    columns: 2,
    hasHeader: false,
    notes: "row",
    formats: formats.flatMap((numberFormat, row) =>
      numberFormat ? [{ row, column: 1, rows: 1, columns: 1, numberFormat }] : [],
    ),
  };
}

export const costOptimum = (source: Source) =>
  labelledValues(source, ["0.0", "0.0000", "0.0000", PERCENT, PERCENT, ""]);

export const ksTest = (source: Source) => labelledValues(source, ["0.0000", "0.000", "0.000", WHOLE, "", ""]);

/** The median is #N/A until half the units have failed. */
export const restrictedMean = (source: Source) =>
  columnTable({ ...source, formula: `IFNA(${source.formula},"not reached")` }, 3, [
    "",
    WHOLE,
    WHOLE,
    WHOLE,
    WHOLE,
  ]);
