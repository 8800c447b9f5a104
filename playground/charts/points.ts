import type { Chart, LabelPosition, Series, ValuesOfRange } from "../../workbook/chart";
import { lookOf, type SeriesLook } from "../../workbook/chartLook";
import { formatNumber } from "./scale";

export interface Point {
  /** On a category axis, the category's number from 1. */
  x: number;
  /** NaN at an empty cell, where a line breaks. */
  y: number;
  label?: { text: string; position: LabelPosition };
}

/** A series with its cells read. */
export interface Trace {
  series: Series;
  look: SeriesLook;
  points: Point[];
  /** The text of each X cell. */
  categories: string[];
}

const isError = (cell: unknown): cell is { error: string } => typeof cell === "object" && cell !== null;
const isEmpty = (cell: unknown) => cell === null || cell === undefined;

function textOf(cell: unknown, numberFormat?: string): string {
  if (typeof cell === "number") return formatNumber(cell, numberFormat);
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  return isError(cell) ? cell.error : String(cell ?? "");
}

/**
 * Reads a series as Excel does, pitfalls included: #N/A is passed over, an empty cell breaks a line, other
 * errors and text count as 0, and any text among a scatter series' X values turns them all into 1, 2, 3.
 */
export function traceOf(chart: Chart, series: Series, valuesOf: ValuesOfRange): Trace {
  const look = lookOf(chart, series);
  const [xs, ys] = [series.xValues, series.values].map((range) => (range ? valuesOf(range) : []));
  const hasOwnX = look.family === "scatter" && xs.length > 0 && !xs.some((cell) => typeof cell === "string");
  const categories = ys.map((_, i) =>
    series.xValues ? textOf(xs[i], chart.categoryAxis.numberFormat) : `${i + 1}`,
  );
  const { dataLabels: labels = {}, pointLabels = {} } = series;
  const usualPosition =
    labels.position ?? (look.family === "bar" || look.family === "column" ? "OutsideEnd" : "Right");

  function labelOf(index: number, x: number, y: number): Point["label"] {
    const own = pointLabels[index];
    const value = formatNumber(y, labels.numberFormat);
    const category = hasOwnX ? formatNumber(x, labels.numberFormat) : categories[index];
    const parts = [
      labels.showSeriesName && series.name,
      labels.showCategoryName && category,
      labels.showValue && value,
    ];
    const text = own?.cell
      ? textOf(valuesOf(own.cell)[0])
      : own
        ? (own.text ?? value)
        : parts.filter(Boolean).join(", ");
    return text ? { text, position: own?.position ?? usualPosition } : undefined;
  }

  const points = ys.flatMap((cell, index): Point | [] => {
    const x = hasOwnX ? xs[index] : index + 1;
    if (isError(x) || (isError(cell) && cell.error === "#N/A")) return [];
    if (isEmpty(cell) || isEmpty(x)) return { x: NaN, y: NaN };
    const y = typeof cell === "number" ? cell : 0;
    return { x: Number(x), y, label: labelOf(index, Number(x), y) };
  });
  return { series, look, points, categories };
}
