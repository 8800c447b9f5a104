import { readFileSync } from "node:fs";
import { join } from "node:path";
import {
  TextReader,
  TextWriter,
  Uint8ArrayReader,
  Uint8ArrayWriter,
  ZipReader,
  ZipWriter,
} from "@zip.js/zip.js";
import { openFile } from "../../workbook";
import { cellAddress } from "../../workbook/address";

export const OPTIONS = { functionNames: ["WEIBULL.MLE", "LIFE.SURV", "KM.SURV"] };

export const open = (content, name = "data.csv", options = OPTIONS) =>
  openFile(new File([content], name), options);

export const fixture = (name) => readFileSync(join(__dirname, "../fixtures/files", name));

/** A sheet's cells by address. */
export const cellsOf = (sheet) =>
  Object.fromEntries(sheet.cells.map((cell) => [cellAddress(cell.row, cell.column), cell]));

/** The first sheet's values, with `null` for an empty cell before the last of its row. */
export function rowsOf({ workbook }) {
  const rows = [];
  for (const { row, column, value } of workbook.sheets[0].cells) (rows[row] ??= [])[column] = value;
  return Array.from(rows, (cells) => Array.from(cells ?? [], (value) => value ?? null));
}

export async function zip(parts, options = {}) {
  const writer = new ZipWriter(new Uint8ArrayWriter(), {
    useWebWorkers: false,
    zip64: false,
    dataDescriptor: false,
    ...options,
  });
  for (const [path, text] of Object.entries(parts)) await writer.add(path, new TextReader(text));
  return Buffer.from(await writer.close());
}

export async function unzip(bytes) {
  const parts = {};
  for (const entry of await new ZipReader(new Uint8ArrayReader(new Uint8Array(bytes)), {
    useWebWorkers: false,
  }).getEntries()) {
    parts[entry.filename] = await entry.getData(new TextWriter());
  }
  return parts;
}

/** The least that makes a workbook, around one sheet's rows. */
export const partsAround = (rows) => ({
  "xl/workbook.xml": '<workbook xmlns:r="r"><sheets><sheet name="S" r:id="a"/></sheets></workbook>',
  "xl/_rels/workbook.xml.rels":
    '<Relationships><Relationship Id="a" Type="x/worksheet" Target="/XL/Sheet.xml"/></Relationships>',
  "xl/sheet.xml": `<x:worksheet xmlns:x="x"><x:sheetData>${rows}</x:sheetData></x:worksheet>`,
});
