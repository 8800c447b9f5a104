import { NoAnswerError } from "../../errors";
import type { Model } from "../../model";
import { sum } from "../../numeric/elementary";
import { dot } from "../../regression/dependence";
import { normalQuantile } from "../../numeric/normal";
import { smallestWhole } from "../../numeric/smallestWhole";
import type { Work } from "../../work";
import type { Doubt } from "../doubt";
import type { Demand } from "./demand";
import { grouped, type Fleet, type Outlook } from "./fleet";
import type { Detail, Forecast } from "./fleetDemand";

/** The estimate is followed closely, and each of the other models roughly. */
const FINE: Detail = { cells: [128, 256, 2048], correction: 1 };
const COARSE: Detail = { cells: [16, 24, 512], correction: 1 };
const [FINE_AGES, COARSE_AGES] = [512, 16];

/** How many other models there are, and the standard errors that they span. High demand matters most. */
const [SCENARIOS, LOWEST, HIGHEST] = [80, -3.5, 5];
/** Their square roots' multiples are spread evenly, and unlike each other. */
const PRIMES = [2, 3, 5, 7, 11, 13, 17];
const MOST_STOCK = 1e15;

export interface Question {
  readonly model: Model;
  readonly doubt: Doubt;
  readonly forecast: Forecast;
  readonly fleet: Fleet;
  readonly outlook: Outlook;
}

/** The direction of the errors in which the demand rises fastest. */
function* steepest(dimensions: number, demandAt: (errors: number[]) => Work<Demand>): Work<number[]> {
  const origin = new Array<number>(dimensions).fill(0);
  const slopes: number[] = [];
  for (const i of origin.keys()) {
    const [below, above] = [yield* demandAt(origin.with(i, -1)), yield* demandAt(origin.with(i, 1))];
    slopes.push((above.mean - below.mean) / (above.mean + below.mean) || 0);
  }
  const length = Math.hypot(...slopes);
  return length > 0 ? slopes.map((slope) => slope / length) : origin.with(0, 1);
}

/**
 * The demand, mixed over the models that might be true. They are spaced evenly along the direction that
 * matters most, and scattered across it.
 */
function* mixedDemand(question: Question, estimate: Demand): Work<Demand["atMost"]> {
  const { model, doubt, forecast, outlook } = question;
  const fleet = grouped(question.fleet, outlook, COARSE_AGES);
  const correction = estimate.mean / (yield* forecast(model, fleet, outlook, COARSE)).mean || 1;
  const demandAt = (errors: number[]) =>
    forecast(doubt.modelAt(errors), fleet, outlook, { ...COARSE, correction });
  const main = yield* steepest(doubt.dimensions, demandAt);
  const scenarios: { weight: number; demand: Demand }[] = [];
  for (let i = 0; i < SCENARIOS; i++) {
    const along = LOWEST + ((HIGHEST - LOWEST) * (i + 0.5)) / SCENARIOS;
    const scatter = main.map((_, k) => normalQuantile(((i + 1) * Math.sqrt(PRIMES[k])) % 1));
    const move = along - dot(scatter, main);
    const demand = yield* demandAt(scatter.map((error, k) => error + move * main[k]));
    scenarios.push({ weight: Math.exp(-(along ** 2) / 2), demand });
    yield i / SCENARIOS;
  }
  const total = sum(scenarios.map(({ weight }) => weight));
  return (stock) => sum(scenarios.map(({ weight, demand }) => weight * (demand.atMost(stock) || 0))) / total;
}

export interface Spares {
  /** Under the estimate. */
  readonly expected: number;
  /** The chance that a stock is enough, by chance among the units and by the doubt about the model. */
  atMost(stock: number): number;
}

export function* sparesDemand(question: Question): Work<Spares> {
  const { model, doubt, forecast, fleet, outlook } = question;
  const estimate = yield* forecast(model, grouped(fleet, outlook, FINE_AGES), outlook, FINE);
  if (!(estimate.mean < MOST_STOCK))
    throw new NoAnswerError(
      "The demand is too large to count. Check that horizon is in the model's unit of age.",
    );
  const atMost = doubt.dimensions > 0 ? yield* mixedDemand(question, estimate) : estimate.atMost;
  return { expected: estimate.mean, atMost };
}

/** The least stock that covers the demand with `confidence`. */
export function stockFor({ atMost }: Spares, confidence: number): number {
  // The slack lets a chance that equals the confidence survive rounding.
  const stock = smallestWhole((held) => atMost(held) >= confidence - 1e-11, 0, MOST_STOCK);
  if (stock < MOST_STOCK) return stock;
  throw new NoAnswerError(
    "The model is too unsure for any stock to reach this confidence. Lower it, or shorten horizon.",
  );
}
