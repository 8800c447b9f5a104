import { locationScale } from "./locationScale";
import { muAndSigma } from "./namings";
import { GAUSSIAN } from "./standard";

/** ln t is normal with mean mu and standard deviation sigma. */
export const lognormal = locationScale({
  name: "lognormal",
  ...muAndSigma(GAUSSIAN, true),
  mean: (mu, sigma) => Math.exp(mu + (sigma * sigma) / 2),
  moments(mean, deviation) {
    const variance = Math.log1p((deviation / mean) ** 2);
    return [Math.log(mean) - variance / 2, Math.sqrt(variance)];
  },
});
