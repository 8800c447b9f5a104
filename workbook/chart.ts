/**
 * A native chart as plain JSON. Names and enum values are those of Office.js; a property left out has
 * Excel's default. Lengths are in points and colours are `#RRGGBB`.
 */
export interface Chart {
  name: string;
  chartType: ChartType;
  /** From the sheet's top left corner. */
  left: number;
  top: number;
  width: number;
  height: number;
  title?: Title;
  altText?: string;
  /** No legend is drawn without this. */
  legend?: { position: LegendPosition; font?: Font };
  series: Series[];
  /** A scatter chart's X, or the categories. */
  categoryAxis: Axis;
  valueAxis: Axis;
  /** For series whose `axisGroup` is `Secondary`. */
  secondaryValueAxis?: Axis;
  /** The chart area's outline. */
  border?: Line;
}

export const CHART_TYPES = [
  "XYScatter",
  "XYScatterLines",
  "XYScatterLinesNoMarkers",
  "XYScatterSmooth",
  "XYScatterSmoothNoMarkers",
  "ColumnClustered",
  "BarClustered",
  "Line",
  "LineMarkers",
] as const;
export const MARKER_STYLES = [
  "Automatic",
  "None",
  "Circle",
  "Square",
  "Diamond",
  "Triangle",
  "X",
  "Plus",
] as const;
export const LINE_STYLES = ["None", "Continuous", "Dash", "DashDot", "Dot", "RoundDot"] as const;
export const LEGEND_POSITIONS = ["Top", "Bottom", "Left", "Right"] as const;
export const LABEL_POSITIONS = [
  "Center",
  "Left",
  "Right",
  "Top",
  "Bottom",
  "InsideEnd",
  "OutsideEnd",
] as const;

export type ChartType = (typeof CHART_TYPES)[number];
export type MarkerStyle = (typeof MARKER_STYLES)[number];
export type LineStyle = (typeof LINE_STYLES)[number];
export type LegendPosition = (typeof LEGEND_POSITIONS)[number];
export type LabelPosition = (typeof LABEL_POSITIONS)[number];

/** One row or column of cells: `{ sheet: "Report", address: "B2:B40" }`. The sheet's name is unquoted. */
export interface RangeReference {
  sheet: string;
  address: string;
}

/** A range's cells in order. An empty cell is `null` and an error is `{ error: "#N/A" }`. */
export type ValuesOfRange = (range: RangeReference) => readonly unknown[];

export interface Series {
  name: string;
  /** The chart's own type, unless given. */
  chartType?: ChartType;
  axisGroup?: "Primary" | "Secondary";
  /** X values, or category labels. */
  xValues?: RangeReference;
  values?: RangeReference;
  markerStyle?: MarkerStyle;
  markerSize?: number;
  markerBackgroundColor?: string;
  markerForegroundColor?: string;
  line?: Line;
  /** Of columns and bars. */
  fill?: string;
  /** Between columns, as a percentage of a column's width. */
  gapWidth?: number;
  dataLabels?: DataLabels;
  /** By the point's index, from 0. */
  pointLabels?: Record<number, PointLabel>;
  /** True where the series' legend entry is not visible. */
  hiddenInLegend?: boolean;
}

export interface DataLabels {
  showValue?: boolean;
  /** On a scatter chart, the X value. */
  showCategoryName?: boolean;
  showSeriesName?: boolean;
  position?: LabelPosition;
  numberFormat?: string;
  font?: Font;
}

/** The label of a single point: a linked cell's text, fixed text, or else the point's value. */
export interface PointLabel {
  cell?: RangeReference;
  text?: string;
  position?: LabelPosition;
}

export interface Axis {
  visible?: boolean;
  title?: Title;
  minimum?: number;
  maximum?: number;
  majorUnit?: number;
  scaleType?: "Linear" | "Logarithmic";
  numberFormat?: string;
  tickLabelPosition?: "NextToAxis" | "Low" | "High" | "None";
  /** Where the other axis crosses this one. A number is `setPositionAt`. */
  position?: "Automatic" | "Minimum" | "Maximum" | number;
  majorTickMark?: "None" | "Outside";
  reversePlotOrder?: boolean;
  /** None are drawn without this; `{}` draws them in the default grey. */
  majorGridlines?: Line;
  minorGridlines?: Line;
  line?: Line;
  font?: Font;
}

export interface Title {
  text: string;
  font?: Font;
}

export interface Line {
  lineStyle?: LineStyle;
  color?: string;
  weight?: number;
}

export interface Font {
  size?: number;
  bold?: boolean;
  color?: string;
}
