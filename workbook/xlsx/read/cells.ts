import { translateFormulaToA1, translateFormulaToR1C1 } from "@borgar/fx/xlsx";
import { dateToSerial, getFormatDateInfo } from "numfmt";
import { cellAddress, MAX_COLUMNS, MAX_ROWS, parseArea } from "../../address";
import { requireFewCells } from "../../limits";
import type { Cell, CellValue } from "../../workbook";
import { decodeCellText } from "../xml";
import { damaged } from "./archive";
import type { Context } from "./context";
import type { XmlNode } from "./node";

const DAYS_FROM_1900_TO_1904 = 1462;
/** Whole columns are often formatted cell by cell. Past this many, empty cells lose their style. */
const MOST_BLANK_CELLS = 500_000;

/** The text of a shared or inline string: its runs joined, without its phonetic guide. */
export function stringOf(item: XmlNode): string {
  return decodeCellText([item, ...item.all("r")].map((run) => run.find("t")?.text ?? "").join(""));
}

/** A `t="d"` cell holds an ISO date, a time, or both. */
function isoSerial(text: string): number | undefined {
  const parts = /^(?:(\d{4})-(\d\d)-(\d\d))?T?(?:(\d\d):(\d\d)(?::([\d.]+))?)?Z?$/.exec(text);
  if (!parts) return undefined;
  const [year, month, day, hours, minutes, seconds] = parts.slice(1).map((part) => Number(part ?? 0));
  return (
    (year ? (dateToSerial([year, month, day]) ?? 0) : 0) + (hours * 3600 + minutes * 60 + seconds) / 86_400
  );
}

function showsDate(numberFormat: string | undefined): boolean {
  try {
    const { year, month, day } = getFormatDateInfo(numberFormat ?? "General");
    return year || month || day;
  } catch {
    return false;
  }
}

/** Reads one sheet's cells, row by row. */
export class CellReader {
  readonly cells: Cell[] = [];
  private row = -1;
  /** Formulas that were filled down or across are stored once. These are in R1C1 form, by their `si`. */
  private readonly shared = new Map<string, string>();
  private readonly epochShifts: number[];
  private readonly hasStyle: boolean[];

  constructor(
    private readonly sheet: string,
    private readonly context: Context,
  ) {
    const { styles, is1904 } = context;
    this.epochShifts = styles.map((style) =>
      is1904 && showsDate(style.numberFormat) ? DAYS_FROM_1900_TO_1904 : 0,
    );
    this.hasStyle = styles.map((style) => Object.keys(style).length > 0);
  }

  /** Gives the row's index. Rows and cells may leave out their address, and then follow the one before. */
  readRow(node: XmlNode): number {
    this.row = (node.number("r") ?? this.row + 2) - 1;
    let column = -1;
    for (const child of node.children) {
      if (child.name !== "c") continue;
      const address = child.get("r");
      const at = address === undefined ? { row: this.row, column: column + 1 } : parseArea(address);
      if (!at || !Number.isInteger(at.row) || at.row < 0 || at.row >= MAX_ROWS || at.column >= MAX_COLUMNS) {
        throw damaged(`sheet "${this.sheet}" has a cell outside the grid`);
      }
      column = at.column;
      this.readCell(child, { row: at.row, column });
    }
    return this.row;
  }

  private readCell(node: XmlNode, cell: Cell): void {
    const { counts, lost } = this.context;
    const style = node.number("s") ?? 0;
    const value = this.valueOf(node, cell, style);
    if (value !== undefined) cell.value = value;
    const formula = node.find("f");
    if (formula) this.readFormula(formula, cell);
    if (this.hasStyle[style]) cell.style = style;
    if (value !== undefined || cell.formula) requireFewCells(++counts.filled);
    else if (cell.style === undefined || style === 0) return;
    else if (++counts.blank > MOST_BLANK_CELLS) return void lost.add("the formats of some empty cells");
    this.cells.push(cell);
  }

  private valueOf(node: XmlNode, cell: Cell, style: number): CellValue | undefined {
    const [type, text, inline] = [node.get("t"), node.find("v")?.text, node.find("is")];
    if (inline) return stringOf(inline);
    if (text === undefined) return undefined;
    if (type === "str" || type === "inlineStr") return decodeCellText(text);
    const token = text.trim();
    if (token === "") return undefined;
    if (type === "b") return token === "1" || token === "true";
    if (type === "e") return { error: token };
    if (type === "d") return isoSerial(token) ?? token;
    if (type === "s") {
      const string = this.context.strings[Number(token)];
      if (string === undefined) throw damaged(`the text of ${this.nameOf(cell)} is missing`);
      return string;
    }
    // Some exporters write NaN or INF as a number.
    const number = /^[-+\d.eE]+$/.test(token) ? Number(token) : NaN;
    return Number.isFinite(number) ? number + (this.epochShifts[style] ?? 0) : token;
  }

  private readFormula(node: XmlNode, cell: Cell): void {
    const { row, column } = cell;
    let stored: string | undefined = decodeCellText(node.text);
    if (node.get("t") === "shared") {
      const [id, address] = [node.get("si") ?? "", cellAddress(row, column)];
      const shared = this.shared.get(id);
      if (!stored) stored = shared && translateFormulaToA1(shared, address);
      else if (node.get("ref")) this.shared.set(id, translateFormulaToR1C1(stored, address));
    } else if (!stored && node.get("t") !== "dataTable") {
      // Excel leaves an empty formula in the cells of a volatile spill.
      return;
    }
    const formula = stored && this.context.formulas.read(stored, { sheet: this.sheet, row, column });
    if (!formula) {
      this.context.frozenFormulas.push(this.nameOf(cell));
      cell.value ??= { error: "#N/A" };
      return;
    }
    const marked = node.get("t") === "array" ? formula : this.context.intersections.marked(formula);
    if (!marked && cell.value !== undefined) return void this.context.unclearFormulas.push(this.nameOf(cell));
    cell.formula = marked ?? formula;
    const area = node.get("t") === "array" ? parseArea(node.get("ref") ?? "") : undefined;
    if (area && area.rows * area.columns > 1) cell.spill = { rows: area.rows, columns: area.columns };
  }

  private nameOf({ row, column }: Cell): string {
    return `${this.sheet}!${cellAddress(row, column)}`;
  }
}
