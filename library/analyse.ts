import { analyse as analyseTables } from "../analysis/analyse";
import type { Findings, Request, Unsettled } from "../analysis/findings";
import { tableAmong, type HeldCell } from "../analysis/reading/heldSheet";
import { serialOf } from "../functions/cells/vocabulary/dates";
import type { CellValue } from "./cells";

/** A sheet's rows as they stand, with any titles and totals; or records, whose keys are the headings. */
export type Rows =
  readonly (readonly CellValue[])[] | readonly Readonly<Record<string, CellValue | undefined>>[];

export interface AnalyseOptions extends Omit<Request, "question"> {
  /** Further tables by name, such as the claims beside the sales. */
  readonly tables?: Readonly<Record<string, Rows>>;
}

function gridOf(rows: Rows): readonly (readonly (CellValue | undefined)[])[] {
  if (rows.every(Array.isArray)) return rows as CellValue[][];
  const records = rows as Record<string, CellValue>[];
  const headings = [...new Set(records.flatMap(Object.keys))];
  return [headings, ...records.map((record) => headings.map((heading) => record[heading]))];
}

function held(value: CellValue | undefined, row: number, column: number): HeldCell[] {
  if (value === undefined || value === null || value === "") return [];
  const content = value instanceof Date ? serialOf(value.getTime()) : value;
  if (typeof content === "number" && !Number.isFinite(content))
    return [{ row, column, value: { error: "#NUM!" } }];
  return [{ row, column, value: content, format: value instanceof Date ? "yyyy-mm-dd" : undefined }];
}

/**
 * Reads `rows` as the wizard does, and answers one of its questions, such as `life-distribution`. Where the
 * table leaves something open, the result has `questions` in place of the findings.
 */
export async function analyse(
  question: string,
  rows: Rows,
  options: AnalyseOptions = {},
): Promise<Findings | Unsettled> {
  const tables = [];
  for (const [name, table] of Object.entries({ ...(rows.length > 0 && { Data: rows }), ...options.tables })) {
    const cells = gridOf(table).flatMap((values, row) =>
      values.flatMap((value, column) => held(value, row, column)),
    );
    tables.push(await tableAmong(name, cells));
  }
  const outcome = await analyseTables(tables, { ...options, question });
  return "findings" in outcome ? outcome.findings : outcome.unsettled;
}
