import type { LifeData } from "../data/lifeData";
import { summarise } from "../data/summary";
import type { Paper } from "../distributions/distribution";
import { attempt, NoAnswerError } from "../errors";
import type { Model } from "../model";
import { kaplanMeier } from "../nonparametric/kaplanMeier";
import { weightedRanks } from "../nonparametric/ranks";
import type { Work } from "../work";
import { ageTicks, percentTicks, type Tick } from "./ticks";

export type Point = readonly [x: number, y: number];

/** Probability paper cut to fit some failures, and scaled to the unit square. */
export interface Sheet {
  /** For each sample. */
  readonly failures: Point[][];
  readonly percents: Tick[];
  readonly ages: Tick[];
  across(age: number): number;
  /** The fraction failed at a height. */
  fractionAt(y: number): number;
}

/** Where a failure found at an inspection is drawn on its step of the curve. Only the top is known at that age. */
export type OnStep = "middle" | "top";

/** Median ranks, or where ranks do not exist, the middle of each step of the Kaplan-Meier or Turnbull curve. */
function* observed(
  data: LifeData,
  onStep: OnStep,
): Work<{ time: ArrayLike<number>; probability: ArrayLike<number> }> {
  const isInspected = summarise(data).inexact > 0;
  if (!isInspected && !data.entry) return weightedRanks(data, "benard");
  const { time, survival } = yield* kaplanMeier(data);
  const heightOf = (level: number, i: number) => {
    const before = survival[i - 1] ?? 1;
    if (before - level <= 1e-12) return NaN;
    return isInspected && onStep === "top" && level > 1e-12 ? 1 - level : 1 - (before + level) / 2;
  };
  return { time, probability: survival.map(heightOf) };
}

/** At most `most` points, evenly spread along the paper, so that the sparse tails keep every point. */
function thinned(points: Point[], most: number): Point[] {
  if (points.length <= most) return points;
  // The points rise in x and in y, so their path is no longer than 2.
  const gap = 2 / (most - 2);
  const kept = [points[0]];
  for (const point of points) {
    const [x, y] = kept[kept.length - 1];
    if (point[0] - x + point[1] - y >= gap) kept.push(point);
  }
  return kept.at(-1) === points.at(-1) ? kept : [...kept, points[points.length - 1]];
}

function widened(low: number, high: number, least: number): Point {
  const margin = Math.max(0.08 * (high - low), (least - (high - low)) / 2);
  return [low - margin, high + margin];
}

/** Failures and a model's line to draw together. Either may be missing. */
export interface Sample {
  readonly model?: Model;
  readonly data?: LifeData;
}

function* pointsOn({ isLog, standard }: Paper, data: LifeData, onStep: OnStep): Work<Point[]> {
  const { time, probability } = yield* observed(data, onStep);
  const points: Point[] = [];
  for (let i = 0; i < time.length; i++) {
    const [x, y] = [isLog ? Math.log(time[i]) : time[i], standard.quantile(probability[i])];
    if (Number.isFinite(x + y)) points.push([x, y]);
    if (i % 65_536 === 65_535) yield;
  }
  return points;
}

export function* sheetFor(
  samples: readonly Sample[],
  paper: Paper,
  most: number,
  onStep: OnStep,
): Work<Sheet> {
  const { isLog, standard } = paper;
  const onPaper = (age: number) => (isLog ? Math.log(age) : age);
  const points: Point[][] = [];
  for (const { data } of samples) points.push(data ? yield* pointsOn(paper, data, onStep) : []);
  const ends = points.flatMap((own) => (own.length > 0 ? [own[0], own[own.length - 1]] : []));
  if (ends.length === 0) throw new NoAnswerError("There are no failures to plot. Check the status.");

  const [first, last] = [Math.min, Math.max].map((pick) =>
    [0, 1].map((axis) => pick(...ends.map((end) => end[axis]))),
  );
  const [bottom, top] = widened(first[1], last[1], 2.5);
  const fractionAt = (y: number) => -Math.expm1(-standard.cumulativeHazard(bottom + y * (top - bottom)));
  // The paper reaches for the ends of a line, but not so far that its failures get cramped.
  const reach = (last[0] - first[0]) / 2 || (isLog ? 3 : Math.abs(last[0]));
  const lineEnds = samples.flatMap(({ model, data }) =>
    (model ? [0, 1] : []).flatMap((y) => {
      const x = onPaper(Number(attempt(() => model?.quantile(fractionAt(y)))));
      if (!data) return Number.isFinite(x) ? [x] : [];
      if (y === 0) return x < first[0] ? [Math.max(x, first[0] - reach)] : [];
      return x > last[0] ? [Math.min(x, last[0] + reach)] : [];
    }),
  );
  const [left, right] = widened(
    Math.min(first[0], ...lineEnds),
    Math.max(last[0], ...lineEnds),
    isLog ? 1e-3 : 1e-3 * Math.abs(last[0]) || 1,
  );

  const across = (age: number) => (onPaper(age) - left) / (right - left);
  const [youngest, oldest] = [left, right].map((x) => (isLog ? Math.exp(x) : x));
  const scaled = ([x, y]: Point): Point => [(x - left) / (right - left), (y - bottom) / (top - bottom)];
  return {
    failures: points.map((own) => thinned(own.map(scaled), most)),
    percents: percentTicks((fraction) => (standard.quantile(fraction) - bottom) / (top - bottom)),
    ages: ageTicks(across, youngest, oldest, isLog),
    across,
    fractionAt,
  };
}

/** The frame and gridlines as one path that retraces itself, since a chart's line cannot have gaps. */
export function gridPath({ percents, ages }: Sheet): Point[] {
  const level = percents.flatMap(({ at }): Point[] => [
    [0, at],
    [1, at],
    [0, at],
  ]);
  const upright = ages.flatMap(({ at }): Point[] => [
    [at, 1],
    [at, 0],
    [at, 1],
  ]);
  return [[0, 0], ...level, [0, 1], ...upright, [1, 1], [1, 0], [0, 0]];
}
