import type { Chart } from "./chart";

/**
 * A workbook as plain JSON, between the grid and the file formats. Rows and columns count from 0.
 * Lengths are in points and colours are `#RRGGBB`, as in Office.js.
 */
export interface Workbook {
  sheets: Sheet[];
  /** Cells point into this list. */
  styles: CellStyle[];
  names: DefinedName[];
  customXmlParts: CustomXmlPart[];
  /** An index into `sheets`. */
  activeSheet: number;
}

export interface Sheet {
  name: string;
  /** Only cells that hold a value, a formula or a style, each once, in any order. */
  cells: Cell[];
  hidden?: boolean;
  tabColor?: string;
  /** Gridlines show unless this is false. */
  showGridlines?: boolean;
  defaultColumnWidth?: number;
  defaultRowHeight?: number;
  columnWidths?: Record<number, number>;
  rowHeights?: Record<number, number>;
  hiddenColumns?: number[];
  hiddenRows?: number[];
  /** Addresses such as `A1:D1`. */
  merges?: string[];
  frozen?: { rows: number; columns: number };
  print?: PrintSetup;
  charts?: Chart[];
  /** Cells that offer a drop-down list. */
  lists?: { address: string; values: string[] }[];
  /** Cells coloured by their value, between two or three fixed stops. */
  colorScales?: { address: string; stops: { value: number; color: string }[] }[];
}

/** Excel's own defaults, which hold where a sheet names none. */
export const DEFAULT_COLUMN_WIDTH = 48;
export const DEFAULT_ROW_HEIGHT = 15;
export const DEFAULT_FONT = { name: "Calibri", size: 11 };

export interface CellError {
  /** Such as `#N/A`. */
  error: string;
}

/** A string is always text, whatever it looks like. A date is a serial number of the 1900 system. */
export type CellValue = number | string | boolean | CellError;

export interface Cell {
  row: number;
  column: number;
  /** For a formula, its last result. */
  value?: CellValue;
  /** As typed in English Excel, with the `=`: `=LIFE.SURV(E2#,20)`. */
  formula?: string;
  /** The size of a formula's result, if more than one cell. The other cells hold its values, and no formula. */
  spill?: { rows: number; columns: number };
  /** An index into the workbook's `styles`. */
  style?: number;
}

export const BORDER_SIDES = ["left", "right", "top", "bottom"] as const;
export const BORDER_STYLES = ["hair", "thin", "medium", "thick", "dashed", "dotted", "double"] as const;

export interface Border {
  style: (typeof BORDER_STYLES)[number];
  color: string;
}

export interface CellStyle {
  /** An Excel format code, such as `0.0%`. */
  numberFormat?: string;
  fontName?: string;
  fontSize?: number;
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  strikethrough?: boolean;
  color?: string;
  fill?: string;
  horizontalAlignment?: "left" | "center" | "right";
  verticalAlignment?: "top" | "center" | "bottom";
  wrapText?: boolean;
  indent?: number;
  borders?: Partial<Record<(typeof BORDER_SIDES)[number], Border>>;
}

export interface PrintSetup {
  orientation?: "portrait" | "landscape";
  /** Pages across and down to shrink to; 0 is as many as it takes. */
  fitToPages?: { wide: number; tall: number };
  /** An address such as `A1:L60` or `A:L`. */
  area?: string;
  /** Rows repeated on each page, such as `1:2`. */
  titleRows?: string;
}

export interface DefinedName {
  name: string;
  /** With the `=`: `=Tyres!$A$2:$A$128`. */
  formula: string;
  /** The sheet it is local to, if it is not the whole workbook's. */
  sheet?: string;
  hidden?: boolean;
  comment?: string;
}

export interface CustomXmlPart {
  /** A GUID in braces. */
  id: string;
  xml: string;
}

export interface OpenedFile {
  workbook: Workbook;
  /** Sentences for the user: what was assumed, what was left as text, and what was not kept. */
  notes: string[];
}

export interface FileOptions {
  /** The add-in's functions as they are typed, with any namespace. Files spell them differently. */
  functionNames: readonly string[];
}

/** A file that cannot be opened or saved. The message is for the user, and names the cause and the way out. */
export class FileError extends Error {
  override name = "FileError";
}

export function isCellError(value: unknown): value is CellError {
  return typeof value === "object" && value !== null && "error" in value;
}
