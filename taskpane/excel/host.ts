import type { Area, Box } from "../../analysis/address";

/** Resolves once Office.js is ready, with the reason why the pane cannot work here, if there is one. */
export async function connect(): Promise<string | undefined> {
  if (typeof Office === "undefined")
    return "Office.js did not load. Check the connection and reopen the pane.";
  const { host } = await Office.onReady();
  if (host !== Office.HostType.Excel) return "This page is a task pane. Open it from Excel's Home tab.";
  if (Office.context.requirements.isSetSupported("ExcelApi", "1.12")) return undefined;
  return "Wearout needs Microsoft 365, Excel 2021 or later, or Excel on the web.";
}

export const isOnTheWeb = () => Office.context.platform === Office.PlatformType.OfficeOnline;

export function hostDescription(): string {
  const { platform, version } = Office.context.diagnostics;
  return `Excel ${version} on ${platform}`;
}

/** Whether Office's theme is dark; undefined where the host does not tell. */
export function isThemeDark(): boolean | undefined {
  if (typeof Office === "undefined") return undefined;
  const channels = /^#?(\w\w)(\w\w)(\w\w)$/.exec(Office.context?.officeTheme?.bodyBackgroundColor ?? "");
  if (!channels) return undefined;
  return channels.slice(1).reduce((sum, hex) => sum + parseInt(hex, 16), 0) < 3 * 128;
}

/** Runs a batch, and waits if the user is editing a cell, when Excel would refuse it. */
export function run<T>(batch: (context: Excel.RequestContext) => Promise<T>): Promise<T> {
  return Excel.run({ delayForCellEdit: true }, batch);
}

/** The code of an error that Excel raised. */
export const codeOf = (error: unknown) => (error as Partial<OfficeExtension.Error>).code;

/** Applies formatting that some builds of Excel refuse, and that a report can do without. False if refused. */
export async function tryToFormat(context: Excel.RequestContext, change: () => unknown): Promise<boolean> {
  try {
    change();
    await context.sync();
    return true;
  } catch (error) {
    if (codeOf(error) === undefined) throw error;
    return false;
  }
}

export function rangeAt(sheet: Excel.Worksheet, { row, column, rows, columns }: Box): Excel.Range {
  return sheet.getRangeByIndexes(row, column, rows, columns);
}

export function rangeOf(context: Excel.RequestContext, area: Area): Excel.Range {
  return rangeAt(context.workbook.worksheets.getItem(area.sheet), area);
}

/** What `boxOf` needs loaded. */
export const BOX = "rowIndex, columnIndex, rowCount, columnCount";

export function boxOf(range: Excel.Range): Box {
  return { row: range.rowIndex, column: range.columnIndex, rows: range.rowCount, columns: range.columnCount };
}

/** Rows of `columns` cells that stay well under the 5 MB that Excel on the web allows a request. */
export const rowsInAChunk = (columns: number) => Math.max(1, Math.floor(20_000 / columns));
