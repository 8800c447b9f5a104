import type { Area } from "../../workbook/address";
import type { Book } from "../grid/book";
import type { GridSheet } from "../grid/gridSheet";
import { areaAt, cellRange } from "./cellRange";
import { charts } from "./charts";
import { clientObject, collection } from "./clientObject";
import { between, check, flag, found, OfficeError, oneOf } from "./errors";
import type { Handle } from "./handle";
import { addedSheets, requireUnprotected, sheetProtection } from "./protection";
import { range } from "./range";

function freeName(book: Book, name: string, owner?: GridSheet): string {
  const isValid = typeof name === "string" && /^(?!'|history$)[^\\/?*[\]:]{1,31}(?<!')$/i.test(name);
  check(isValid, `Excel does not allow a sheet named ${JSON.stringify(name)}.`);
  const holder = book.sheetNamed(name);
  if (holder && holder !== owner)
    throw new OfficeError("ItemAlreadyExists", `A sheet is named ${name} already.`);
  return name;
}

function addSheet(handle: Handle<Book>, name: string): GridSheet {
  requireUnprotected(handle);
  const sheet = handle.target.addSheet(freeName(handle.target, name));
  addedSheets.add(sheet);
  return sheet;
}

function deleteSheet(handle: Handle<GridSheet>, sheet: GridSheet): void {
  requireUnprotected(handle);
  if (!sheet.book.sheets.some((other) => other !== sheet && !other.worksheet.isSheetHidden())) {
    throw new OfficeError("InvalidOperation", "A workbook must keep one visible sheet.");
  }
  sheet.delete();
}

function parsedArea(address: unknown): Area {
  const area = typeof address === "string" ? areaAt(address) : undefined;
  check(area !== undefined, `${String(address)} is not an address.`);
  return area;
}

function pageLayout(handle: Handle<GridSheet>) {
  const printOf = (sheet: GridSheet) => (sheet.extras.print ??= {});
  return clientObject<Excel.PageLayout, GridSheet>("PageLayout", handle, {
    write: {
      orientation: (sheet, name) =>
        (printOf(sheet).orientation =
          oneOf(name, ["Portrait", "Landscape"]) === "Portrait" ? "portrait" : "landscape"),
      zoom: (sheet, { horizontalFitToPages = 0, verticalFitToPages = 0 }) =>
        (printOf(sheet).fitToPages = {
          wide: between(horizontalFitToPages, 0, 32_767),
          tall: between(verticalFitToPages, 0, 32_767),
        }),
    },
    methods: {
      setPrintArea: (address) =>
        handle.change((sheet) => {
          parsedArea(address);
          printOf(sheet).area = address as string;
        }),
    },
  });
}

export function worksheet(handle: Handle<GridSheet>): Excel.Worksheet {
  const rangeAt = (area: () => Area) =>
    range(
      handle.find((sheet) => cellRange(sheet, area())),
      worksheet,
    );
  return clientObject<Excel.Worksheet, GridSheet>("Worksheet", handle, {
    read: { name: (sheet) => sheet.name },
    write: {
      name: (sheet, name) => {
        requireUnprotected(handle);
        sheet.rename(freeName(sheet.book, name, sheet));
      },
      showGridlines: (sheet, isShown) => sheet.showGridlines(flag(isShown)),
    },
    children: {
      charts: () => charts(handle),
      pageLayout: () => pageLayout(handle),
      protection: () => sheetProtection(handle),
    },
    methods: {
      getRange: (address) => rangeAt(() => parsedArea(address)),
      getRangeByIndexes: (row, column, rows, columns) => rangeAt(() => ({ row, column, rows, columns })),
      getCell: (row, column) => rangeAt(() => ({ row, column, rows: 1, columns: 1 })),
      activate: () => handle.show((sheet) => sheet.activate()),
      delete: () => handle.change((sheet) => deleteSheet(handle, sheet)),
    },
  });
}

export function worksheets(handle: Handle<Book>): Excel.WorksheetCollection {
  return collection<Excel.WorksheetCollection, Book, GridSheet>(
    "WorksheetCollection",
    handle,
    { list: (book) => book.sheets, wrap: worksheet },
    {
      add: (name = "") => worksheet(handle.create(() => addSheet(handle, name))),
      getItem: (name) =>
        worksheet(handle.find((book) => found(book.sheetNamed(name), `sheet named ${name}`))),
      getItemOrNullObject: (name) => worksheet(handle.find((book) => book.sheetNamed(name))),
      getActiveWorksheet: () => worksheet(handle.find((book) => book.activeSheet)),
    },
  );
}
