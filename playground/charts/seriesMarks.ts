import type { Markish, TextOptions } from "@observablehq/plot";
import { pixelAt } from "./axes";
import type { LabelPosition } from "../../workbook/chart";
import { boxes, markers, polyline, texts, type Box, type Pixel } from "./ink";
import { GAP_WIDTH, LABEL_FONT } from "../../workbook/chartLook";
import type { Point, Trace } from "./points";
import type { Scale } from "./scale";

/** Where a series is drawn. */
export interface Stage {
  plot: Box;
  x: Scale;
  y: Scale;
  /** The bar series that share each category's slot with this one, itself included. */
  cluster: readonly Trace[];
}

const LABEL_PLACES = {
  Center: {},
  Left: { textAnchor: "end", dx: -6 },
  Right: { textAnchor: "start", dx: 6 },
  Top: { dy: -11 },
  Bottom: { dy: 11 },
} satisfies Record<string, TextOptions>;

const isInside = (at: number) => at > -1e-9 && at < 1 + 1e-9;
const clamp = (at: number) => Math.min(Math.max(at, 0), 1);

function labelMarks(
  { series, look }: Trace,
  points: readonly Point[],
  pixelOf: (point: Point) => Pixel,
): Markish {
  const [outside, inside] =
    look.family === "bar" ? (["Right", "Left"] as const) : (["Top", "Bottom"] as const);
  const placeOf = (position: LabelPosition) =>
    position === "OutsideEnd" ? outside : position === "InsideEnd" ? inside : position;
  return Object.entries(LABEL_PLACES).map(([place, options]) => {
    const items = points.flatMap((point) =>
      point.label && placeOf(point.label.position) === place
        ? { at: pixelOf(point), text: point.label.text }
        : [],
    );
    return items.length > 0 ? texts(items, { ...LABEL_FONT, ...series.dataLabels?.font }, options) : null;
  });
}

function barMarks(trace: Trace, { plot, x, y, cluster }: Stage): Markish {
  const thickness = 1 / (cluster.length + (trace.series.gapWidth ?? GAP_WIDTH) / 100);
  const start = (cluster.indexOf(trace) - cluster.length / 2) * thickness;
  const pixel = (category: number, height: number) =>
    trace.look.family === "bar"
      ? pixelAt(plot, height, x.place(category))
      : pixelAt(plot, x.place(category), height);
  const points = trace.points.filter((point) => Number.isFinite(y.place(point.y)));
  const bars = points.map((point) => {
    const [left, bottom] = pixel(point.x + start, y.crossing);
    const [right, top] = pixel(point.x + start + thickness, clamp(y.place(point.y)));
    return { left, top, right, bottom };
  });
  return [
    boxes(bars, { fill: trace.look.fill, ariaDescription: trace.series.name }),
    labelMarks(trace, points, (point) => pixel(point.x + start + thickness / 2, clamp(y.place(point.y)))),
  ];
}

function lineMarks(trace: Trace, { plot, x, y }: Stage): Markish {
  const { look, points, series } = trace;
  const pixelOf = (point: Point) => pixelAt(plot, x.place(point.x), y.place(point.y));
  const shown = points.filter((point) => isInside(x.place(point.x)) && isInside(y.place(point.y)));
  // Thousands of markers on one pixel would only slow the page down.
  const distinct = new Map(shown.map(pixelOf).map((pixel) => [pixel.map(Math.round).join(), pixel]));
  const ariaDescription = series.name;
  return [
    polyline(points.map(pixelOf), look.line, {
      clip: "frame",
      curve: look.isSmooth ? "catmull-rom" : "linear",
      ariaDescription,
    }),
    markers([...distinct.values()], look.marker, { ariaDescription }),
    labelMarks(trace, shown, pixelOf),
  ];
}

export function seriesMarks(trace: Trace, stage: Stage): Markish {
  return stage.cluster.includes(trace) ? barMarks(trace, stage) : lineMarks(trace, stage);
}
