import { locationScale } from "./locationScale";
import { muAndSigma } from "./namings";
import { EXTREME } from "./standard";

const EULER_GAMMA = 0.5772156649015329;

/** The smallest extreme value: R = exp(−exp((t − mu) / sigma)). */
export const gumbel = locationScale({
  name: "gumbel",
  ...muAndSigma(EXTREME, false),
  mean: (mu, sigma) => mu - EULER_GAMMA * sigma,
  moments(mean, deviation) {
    const sigma = (deviation * Math.sqrt(6)) / Math.PI;
    return [mean + EULER_GAMMA * sigma, sigma];
  },
});
