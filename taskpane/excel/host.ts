import type { Area, Box } from "../../analysis/address";
import { whenNotEditing } from "./cellEdit";
import { registerCellMenu } from "./cellMenu";
import { codeOf } from "./errors";

/** Resolves once Office.js is ready, with the reason why the pane cannot work here, if there is one. */
export async function connect(): Promise<string | undefined> {
  if (typeof Office === "undefined")
    return "Office.js did not load. Check the connection and reopen the pane.";
  registerCellMenu();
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

/** Batches that one Undo takes back. */
export type Group = Excel.RequestContext;

/**
 * Runs a batch, in `group` if one is given. It starts again if it meets a cell in edit mode, so one that
 * writes in several steps must `commit` each.
 */
export function run<T>(batch: (context: Excel.RequestContext) => Promise<T>, group?: Group): Promise<T> {
  return whenNotEditing(() => (group ? batch(group) : Excel.run({ delayForCellEdit: false }, batch)));
}

/** Sends one step of a batch, and waits out a cell in edit mode. `change` must find its objects afresh. */
export function commit<T>(context: Excel.RequestContext, change: () => T): Promise<T> {
  return whenNotEditing(() => context.sync(change()));
}

export const isUndoTrouble = (error: unknown) => codeOf(error) === "UndoNotSupported";

/** Runs `work` so that one Undo takes back all that it does in the group, where Excel can. */
export function inUndoGroup<T>(work: (group?: Group) => Promise<T>): Promise<T> {
  const canGroup = Office.context.requirements.isSetSupported("ExcelApi", "1.20");
  return canGroup ? Excel.run({ mergeUndoGroup: true }, work) : work();
}

/** Has Excel fetch the list of our functions afresh whenever this workbook is opened. It may keep one for a day. */
export function refreshFunctionsOnOpening(): Promise<unknown> {
  const { settings } = Office.context.document;
  settings.set("Office.ForceRefreshCustomFunctionsCache", true);
  return new Promise((resolve) => settings.saveAsync(resolve));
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
