import { isReference, parseStructRef, tokenize, type Token } from "@borgar/fx/xlsx";
import { absoluteReference, areaAddress, type Area } from "../../address";
import { closingBracket } from "../brackets";

export interface Table {
  sheet: string;
  name: string;
  area: Area;
  headerRows: number;
  totalRows: number;
  /** In lower case. */
  columns: string[];
}

/** Where a formula stands. A defined name stands nowhere. */
export interface Place {
  sheet: string;
  row: number;
  column: number;
}

/** `WEIBULL_MLE` from `ACME.WEIBULL.MLE` or `ACME_WEIBULL_MLE`: the same function under any namespace. */
const withoutNamespace = (name: string) => name.toUpperCase().split(/[._]/).slice(-2).join("_");

const contains = ({ sheet, area }: Table, at: Place) =>
  sheet === at.sheet &&
  at.row >= area.row &&
  at.row < area.row + area.rows &&
  at.column >= area.column &&
  at.column < area.column + area.columns;

/** The first and last row of a table that a reference's sections cover. */
function sectionRows({ area, headerRows, totalRows }: Table, sections: readonly string[]): [number, number] {
  const [top, end] = [area.row, area.row + area.rows];
  const spans: Record<string, [number, number]> = {
    all: [top, end - 1],
    headers: [top, top + headerRows - 1],
    data: [top + headerRows, end - totalRows - 1],
    totals: [end - totalRows, end - 1],
  };
  const chosen = (sections.length > 0 ? sections : ["data"]).map((section) => spans[section]);
  return [Math.min(...chosen.map((span) => span[0])), Math.max(...chosen.map((span) => span[1]))];
}

/** Turns formulas as Excel stores them into formulas as people type them. */
export class FormulaReader {
  private readonly addInFunctions: Map<string, string>;

  constructor(
    functionNames: readonly string[],
    private readonly tables: readonly Table[],
  ) {
    this.addInFunctions = new Map(functionNames.map((name) => [withoutNamespace(name), name]));
  }

  /** Undefined for a formula that needs another workbook or another add-in. */
  read(stored: string, at?: Place): string | undefined {
    const tokens = tokenize(stored.replace(/^=/, ""));
    const texts = tokens.map((token) => this.readToken(token, at));
    if (texts.includes(undefined)) return undefined;
    tokens.forEach(({ type, value }, i) => {
      const operator =
        type === "func" && /^(?:_xlfn\.)?(ANCHORARRAY|SINGLE)$/i.exec(value)?.[1].toUpperCase();
      if (!operator) return;
      const end = closingBracket(tokens, i + 1);
      const isOneOperand =
        end === i + 3 || (tokens[i + 2]?.type === "func" && closingBracket(tokens, i + 3) === end - 1);
      texts[i] = operator === "SINGLE" ? "@" : "";
      if (isOneOperand) texts[i + 1] = texts[end] = "";
      if (operator === "ANCHORARRAY") texts[end] += "#";
    });
    return `=${texts.join("")}`;
  }

  private readToken(token: Token, at: Place | undefined): string | undefined {
    const { type, value } = token;
    if (type === "func") {
      if (/^_xldudf_/i.test(value)) return this.addInFunctions.get(withoutNamespace(value));
      return /^_xll\./i.test(value) ? undefined : value.replace(/^(_xl(fn|ws|pm|udf)\.)+/i, "");
    }
    if (!isReference(token) && !type.startsWith("context")) return value;
    if (/^'?\[[1-9]\d*\]./.test(value)) return undefined;
    const isTable = type === "structured" || (type === "range_named" && this.tableNamed(value));
    return isTable ? this.tableRange(value, at) : value.replace(/^(_xl(pm|eta)\.|\[0\]!)/i, "");
  }

  private tableNamed(name: string): Table | undefined {
    return this.tables.find((table) => table.name.toLowerCase() === name.toLowerCase());
  }

  /** The playground has no tables, so `Units[Hours]` becomes the range that it stands for. */
  private tableRange(reference: string, at: Place | undefined): string | undefined {
    const parsed = reference.includes("[") ? parseStructRef(reference) : undefined;
    const { table: name = reference, columns = [], sections = [] } = parsed ?? {};
    const table = name
      ? this.tableNamed(name)
      : this.tables.find((candidate) => at && contains(candidate, at));
    if (!table) return undefined;
    const indexes = columns.map((column) => table.columns.indexOf(column.toLowerCase()));
    const [left, right] =
      indexes.length > 0 ? [Math.min(...indexes), Math.max(...indexes)] : [0, table.area.columns - 1];
    const isThisRow = sections.includes("this row");
    if (left < 0 || (isThisRow && !at)) return undefined;
    const [top, bottom] = isThisRow && at ? [at.row, at.row] : sectionRows(table, sections);
    if (bottom < top) return "#REF!";
    const area = {
      row: top,
      column: table.area.column + left,
      rows: bottom - top + 1,
      columns: right - left + 1,
    };
    const qualified = absoluteReference(table.sheet, areaAddress(area));
    const split = qualified.lastIndexOf("!") + 1;
    const address = isThisRow ? qualified.slice(split).replace(/\$(?=\d)/g, "") : qualified.slice(split);
    return (table.sheet === at?.sheet ? "" : qualified.slice(0, split)) + address;
  }
}
