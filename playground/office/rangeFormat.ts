import type { Border, CellStyle } from "../../workbook/workbook";
import { requireFewEnough, type CellRange } from "./cellRange";
import { clientObject } from "./clientObject";
import { between, color, flag, oneOf } from "./errors";
import type { Handle } from "./handle";

const ACROSS = { General: undefined, Left: "left", Center: "center", Right: "right" } as const;
const DOWN = { Top: "top", Center: "center", Bottom: "bottom" } as const;
const EDGES = { EdgeTop: "top", EdgeBottom: "bottom", EdgeLeft: "left", EdgeRight: "right" } as const;
const LINES = { Continuous: "thin", Dash: "dashed", Dot: "dotted", Double: "double" } as const;

function lookUp<T extends object>(table: T, key: unknown): T[keyof T] {
  return table[oneOf(key, Object.keys(table)) as keyof T];
}

function restyle(cells: CellRange, change: CellStyle): void {
  requireFewEnough(cells);
  cells.sheet.restyle(cells, (style) => ({ ...style, ...change }));
}

interface Edge extends CellRange {
  readonly side: (typeof EDGES)[keyof typeof EDGES];
}

function edgeOf(cells: CellRange, index: unknown): Edge {
  const side = lookUp(EDGES, index);
  const row = side === "bottom" ? cells.row + cells.rows - 1 : cells.row;
  const column = side === "right" ? cells.column + cells.columns - 1 : cells.column;
  return {
    ...cells,
    row,
    column,
    side,
    ...(side === "top" || side === "bottom" ? { rows: 1 } : { columns: 1 }),
  };
}

function setBorder(edge: Edge, change: Partial<Border>): void {
  edge.sheet.restyle(edge, (style) => {
    const border: Border = { style: "thin", color: "#000000", ...style.borders?.[edge.side], ...change };
    return { ...style, borders: { ...style.borders, [edge.side]: border } };
  });
}

function border(handle: Handle<Edge>) {
  return clientObject<Excel.RangeBorder, Edge>("RangeBorder", handle, {
    write: {
      style: (edge, style) => setBorder(edge, { style: lookUp(LINES, style) }),
      color: (edge, value) => setBorder(edge, { color: color(value) }),
    },
  });
}

export function rangeFormat(handle: Handle<CellRange>): Excel.RangeFormat {
  return clientObject<Excel.RangeFormat, CellRange>("RangeFormat", handle, {
    write: {
      horizontalAlignment: (cells, name) => restyle(cells, { horizontalAlignment: lookUp(ACROSS, name) }),
      verticalAlignment: (cells, name) => restyle(cells, { verticalAlignment: lookUp(DOWN, name) }),
      wrapText: (cells, wraps) => restyle(cells, { wrapText: flag(wraps) }),
      indentLevel: (cells, level) => restyle(cells, { indent: between(level, 0, 250) }),
      columnWidth: (cells, width) => cells.sheet.setColumnWidth(cells, between(width, 0, 1342)),
      rowHeight: (cells, height) => cells.sheet.setRowHeight(cells, between(height, 0, 409)),
    },
    children: {
      font: () =>
        clientObject<Excel.RangeFont, CellRange>("RangeFont", handle, {
          write: {
            bold: (cells, isBold) => restyle(cells, { bold: flag(isBold) }),
            italic: (cells, isItalic) => restyle(cells, { italic: flag(isItalic) }),
            size: (cells, size) => restyle(cells, { fontSize: between(size, 1, 409) }),
            color: (cells, value) => restyle(cells, { color: color(value) }),
          },
        }),
      fill: () =>
        clientObject<Excel.RangeFill, CellRange>("RangeFill", handle, {
          write: { color: (cells, value) => restyle(cells, { fill: color(value) }) },
        }),
      borders: () =>
        clientObject<Excel.RangeBorderCollection, CellRange>("RangeBorderCollection", handle, {
          methods: { getItem: (index: string) => border(handle.find((cells) => edgeOf(cells, index))) },
        }),
    },
  });
}
