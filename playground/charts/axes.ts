import type { Markish } from "@observablehq/plot";
import type { Axis, Font } from "../../workbook/chart";
import { lineHeight, rules, shortened, texts, textWidth, type Box, type Pixel } from "./ink";
import { AXIS_LINE, AXIS_TITLE_FONT, GRIDLINE, LABEL_FONT } from "../../workbook/chartLook";
import type { Scale, Tick } from "./scale";

const LABEL_GAP = 6;
const TICK_LENGTH = 4;
/** A title is centred on the plot, which the other axis pushes aside by about this much. */
const TITLE_MARGIN = 20;

/** An axis, its scale, and the scale of the one that it crosses. */
export interface PlacedAxis {
  axis: Axis;
  scale: Scale;
  isUpright: boolean;
  /** Along the other axis, from 0 to 1. */
  lineAt: number;
  labelsAt: number;
}

export function placeAxis(
  axis: Axis,
  scale: Scale,
  isUpright: boolean,
  lineAt: number,
  isOtherReversed = false,
): PlacedAxis {
  const low = isOtherReversed ? 1 : 0;
  const labelsAt = { Low: low, High: 1 - low, NextToAxis: lineAt, None: lineAt }[
    axis.tickLabelPosition ?? "NextToAxis"
  ];
  return { axis, scale, isUpright, lineAt, labelsAt };
}

/** The pixel at fractions across and up the plot. */
export function pixelAt(plot: Box, across: number, up: number): Pixel {
  return [plot.left + across * (plot.right - plot.left), plot.bottom - up * (plot.bottom - plot.top)];
}

const fontOf = (axis: Axis): Required<Font> => ({ ...LABEL_FONT, ...axis.font });

interface Labels {
  ticks: Tick[];
  isSlanted: boolean;
  /** The room they take, away from the axis. */
  depth: number;
}

/** Labels that would collide are slanted, and then thinned. */
function fitLabels({ axis, scale, isUpright }: PlacedAxis, free: Box): Labels {
  if (axis.visible === false || axis.tickLabelPosition === "None" || scale.ticks.length === 0) {
    return { ticks: [], isSlanted: false, depth: 0 };
  }
  const font = fontOf(axis);
  const [width, height] = [free.right - free.left, free.bottom - free.top];
  const slot = (isUpright ? height - 20 : width - 50) / scale.ticks.length;
  const widest = (ticks: Tick[]) =>
    ticks.reduce((most, { label }) => Math.max(most, textWidth(label, font)), 0);
  const isSlanted = !isUpright && widest(scale.ticks) > slot - 2;
  const every =
    isUpright || isSlanted
      ? Math.ceil((lineHeight(font) * (isSlanted ? 1.1 : 0.8)) / Math.max(slot, 0.01))
      : 1;
  const longest = isUpright ? width * 0.4 : isSlanted ? height * 0.45 : slot;
  const ticks = scale.ticks
    .filter((_, index) => index % every === 0)
    .map(({ at, label }) => ({ at, label: shortened(label, font, longest) }));
  const depth = isUpright
    ? widest(ticks)
    : isSlanted
      ? (widest(ticks) + lineHeight(font)) * Math.SQRT1_2
      : lineHeight(font);
  return { ticks, isSlanted, depth: depth + LABEL_GAP };
}

/** An axis title in two lines where one is too short for it, as Excel has it. */
function wrapped(text: string, font: Required<Font>, room: number): string[] {
  const words = text.split(" ");
  const overflow = words.findIndex(
    (_, i) => i > 0 && textWidth(words.slice(0, i + 1).join(" "), font) > room,
  );
  const lines = overflow < 0 ? [words] : [words.slice(0, overflow), words.slice(overflow)];
  return lines.map((line) => shortened(line.join(" "), font, room));
}

/** Takes room for an axis's title and labels out of `free`, and gives a way to draw it once the plot is known. */
export function reserveAxis(placed: PlacedAxis, free: Box): (plot: Box) => { under: Markish; over: Markish } {
  const { axis, scale, isUpright, lineAt, labelsAt } = placed;
  const isFar = labelsAt === 1;
  const side = isUpright ? (isFar ? "right" : "left") : isFar ? "top" : "bottom";
  const inward = side === "left" || side === "top" ? 1 : -1;
  const titleFont = { ...AXIS_TITLE_FONT, ...axis.title?.font };
  const titleLine = free[side] + (inward * lineHeight(titleFont)) / 2;
  const labels = fitLabels(placed, free);
  const titleRoom = isUpright ? free.bottom - free.top : free.right - free.left;
  const title = axis.title ? wrapped(axis.title.text, titleFont, titleRoom - 2 * TITLE_MARGIN) : [];
  free[side] += inward * (title.length * lineHeight(titleFont) + (axis.title ? 4 : 0) + labels.depth);

  return (plot) => {
    const pixel = (along: number, across: number, outward = 0): Pixel => {
      const [x, y] = isUpright ? pixelAt(plot, across, along) : pixelAt(plot, along, across);
      return isUpright ? [x - inward * outward, y] : [x, y - inward * outward];
    };
    const majors = scale.ticks.map(({ at }) => at);
    const gridlines = (positions: number[], line: Axis["majorGridlines"]) =>
      line &&
      rules(
        positions.map((at) => [pixel(at, 0), pixel(at, 1)]),
        { ...GRIDLINE, ...line },
      );
    const marked = axis.majorTickMark === "Outside" ? majors : [];
    const strokes = marked.map((at): [Pixel, Pixel] => [pixel(at, lineAt), pixel(at, lineAt, TICK_LENGTH)]);
    const font = fontOf(axis);
    const isCentred = !isUpright && !labels.isSlanted;
    const offset = LABEL_GAP + (isUpright ? 0 : lineHeight(font) / (isCentred ? 2 : 4));
    const [middleX, middleY] = pixelAt(plot, 0.5, 0.5);
    return {
      under: [gridlines(scale.minorTicks, axis.minorGridlines), gridlines(majors, axis.majorGridlines)],
      over: [
        axis.visible === false
          ? null
          : rules([[pixel(0, lineAt), pixel(1, lineAt)], ...strokes], { ...AXIS_LINE, ...axis.line }),
        texts(
          labels.ticks.map(({ at, label }) => ({ at: pixel(at, labelsAt, offset), text: label })),
          font,
          {
            textAnchor: isCentred ? "middle" : isFar ? "start" : "end",
            rotate: labels.isSlanted ? -45 : 0,
          },
        ),
        texts(
          title.map((text, line) => {
            // Lines are read from the left or the top, whichever side the title is on.
            const away =
              titleLine + inward * (inward > 0 ? line : title.length - 1 - line) * lineHeight(titleFont);
            return { at: isUpright ? [away, middleY] : [middleX, away], text };
          }),
          titleFont,
          { rotate: isUpright ? -90 : 0 },
        ),
      ],
    };
  };
}
