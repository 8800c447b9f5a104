/** XML that is ready to write. A plain string is always text, and is escaped. */
export class Markup {
  constructor(readonly xml: string) {}
}

export type Content = Markup | string | number | false | undefined | readonly Content[];
export type Attributes = Record<string, string | number | boolean | undefined>;

const OFFICE = "http://schemas.openxmlformats.org";

export const NAMESPACES = {
  sheet: `${OFFICE}/spreadsheetml/2006/main`,
  relationships: `${OFFICE}/officeDocument/2006/relationships`,
  packageRelationships: `${OFFICE}/package/2006/relationships`,
  contentTypes: `${OFFICE}/package/2006/content-types`,
  customXml: `${OFFICE}/officeDocument/2006/customXml`,
  drawing: `${OFFICE}/drawingml/2006/main`,
  sheetDrawing: `${OFFICE}/drawingml/2006/spreadsheetDrawing`,
  chart: `${OFFICE}/drawingml/2006/chart`,
  dynamicArray: "http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray",
};

/** What XML 1.0 cannot hold: most controls, lone surrogates and two non-characters. */
const UNWRITABLE = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

function escape(text: string, special: RegExp): string {
  return text
    .replace(UNWRITABLE, "\ufffd")
    .replace(special, (mark) => ENTITIES[mark] ?? `&#${mark.charCodeAt(0)};`);
}

function serialise(content: Content): string {
  if (content instanceof Markup) return content.xml;
  if (typeof content === "object") return content.map(serialise).join("");
  return content === undefined || content === false ? "" : escape(String(content), /[&<>\r]/g);
}

/** Undefined attributes, and false or undefined content, are left out. */
export function element(name: string, attributes: Attributes = {}, ...content: Content[]): Markup {
  let start = name;
  for (const key in attributes) {
    const value = attributes[key];
    if (value === undefined) continue;
    start += ` ${key}="${typeof value === "string" ? escape(value, /[&<>"\t\n\r]/g) : Number(value)}"`;
  }
  const inner = serialise(content);
  return new Markup(inner ? `<${start}>${inner}</${name}>` : `<${start}/>`);
}

/** `<name val="…"/>`, or nothing for an undefined value. */
export function setting(name: string, val: Attributes[string]): Markup | undefined {
  return val === undefined ? undefined : element(name, { val });
}

/** Excel's own escape for cell text, `_x000D_`, which also carries what XML cannot. */
export function encodeCellText(text: string): string {
  const code = (character: string) =>
    `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  return text.replace(/_(?=x[\da-f]{4})|\r/gi, code).replace(UNWRITABLE, code);
}

export function decodeCellText(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}
