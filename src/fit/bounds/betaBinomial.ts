import type { LifeData } from "../../data/lifeData";
import { attempt, NoAnswerError } from "../../errors";
import { rankLimit, weightedRanks } from "../../nonparametric/ranks";
import { countAtMost } from "../../numeric/elementary";
import { isRankRegression, type Fit } from "../fit";
import { reliabilityOf, type Quantity } from "../quantities";
import { fisherLimits, limitsAtEdge, type Limits } from "./fisher";

/** The line through the points (x, y) of ranks `i` and `i + 1`, for whichever pair lies around `at`, or nearest. */
function interpolate(size: number, x: (i: number) => number, y: (i: number) => number, at: number): number {
  let [low, high] = [0, size - 1];
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (x(middle) <= at) low = middle;
    else high = middle;
  }
  return y(low) + ((at - x(low)) * (y(high) - y(low))) / (x(high) - x(low));
}

/**
 * Each rank's beta limits stand at the fitted line's age for that rank, and are joined straight on probability
 * paper. They bound reliabilities and quantiles; a shape or a mean gets Wald limits from its standard error.
 */
export function betaBinomialLimits(
  fitted: Fit,
  data: LifeData,
  quantities: readonly Quantity[],
  confidence: number,
): Limits[] {
  const { distribution, parameters, method, positions } = fitted;
  const { quantile: heightOf } = distribution.paper.standard;
  const { probability, order, units } = weightedRanks(data, isRankRegression(method) ? positions : "benard");
  const size = countAtMost(probability, 1 - 1e-15);
  if (size < 2)
    throw new NoAnswerError("beta-binomial bounds need two failures or more. Use likelihood bounds.");

  const onLine = (i: number) => heightOf(probability[i]);
  const band = (tail: number) => {
    const known = new Map<number, number>();
    return (i: number) => {
      const height = known.get(i) ?? heightOf(rankLimit(tail, order[i], units));
      known.set(i, height);
      return height;
    };
  };
  const [below, above] = [band((1 - confidence) / 2), band((1 + confidence) / 2)];
  const model = distribution.model(parameters);
  const fractionAt = reliabilityOf(distribution, 0, "unreliability").fromLinked;

  return quantities.map((quantity): Limits => {
    if (quantity.isHeight) {
      const height = quantity.linked(parameters);
      if (Math.abs(height) === Infinity) return limitsAtEdge(fitted, quantity, confidence);
      return [interpolate(size, onLine, below, height), interpolate(size, onLine, above, height)];
    }
    if (!quantity.quantile) return fisherLimits(fitted, quantity, confidence);
    const { fraction, toLinked } = quantity.quantile;
    const limit = (edge: (i: number) => number) => {
      const height = interpolate(size, edge, onLine, heightOf(fraction));
      const age = attempt(() => model.quantile(fractionAt(height)));
      return typeof age === "number" ? toLinked(age) : Infinity;
    };
    return [limit(above), limit(below)];
  });
}
