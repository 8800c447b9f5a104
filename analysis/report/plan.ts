import type { Box } from "../address";
import type { Cell } from "../cell";

export type Content = Cell | { readonly formula: string };

export interface Style {
  readonly bold?: boolean;
  readonly size?: number;
  readonly color?: string;
  readonly fill?: string;
  readonly align?: "Left" | "Right";
  readonly indent?: number;
  readonly wrap?: boolean;
  /** Joins the cells into one that wraps its text. */
  readonly paragraph?: boolean;
  /** The colour of a line under the cells. */
  readonly rule?: string;
  /** One for all the cells, or one for each. */
  readonly numberFormat?: string | string[][];
  /** In points. */
  readonly height?: number;
  readonly width?: number;
}

/** An `unseen` series is there for its labels. */
export type Look = "points" | "line" | "dashes" | "line and points" | "grid" | "bars" | "unseen";

export type Side = "Left" | "Right" | "Top" | "Bottom";

export interface CellsPlan {
  readonly row: number;
  readonly column: number;
  readonly content: readonly (readonly Content[])[];
}

/** A text beside each point of a series. */
export interface LabelsPlan {
  readonly side: Side;
  /** As they are today. */
  readonly texts: readonly string[];
  /** The cells whose text they follow. Without this they are plain text. */
  readonly cells?: Box;
  /**
   * Where Excel cannot link labels, today's texts stay, and the series moves to these cells. Their formulas
   * find each text's point, so that a label never stands at the wrong place.
   */
  readonly pinned?: { readonly x: Box; readonly y: Box; readonly cells: CellsPlan };
}

export interface SeriesPlan {
  readonly name: string;
  readonly x: Box;
  readonly y: Box;
  readonly look: Look;
  readonly color: string;
  readonly labels?: LabelsPlan;
  /** Leaves it out of the legend. */
  readonly unlisted?: boolean;
}

export interface AxisPlan {
  readonly title: string;
  readonly min?: number;
  readonly max?: number;
  readonly format?: string;
  /** Logarithmic, where Excel allows it. */
  readonly log?: boolean;
  /** Hides the axis's own line, numbers and gridlines. */
  readonly bare?: boolean;
}

export interface ChartPlan {
  readonly kind: "scatter" | "columns" | "bars";
  readonly title: string;
  readonly place: Box;
  readonly x: AxisPlan;
  readonly y: AxisPlan;
  readonly legend: boolean;
  readonly series: readonly SeriesPlan[];
}

/** Everything on a new sheet, as data. */
export interface SheetPlan {
  readonly name: string;
  readonly cells: readonly CellsPlan[];
  /** Values that stand in the charts' cells while the charts are made, so that those never wait for a formula. */
  readonly standIns?: readonly CellsPlan[];
  readonly styles: readonly { readonly box: Box; readonly style: Style }[];
  readonly charts?: readonly ChartPlan[];
  /** Cells that offer a list of values. */
  readonly lists?: readonly { readonly box: Box; readonly values: readonly string[] }[];
  /** Cells coloured by their value, from −1 to 1. */
  readonly heatMaps?: readonly Box[];
  /** Makes the sheet a report: no gridlines, and this many columns printed, one page wide. */
  readonly printedColumns?: number;
}

/** The colours of a heat map at −1, 0 and 1. Black text is legible on all of them. */
export const HEAT = ["#F1A17C", "#FFFFFF", "#7FB2E5"] as const;
