import type { Markish } from "@observablehq/plot";
import type { Chart } from "../../workbook/chart";
import {
  boxes,
  lineHeight,
  markers,
  polyline,
  shortened,
  texts,
  textWidth,
  type Box,
  type Pixel,
} from "./ink";
import { LABEL_FONT, type SeriesLook } from "../../workbook/chartLook";
import type { Trace } from "./points";

const KEY_WIDTH = 22;
const SPACE = { afterKey: 5, betweenEntries: 14, toPlot: 8 };

function key(look: SeriesLook, [left, y]: Pixel): Markish {
  const right = left + KEY_WIDTH;
  if (look.family === "bar" || look.family === "column") {
    return boxes([{ left: right - 8, right, top: y - 4, bottom: y + 4 }], { fill: look.fill });
  }
  const across: Pixel[] = [left, right].map((x) => [x, y]);
  return [polyline(across, look.line), markers([[(left + right) / 2, y]], look.marker)];
}

/** Draws the legend along one side of `free`, and takes its room out of that box. */
export function legendMarks({ legend }: Chart, traces: readonly Trace[], free: Box): Markish {
  const listed = traces.filter(({ series }) => !series.hiddenInLegend);
  if (!legend || listed.length === 0) return null;
  const font = { ...LABEL_FONT, ...legend.font };
  const isBeside = legend.position === "Left" || legend.position === "Right";
  const room = (free.right - free.left) / (isBeside ? 3 : 1);
  const entries = listed.map(({ series, look }) => {
    const text = shortened(series.name, font, room - KEY_WIDTH - SPACE.afterKey);
    return { look, text, width: KEY_WIDTH + SPACE.afterKey + textWidth(text, font) };
  });
  const widthOf = (row: typeof entries) =>
    row.reduce((sum, { width }) => sum + width, (row.length - 1) * SPACE.betweenEntries);
  const rows: (typeof entries)[] = [];
  for (const entry of entries) {
    const last = rows.at(-1);
    if (last && !isBeside && widthOf([...last, entry]) <= room) last.push(entry);
    else rows.push([entry]);
  }

  const step = lineHeight(font) + 2;
  const [width, height] = [Math.max(...rows.map(widthOf)), rows.length * step];
  const middle = (free.top + free.bottom - height) / 2;
  const top = { Top: free.top, Bottom: free.bottom - height, Left: middle, Right: middle }[legend.position];
  const marks = rows.flatMap((row, index) => {
    const centred = (free.left + free.right - widthOf(row)) / 2;
    let x = { Left: free.left, Right: free.right - width, Top: centred, Bottom: centred }[legend.position];
    const y = top + (index + 0.5) * step;
    return row.map(({ look, text, width: entryWidth }) => {
      const at: Pixel = [x + KEY_WIDTH + SPACE.afterKey, y];
      const mark = [key(look, [x, y]), texts([{ at, text }], font, { textAnchor: "start" })];
      x += entryWidth + SPACE.betweenEntries;
      return mark;
    });
  });
  if (legend.position === "Top") free.top += height + SPACE.toPlot;
  else if (legend.position === "Bottom") free.bottom -= height + SPACE.toPlot;
  else if (legend.position === "Left") free.left += width + SPACE.toPlot;
  else free.right -= width + SPACE.toPlot;
  return marks;
}
