import type { Book } from "../grid/book";
import type { GridSheet } from "../grid/gridSheet";
import { clientObject } from "./clientObject";
import { OfficeError } from "./errors";
import type { Handle } from "./handle";
import type { Host } from "./host";

/** The add-in's own sheets, which nobody has had time to protect. */
export const addedSheets = new WeakSet<GridSheet>();

const isProtected = ({ hardships }: Host, sheet: GridSheet) =>
  hardships.on.has("sheets") && !addedSheets.has(sheet);

/** Guards a change to a sheet, or without `sheet` to the workbook's list of sheets. */
export function requireUnprotected({ batch: { host } }: Handle<unknown>, sheet?: GridSheet): void {
  if (sheet ? isProtected(host, sheet) : host.hardships.on.has("workbook"))
    throw new OfficeError("AccessDenied", "You cannot perform the requested operation.");
}

export function workbookProtection(handle: Handle<Book>): Excel.WorkbookProtection {
  return clientObject<Excel.WorkbookProtection, Book>("WorkbookProtection", handle, {
    read: { protected: () => handle.batch.host.hardships.on.has("workbook") },
  });
}

export function sheetProtection(handle: Handle<GridSheet>): Excel.WorksheetProtection {
  return clientObject<Excel.WorksheetProtection, GridSheet>("WorksheetProtection", handle, {
    read: { protected: (sheet) => isProtected(handle.batch.host, sheet) },
  });
}
