import { areaAddress, cellAddress } from "../../address";
import type { IndexedSet } from "../../indexedSet";
import { FileError, isCellError, type Cell, type CellValue, type Sheet } from "../../workbook";
import { element, encodeCellText, type Markup } from "../xml";
import { storeFormula } from "./formulas";

const LONGEST_TEXT = 32_767;
/** The only errors that a cell may hold in a file. Excel too stores newer ones, such as #SPILL!, as #VALUE!. */
const STORABLE_ERRORS = new Set(["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"]);

export interface CellContext {
  readonly strings: IndexedSet<string>;
  /** In capitals. */
  readonly addInFunctions: ReadonlySet<string>;
}

export function textXml(tag: string, text: string): Markup {
  return element(
    tag,
    { "xml:space": /^\s|\s$|\n/.test(text) ? "preserve" : undefined },
    encodeCellText(text),
  );
}

/** The cell's type and its `v` element. */
function storedValue(
  value: CellValue | undefined,
  isCalculated: boolean,
  strings: IndexedSet<string>,
): [string?, Markup?] {
  const v = (content: string | number) => element("v", {}, content);
  if (value === undefined) return [];
  if (isCellError(value)) return ["e", v(STORABLE_ERRORS.has(value.error) ? value.error : "#VALUE!")];
  if (typeof value === "boolean") return ["b", v(Number(value))];
  if (typeof value === "number") return Number.isFinite(value) ? [undefined, v(value)] : ["e", v("#NUM!")];
  return isCalculated || value === "" ? ["str", textXml("v", value)] : ["s", v(strings.indexOf(value))];
}

function cellXml(cell: Cell, { strings, addInFunctions }: CellContext): Markup {
  const { row, column, value, spill, style } = cell;
  const formula = cell.formula ? storeFormula(cell.formula, addInFunctions) : undefined;
  const isArray = formula && (formula.isDynamic || spill !== undefined);
  const [t, stored] = storedValue(value, formula !== undefined, strings);
  const extent = isArray
    ? { t: "array", ref: areaAddress({ row, column, rows: 1, columns: 1, ...spill }) }
    : {};
  return element(
    "c",
    {
      r: cellAddress(row, column),
      s: style === undefined ? undefined : style + 1,
      t,
      cm: isArray ? 1 : undefined,
    },
    formula && element("f", extent, encodeCellText(formula.text)),
    stored,
  );
}

export function sheetDataXml(sheet: Sheet, context: CellContext): Markup {
  const { rowHeights = {} } = sheet;
  const hidden = new Set(sheet.hiddenRows);
  const rows = new Map<number, Cell[]>(
    [...Object.keys(rowHeights).map(Number), ...hidden].map((row) => [row, []]),
  );
  for (const cell of sheet.cells) {
    if (typeof cell.value === "string" && cell.value.length > LONGEST_TEXT) {
      const name = `${sheet.name}!${cellAddress(cell.row, cell.column)}`;
      throw new FileError(
        `${name} holds more than the 32,767 characters that Excel allows. Shorten it, and save again.`,
      );
    }
    const cells = rows.get(cell.row);
    if (cells) cells.push(cell);
    else rows.set(cell.row, [cell]);
  }
  const rowXml = ([row, cells]: [number, Cell[]]) =>
    element(
      "row",
      {
        r: row + 1,
        ht: rowHeights[row],
        hidden: hidden.has(row) || undefined,
        customHeight: row in rowHeights || undefined,
      },
      cells.sort((a, b) => a.column - b.column).map((cell) => cellXml(cell, context)),
    );
  return element("sheetData", {}, [...rows].sort(([a], [b]) => a - b).map(rowXml));
}
