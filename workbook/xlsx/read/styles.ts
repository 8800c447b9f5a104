import { BORDER_SIDES, BORDER_STYLES, DEFAULT_FONT, type Border, type CellStyle } from "../../workbook";
import { BUILT_IN_FORMATS } from "./builtInFormats";
import type { Colors } from "./colors";
import { defined, definedOrNothing, type XmlNode } from "./node";

/** The value if it is one of the choices. */
export function oneOf<T extends string>(choices: readonly T[], value: string | undefined): T | undefined {
  return choices.find((choice) => choice === value);
}

function readFont(font: XmlNode | undefined, colors: Colors): CellStyle {
  if (!font) return {};
  const [name, size, color] = [font.find("name")?.get("val"), font.find("sz")?.number(), font.find("color")];
  const isPlainText = color?.get("theme") === "1" && !color.number("tint");
  const underline = font.find("u");
  return {
    fontName: name === DEFAULT_FONT.name ? undefined : name,
    fontSize: size === DEFAULT_FONT.size ? undefined : size,
    bold: font.isOn("b") || undefined,
    italic: font.isOn("i") || undefined,
    strikethrough: font.isOn("strike") || undefined,
    underline: (underline && underline.get("val") !== "none") || undefined,
    color: isPlainText ? undefined : colors.ofCell(color),
  };
}

function readBorder(side: XmlNode | undefined, colors: Colors): Border | undefined {
  const style = side?.get("style");
  if (!style || style === "none") return undefined;
  return {
    style: oneOf(BORDER_STYLES, style) ?? "dashed",
    color: colors.ofCell(side?.find("color")) ?? "#000000",
  };
}

/** The styles that cells point to by their `s` attribute. */
export function readStyles(root: XmlNode | undefined, colors: Colors): CellStyle[] {
  if (!root) return [];
  const formats = new Map(
    root.all("numFmts", "numFmt").map((node) => [node.number("numFmtId"), node.get("formatCode")]),
  );
  const [fonts, fills, borders] = ["fonts", "fills", "borders"].map(
    (list) => root.find(list)?.children ?? [],
  );
  return root.all("cellXfs", "xf").map((xf) => {
    const formatId = xf.number("numFmtId") ?? 0;
    const numberFormat = formats.get(formatId) ?? BUILT_IN_FORMATS[formatId];
    const pattern = fills[xf.number("fillId") ?? 0]?.find("patternFill");
    const border = borders[xf.number("borderId") ?? 0];
    const alignment = xf.find("alignment");
    return defined({
      numberFormat: /^general$/i.test(numberFormat) ? undefined : numberFormat,
      ...readFont(fonts[xf.number("fontId") ?? 0], colors),
      fill: pattern?.get("patternType") === "solid" ? colors.ofCell(pattern.find("fgColor")) : undefined,
      horizontalAlignment: oneOf(["left", "center", "right"] as const, alignment?.get("horizontal")),
      verticalAlignment: oneOf(["top", "center", "bottom"] as const, alignment?.get("vertical")),
      wrapText: alignment?.flag("wrapText") || undefined,
      indent: alignment?.number("indent") || undefined,
      borders: definedOrNothing(
        Object.fromEntries(BORDER_SIDES.map((side) => [side, readBorder(border?.find(side), colors)])),
      ),
    });
  });
}
