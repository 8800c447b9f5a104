import { parseArea, parseReference } from "../../address";
import {
  FileError,
  type CustomXmlPart,
  type DefinedName,
  type FileOptions,
  type OpenedFile,
  type Sheet,
} from "../../workbook";
import { decodeCellText } from "../xml";
import { Archive, damaged, type Relationship } from "./archive";
import { stringOf } from "./cells";
import { Colors } from "./colors";
import type { Context } from "./context";
import { FormulaReader, type Table } from "./formulas";
import { Intersections, namesOfMany } from "./intersection";
import { defined, type XmlNode } from "./node";
import { readSheet, type SheetPart } from "./sheet";
import { readStyles } from "./styles";

const NOT_KEPT = new Map([
  ["vbaProject", "macros"],
  ["connections", "data connections"],
  ["externalLink", "links to other workbooks"],
  ["chartsheet", "chart sheets"],
  ["xlMacrosheet", "macros"],
]);

const ofKind = (relationships: readonly Relationship[], kind: string) =>
  relationships.filter((relationship) => relationship.kind === kind).map(({ path }) => path);

async function workbookPath(archive: Archive): Promise<string> {
  const [path = "xl/workbook.xml"] = ofKind(await archive.relationships(""), "officeDocument");
  const refuse = (what: string) => new FileError(`This is ${what}. Save the data as .xlsx or .csv.`);
  if (path.endsWith(".bin")) throw refuse("a binary workbook (.xlsb)");
  if (archive.has("content.xml")) throw refuse("an OpenDocument file, such as an .ods");
  if (/^(word|ppt)\//.test(path)) throw refuse("a Word or PowerPoint file");
  if (archive.has(path) || archive.has("[content_types].xml")) return path;
  throw new FileError("This is a zip archive, not a workbook. Unpack it, and open the .xlsx or .csv inside.");
}

async function sheetParts(
  archive: Archive,
  root: XmlNode,
  related: readonly Relationship[],
): Promise<SheetPart[]> {
  const parts: SheetPart[] = [];
  for (const node of root.all("sheets", "sheet")) {
    const name = decodeCellText(node.get("name") ?? "");
    const target = related.find(({ id }) => id === node.relationshipId);
    if (!target) throw damaged(`sheet "${name}" is missing`);
    if (!name || parts.some((part) => part.name.toLowerCase() === name.toLowerCase())) {
      throw damaged("its sheets do not each have a name of their own");
    }
    if (target.kind !== "worksheet") continue;
    const hidden = /hidden/i.test(node.get("state") ?? "");
    parts.push({ name, path: target.path, hidden, relationships: await archive.relationships(target.path) });
  }
  if (parts.length === 0) throw new FileError("The workbook has no worksheets, and so no cells to open.");
  return parts;
}

async function readTables(archive: Archive, sheets: readonly SheetPart[]): Promise<Table[]> {
  const tables: Table[] = [];
  for (const { name: sheet, relationships } of sheets) {
    for (const path of ofKind(relationships, "table")) {
      const root = await archive.xml(path);
      const area = parseArea(root.get("ref") ?? "");
      if (!area) throw damaged(`a table on sheet "${sheet}" has no range`);
      tables.push({
        sheet,
        name: root.get("displayName") ?? root.get("name") ?? "",
        area,
        headerRows: root.number("headerRowCount") ?? 1,
        totalRows: root.number("totalsRowCount") ?? 0,
        columns: root
          .all("tableColumns", "tableColumn")
          .map((node) => decodeCellText(node.get("name") ?? "").toLowerCase()),
      });
    }
  }
  return tables;
}

/** A sheet's print area and title rows are stored among the names. */
function readNames(root: XmlNode, sheets: readonly Sheet[], context: Context): DefinedName[] {
  const sheetNames = root.all("sheets", "sheet").map((node) => decodeCellText(node.get("name") ?? ""));
  return root.all("definedNames", "definedName").flatMap((node) => {
    const [name = "", scope] = [node.get("name"), node.number("localSheetId")];
    const sheet = scope === undefined ? undefined : sheets.find((each) => each.name === sheetNames[scope]);
    const stored = decodeCellText(node.text);
    const address = parseReference(stored)?.address ?? "";
    if (sheet && name === "_xlnm.Print_Area" && address) (sheet.print ??= {}).area = address;
    if (sheet && name === "_xlnm.Print_Titles" && /^\d+:\d+$/.test(address))
      (sheet.print ??= {}).titleRows = address;
    if (/^_xl/i.test(name) || (scope !== undefined && !sheet)) return [];
    const formula = context.formulas.read(stored);
    if (!formula) context.lost.add("the ranges of names that point outside the workbook");
    const hidden = node.flag("hidden") || undefined;
    return defined({
      name,
      formula: formula ?? "=#REF!",
      sheet: sheet?.name,
      hidden,
      comment: node.get("comment"),
    });
  });
}

/** The parts are kept as text, unread: a damaged one is for its owner to judge. */
async function readCustomXml(archive: Archive, related: readonly Relationship[]): Promise<CustomXmlPart[]> {
  const parts: CustomXmlPart[] = [];
  for (const path of ofKind(related, "customXml")) {
    const [properties] = ofKind(await archive.relationships(path), "customXmlProps");
    const stored = properties
      ? /itemID="(\{[\da-f-]{36}\})"/i.exec(await archive.text(properties))?.[1]
      : undefined;
    const isUsable = stored !== undefined && parts.every((part) => part.id !== stored);
    parts.push({
      id: isUsable ? stored : `{${crypto.randomUUID().toUpperCase()}}`,
      xml: await archive.text(path),
    });
  }
  return parts;
}

function notesOn(
  { lost, frozenFormulas, unclearFormulas, is1904 }: Context,
  tables: readonly Table[],
  sheets: readonly Sheet[],
): string[] {
  const notes: string[] = [];
  const noteReplaced = (kind: string, [first, ...rest]: readonly string[]) => {
    const others = rest.length > 0 ? ` and ${rest.length.toLocaleString("en-US")} more` : "";
    if (first) notes.push(`${kind} were replaced by their last values: ${first}${others}.`);
  };
  noteReplaced("Formulas that need another workbook, another add-in or a data table", frozenFormulas);
  noteReplaced("Older formulas that Excel may calculate on one cell of a range", unclearFormulas);
  if (is1904) {
    notes.push(
      "The workbook counted dates from 1904. Cells formatted as dates were moved to the usual 1900 system, and show the same dates.",
    );
  }
  if (tables.length > 0)
    notes.push("Tables became ordinary ranges, and formulas that named them now use addresses.");
  const filtered = sheets.find((sheet) => sheet.hiddenRows);
  if (filtered)
    notes.push(`Sheet "${filtered.name}" has hidden rows. Formulas and analyses still count them.`);
  if (lost.size > 0) notes.push(`Not kept: ${[...lost].join(", ")}. The original file is unchanged.`);
  return notes;
}

export async function readXlsx(bytes: Uint8Array, { functionNames }: FileOptions): Promise<OpenedFile> {
  const archive = await Archive.open(bytes);
  const path = await workbookPath(archive);
  const [root, related] = [await archive.xml(path), await archive.relationships(path)];
  const optionalPart = (kind: string, handlers?: Parameters<Archive["xml"]>[1]) => {
    const [target] = ofKind(related, kind);
    return target && archive.has(target) ? archive.xml(target, handlers) : undefined;
  };
  const parts = await sheetParts(archive, root, related);
  const tables = await readTables(archive, parts);
  const colors = new Colors(await optionalPart("theme"));
  const styles = readStyles(await optionalPart("styles"), colors);
  const lost = new Set(related.flatMap(({ kind }) => NOT_KEPT.get(kind) ?? []));
  const strings: string[] = [];
  const addString = (item: XmlNode) => {
    strings.push(stringOf(item));
    if (item.all("r").length > 1) lost.add("formatting within a cell's text");
  };
  await optionalPart("sharedStrings", new Map([["si", addString]]));

  const context: Context = {
    archive,
    colors,
    styles,
    strings,
    formulas: new FormulaReader(functionNames, tables),
    intersections: new Intersections(functionNames, namesOfMany(root)),
    is1904: root.find("workbookPr")?.flag("date1904") ?? false,
    lost,
    frozenFormulas: [],
    unclearFormulas: [],
    counts: { filled: 0, blank: 0 },
  };
  const sheets: Sheet[] = [];
  for (const part of parts) sheets.push(await readSheet(part, context));
  const names = readNames(root, sheets, context);
  const customXmlParts = await readCustomXml(archive, related);

  if (sheets.every((sheet) => sheet.hidden)) delete sheets[0].hidden;
  const activeTab = root.all("sheets", "sheet")[
    root.find("bookViews", "workbookView")?.number("activeTab") ?? 0
  ];
  const active = sheets.findIndex((sheet) => !sheet.hidden && sheet.name === activeTab?.get("name"));
  const activeSheet = active < 0 ? sheets.findIndex((sheet) => !sheet.hidden) : active;
  return {
    workbook: { sheets, styles, names, customXmlParts, activeSheet },
    notes: notesOn(context, tables, sheets),
  };
}
