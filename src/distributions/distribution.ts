import type { Points, Sample } from "../data/sample";
import type { Model } from "../model";
import type { Jet } from "../numeric/jet";
import type { Region } from "../numeric/maximise";
import type { Domain } from "./domains";
import { EXTREME, type Standard } from "./standard";

export interface Parameter {
  readonly name: string;
  readonly domain: Domain;
  /** Set when the parameter is a quantile: the fraction failed at it, and whether it is that age's logarithm. */
  readonly quantile?: { readonly fraction: number; readonly isLog?: boolean };
  /** Set when the parameter cannot exceed the age of the first failure. */
  readonly isThreshold?: true;
}

/** Probability paper: ln(age) or age across, the standard distribution's quantile up. */
export interface Paper {
  readonly isLog: boolean;
  readonly standard: Standard;
}

export const WEIBULL_PAPER: Paper = { isLog: true, standard: EXTREME };

/** Axes on which the distribution is the straight line x = location + spread·y, for rank regression. */
export interface Line {
  x(age: number): number;
  y(fraction: number): number;
  /** The location is 0. */
  readonly isThroughOrigin?: true;
  /** The line is straight in the age less a threshold, to be estimated too. */
  readonly hasThreshold?: true;
  parameters(location: number, spread: number, threshold: number): number[];
}

/** Writes one unit's share of the log-likelihood, at `x` on the paper's age axis, with its derivatives. */
export interface Term {
  (x: number, out: Jet): void;
  /** Writes the weighted sum over rows `from` up to `to`, where that is quicker than a row at a time. */
  sum?(points: Points, from: number, to: number, out: Jet): void;
}

export interface Terms {
  /** Of the age itself, also when `x` is its logarithm. */
  readonly logDensity: Term;
  readonly logReliability: Term;
  /** Given where 1 − reliability would lose the lower tail. */
  readonly logUnreliability?: Term;
}

/** How to look for a maximum on one sample, in variables that are free of the time unit. */
export interface Search extends Region {
  terms(point: readonly number[]): Terms;
  parametersAt(point: readonly number[]): number[];
  pointOf(parameters: readonly number[]): number[];
  /** Enough starts to reach every maximum that matters. */
  starts(): number[][];
  /** A variable to hold until the others have settled, so that the starts stay apart. */
  readonly held?: number;
  /** True for a maximum that is an accident of a few failures lying close together. */
  isSpurious?(point: readonly number[]): boolean;
}

export interface Distribution {
  readonly name: string;
  readonly parameters: readonly Parameter[];
  readonly paper: Paper;
  readonly line?: Line;
  model(parameters: readonly number[]): Model;
  /** Where `age` lies up the paper. Without it, ln(cumulative hazard) is used. */
  standardise?(parameters: readonly number[], age: number): number;
  /** The parameters that give this mean and standard deviation. */
  fromMoments?(mean: number, deviation: number): number[];
  search(sample: Sample): Search;
  /** Why a search that finds no maximum finds none, and what to do. */
  readonly noMaximum?: string;
  /** What an estimate on the edge of its range means. */
  readonly onBoundary?: string;
}
