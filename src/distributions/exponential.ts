import { WEIBULL_PAPER } from "./distribution";
import { locationScale, type LocationScale } from "./locationScale";
import { positive } from "./namings";

/** R = exp(−rate·t): a Weibull with shape 1. */
export const exponential: LocationScale = {
  ...locationScale({
    name: "exponential",
    parameters: [positive("rate")],
    paper: WEIBULL_PAPER,
    spread: 1,
    toLine: ([rate]) => [-Math.log(rate), 1],
    fromLine: ([location]) => [Math.exp(-location)],
    mean: (location) => Math.exp(location),
    moments: (mean) => [Math.log(mean), 1],
  }),
  line: {
    x: (age) => age,
    y: (fraction) => -Math.log1p(-fraction),
    isThroughOrigin: true,
    parameters: (_, mean) => [1 / mean],
  },
};
