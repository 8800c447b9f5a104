import type { Watch } from "../../functions/runtime/calculate";
import { InputError } from "../../src/errors";
import { box, SHEET_ROWS, type Area, type Box } from "../../analysis/address";
import { serialOf } from "../../analysis/dates";
import type { Cell, Plain } from "../../analysis/cell";
import { BOX, boxOf, codeOf, rangeAt, rangeOf, rowsInAChunk, run } from "./host";

/** The Excel table that holds `cell`, less its totals, or else the block of filled cells around it. */
async function blockAround(context: Excel.RequestContext, cell: Excel.Range): Promise<Box> {
  const tables = cell.getTables(false).load("items/showTotals");
  const region = cell.getSurroundingRegion().load(BOX);
  await context.sync();
  const [table] = tables.items;
  if (!table) return boxOf(region);
  const whole = table.getRange().load(BOX);
  await context.sync();
  return { ...boxOf(whole), rows: whole.rowCount - (table.showTotals ? 1 : 0) };
}

export function tableAround(area: Area): Promise<Box> {
  return run((context) => blockAround(context, rangeOf(context, { ...area, rows: 1, columns: 1 })));
}

/** The selection, cut down to its filled part if it has several cells and any is filled. */
export function selection(): Promise<Area> {
  return run(async (context) => {
    const selected = context.workbook.getSelectedRange().load(BOX);
    const sheet = selected.worksheet.load("name");
    const filled = selected.getUsedRangeOrNullObject(true).load(BOX);
    await context.sync().catch((error: unknown) => {
      if (codeOf(error) !== "InvalidSelection") throw error;
      throw new InputError("Select one cell or one block of cells, not a chart or several blocks.");
    });
    const corner = box(selected.rowIndex, selected.columnIndex);
    return { sheet: sheet.name, ...(filled.isNullObject ? corner : boxOf(filled)) };
  });
}

/** The filled part of `area`, if there is one. */
export function filledPart(area: Area): Promise<Box | undefined> {
  return run(async (context) => {
    const filled = rangeOf(context, area).getUsedRangeOrNullObject(true).load(BOX);
    await context.sync();
    return filled.isNullObject ? undefined : boxOf(filled);
  });
}

/** The filled part of the cells under `area`, if there is one. */
export async function filledBelow(area: Area): Promise<Box | undefined> {
  const row = area.row + area.rows;
  return row < SHEET_ROWS ? filledPart({ ...area, row, rows: SHEET_ROWS - row }) : undefined;
}

async function readInChunks<T>(
  area: Area,
  properties: string,
  take: (range: Excel.Range) => T[],
  watch: Watch,
) {
  const rows: T[] = [];
  let step = Math.min(area.rows, rowsInAChunk(area.columns));
  while (rows.length < area.rows) {
    watch.signal?.throwIfAborted();
    watch.onProgress?.(rows.length / area.rows);
    const part = { ...area, row: area.row + rows.length, rows: Math.min(step, area.rows - rows.length) };
    try {
      await run(async (context) => {
        const range = rangeOf(context, part).load(properties);
        await context.sync();
        for (const row of take(range)) rows.push(row);
      });
    } catch (error) {
      // Long texts can make even a chunk too much for Excel on the web.
      if (step === 1 || codeOf(error) !== "ResponsePayloadSizeLimitExceeded") throw error;
      step = Math.ceil(step / 4);
    }
  }
  return rows;
}

export function readCells(area: Area, watch: Watch = {}): Promise<Cell[][]> {
  const take = ({ values, valueTypes }: Excel.Range) =>
    values.map((row, r) =>
      row.map((value, c): Cell => (valueTypes[r][c] === "Error" ? { error: String(value) } : value)),
    );
  return readInChunks(area, "values, valueTypes", take, watch);
}

export function readFormulas(area: Area, watch: Watch = {}): Promise<Plain[][]> {
  return readInChunks(area, "formulas", (range) => range.formulas, watch);
}

export function readNumberFormats(area: Area): Promise<string[][]> {
  return readInChunks(area, "numberFormat", (range) => range.numberFormat, {});
}

/** Days to add to the workbook's dates for serials of the 1900 system. DATE follows the workbook's system. */
export function readDateShift(): Promise<number> {
  return run(async (context) => {
    const date = context.workbook.functions.date(2000, 1, 1).load("value");
    await context.sync();
    return serialOf(Date.UTC(2000, 0, 1)) - date.value;
  });
}

/** The ranges into which the formulas in `anchors` spill. */
export function readSpills(sheetName: string, anchors: readonly Box[]): Promise<Box[]> {
  return run(async (context) => {
    const sheet = context.workbook.worksheets.getItem(sheetName);
    const spills = anchors.map((anchor) => rangeAt(sheet, anchor).getSpillingToRangeOrNullObject().load(BOX));
    await context.sync();
    return spills.filter((spill) => !spill.isNullObject).map(boxOf);
  });
}

export function goTo(area: Area): Promise<void> {
  return run(async (context) => {
    context.workbook.worksheets.getItem(area.sheet).activate();
    rangeOf(context, area).select();
    await context.sync();
  });
}
