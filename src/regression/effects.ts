import { requireWithin } from "../limits";
import type { Bounded } from "../model";
import { extent } from "../numeric/elementary";
import { chiSquareSurvival } from "../numeric/gamma";
import { asPart, type Work } from "../work";
import { regressHazards } from "./cox";
import { Design } from "./design";
import { isCategory, type Measure } from "./factor";
import type { FactorFit } from "./factorFit";
import { failuresByLevel } from "./levels";
import { regressLives } from "./lifeRegression";
import { combination } from "./regression";

/** What one change in a factor multiplies life or the hazard by, with the others kept the same. */
export interface Comparison extends Bounded {
  /** A level, or the amount by which a measure rises. */
  readonly change: string | number;
  /** The level that it is compared with. */
  readonly against: string;
}

export interface FactorEffect {
  readonly name: string;
  /** Of the likelihood-ratio test that the factor does not matter. */
  readonly pValue: number;
  /** The clearest first. */
  readonly comparisons: readonly Comparison[];
}

/** Each factor takes a fit of its own. */
export const MOST_RANKED = 20;
const MOST_RANKING_WORK = 50_000_000;

export function requireRankable(rows: number, terms: number, factors: number): void {
  const wayOut = "Use fewer factors, or LIFE.REGRESS.";
  requireWithin(factors, MOST_RANKED, "factors to rank", wayOut);
  requireWithin(rows * terms * factors, MOST_RANKING_WORK, "rows × terms × factors to rank", wayOut);
}

/** A round rise of up to half the measure's range; the whole range where it has only two values. */
function roundStep({ values }: Measure): number {
  const [least, greatest] = extent(values);
  const range = greatest - least;
  if (values.every((value) => value === least || value === greatest)) return Number(range.toPrecision(12));
  const power = Math.floor(Math.log10(range / 2));
  return [5, 2].map((digit) => Number(`${digit}e${power}`)).find((step) => step <= range / 2) ?? 10 ** power;
}

function comparisonsOf({ design, regression, data }: FactorFit, f: number, confidence: number): Comparison[] {
  const factor = design.factors[f];
  const compare = (change: string | number, against: string, from: number, to: number) => {
    const { estimate, error, lower, upper } = combination(
      regression,
      "",
      design.change(f, from, to),
      confidence,
    );
    const ratios = { estimate: Math.exp(estimate), lower: Math.exp(lower), upper: Math.exp(upper) };
    return { change, against, ...ratios, clarity: Math.abs(estimate / error) || 0 };
  };
  if (!isCategory(factor)) {
    const step = roundStep(factor);
    return [compare(step, "", 0, step)];
  }
  // A level with few failures would blur every comparison with it.
  const failures = failuresByLevel(factor, data);
  const base = failures.findIndex((count) => count >= Math.max(...failures) / 4);
  return factor.levels
    .flatMap((level, k) => (k === base ? [] : [compare(level, factor.levels[base], base, k)]))
    .sort((a, b) => b.clarity - a.clarity);
}

/** The factors, from the strongest evidence of an effect to the weakest. */
export function* rankFactors(fit: FactorFit, confidence: number): Work<FactorEffect[]> {
  const { distribution, design, data, regression } = fit;
  const { factors } = design;
  const effects = [];
  for (const [f, { name }] of factors.entries()) {
    const rest = new Design(factors.toSpliced(f, 1), design.rows);
    const without = yield* asPart<{ logLikelihood: number } | undefined>(
      f,
      factors.length,
      distribution === "cox" ? regressHazards(rest, data) : regressLives(distribution.family, rest, data),
    );
    const statistic = Math.max(0, 2 * (regression.logLikelihood - (without?.logLikelihood ?? NaN)));
    const pValue = without ? chiSquareSurvival(statistic, design.termsOf[f].length) : NaN;
    effects.push({ name, pValue, statistic, comparisons: comparisonsOf(fit, f, confidence) });
  }
  // Very small p-values all round to 0.
  return effects.sort((a, b) => a.pValue - b.pValue || b.statistic - a.statistic);
}
