import type { Axis, Chart, Series, ValuesOfRange } from "../../chart";
import {
  AXIS_LINE,
  AXIS_TITLE_FONT,
  familyOf,
  GAP_WIDTH,
  GRIDLINE,
  LABEL_FONT,
  lookOf,
  TITLE_FONT,
  type Family,
} from "../../chartLook";
import { CROSSINGS, LEGEND_SIDES, TICK_LABELS, TICK_MARKS } from "../chartWords";
import { element, NAMESPACES, setting, type Markup } from "../xml";
import { seriesXml } from "./chartSeries";
import { outline, shape, solidFill, textStyle, titleXml } from "./chartText";

/** Series of one kind on one pair of axes. */
interface Group {
  family: Family;
  isSecondary: boolean;
  series: Series[];
}

const axisIds = (isSecondary: boolean) => (isSecondary ? [3, 4] : [1, 2]);

function groupsOf(chart: Chart): Group[] {
  const groups = [false, true].flatMap((isSecondary) =>
    (["scatter", "bar", "column", "line"] as const).map((family) => ({
      family,
      isSecondary,
      series: chart.series.filter(
        (series) =>
          lookOf(chart, series).family === family && (series.axisGroup === "Secondary") === isSecondary,
      ),
    })),
  );
  const used = groups.filter((group) => group.series.length > 0);
  const hasPrimary = used.some((group) => !group.isSecondary);
  return hasPrimary ? used : [{ family: familyOf(chart.chartType), isSecondary: false, series: [] }, ...used];
}

function groupXml(chart: Chart, { family, isSecondary, series }: Group, valuesOf: ValuesOfRange): Markup {
  const body = [setting("c:varyColors", false), series.map((each) => seriesXml(chart, each, valuesOf))];
  const axes = axisIds(isSecondary).map((id) => setting("c:axId", id));
  if (family === "scatter")
    return element("c:scatterChart", {}, setting("c:scatterStyle", "lineMarker"), body, axes);
  if (family === "line") {
    return element(
      "c:lineChart",
      {},
      setting("c:grouping", "standard"),
      body,
      setting("c:marker", true),
      axes,
    );
  }
  return element(
    "c:barChart",
    {},
    setting("c:barDir", family === "bar" ? "bar" : "col"),
    setting("c:grouping", "clustered"),
    body,
    setting("c:gapWidth", Math.round(series[0]?.gapWidth ?? GAP_WIDTH)),
    axes,
  );
}

interface AxisPlace {
  tag: "c:catAx" | "c:valAx";
  id: number;
  otherId: number;
  side: string;
  /** Office.js says where the other axis crosses this one; the file says where this one crosses the other. */
  crossing: Axis["position"];
  isScatter: boolean;
}

function axisXml(
  axis: Axis,
  { tag, id, otherId, side, crossing = "Automatic", isScatter }: AxisPlace,
): Markup {
  const gridlines = (name: "major" | "minor") => {
    const line = axis[`${name}Gridlines`];
    return line && element(`c:${name}Gridlines`, {}, shape(outline({ ...GRIDLINE, ...line })));
  };
  return element(
    tag,
    {},
    setting("c:axId", id),
    element(
      "c:scaling",
      {},
      axis.scaleType === "Logarithmic" && setting("c:logBase", 10),
      setting("c:orientation", axis.reversePlotOrder ? "maxMin" : "minMax"),
      setting("c:max", axis.maximum),
      setting("c:min", axis.minimum),
    ),
    setting("c:delete", axis.visible === false),
    setting("c:axPos", side),
    gridlines("major"),
    gridlines("minor"),
    titleXml(axis.title, AXIS_TITLE_FONT, side === "l" || side === "r"),
    element("c:numFmt", { formatCode: axis.numberFormat ?? "General", sourceLinked: !axis.numberFormat }),
    setting("c:majorTickMark", TICK_MARKS[axis.majorTickMark ?? "None"]),
    setting("c:minorTickMark", "none"),
    setting("c:tickLblPos", TICK_LABELS[axis.tickLabelPosition ?? "NextToAxis"]),
    shape(outline({ ...AXIS_LINE, ...axis.line })),
    textStyle({ ...LABEL_FONT, ...axis.font }),
    setting("c:crossAx", otherId),
    typeof crossing === "number"
      ? setting("c:crossesAt", crossing)
      : setting("c:crosses", CROSSINGS[crossing]),
    tag === "c:valAx" && [
      setting("c:crossBetween", isScatter ? "midCat" : "between"),
      setting("c:majorUnit", axis.majorUnit),
    ],
  );
}

function axesXml(chart: Chart, isSecondary: boolean): Markup[] {
  const family = familyOf(chart.chartType);
  const isScatter = family === "scatter";
  const x: Axis = isSecondary
    ? { ...chart.categoryAxis, visible: false, position: "Maximum", title: undefined }
    : chart.categoryAxis;
  const y = isSecondary ? (chart.secondaryValueAxis ?? {}) : chart.valueAxis;
  const [xId, yId] = axisIds(isSecondary);
  const [xSide, ySide] = family === "bar" ? ["l", isSecondary ? "t" : "b"] : ["b", isSecondary ? "r" : "l"];
  return [
    axisXml(x, {
      tag: isScatter ? "c:valAx" : "c:catAx",
      id: xId,
      otherId: yId,
      side: xSide,
      crossing: y.position,
      isScatter,
    }),
    axisXml(y, { tag: "c:valAx", id: yId, otherId: xId, side: ySide, crossing: x.position, isScatter }),
  ];
}

function legendXml({ legend, series }: Chart): Markup | undefined {
  if (!legend) return undefined;
  return element(
    "c:legend",
    {},
    setting("c:legendPos", LEGEND_SIDES[legend.position]),
    series.map(
      (each, index) =>
        each.hiddenInLegend &&
        element("c:legendEntry", {}, setting("c:idx", index), setting("c:delete", true)),
    ),
    setting("c:overlay", false),
    textStyle({ ...LABEL_FONT, ...legend.font }),
  );
}

export function chartXml(chart: Chart, valuesOf: ValuesOfRange): Markup {
  const groups = groupsOf(chart);
  const plotArea = element(
    "c:plotArea",
    {},
    element("c:layout"),
    groups.map((group) => groupXml(chart, group, valuesOf)),
    axesXml(chart, false),
    groups.some((group) => group.isSecondary) && axesXml(chart, true),
    shape(element("a:noFill")),
  );
  return element(
    "c:chartSpace",
    { "xmlns:c": NAMESPACES.chart, "xmlns:a": NAMESPACES.drawing },
    setting("c:roundedCorners", false),
    element(
      "c:chart",
      {},
      titleXml(chart.title, TITLE_FONT),
      setting("c:autoTitleDeleted", !chart.title),
      plotArea,
      legendXml(chart),
      setting("c:plotVisOnly", false),
      setting("c:dispBlanksAs", "gap"),
    ),
    shape(solidFill("#FFFFFF"), outline({ ...GRIDLINE, ...chart.border })),
  );
}
