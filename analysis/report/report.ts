import { call, op, orElse, type Expr, type Node } from "../formula/expr";
import type { AxisPlan, ChartPlan, Look, Side } from "./plan";
import type { Answers } from "../answers/field";

/** `text` leaves numbers as typed. `number` gets decimals to suit its size. `words` may run on to the right, so it is for a last column. */
export type Format =
  "text" | "words" | "number" | "whole" | "percent" | "fraction" | "p-value" | "coefficient";

export interface Figure {
  readonly label: Expr;
  readonly value: Node;
  readonly format: Format;
}

/** A table with a header row. */
export interface Table {
  readonly title: string;
  readonly value: Node;
  /** For each column. */
  readonly formats: readonly Format[];
  /** The most rows it can ever have, with the header. Without this it must come last, where it can grow. */
  readonly rows?: number;
  /** Its rows hold unlike quantities, so each row gets its own decimals. */
  readonly mixed?: boolean;
  readonly heatMap?: boolean;
}

/** Part of a column of a table or a working, counted from 0. */
export interface Slice {
  readonly of: Node;
  readonly column: number;
  readonly row: number;
  readonly rows: number;
}

export interface Series {
  readonly name: string;
  readonly x: Slice;
  readonly y: Slice;
  readonly look: Look;
  readonly color: string;
  /** A text beside each point. No two may be alike. */
  readonly labels?: { readonly cells: Slice; readonly side: Side };
  /** Leaves it out of the legend. */
  readonly unlisted?: boolean;
}

export interface Chart {
  readonly kind: ChartPlan["kind"];
  readonly title: string;
  readonly x: AxisPlan;
  readonly y: AxisPlan;
  readonly legend?: boolean;
  readonly series: readonly Series[];
}

/** A better course that the preview offers when `when` is true. */
export interface Offer {
  readonly when: Expr;
  readonly label: Expr;
  readonly analysis?: string;
  readonly answers?: Readonly<Record<keyof Answers, Expr>>;
}

/** What an analysis has to say, as formulas. It is shown in the pane and laid out on a sheet. */
export interface Report {
  /** A sentence or two for a manager. If this is an error, the analysis has no result. */
  readonly headline: Expr;
  /** Each is a sentence or `""`. */
  readonly cautions: readonly Expr[];
  readonly method: Expr;
  readonly figures: readonly Figure[];
  readonly charts: readonly Chart[];
  readonly tables: readonly Table[];
  readonly offers?: readonly Offer[];
}

export const slice = (of: Node, column: number, rows: number, row = 0): Slice => ({ of, column, row, rows });

/** A chart plots text as 0 and skips #N/A, so whatever is no number becomes that. */
export const plottable = (values: Expr) => orElse(op(values, "+", 0), call("NA"));

/** Distinct for the colour-blind, and at least 3:1 against both white and Office's dark grey. */
export const COLORS = [
  "#2B7CD3",
  "#D9631E",
  "#1E9673",
  "#B8579C",
  "#8C7AE0",
  "#A08400",
  "#D64550",
  "#7A8794",
] as const;
export const [BLUE, ORANGE, GREEN] = COLORS;
export const GRID = "#D9D9D9";
