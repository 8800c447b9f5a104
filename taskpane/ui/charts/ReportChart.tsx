import { tokens } from "@fluentui/react-components";
import {
  axisX,
  axisY,
  barX,
  barY,
  dot,
  line,
  ruleX,
  ruleY,
  text,
  type Markish,
  type PlotOptions,
  type ScaleOptions,
  type TextOptions,
} from "@observablehq/plot";
import { useMemo } from "react";
import type { Chart, Series } from "../../../analysis/report/report";
import { cellsIn, type Results } from "../../../analysis/report/results";
import type { AxisPlan, Look, Side } from "../../../analysis/report/plan";
import { useStyles } from "../styles";
import { Drawing, Legend } from "./Drawing";

function pointsOf(results: Results, { x, y, labels }: Series) {
  const [xs, ys] = [cellsIn(results, x), cellsIn(results, y)];
  const texts = labels && cellsIn(results, labels.cells);
  return ys.flatMap((value, i) =>
    typeof value === "number" ? [{ x: xs[i], y: value, i, text: String(texts?.[i] ?? "") }] : [],
  );
}

const LABEL_PLACES: Record<Side, TextOptions> = {
  Left: { textAnchor: "end", dx: -4 },
  Right: { textAnchor: "start", dx: 5 },
  Top: { dy: -9 },
  Bottom: { dy: 10 },
};

/** `across` is `i` on an axis of categories. */
function marksOf(results: Results, series: Series, across: "x" | "i" = "x"): Markish {
  const { look, color, labels } = series;
  const points = pointsOf(results, series).filter((point) => typeof point[across] === "number");
  const at = { x: across, y: "y" };
  const named = labels ? text(points, { ...at, text: "text", ...LABEL_PLACES[labels.side] }) : null;
  if (look === "unseen") return named;
  if (look === "grid") return line(points, { ...at, stroke: tokens.colorNeutralStroke2, strokeWidth: 1 });
  const dashed = look === "dashes" ? { strokeWidth: 1, strokeDasharray: "4 3" } : { strokeWidth: 2 };
  return [
    look === "points" ? null : line(points, { ...at, stroke: color, ...dashed }),
    look.endsWith("points") ? dot(points, { ...at, fill: color, r: 2.5 }) : null,
    named,
  ];
}

const compact = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 3 });

function tickText(x: number): string {
  if (x !== 0 && Math.abs(x) < 1e-3) return x.toExponential(1).replace(".0e", "e");
  return Math.abs(x) < 1e4 ? String(Number(x.toPrecision(6))) : compact.format(x).replace("K", "k");
}

function scaleOf({ title, min, max, format, log, bare }: AxisPlan): ScaleOptions {
  const domain = min !== undefined && max !== undefined ? [min, max] : undefined;
  const common = { label: title || null, labelArrow: false, domain };
  if (bare) return { ...common, ticks: [] };
  const tickFormat = format === "0%" ? (x: number) => `${Number((100 * x).toPrecision(3))}%` : tickText;
  return {
    ...common,
    type: log ? "log" : "linear",
    zero: min === 0,
    nice: true,
    grid: true,
    ticks: log ? 3 : 5,
    tickFormat,
    tickSize: 0,
  } as ScaleOptions;
}

const shortened = (name: unknown, most: number) =>
  String(name).length > most ? `${String(name).slice(0, most - 1)}…` : String(name);

function optionsFor(results: Results, chart: Chart): PlotOptions {
  const frame = { height: 210, marginTop: 22, marginRight: 14, marginBottom: 34, marginLeft: 42 };
  if (chart.kind === "scatter") {
    const bare = chart.x.bare && {
      height: 250,
      marginLeft: 0,
      marginRight: 4,
      marginBottom: 12,
      marginTop: 12,
    };
    return {
      ...frame,
      ...(chart.y.bare && { height: 70 + 30 * (chart.y.max ?? 5), marginLeft: 14, marginTop: 4 }),
      ...bare,
      x: scaleOf(chart.x),
      y: scaleOf(chart.y),
      marks: chart.series.map((series) => marksOf(results, series)),
    };
  }
  const [series, ...lines] = chart.series;
  const bars = pointsOf(results, series);
  const name = (most: number) => (i: number) => shortened(bars.find((bar) => bar.i === i)?.x, most);
  if (chart.kind === "bars") {
    return {
      ...frame,
      height: 18 * bars.length + 40,
      marginTop: 4,
      marginLeft: 128,
      x: { ...scaleOf(chart.y), ticks: 3 },
      marks: [
        barX(bars, { y: "i", x: "y", fill: series.color }),
        ruleX([0]),
        axisY({ label: null, tickSize: 0, tickFormat: name(23) }),
      ],
    };
  }
  return {
    ...frame,
    height: 245,
    marginBottom: 87,
    y: scaleOf(chart.y),
    marks: [
      barY(bars, { x: "i", y: "y", fill: series.color }),
      ...lines.map((other) => marksOf(results, other, "i")),
      ruleY([0]),
      axisX({ label: null, tickSize: 0, tickRotate: -90, tickFormat: name(14) }),
    ],
  };
}

const SIGNS: Partial<Record<Look, string>> = { line: "━", dashes: "┅", bars: "■" };

export function ReportChart({ results, chart }: { results: Results; chart: Chart }) {
  const styles = useStyles();
  const options = useMemo(() => optionsFor(results, chart), [results, chart]);
  return (
    <section className={styles.tight}>
      <h3 className={styles.heading}>{chart.title}</h3>
      <Drawing
        label={`${chart.title}: ${[chart.y.title, chart.x.title].filter(Boolean).join(" against ")}`}
        options={options}
      />
      {chart.legend && (
        <Legend
          entries={chart.series
            .filter(({ unlisted }) => !unlisted)
            .map((series) => ({ ...series, sign: SIGNS[series.look] }))}
        />
      )}
    </section>
  );
}
