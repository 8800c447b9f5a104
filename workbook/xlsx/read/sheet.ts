import { areaAddress, MAX_COLUMNS, parseArea } from "../../address";
import { DEFAULT_COLUMN_WIDTH, DEFAULT_ROW_HEIGHT, type PrintSetup, type Sheet } from "../../workbook";
import { POINTS_PER_CHARACTER, roundPoints } from "../geometry";
import type { Relationship } from "./archive";
import { CellReader } from "./cells";
import type { Context } from "./context";
import { readDrawing } from "./drawing";
import { defined, definedOrNothing, type XmlNode } from "./node";
import { RuleReader } from "./rules";
import { oneOf } from "./styles";

export interface SheetPart {
  name: string;
  path: string;
  hidden: boolean;
  relationships: Relationship[];
}

/** By the name of an element in the sheet, or the kind of a part that it points to. */
const NOT_KEPT = new Map([
  ["hyperlink", "hyperlinks"],
  ["autoFilter", "filters"],
  ["sparklineGroup", "sparklines"],
  ["oddHeader", "page headers and footers"],
  ["oddFooter", "page headers and footers"],
  ["comments", "comments"],
  ["pivotTable", "pivot tables (their cells are kept as values)"],
  ["ctrlProp", "form controls"],
  ["oleObject", "embedded objects"],
  ["slicer", "slicers"],
]);

const unlessEmpty = <T>(list: T[]) => (list.length > 0 ? list : undefined);
const unless = (value: number | undefined, usual: number) => (value === usual ? undefined : value);
const widthInPoints = (characters: number | undefined) =>
  characters ? roundPoints(characters * POINTS_PER_CHARACTER) : undefined;

function readColumns(root: XmlNode, usualWidth: number): Partial<Sheet> {
  const widths: Record<number, number> = {};
  const hidden = new Set<number>();
  for (const node of root.all("cols", "col").slice(0, MAX_COLUMNS)) {
    const width = widthInPoints(node.number("width"));
    const end = Math.min(node.number("max") ?? 0, MAX_COLUMNS);
    for (let column = Math.max(Math.floor(node.number("min") ?? 1), 1) - 1; column < end; column++) {
      if (width && width > 0 && (width !== usualWidth || node.flag("customWidth"))) widths[column] = width;
      if (node.flag("hidden")) hidden.add(column);
    }
  }
  return { columnWidths: definedOrNothing(widths), hiddenColumns: unlessEmpty([...hidden]) };
}

function readView(view: XmlNode | undefined): Partial<Sheet> {
  const pane = view?.find("pane");
  const isFrozen = pane?.get("state")?.startsWith("frozen");
  return {
    showGridlines: view?.flag("showGridLines") === false ? false : undefined,
    frozen:
      pane && isFrozen
        ? { rows: pane.number("ySplit") ?? 0, columns: pane.number("xSplit") ?? 0 }
        : undefined,
  };
}

function readPrintSetup(root: XmlNode): PrintSetup | undefined {
  const setup = root.find("pageSetup");
  const fits = root.find("sheetPr", "pageSetUpPr")?.flag("fitToPage");
  return definedOrNothing({
    orientation: oneOf(["portrait", "landscape"] as const, setup?.get("orientation")),
    fitToPages: fits
      ? { wide: setup?.number("fitToWidth") ?? 1, tall: setup?.number("fitToHeight") ?? 1 }
      : undefined,
  });
}

export async function readSheet(
  { name, path, hidden, relationships }: SheetPart,
  context: Context,
): Promise<Sheet> {
  const { archive, colors, lost } = context;
  const reader = new CellReader(name, context);
  const heights = new Map<number, number>();
  const hiddenRows: number[] = [];
  const rules = new RuleReader(context);
  const readRow = (node: XmlNode) => {
    const [row, height = 0] = [reader.readRow(node), node.number("ht")];
    if (height > 0) heights.set(row, height);
    if (node.flag("hidden")) hiddenRows.push(row);
  };
  const handlers = new Map<string, (node: XmlNode) => void>([
    ["row", readRow],
    ["dataValidation", (node) => rules.readValidation(node)],
    ["conditionalFormatting", (node) => rules.readConditionalFormat(node)],
  ]);
  for (const [key, what] of NOT_KEPT) handlers.set(key, () => lost.add(what));
  const root = await archive.xml(path, handlers);

  const format = root.find("sheetFormatPr");
  const usualWidth = widthInPoints(format?.number("defaultColWidth")) ?? DEFAULT_COLUMN_WIDTH;
  const usualHeight = format?.number("defaultRowHeight") || DEFAULT_ROW_HEIGHT;
  const merges = root
    .all("mergeCells", "mergeCell")
    .flatMap((node) => parseArea(node.get("ref") ?? "") ?? []);
  const sheet: Sheet = defined({
    name,
    cells: reader.cells,
    hidden: hidden || undefined,
    tabColor: colors.ofCell(root.find("sheetPr", "tabColor")),
    ...readView(root.find("sheetViews", "sheetView")),
    defaultColumnWidth: unless(usualWidth, DEFAULT_COLUMN_WIDTH),
    defaultRowHeight: unless(usualHeight, DEFAULT_ROW_HEIGHT),
    ...readColumns(root, usualWidth),
    rowHeights: definedOrNothing(
      Object.fromEntries([...heights].filter(([, height]) => height !== usualHeight)),
    ),
    hiddenRows: unlessEmpty(hiddenRows),
    merges: unlessEmpty(merges.map(areaAddress)),
    print: readPrintSetup(root),
    lists: unlessEmpty(rules.lists),
    colorScales: unlessEmpty(rules.colorScales),
  });

  if (root.find("sheetProtection")?.flag("sheet")) lost.add("sheet protection");
  for (const { kind, path: target } of relationships) {
    const what = NOT_KEPT.get(kind);
    if (what) lost.add(what);
    const charts = kind === "drawing" ? await readDrawing(target, sheet, context) : [];
    if (charts.length > 0) sheet.charts = charts;
  }
  return sheet;
}
