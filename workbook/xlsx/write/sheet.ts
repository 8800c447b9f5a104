import { areaAddress, cellAddress } from "../../address";
import { DEFAULT_COLUMN_WIDTH, DEFAULT_ROW_HEIGHT, type Sheet } from "../../workbook";
import { POINTS_PER_CHARACTER } from "../geometry";
import { element, NAMESPACES, type Content, type Markup } from "../xml";
import { sheetDataXml, type CellContext } from "./cells";
import { colorXml } from "./styles";

/** Excel takes a longer list of choices for damage. */
const LONGEST_LIST = 255;

function dimension({ cells }: Sheet): string {
  const extent = (axis: "row" | "column") => cells.reduce((most, cell) => Math.max(most, cell[axis]), 0) + 1;
  return areaAddress({ row: 0, column: 0, rows: extent("row"), columns: extent("column") });
}

function viewXml({ showGridlines, frozen }: Sheet, isActive: boolean): Markup {
  const { rows = 0, columns = 0 } = frozen ?? {};
  const pane = element("pane", {
    xSplit: columns || undefined,
    ySplit: rows || undefined,
    topLeftCell: cellAddress(rows, columns),
    activePane: `${rows ? "bottom" : "top"}${columns ? "Right" : "Left"}`,
    state: "frozen",
  });
  const view = { showGridLines: showGridlines, tabSelected: isActive || undefined, workbookViewId: 0 };
  return element("sheetViews", {}, element("sheetView", view, rows + columns > 0 && pane));
}

function columnsXml({
  columnWidths = {},
  hiddenColumns = [],
  defaultColumnWidth = DEFAULT_COLUMN_WIDTH,
}: Sheet): Content {
  const hidden = new Set(hiddenColumns);
  const columns = [...new Set([...Object.keys(columnWidths).map(Number), ...hidden])].sort((a, b) => a - b);
  const columnXml = (column: number) =>
    element("col", {
      min: column + 1,
      max: column + 1,
      width: (columnWidths[column] ?? defaultColumnWidth) / POINTS_PER_CHARACTER,
      hidden: hidden.has(column) || undefined,
      customWidth: column in columnWidths,
    });
  return columns.length > 0 && element("cols", {}, columns.map(columnXml));
}

function colorScalesXml({ colorScales = [] }: Sheet): Content {
  return colorScales.map(({ address, stops }, index) => {
    const scale = element(
      "colorScale",
      {},
      stops.map(({ value }) => element("cfvo", { type: "num", val: value })),
      stops.map(({ color }) => colorXml("color", color)),
    );
    return element(
      "conditionalFormatting",
      { sqref: address },
      element("cfRule", { type: "colorScale", priority: index + 1 }, scale),
    );
  });
}

function listsXml({ lists = [] }: Sheet): Content {
  const rules = lists
    .filter(({ values }) => values.join(",").length <= LONGEST_LIST)
    .map(({ address, values }) =>
      element(
        "dataValidation",
        { type: "list", allowBlank: true, showErrorMessage: true, sqref: address },
        element("formula1", {}, `"${values.join(",").replaceAll('"', '""')}"`),
      ),
    );
  return rules.length > 0 && element("dataValidations", { count: rules.length }, rules);
}

/** The format fixes the order of these elements. */
export function sheetXml(
  sheet: Sheet,
  isActive: boolean,
  drawingId: string | undefined,
  context: CellContext,
): Markup {
  const {
    merges = [],
    print = {},
    defaultColumnWidth = DEFAULT_COLUMN_WIDTH,
    defaultRowHeight = DEFAULT_ROW_HEIGHT,
  } = sheet;
  const { fitToPages, orientation } = print;
  return element(
    "worksheet",
    { xmlns: NAMESPACES.sheet, "xmlns:r": NAMESPACES.relationships },
    element(
      "sheetPr",
      {},
      colorXml("tabColor", sheet.tabColor),
      fitToPages && element("pageSetUpPr", { fitToPage: true }),
    ),
    element("dimension", { ref: dimension(sheet) }),
    viewXml(sheet, isActive),
    element("sheetFormatPr", {
      defaultColWidth: defaultColumnWidth / POINTS_PER_CHARACTER,
      defaultRowHeight,
      customHeight: defaultRowHeight !== DEFAULT_ROW_HEIGHT || undefined,
    }),
    columnsXml(sheet),
    sheetDataXml(sheet, context),
    merges.length > 0 &&
      element(
        "mergeCells",
        { count: merges.length },
        merges.map((ref) => element("mergeCell", { ref })),
      ),
    colorScalesXml(sheet),
    listsXml(sheet),
    element("pageMargins", { left: 0.7, right: 0.7, top: 0.75, bottom: 0.75, header: 0.3, footer: 0.3 }),
    (fitToPages ?? orientation) &&
      element("pageSetup", { fitToWidth: fitToPages?.wide, fitToHeight: fitToPages?.tall, orientation }),
    drawingId && element("drawing", { "r:id": drawingId }),
  );
}
