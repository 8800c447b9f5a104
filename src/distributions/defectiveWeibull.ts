import { logAddExp } from "../numeric/elementary";
import { logOfDifference, newJet } from "../numeric/jet";
import { WEIBULL_PAPER, type Distribution, type Term, type Terms } from "./distribution";
import { SHARE } from "./domains";
import { modelFromHazard, neverReached } from "./hazardModel";
import { frameOf, lineAt, lineTerms, pointOfLine, type Frame } from "./locationScale";
import { positive } from "./namings";
import { EXTREME } from "./standard";
import { weibull } from "./weibull";

const LOG_OF_ONE = newJet(3);

/** In the variables a and b of the Weibull line, and ln(fraction). */
function defectiveTerms(frame: Frame, [a, b, logFraction]: readonly number[]): Terms {
  const defective = lineTerms(WEIBULL_PAPER, frame, a, b, 3);
  const scaled =
    (term: Term): Term =>
    (x, out) => {
      term(x, out);
      out[0] += logFraction;
      out[3] = 1;
      out[7] = out[8] = out[9] = 0;
    };
  const logUnreliability = scaled(defective.logUnreliability);
  const failed = newJet(3);
  return {
    logDensity: scaled(defective.logDensity),
    logUnreliability,
    logReliability(x, out) {
      logUnreliability(x, failed);
      logOfDifference(out, LOG_OF_ONE, failed, 3);
    },
  };
}

/** Only a fraction of the units can fail: F = fraction·(1 − exp(−(t / scale)^shape)). */
export const defectiveWeibull: Distribution = {
  name: "defective weibull",
  parameters: [{ name: "fraction", domain: SHARE }, positive("shape"), positive("scale")],
  paper: WEIBULL_PAPER,
  model([fraction, shape, scale]) {
    const defective = weibull.model([shape, scale]);
    if (fraction === 1) return defective;
    const logSurviving = (age: number) => Math.log(fraction) - defective.cumulativeHazard(age);
    const cumulativeHazard = (age: number) => {
      const failed = fraction * defective.unreliability(age);
      return failed < 0.5 ? -Math.log1p(-failed) : -logAddExp(Math.log1p(-fraction), logSurviving(age));
    };
    return modelFromHazard({
      cumulativeHazard,
      hazard: (age) => fraction * defective.density(age) * Math.exp(cumulativeHazard(age)),
      quantile(share) {
        if (share >= fraction) throw neverReached(fraction, share);
        return defective.quantile(share / fraction);
      },
      mean: () => Infinity,
    });
  },
  search(sample) {
    const frame = frameOf(sample);
    const logFailed = Math.log(sample.summary.failures / sample.summary.units);
    return {
      terms: (point) => defectiveTerms(frame, point),
      parametersAt: ([a, b, logFraction]) => [
        Math.exp(logFraction),
        ...weibull.family.fromLine(lineAt(frame, a, b)),
      ],
      pointOf: ([fraction, ...rest]) => [
        ...pointOfLine(frame, weibull.family.toLine(rest)),
        Math.log(fraction),
      ],
      // From every unit being defective to only those that have failed.
      starts: () =>
        [0, 0.3, 0.7, 1].map((step) => [
          -EXTREME.quantile(Math.exp((1 - step) * logFailed) / 2),
          0,
          step * logFailed,
        ]),
      held: 2,
      upper: [Infinity, Infinity, 0],
      isDegenerate: ([, b]) => Math.abs(b) > 20,
    };
  },
  noMaximum:
    "The data do not settle the defective fraction: the likelihood has no proper maximum. It needs failures at several ages. Use weibull.",
  onBoundary:
    "The fraction is at its limit of 1: the data show no immune units, and this is the plain Weibull fit.",
};
