import type { Watch } from "../../functions/runtime/calculate";
import { InputError } from "../../src/errors";
import { box, regionAround, SHEET_ROWS, wholeSheet, type Area, type Box } from "../../analysis/address";
import { serialOf } from "../../analysis/dates";
import type { Cell, Plain } from "../../analysis/cell";
import { codeOf } from "./errors";
import { BOX, boxOf, rangeAt, rangeOf, rowsInAChunk, run } from "./host";

/** Excel may refuse `getSurroundingRegion` on a protected sheet, so there it is found from the cells. */
async function regionByReading(context: Excel.RequestContext, cell: Excel.Range): Promise<Box> {
  const sheet = cell.load(BOX).worksheet.load("name");
  await context.sync();
  const used = await filledPart(wholeSheet(sheet.name));
  if (!used) return boxOf(cell);
  const types = await readInChunks(
    { sheet: sheet.name, ...used },
    "valueTypes",
    (range) => range.valueTypes,
    {},
  );
  const isFilled = (row: number, column: number) =>
    (types[row - used.row]?.[column - used.column] ?? "Empty") !== "Empty";
  return regionAround(cell.rowIndex, cell.columnIndex, isFilled);
}

/** The Excel table that holds `cell`, less its totals, or else the block of filled cells around it. */
async function blockAround(context: Excel.RequestContext, cell: Excel.Range): Promise<Box> {
  const tables = cell.getTables(false).load("items/showTotals");
  const protection = cell.worksheet.protection.load("protected");
  await context.sync();
  const [table] = tables.items;
  if (!table && protection.protected) return regionByReading(context, cell);
  if (!table) {
    const region = cell.getSurroundingRegion().load(BOX);
    await context.sync();
    return boxOf(region);
  }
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

const CELLS = "values, valueTypes";

const cellsOf = ({ values, valueTypes }: Excel.Range) =>
  values.map((row, r) =>
    row.map((value, c): Cell => (valueTypes[r][c] === "Error" ? { error: String(value) } : value)),
  );

export function readCells(area: Area, watch: Watch = {}): Promise<Cell[][]> {
  return readInChunks(area, CELLS, cellsOf, watch);
}

/** Several small blocks of one sheet, in one request. */
export function readBlocks(sheet: string, blocks: readonly Box[]): Promise<Cell[][][]> {
  return run(async (context) => {
    const ranges = blocks.map((block) => rangeOf(context, { sheet, ...block }).load(CELLS));
    await context.sync();
    return ranges.map(cellsOf);
  });
}

export function isCalculationManual(): Promise<boolean> {
  return run(async (context) => {
    const application = context.workbook.application.load("calculationMode");
    await context.sync();
    return application.calculationMode === "Manual";
  });
}

export function readFormulas(area: Area, watch: Watch = {}): Promise<Plain[][]> {
  return readInChunks(area, "formulas", (range) => range.formulas, watch);
}

function readNumberFormats(area: Area): Promise<string[][]> {
  return readInChunks(area, "numberFormat", (range) => range.numberFormat, {});
}

const MOST_FORMATS_READ = 60_000;
const FORMAT_SAMPLES = 20;

/** Blocks of rows spread over a table, and the first number of each column, however far down that is. */
function formatSamples({ rows, columns }: Box, cells: readonly (readonly Cell[])[]): Box[] {
  const height = Math.ceil(rowsInAChunk(columns) / FORMAT_SAMPLES);
  const blocks = Array.from({ length: FORMAT_SAMPLES }, (_, i) =>
    box(Math.round((i * (rows - height)) / (FORMAT_SAMPLES - 1)), 0, height, columns),
  );
  const firsts = cells[0].map((_, c) =>
    box(
      cells.findIndex((row) => typeof row[c] === "number"),
      c,
    ),
  );
  return [...blocks, ...firsts.filter(({ row }) => row >= 0)].sort((a, b) => a.row - b.row);
}

/**
 * The number format at a row and column of `area`, whose content is `cells`. A large table is sampled, and a
 * cell then has the format of the nearest sampled number above it.
 */
export async function readFormats(
  area: Area,
  cells: readonly (readonly Cell[])[],
): Promise<(row: number, column: number) => string> {
  if (area.rows * area.columns <= MOST_FORMATS_READ) {
    const formats = await readNumberFormats(area);
    return (row, column) => formats[row][column];
  }
  const changes = cells[0].map((): { row: number; format: string }[] => []);
  await run(async (context) => {
    const samples = formatSamples(area, cells).map((part) => {
      const placed = { ...area, ...part, row: area.row + part.row, column: area.column + part.column };
      return { part, range: rangeOf(context, placed).load("numberFormat") };
    });
    await context.sync();
    for (const { part, range } of samples) {
      range.numberFormat.forEach((formats, r) =>
        formats.forEach((format, c) => {
          const [row, column] = [part.row + r, part.column + c];
          const isNew = typeof cells[row][column] === "number" && changes[column].at(-1)?.format !== format;
          if (isNew) changes[column].push({ row, format });
        }),
      );
    }
  });
  return (row, column) => changes[column].findLast((change) => change.row <= row)?.format ?? "General";
}

/** The rows of `area` that are filtered out or hidden, counted from its first. */
export function readHiddenRows(area: Area, watch: Watch = {}): Promise<number[]> {
  return run(async (context) => {
    const whole = rangeOf(context, area).load("rowHidden");
    await context.sync();
    // It is null where some are hidden and some are not.
    if (whole.rowHidden === false) return [];
    const hidden: number[] = [];
    for (let done = 0, step = rowsInAChunk(1); done < area.rows; done += step) {
      watch.signal?.throwIfAborted();
      const part = { ...area, row: area.row + done, rows: Math.min(step, area.rows - done), columns: 1 };
      const rows = rangeOf(context, part).getRowProperties({ rowHidden: true });
      await context.sync();
      rows.value.forEach(({ rowHidden }, row) => rowHidden && hidden.push(done + row));
    }
    return hidden;
  });
}

let dateShift: number | undefined;

/**
 * Days to add to the workbook's dates for serials of the 1900 system. DATE follows the workbook's system, but
 * Excel takes its call for a write and may clear the undo history: so ask only for dates, and it is asked once.
 */
export async function readDateShift(): Promise<number> {
  return (dateShift ??= await run(async (context) => {
    const date = context.workbook.functions.date(2000, 1, 1).load("value");
    await context.sync();
    return serialOf(Date.UTC(2000, 0, 1)) - date.value;
  }));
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
