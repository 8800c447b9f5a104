import type { IBorderData, IStyleData, Nullable } from "@univerjs/core";
import { BORDER_SIDES, type Border, type CellStyle } from "../../workbook/workbook";
import * as Univer from "../univer";

const { BorderStyleTypes: Line, HorizontalAlign, VerticalAlign, WrapStrategy } = Univer;

const ACROSS = { left: HorizontalAlign.LEFT, center: HorizontalAlign.CENTER, right: HorizontalAlign.RIGHT };
const DOWN = { top: VerticalAlign.TOP, center: VerticalAlign.MIDDLE, bottom: VerticalAlign.BOTTOM };
const SIDES = { left: "l", right: "r", top: "t", bottom: "b" } as const;
const LINES = {
  hair: Line.HAIR,
  thin: Line.THIN,
  medium: Line.MEDIUM,
  thick: Line.THICK,
  dashed: Line.DASHED,
  dotted: Line.DOTTED,
  double: Line.DOUBLE,
};

/** In pixels. */
const PADDING = 2;
const INDENT = 9;

function keyOf<K extends string>(table: Record<K, unknown>, value: unknown): K | undefined {
  return (Object.keys(table) as K[]).find((key) => table[key] === value);
}

function withoutGaps<T extends object>(object: T): T {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as T;
}

function given<T, R>(value: T | undefined, convert: (value: T) => R): R | undefined {
  return value === undefined ? undefined : convert(value);
}

const flag = (isOn: boolean) => (isOn ? 1 : 0);

export function toUniverStyle(style: CellStyle): IStyleData {
  const borders: IBorderData = {};
  for (const side of BORDER_SIDES) {
    const border = style.borders?.[side];
    if (border) borders[SIDES[side]] = { s: LINES[border.style], cl: { rgb: border.color } };
  }
  const indented = style.horizontalAlignment === "right" ? "r" : "l";
  return withoutGaps<IStyleData>({
    n: given(style.numberFormat, (pattern) => ({ pattern })),
    ff: style.fontName,
    fs: style.fontSize,
    bl: given(style.bold, flag),
    it: given(style.italic, flag),
    ul: given(style.underline, (isOn) => ({ s: flag(isOn) })),
    st: given(style.strikethrough, (isOn) => ({ s: flag(isOn) })),
    cl: given(style.color, (rgb) => ({ rgb })),
    bg: given(style.fill, (rgb) => ({ rgb })),
    ht: given(style.horizontalAlignment, (name) => ACROSS[name]),
    vt: given(style.verticalAlignment, (name) => DOWN[name]),
    tb: style.wrapText ? WrapStrategy.WRAP : undefined,
    pd: style.indent
      ? { l: PADDING, r: PADDING, b: PADDING, [indented]: PADDING + INDENT * style.indent }
      : undefined,
    bd: style.borders && borders,
  });
}

/** Univer's colour picker and clipboard also give `#abc` and `rgb(1, 2, 3)`. */
function hexColor(color: Nullable<string>): string | undefined {
  if (!color) return undefined;
  if (/^#[\da-f]{6}/i.test(color)) return color.slice(0, 7).toUpperCase();
  if (/^#[\da-f]{3}$/i.test(color)) return color.replace(/\w/g, "$&$&").toUpperCase();
  const [red, green, blue, alpha = 1] = /^rgb/.test(color) ? (color.match(/[\d.]+/g) ?? []).map(Number) : [];
  if (blue === undefined || alpha === 0) return undefined;
  return `#${((red << 16) | (green << 8) | blue).toString(16).padStart(6, "0").toUpperCase()}`;
}

export function fromUniverStyle(style: IStyleData): CellStyle {
  const borders = BORDER_SIDES.flatMap((side): [string, Border][] => {
    const border = style.bd?.[SIDES[side]];
    if (!border?.s) return [];
    return [
      [side, { style: keyOf(LINES, border.s) ?? "dashed", color: hexColor(border.cl?.rgb) ?? "#000000" }],
    ];
  });
  const padding = Math.max(style.pd?.l ?? 0, style.pd?.r ?? 0, PADDING);
  return withoutGaps<CellStyle>({
    numberFormat: style.n?.pattern || undefined,
    fontName: style.ff || undefined,
    fontSize: style.fs || undefined,
    bold: Boolean(style.bl) || undefined,
    italic: Boolean(style.it) || undefined,
    underline: Boolean(style.ul?.s) || undefined,
    strikethrough: Boolean(style.st?.s) || undefined,
    color: hexColor(style.cl?.rgb),
    fill: hexColor(style.bg?.rgb),
    horizontalAlignment: keyOf(ACROSS, style.ht),
    verticalAlignment: keyOf(DOWN, style.vt),
    wrapText: style.tb === WrapStrategy.WRAP || undefined,
    indent: Math.round((padding - PADDING) / INDENT) || undefined,
    borders: borders.length ? Object.fromEntries(borders) : undefined,
  });
}
