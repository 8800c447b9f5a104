import { IndexedSet } from "../../indexedSet";
import { BORDER_SIDES, DEFAULT_FONT, type CellStyle } from "../../workbook";
import { element, Markup, NAMESPACES, setting } from "../xml";

/** Lower numbers are Excel's own formats. */
const FIRST_CUSTOM_FORMAT = 164;

export const colorXml = (tag: string, color: string | undefined) =>
  color === undefined ? undefined : element(tag, { rgb: `FF${color.slice(1).toUpperCase()}` });

function fontXml(style: CellStyle): string {
  return element(
    "font",
    {},
    style.bold && element("b"),
    style.italic && element("i"),
    style.strikethrough && element("strike"),
    style.underline && element("u"),
    setting("sz", style.fontSize ?? DEFAULT_FONT.size),
    colorXml("color", style.color),
    setting("name", style.fontName ?? DEFAULT_FONT.name),
  ).xml;
}

const fillXml = (patternType: string, color?: string) =>
  element("fill", {}, element("patternFill", { patternType }, colorXml("fgColor", color))).xml;

function borderXml({ borders = {} }: CellStyle): string {
  const sides = BORDER_SIDES.map((side) =>
    element(side, { style: borders[side]?.style }, colorXml("color", borders[side]?.color)),
  );
  return element("border", {}, sides, element("diagonal")).xml;
}

/** Format 0 is the default, so the workbook's style `i` is the file's `i + 1`. */
export function stylesXml(styles: readonly CellStyle[]): Markup {
  const formats = new IndexedSet<string>();
  const fonts = new IndexedSet<string>();
  const borders = new IndexedSet<string>();
  // Excel reserves the first two fills.
  const fills = new IndexedSet([fillXml("none"), fillXml("gray125")]);
  const cellFormats = [{} as CellStyle, ...styles].map((style) => {
    const {
      numberFormat = "General",
      horizontalAlignment: horizontal,
      verticalAlignment: vertical,
      wrapText,
      indent,
    } = style;
    const isAligned = Boolean(horizontal || vertical || wrapText || indent);
    const ids = {
      numFmtId: numberFormat === "General" ? 0 : FIRST_CUSTOM_FORMAT + formats.indexOf(numberFormat),
      fontId: fonts.indexOf(fontXml(style)),
      fillId: style.fill ? fills.indexOf(fillXml("solid", style.fill)) : 0,
      borderId: borders.indexOf(borderXml(style)),
    };
    const applied = {
      applyNumberFormat: true,
      applyFont: true,
      applyFill: true,
      applyBorder: true,
      applyAlignment: isAligned,
    };
    return element(
      "xf",
      { ...ids, xfId: 0, ...applied },
      isAligned && element("alignment", { horizontal, vertical, wrapText, indent }),
    ).xml;
  });
  const list = (tag: string, items: readonly string[]) =>
    items.length > 0 && element(tag, { count: items.length }, new Markup(items.join("")));
  return element(
    "styleSheet",
    { xmlns: NAMESPACES.sheet },
    list(
      "numFmts",
      formats.values.map(
        (formatCode, i) => element("numFmt", { numFmtId: FIRST_CUSTOM_FORMAT + i, formatCode }).xml,
      ),
    ),
    list("fonts", fonts.values),
    list("fills", fills.values),
    list("borders", borders.values),
    list("cellStyleXfs", [element("xf", { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 }).xml]),
    list("cellXfs", cellFormats),
    list("cellStyles", [element("cellStyle", { name: "Normal", xfId: 0, builtinId: 0 }).xml]),
  );
}
