import type {
  Axis,
  Chart,
  ChartType,
  DataLabels,
  Font,
  Line,
  PointLabel,
  RangeReference,
  Series,
  Title,
} from "../../chart";
import { parseArea, parseReference } from "../../address";
import {
  CROSSINGS,
  DASHES,
  LABEL_SIDES,
  LEGEND_SIDES,
  MARKERS,
  TICK_LABELS,
  TICK_MARKS,
  wordFor,
} from "../chartWords";
import { EMU_PER_POINT, roundPoints } from "../geometry";
import type { Colors } from "./colors";
import { defined, definedOrNothing, type XmlNode } from "./node";

export type Frame = Pick<Chart, "name" | "altText" | "left" | "top" | "width" | "height">;

type Node = XmlNode | undefined;

const val = (node: Node, ...path: string[]) => node?.find(...path)?.get("val");

function rangeOf(node: Node): RangeReference | undefined {
  const reference = parseReference(node?.descendants("f")[0]?.text ?? "");
  const area = reference && parseArea(reference.address);
  return area && (area.rows === 1 || area.columns === 1) ? reference : undefined;
}

/** Typed text, or the last text of a linked cell. */
function textOf(tx: Node): string | undefined {
  const lines = tx?.all("rich", "p").map((paragraph) =>
    paragraph
      .descendants("t")
      .map((run) => run.text)
      .join(""),
  );
  return lines?.length ? lines.join("\n") : tx?.descendants("v")[0]?.text;
}

function lineOf(owner: Node, colors: Colors): Line | undefined {
  const line = owner?.find("spPr", "ln");
  if (!line) return undefined;
  if (line.find("noFill")) return { lineStyle: "None" };
  const [dash = "solid", width] = [val(line, "prstDash"), line.number("w")];
  return defined({
    lineStyle: wordFor(DASHES, dash) ?? "Dash",
    color: colors.ofDrawing(line),
    weight: width ? roundPoints(width / EMU_PER_POINT) : undefined,
  });
}

function fontOf(text: Node, colors: Colors): Font | undefined {
  const [properties] = text?.descendants("defRPr") ?? [];
  const size = properties?.number("sz");
  return definedOrNothing({
    size: size && size / 100,
    bold: properties?.flag("b"),
    color: colors.ofDrawing(properties),
  });
}

function titleOf(owner: Node, colors: Colors): Title | undefined {
  const title = owner?.find("title");
  const text = textOf(title?.find("tx"));
  return text === undefined ? undefined : defined({ text, font: fontOf(title, colors) });
}

function formatOf(owner: Node): string | undefined {
  const format = owner?.find("numFmt");
  const code = format?.get("formatCode");
  return format?.flag("sourceLinked") && code === "General" ? undefined : code;
}

function axisOf(axis: Node, crossingAxis: Node, colors: Colors): Axis {
  if (!axis) return {};
  const gridlines = (name: string) => axis.find(name) && (lineOf(axis.find(name), colors) ?? {});
  return defined({
    visible: !axis.isOn("delete"),
    title: titleOf(axis, colors),
    minimum: axis.find("scaling", "min")?.number(),
    maximum: axis.find("scaling", "max")?.number(),
    majorUnit: axis.find("majorUnit")?.number(),
    scaleType: axis.find("scaling", "logBase") && "Logarithmic",
    numberFormat: formatOf(axis),
    tickLabelPosition: wordFor(TICK_LABELS, val(axis, "tickLblPos")),
    majorTickMark: wordFor(TICK_MARKS, val(axis, "majorTickMark")),
    position: crossingAxis?.find("crossesAt")?.number() ?? wordFor(CROSSINGS, val(crossingAxis, "crosses")),
    reversePlotOrder: val(axis, "scaling", "orientation") === "maxMin",
    majorGridlines: gridlines("majorGridlines"),
    minorGridlines: gridlines("minorGridlines"),
    line: lineOf(axis, colors),
    font: fontOf(axis.find("txPr"), colors),
  });
}

function labelsOf(labels: Node, colors: Colors): Pick<Series, "dataLabels" | "pointLabels"> {
  if (!labels) return {};
  const positionOf = (node: XmlNode) => wordFor(LABEL_SIDES, val(node, "dLblPos"));
  const points = labels
    .all("dLbl")
    .filter((node) => node.isOn("showVal") || node.find("tx"))
    .map((node): [number, PointLabel] => {
      const cell = rangeOf(node.find("tx", "strRef"));
      const text = cell ? undefined : textOf(node.find("tx"));
      return [node.find("idx")?.number() ?? 0, defined({ cell, text, position: positionOf(node) })];
    });
  const dataLabels: DataLabels = defined({
    showValue: labels.isOn("showVal"),
    showCategoryName: labels.isOn("showCatName"),
    showSeriesName: labels.isOn("showSerName"),
    position: positionOf(labels),
    numberFormat: formatOf(labels),
    font: fontOf(labels.find("txPr"), colors),
  });
  return { dataLabels, pointLabels: definedOrNothing(Object.fromEntries(points)) };
}

function typeOf(group: XmlNode, series?: XmlNode): ChartType {
  if (group.name === "barChart") return val(group, "barDir") === "bar" ? "BarClustered" : "ColumnClustered";
  const hasMarkers = val(series, "marker", "symbol") !== "none";
  if (group.name === "lineChart") return hasMarkers ? "LineMarkers" : "Line";
  if (!series || series.find("spPr", "ln", "noFill")) return "XYScatter";
  return `XYScatter${series.isOn("smooth") ? "Smooth" : "Lines"}${hasMarkers ? "" : "NoMarkers"}`;
}

/** Undefined for a series whose numbers are not cells of this workbook. */
function seriesOf(group: XmlNode, node: XmlNode, colors: Colors): Series | undefined {
  const [x, y] = [node.find("xVal") ?? node.find("cat"), node.find("yVal") ?? node.find("val")];
  const [xValues, values] = [rangeOf(x), rangeOf(y)];
  if ((x && !xValues) || (y && !values)) return undefined;
  const [marker, isBar] = [node.find("marker"), group.name === "barChart"];
  return defined({
    name: textOf(node.find("tx")) ?? `Series${(node.find("idx")?.number() ?? 0) + 1}`,
    chartType: typeOf(group, node),
    xValues,
    values,
    markerStyle: wordFor(MARKERS, val(marker, "symbol")),
    markerSize: marker?.find("size")?.number(),
    markerBackgroundColor: colors.ofDrawing(marker?.find("spPr")),
    markerForegroundColor: lineOf(marker, colors)?.color,
    line: isBar ? undefined : lineOf(node, colors),
    fill: isBar ? colors.ofDrawing(node.find("spPr")) : undefined,
    gapWidth: group.find("gapWidth")?.number(),
    ...labelsOf(node.find("dLbls"), colors),
  });
}

function isDrawable(groups: readonly XmlNode[]): boolean {
  const isPlain = (group: XmlNode) =>
    ["scatterChart", "lineChart", "barChart"].includes(group.name) &&
    !/stacked/i.test(val(group, "grouping") ?? "");
  const kinds = new Set(groups.map((group) => typeOf(group).replace("LineMarkers", "ColumnClustered")));
  return kinds.size === 1 && groups.every(isPlain);
}

/** Undefined for a chart that the playground could not draw truthfully. */
export function readChart(root: XmlNode, frame: Frame, colors: Colors): Chart | undefined {
  const [chart, plot] = [root.find("chart"), root.find("chart", "plotArea")];
  const groups = plot?.children.filter(({ name }) => name.endsWith("Chart")) ?? [];
  if (!plot || !isDrawable(groups)) return undefined;
  const axesOf = (group: Node) =>
    (group?.all("axId") ?? []).map((id) =>
      plot.children.find((node) => node.name.endsWith("Ax") && val(node, "axId") === id.get("val")),
    );
  const [x, y] = axesOf(groups[0]);
  const isSecondary = (group: XmlNode) => axesOf(group)[1] !== y;
  const [secondX, secondY] = axesOf(groups.find(isSecondary));

  const order = (node: XmlNode) => node.find("order")?.number() ?? 0;
  const nodes = groups.flatMap((group) => group.all("ser").map((node) => ({ group, node })));
  const legend = chart?.find("legend");
  const unlisted = legend
    ?.all("legendEntry")
    .flatMap((entry) => (entry.isOn("delete") ? entry.find("idx")?.number() : []));
  const series: Series[] = [];
  for (const { group, node } of nodes.sort((a, b) => order(a.node) - order(b.node))) {
    const read = seriesOf(group, node, colors);
    if (!read) return undefined;
    if (isSecondary(group)) read.axisGroup = "Secondary";
    if (unlisted?.includes(series.length)) read.hiddenInLegend = true;
    series.push(read);
  }
  return defined({
    ...frame,
    chartType: typeOf(groups[0]),
    title: titleOf(chart, colors),
    legend:
      legend &&
      defined({
        position: wordFor(LEGEND_SIDES, val(legend, "legendPos")) ?? "Right",
        font: fontOf(legend.find("txPr"), colors),
      }),
    series,
    categoryAxis: axisOf(x, y, colors),
    valueAxis: axisOf(y, x, colors),
    secondaryValueAxis: secondY && axisOf(secondY, secondX, colors),
    border: lineOf(root, colors),
  });
}
