import type { ValuesOfRange } from "../../chart";
import { absoluteReference, parseArea } from "../../address";
import { IndexedSet } from "../../indexedSet";
import type { CellValue, CustomXmlPart, DefinedName, FileOptions, Workbook } from "../../workbook";
import { element, encodeCellText, NAMESPACES, type Content, type Markup } from "../xml";
import { textXml, type CellContext } from "./cells";
import { chartXml } from "./chart";
import { drawingXml } from "./drawing";
import { storeFormula } from "./formulas";
import { Parts } from "./packageParts";
import { sheetXml } from "./sheet";
import { stylesXml } from "./styles";

const WORKBOOK = "xl/workbook.xml";
/** Excel 365's. With an older one Excel recalculates on opening, and readers without the add-in lose the values. */
const CALCULATION_ENGINE = 191_029;

/** Defines what `cm="1"` on a cell means: its formula is a dynamic array. */
function dynamicArrayMetadata(): Markup {
  const behaviours =
    "copy pasteAll pasteValues merge splitFirst rowColShift clearFormats clearComments assign coerce cellMeta";
  const flags = Object.fromEntries(behaviours.split(" ").map((name) => [name, true]));
  const properties = element("xda:dynamicArrayProperties", { fDynamic: true, fCollapsed: false });
  const extension = element("ext", { uri: "{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}" }, properties);
  return element(
    "metadata",
    { xmlns: NAMESPACES.sheet, "xmlns:xda": NAMESPACES.dynamicArray },
    element(
      "metadataTypes",
      { count: 1 },
      element("metadataType", { name: "XLDAPR", minSupportedVersion: 120_000, ...flags }),
    ),
    element(
      "futureMetadata",
      { name: "XLDAPR", count: 1 },
      element("bk", {}, element("extLst", {}, extension)),
    ),
    element("cellMetadata", { count: 1 }, element("bk", {}, element("rc", { t: 1, v: 0 }))),
  );
}

function valueLookup({ sheets }: Workbook): ValuesOfRange {
  return ({ sheet, address }) => {
    const area = parseArea(address);
    if (!area) return [];
    const values = Array<CellValue | null>(area.rows * area.columns).fill(null);
    for (const cell of sheets.find(({ name }) => name === sheet)?.cells ?? []) {
      const [down, across] = [cell.row - area.row, cell.column - area.column];
      const isInside = down >= 0 && down < area.rows && across >= 0 && across < area.columns;
      if (isInside) values[down * area.columns + across] = cell.value ?? null;
    }
    return values;
  };
}

function addSheet(parts: Parts, workbook: Workbook, index: number, context: CellContext): Markup {
  const sheet = workbook.sheets[index];
  const [path, drawingPath] = [`xl/worksheets/sheet${index + 1}.xml`, `xl/drawings/drawing${index + 1}.xml`];
  const earlierCharts = workbook.sheets.slice(0, index).flatMap(({ charts = [] }) => charts).length;
  const charts = (sheet.charts ?? []).map((chart, i) => {
    const chartPath = `xl/charts/chart${earlierCharts + i + 1}.xml`;
    return {
      chart,
      relationshipId: parts.add(drawingPath, "chart", chartPath, chartXml(chart, valueLookup(workbook))),
    };
  });
  const drawingId =
    charts.length > 0 ? parts.add(path, "drawing", drawingPath, drawingXml(sheet, charts)) : undefined;
  const id = parts.add(
    WORKBOOK,
    "worksheet",
    path,
    sheetXml(sheet, index === workbook.activeSheet, drawingId, context),
  );
  const state = sheet.hidden ? "hidden" : undefined;
  return element("sheet", { name: encodeCellText(sheet.name), sheetId: index + 1, state, "r:id": id });
}

function namesXml({ names, sheets }: Workbook, { addInFunctions }: CellContext): Content {
  const printNames = sheets.flatMap(({ name: sheet, print = {} }) =>
    Object.entries({ Print_Area: print.area, Print_Titles: print.titleRows }).flatMap(
      ([name, address]): DefinedName[] =>
        address ? [{ name: `_xlnm.${name}`, formula: absoluteReference(sheet, address), sheet }] : [],
    ),
  );
  const elements = [...printNames, ...names].flatMap(({ name, formula, sheet, hidden, comment }) => {
    const localSheetId = sheet === undefined ? undefined : sheets.findIndex((each) => each.name === sheet);
    const text = encodeCellText(storeFormula(formula, addInFunctions).text);
    return localSheetId === -1
      ? []
      : element("definedName", { name, comment, localSheetId, hidden: hidden || undefined }, text);
  });
  return elements.length > 0 && element("definedNames", {}, elements);
}

function addCustomXml(parts: Parts, { id, xml }: CustomXmlPart, number: number): void {
  const path = `customXml/item${number}.xml`;
  // The part is stored as UTF-8, whatever it was read from.
  parts.add(
    WORKBOOK,
    "customXml",
    path,
    xml.replace(/^(<\?xml[^>]*encoding=["'])(?!utf-8)[\w-]+/i, "$1utf-8"),
  );
  const properties = element("ds:datastoreItem", { "ds:itemID": id, "xmlns:ds": NAMESPACES.customXml });
  parts.add(path, "customXmlProps", `customXml/itemProps${number}.xml`, properties);
}

/** The bytes of an .xlsx file. Rejects with a `FileError` if the workbook holds what Excel would refuse. */
export async function saveXlsx(
  workbook: Workbook,
  { functionNames }: FileOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  const parts = new Parts();
  const context = {
    strings: new IndexedSet<string>(),
    addInFunctions: new Set(functionNames.map((name) => name.toUpperCase())),
  };
  const root = element(
    "workbook",
    { xmlns: NAMESPACES.sheet, "xmlns:r": NAMESPACES.relationships },
    element("bookViews", {}, element("workbookView", { activeTab: workbook.activeSheet })),
    element(
      "sheets",
      {},
      workbook.sheets.map((_, index) => addSheet(parts, workbook, index, context)),
    ),
    namesXml(workbook, context),
    element("calcPr", { calcId: CALCULATION_ENGINE }),
  );
  parts.add("", "officeDocument", WORKBOOK, root);
  const strings = context.strings.values.map((text) => element("si", {}, textXml("t", text)));
  parts.add(
    WORKBOOK,
    "sharedStrings",
    "xl/sharedStrings.xml",
    element("sst", { xmlns: NAMESPACES.sheet }, strings),
  );
  parts.add(WORKBOOK, "styles", "xl/styles.xml", stylesXml(workbook.styles));
  parts.add(WORKBOOK, "sheetMetadata", "xl/metadata.xml", dynamicArrayMetadata());
  workbook.customXmlParts.forEach((part, index) => addCustomXml(parts, part, index + 1));
  return parts.zip();
}
