import { POSITIVE } from "../src/distributions/domains";
import { InputError } from "../src/errors";
import { LIMITS } from "../src/limits";
import { bestReplacement as leastCost } from "../src/maintenance/replacement";
import { unitsToTest as fewestUnits } from "../src/planning/demonstration";
import { expectedClaims, survivorsIn } from "../src/warranty/forecast";
import { predictionBounds } from "../src/warranty/predictionBounds";
import { finish } from "../src/work";
import { checked, confidenceOf, FRACTION, oneOf, whole, withKeys } from "./checks";
import { insideOf, type LifeModel } from "./lifeModel";
import { readLives, type Lives } from "./lives";

export interface ReplacementOptions {
  readonly plannedCost: number;
  /** The whole cost of a failure, the new part included. */
  readonly failureCost: number;
  /** `renewal` (the default): a failed part is replaced. `minimal repair`: it is mended, and keeps its age. */
  readonly method?: "renewal" | "minimal repair";
}

/** NaN marks a figure that the model cannot give; the notes say why. */
export interface Replacement {
  /** Undefined where it is best to run to failure. */
  readonly age: number | undefined;
  /** Per unit of age. */
  readonly costRate: number;
  readonly runToFailureRate: number;
  /** A fraction of the run-to-failure rate. */
  readonly saving: number;
  readonly notes: readonly string[];
}

/** The age at which planned replacement costs least in the long run. */
export function bestReplacement(model: LifeModel, options: ReplacementOptions): Replacement {
  const {
    plannedCost,
    failureCost,
    method = "renewal",
  } = withKeys("options", options, ["plannedCost", "failureCost", "method"]);
  const costs = {
    planned: checked("plannedCost", plannedCost, POSITIVE),
    failure: checked("failureCost", failureCost, POSITIVE),
  };
  const search = leastCost(
    insideOf(model).model,
    costs,
    oneOf("method", method, ["renewal", "minimal repair"]),
  );
  const { age, rate, runToFailureRate, saving, notes } = finish(search);
  return { age, costRate: rate, runToFailureRate, saving, notes };
}

export interface ForecastOptions {
  readonly periods: number;
  /** How much a unit ages in one period. Default 1. */
  readonly periodLength?: number;
  /** The age at which the warranty ends. Default none. */
  readonly limit?: number;
  /** Two-sided. Default 0.95. */
  readonly confidence?: number;
}

/** The bounds allow for chance and for the fit's uncertainty. They are NaN unless the model is one distribution. */
export interface ClaimsForecast {
  /** Counted from 1. */
  readonly period: number;
  readonly expected: number;
  readonly lower: number;
  readonly upper: number;
}

/** The claims to come, period by period, from the units that are suspended in `lives`. */
export function forecastClaims(model: LifeModel, lives: Lives, options: ForecastOptions): ClaimsForecast[] {
  const {
    periods,
    periodLength = 1,
    limit,
    confidence,
  } = withKeys("options", options, ["periods", "periodLength", "limit", "confidence"]);
  const outlook = {
    periods: checked("periods", periods, whole(1, LIMITS.periods)),
    periodLength: checked("periodLength", periodLength, POSITIVE),
    limit: limit === undefined ? Infinity : checked("limit", limit, POSITIVE),
  };
  const [inside, level] = [insideOf(model), confidenceOf(confidence)];
  const survivors = survivorsIn(readLives(lives).data, outlook.limit);
  const claims = finish(expectedClaims(inside.model, survivors, outlook));
  const bounds = inside.fit && finish(predictionBounds(inside.fit, survivors, outlook, claims, level));
  return Array.from(claims, (expected, i) => {
    const [lower, upper] = bounds?.[i] ?? [NaN, NaN];
    return { period: i + 1, expected, lower, upper };
  });
}

export interface TestPlanOptions {
  /** To be shown, over one mission. */
  readonly reliability: number;
  /** One-sided. */
  readonly confidence: number;
  /** How many the test may have and still pass. Default 0. */
  readonly failures?: number;
  /** The mission lengths for which each unit runs. Default 1; any other needs `shape`. */
  readonly lives?: number;
  /** The Weibull shape. */
  readonly shape?: number;
}

/**
 * The fewest units that can show a reliability.
 * @example unitsToTest({ reliability: 0.9, confidence: 0.9 }) // 22
 */
export function unitsToTest(options: TestPlanOptions): number {
  const {
    reliability,
    confidence,
    failures = 0,
    lives = 1,
    shape,
  } = withKeys("options", options, ["reliability", "confidence", "failures", "lives", "shape"]);
  if (lives !== 1 && shape === undefined) throw new InputError("shape is needed when lives is not 1.");
  const requirement = {
    reliability: checked("reliability", reliability, FRACTION),
    confidence: checked("confidence", confidence, FRACTION),
    failures: checked("failures", failures, whole(0, 1_000_000)),
  };
  return fewestUnits(requirement, checked("shape", shape ?? 1, POSITIVE), checked("lives", lives, POSITIVE));
}
