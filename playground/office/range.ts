import type { Value } from "../calculation/values";
import { areaAddress, type Area } from "../../workbook/address";
import type { GridSheet } from "../grid/gridSheet";
import {
  itemsOver,
  rangeHandles,
  readCells,
  requireFewEnough,
  surroundingRegion,
  writeCells,
  type CellRange,
} from "./cellRange";
import { clientObject, collection } from "./clientObject";
import { check, text } from "./errors";
import type { Handle } from "./handle";
import { requireUnprotected } from "./protection";
import { conditionalFormats, dataValidation } from "./rangeAids";
import { rangeFormat } from "./rangeFormat";

const plain = (value: Value | undefined) => (typeof value === "object" ? value.error : (value ?? ""));

function typeOf(value: Value | undefined): Excel.RangeValueType {
  const types: Record<string, string> = {
    number: "Double",
    string: "String",
    boolean: "Boolean",
    object: "Error",
  };
  return (types[typeof value] ?? "Empty") as Excel.RangeValueType;
}

/** A cell that a formula spills into has no formula or content of its own. */
function formulas(cells: CellRange) {
  const results = cells.sheet.book.calculation.results();
  const { id } = cells.sheet;
  return readCells(cells, (value, row, column) => {
    const isCalculated = results.valueAt(id, row, column) !== undefined;
    return isCalculated ? (results.formulas.get(id, row, column)?.text ?? "") : plain(value);
  });
}

function setNumberFormats(cells: CellRange, formats: unknown): void {
  const formatAt = itemsOver(cells, formats);
  cells.sheet.restyle(cells, (style, row, column) => {
    const format = formatAt(row, column);
    if (format === null) return style;
    return { ...style, numberFormat: format === "General" ? undefined : text(format, 255) };
  });
}

function hiddenRows({ sheet: { worksheet }, row, rows }: CellRange): boolean[] {
  return Array.from({ length: rows }, (_, i) => !worksheet.getRowRawVisible(row + i));
}

function spillOf({ sheet, row, column, rows, columns }: CellRange): Area | undefined {
  check(rows * columns === 1, "Only a single cell has a spill.");
  return sheet.spillAt(row, column);
}

/** A sheet has ranges and a range has a sheet, so the way to make that is passed in. */
export function range(
  handle: Handle<CellRange>,
  worksheet: (sheet: Handle<GridSheet>) => Excel.Worksheet,
): Excel.Range {
  const onSameSheet = (find: (cells: CellRange) => Area | undefined) =>
    range(
      handle.find((cells) => {
        const area = find(cells);
        return area && { ...area, sheet: cells.sheet };
      }),
      worksheet,
    );
  const write = (cells: CellRange, array: unknown) => {
    requireUnprotected(handle, cells.sheet);
    writeCells(cells, array);
  };
  const region = (cells: CellRange) => {
    requireUnprotected(handle, cells.sheet);
    return surroundingRegion(cells);
  };
  const object = clientObject<Excel.Range, CellRange>("Range", handle, {
    read: {
      rowIndex: ({ row }) => row,
      columnIndex: ({ column }) => column,
      rowCount: ({ rows }) => rows,
      columnCount: ({ columns }) => columns,
      rowHidden: (cells) => {
        const kinds = new Set(hiddenRows(cells));
        return (kinds.size > 1 ? null : kinds.has(true)) as boolean;
      },
      values: (cells) => readCells(cells, plain),
      valueTypes: (cells) => readCells(cells, typeOf),
      formulas,
      numberFormat: (cells) =>
        readCells(cells, (_, row, column) => cells.sheet.styleAt(row, column).numberFormat ?? "General"),
    },
    write: { values: write, formulas: write, numberFormat: setNumberFormats },
    children: {
      worksheet: () => worksheet(handle.find(({ sheet }) => sheet)),
      format: () => rangeFormat(handle),
      dataValidation: () => dataValidation(handle),
      conditionalFormats: () => conditionalFormats(handle),
    },
    methods: {
      getRowProperties: () => handle.result((cells) => hiddenRows(cells).map((rowHidden) => ({ rowHidden }))),
      getSurroundingRegion: () => range(handle.find(region), worksheet),
      getUsedRangeOrNullObject: (valuesOnly = false) =>
        onSameSheet((cells) => cells.sheet.usedPart(cells, valuesOnly)),
      getSpillingToRangeOrNullObject: () => onSameSheet(spillOf),
      // The grid has no tables.
      getTables: () =>
        collection<Excel.TableScopedCollection, CellRange, never>("TableScopedCollection", handle, {
          list: () => [],
          wrap: (item) => item.target,
        }),
      merge: (across = false) =>
        handle.change((cells) => {
          check(!across, `The playground cannot merge ${areaAddress(cells)} row by row.`);
          requireFewEnough(cells);
          cells.sheet.merge(cells);
        }),
      select: () => handle.show((cells) => cells.sheet.select(cells)),
    },
  });
  rangeHandles.set(object, handle);
  return object;
}
