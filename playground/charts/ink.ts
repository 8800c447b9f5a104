import * as Plot from "@observablehq/plot";
import type { Font, Line } from "../../workbook/chart";
import type { SeriesLook } from "../../workbook/chartLook";

/** Every mark is placed in pixels, from the chart's top left corner. */
export type Pixel = [number, number];

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export const FONT_FAMILY = "Calibri, Carlito, Arial, sans-serif";

export const pixels = (points: number) => (points * 4) / 3;

const DASHES = {
  None: [],
  Continuous: [],
  Dash: [4, 3],
  DashDot: [4, 3, 1, 3],
  Dot: [3, 1],
  RoundDot: [1, 1],
};
const SYMBOLS = {
  Circle: "circle",
  Square: "square",
  Diamond: "diamond2",
  Triangle: "triangle",
  X: "times",
  Plus: "plus",
} as const;

let ruler: CanvasRenderingContext2D | null | undefined;

export function textWidth(text: string, { size, bold }: Required<Font>): number {
  ruler ??= document.createElement("canvas").getContext("2d");
  if (!ruler) return text.length * pixels(size) * 0.55;
  ruler.font = `${bold ? "bold " : ""}${pixels(size)}px ${FONT_FAMILY}`;
  return ruler.measureText(text).width;
}

export const lineHeight = (font: Required<Font>) => pixels(font.size) * 1.25;

/** The text on one line, cut short with an ellipsis if it is wider than `width`. */
export function shortened(whole: string, font: Required<Font>, width: number): string {
  const text = whole.replace(/\s+/g, " ");
  if (textWidth(text, font) <= width) return text;
  const letters = [...text].slice(0, 300);
  while (letters.length > 1 && textWidth(`${letters.join("")}…`, font) > width) letters.pop();
  return `${letters.join("")}…`;
}

export function texts(
  items: readonly { at: Pixel; text: string }[],
  font: Required<Font>,
  options: Plot.TextOptions = {},
): Plot.Markish {
  return Plot.text(items, {
    x: ({ at }) => at[0],
    y: ({ at }) => at[1],
    text: "text",
    fill: font.color,
    fontSize: pixels(font.size),
    fontWeight: font.bold ? "bold" : "normal",
    lineAnchor: "middle",
    ...options,
  });
}

function strokeOf({ lineStyle, color, weight }: Required<Line>): Plot.MarkOptions {
  const strokeWidth = pixels(weight);
  const dashes = DASHES[lineStyle].map((length) => length * strokeWidth).join(" ");
  return { stroke: color, strokeWidth, strokeDasharray: dashes || undefined, strokeLinecap: "butt" };
}

export function polyline(
  through: readonly Pixel[],
  line: Required<Line>,
  options: Plot.LineOptions = {},
): Plot.Markish {
  return line.lineStyle === "None" ? null : Plot.line(through, { ...strokeOf(line), ...options });
}

/** Level and upright lines, kept sharp. */
export function rules(ends: readonly [Pixel, Pixel][], line: Required<Line>): Plot.Markish {
  const gap: Pixel = [NaN, NaN];
  return polyline(
    ends.flatMap((pair) => [...pair, gap]),
    line,
    { shapeRendering: "crispEdges" },
  );
}

export function markers(
  at: readonly Pixel[],
  { style, size, fill, stroke }: SeriesLook["marker"],
  options: Plot.DotOptions = {},
): Plot.Markish {
  if (style === "None") return null;
  return Plot.dot(at, {
    symbol: SYMBOLS[style],
    r: pixels(size) / 2,
    fill,
    stroke,
    strokeWidth: 1,
    ...options,
  });
}

export function boxes(list: readonly Box[], options: Plot.RectOptions): Plot.Markish {
  return Plot.rect(list, { x1: "left", x2: "right", y1: "top", y2: "bottom", ...options });
}
