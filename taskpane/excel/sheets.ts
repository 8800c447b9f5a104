import type { Watch } from "../../functions/runtime/calculate";
import { box, columnLetters } from "../../analysis/address";
import { HEAT, type Content, type SheetPlan, type Style } from "../../analysis/report/plan";
import { addChart } from "./charts";
import { rangeAt, rowsInAChunk, run, tryToFormat } from "./host";

export function sheetNames(): Promise<string[]> {
  return run(async (context) => {
    const sheets = context.workbook.worksheets.load("items/name");
    await context.sync();
    return sheets.items.map((sheet) => sheet.name);
  });
}

function withSheet(name: string, change: (sheet: Excel.Worksheet) => unknown): Promise<void> {
  return run(async (context) => {
    change(context.workbook.worksheets.getItem(name));
    await context.sync();
  });
}

export const renameSheet = (from: string, to: string) => withSheet(from, (sheet) => (sheet.name = to));
export const deleteSheet = (name: string) => withSheet(name, (sheet) => sheet.delete());

export function addSheet(name: string): Promise<void> {
  return run(async (context) => {
    context.workbook.worksheets.add(name);
    await context.sync();
  });
}

/** Excel parses what it is given as if typed; the apostrophe keeps text from becoming a formula or a date. */
function asTyped(content: Content) {
  if (typeof content === "object") return "formula" in content ? content.formula : content.error;
  return typeof content === "string" && content !== "" ? `'${content}` : content;
}

function applyStyle(range: Excel.Range, style: Style, rows: number, columns: number): void {
  const { format } = range;
  if (style.bold !== undefined) format.font.bold = style.bold;
  if (style.size) format.font.size = style.size;
  if (style.color) format.font.color = style.color;
  if (style.fill) format.fill.color = style.fill;
  if (style.align) format.horizontalAlignment = style.align;
  if (style.indent) format.indentLevel = style.indent;
  if (style.height) format.rowHeight = style.height;
  if (style.width) format.columnWidth = style.width;
  if (Array.isArray(style.numberFormat)) range.numberFormat = style.numberFormat;
  else if (style.numberFormat) range.numberFormat = Array(rows).fill(Array(columns).fill(style.numberFormat));
  if (style.wrap) format.wrapText = true;
  if (style.paragraph) {
    range.merge();
    format.wrapText = true;
    format.verticalAlignment = "Center";
  }
  if (style.rule) {
    const border = format.borders.getItem("EdgeBottom");
    border.style = "Continuous";
    border.color = style.rule;
  }
}

function addAids(sheet: Excel.Worksheet, { lists = [], heatMaps = [] }: SheetPlan): void {
  for (const list of lists) {
    rangeAt(sheet, list.box).dataValidation.rule = {
      list: { inCellDropDown: true, source: list.values.join(",") },
    };
  }
  for (const cells of heatMaps) {
    const [minimum, midpoint, maximum] = HEAT.map((color, i) => ({
      type: "Number" as const,
      formula: `=${i - 1}`,
      color,
    }));
    rangeAt(sheet, cells).conditionalFormats.add("ColorScale").colorScale.criteria = {
      minimum,
      midpoint,
      maximum,
    };
  }
}

function setUpPage(sheet: Excel.Worksheet, columns: number): void {
  sheet.showGridlines = false;
  sheet.pageLayout.setPrintArea(`A:${columnLetters(columns - 1)}`);
  sheet.pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 100 };
}

/**
 * Writes `plan` on the sheet of its name. The cells that it fills must be empty. Resolves with the parts of
 * the formatting that Excel refused.
 */
export function fillSheet(plan: SheetPlan, watch: Watch = {}): Promise<string[]> {
  return run(async (context) => {
    const sheet = context.workbook.worksheets.getItem(plan.name);
    for (const { box: cells, style } of plan.styles) {
      applyStyle(rangeAt(sheet, cells), style, cells.rows, cells.columns);
    }
    await context.sync();
    const refused: string[] = [];
    if (!(await tryToFormat(context, () => addAids(sheet, plan)))) refused.push("lists and colour scales");
    const { printedColumns } = plan;
    if (printedColumns && !(await tryToFormat(context, () => setUpPage(sheet, printedColumns))))
      refused.push("the page setup");

    for (const { row, column, content } of plan.cells) {
      const step = rowsInAChunk(content[0].length);
      for (let done = 0; done < content.length; done += step) {
        watch.signal?.throwIfAborted();
        const part = content.slice(done, done + step).map((cells) => cells.map(asTyped));
        rangeAt(sheet, box(row + done, column, part.length, part[0].length)).formulas = part;
        if (content.length > step) await context.sync();
      }
    }
    await context.sync();

    for (const chart of plan.charts ?? []) {
      watch.signal?.throwIfAborted();
      refused.push(...(await addChart(context, sheet, plan.name, chart)));
    }
    return [...new Set(refused)];
  });
}

/** The number of charts on a sheet. */
export function countCharts(name: string): Promise<number> {
  return run(async (context) => {
    const count = context.workbook.worksheets.getItem(name).charts.getCount();
    await context.sync();
    return count.value;
  });
}
