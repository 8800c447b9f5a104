import { locationScale } from "./locationScale";
import { muAndSigma } from "./namings";
import { GAUSSIAN } from "./standard";

export const normal = locationScale({
  name: "normal",
  ...muAndSigma(GAUSSIAN, false),
  mean: (mu) => mu,
  moments: (mean, deviation) => [mean, deviation],
});
