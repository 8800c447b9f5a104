import { logGamma } from "../numeric/gamma";
import { solveIncreasing } from "../numeric/roots";
import { locationScale } from "./locationScale";
import { shapeAndScale } from "./namings";
import { EXTREME } from "./standard";

/** R = exp(−(t / scale)^shape). */
export const weibull = locationScale({
  name: "weibull",
  ...shapeAndScale(EXTREME),
  mean: (location, spread) => Math.exp(location + logGamma(1 + spread)),
  moments(mean, deviation) {
    // 1 + CV² = Γ(1 + 2s) / Γ(1 + s)², with s = 1 / shape.
    const target = Math.log1p((deviation / mean) ** 2);
    const gap = (logSpread: number) =>
      logGamma(1 + 2 * Math.exp(logSpread)) - 2 * logGamma(1 + Math.exp(logSpread)) - target;
    const spread = Math.exp(solveIncreasing(gap, Math.log(target) / 2, 0.5));
    return [Math.log(mean) - logGamma(1 + spread), spread];
  },
});
