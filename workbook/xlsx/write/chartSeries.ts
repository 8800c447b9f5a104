import type { Chart, DataLabels, LabelPosition, RangeReference, Series, ValuesOfRange } from "../../chart";
import { LABEL_FONT, lookOf, type Family } from "../../chartLook";
import { absoluteReference } from "../../address";
import { LABEL_SIDES, MARKERS } from "../chartWords";
import { element, setting, type Markup } from "../xml";
import { outline, richText, shape, solidFill, textStyle } from "./chartText";

/** A reference with a copy of its values, for programs that draw a chart without reading the sheet. */
function reference(range: RangeReference, values: readonly unknown[], kind: "num" | "str"): Markup {
  const points = values.map(
    (value, idx) =>
      (typeof value === "number" || (kind === "str" && typeof value === "string")) &&
      element("c:pt", { idx }, element("c:v", {}, value)),
  );
  return element(
    `c:${kind}Ref`,
    {},
    element("c:f", {}, absoluteReference(range.sheet, range.address)),
    element(`c:${kind}Cache`, {}, setting("c:ptCount", values.length), points),
  );
}

/** Excel refuses a file that puts a label where its kind of chart has no such place. */
function labelSide(position: LabelPosition | undefined, family: Family): Markup | undefined {
  const isBar = family === "column" || family === "bar";
  const fits = position && (position === "Center" || position.endsWith("End") === isBar);
  return fits ? setting("c:dLblPos", LABEL_SIDES[position]) : undefined;
}

function shown({ showValue = false, showCategoryName = false, showSeriesName = false }: DataLabels) {
  const flags = {
    LegendKey: false,
    Val: showValue,
    CatName: showCategoryName,
    SerName: showSeriesName,
    Percent: false,
    BubbleSize: false,
  };
  return Object.entries(flags).map(([name, isOn]) => setting(`c:show${name}`, isOn));
}

/** LibreOffice ignores a label's link and shows the point's value. This format makes that read as the cell's text. */
function standInFormat(text: unknown): Markup | undefined {
  if (typeof text !== "string") return undefined;
  const literal = `"${text.replaceAll('"', "'").slice(0, 60)}"`;
  return element("c:numFmt", { formatCode: `${literal};${literal}`, sourceLinked: false });
}

function labelsXml(
  { dataLabels, pointLabels }: Series,
  family: Family,
  valuesOf: ValuesOfRange,
): Markup | undefined {
  if (!dataLabels && !pointLabels) return undefined;
  const font = { ...LABEL_FONT, ...dataLabels?.font };
  const points = Object.entries(pointLabels ?? {}).map(([index, { cell, text, position }]) =>
    element(
      "c:dLbl",
      {},
      setting("c:idx", index),
      cell
        ? element("c:tx", {}, reference(cell, valuesOf(cell), "str"))
        : text !== undefined && richText(text, font),
      cell && standInFormat(valuesOf(cell)[0]),
      (cell || text === undefined) && textStyle(font),
      labelSide(position, family),
      shown({ showValue: true }),
    ),
  );
  const formatCode = dataLabels?.numberFormat;
  return element(
    "c:dLbls",
    {},
    points,
    formatCode !== undefined && element("c:numFmt", { formatCode, sourceLinked: false }),
    textStyle(font),
    labelSide(dataLabels?.position, family),
    shown(dataLabels ?? {}),
  );
}

export function seriesXml(chart: Chart, series: Series, valuesOf: ValuesOfRange): Markup {
  const { family, line, marker, fill, isSmooth } = lookOf(chart, series);
  const index = chart.series.indexOf(series);
  const isBar = family === "column" || family === "bar";
  const [xTag, yTag] = family === "scatter" ? ["c:xVal", "c:yVal"] : ["c:cat", "c:val"];
  const xs = series.xValues ? valuesOf(series.xValues) : [];
  const xKind = xs.some((value) => typeof value === "string" && value !== "") ? "str" : "num";
  const markerXml = element(
    "c:marker",
    {},
    setting("c:symbol", MARKERS[marker.style]),
    marker.style !== "None" && [
      setting("c:size", Math.min(Math.max(Math.round(marker.size), 2), 72)),
      shape(solidFill(marker.fill), outline({ lineStyle: "Continuous", color: marker.stroke, weight: 0.75 })),
    ],
  );
  return element(
    "c:ser",
    {},
    setting("c:idx", index),
    setting("c:order", index),
    element("c:tx", {}, element("c:v", {}, series.name)),
    isBar
      ? [shape(solidFill(fill)), setting("c:invertIfNegative", false)]
      : [shape(outline(line)), markerXml],
    labelsXml(series, family, valuesOf),
    series.xValues && element(xTag, {}, reference(series.xValues, xs, xKind)),
    series.values && element(yTag, {}, reference(series.values, valuesOf(series.values), "num")),
    !isBar && setting("c:smooth", isSmooth),
  );
}
