import erfc from "@stdlib/math-base-special-erfc";
import erfcinv from "@stdlib/math-base-special-erfcinv";
import erfcx from "@stdlib/math-base-special-erfcx";

export const LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

/** Past this, the tail is computed scaled, so that it cannot underflow. */
const FAR_TAIL = 25;

function normalCdf(z: number): number {
  return 0.5 * erfc(-z * Math.SQRT1_2);
}

export function normalQuantile(probability: number): number {
  return -Math.SQRT2 * erfcinv(2 * probability);
}

/** The z that leaves (1 − confidence) / 2 in each tail. */
export function twoSidedZ(confidence: number): number {
  return -normalQuantile((1 - confidence) / 2);
}

/** ln(1 − Φ(z)), accurate in both tails. */
export function normalLogSurvival(z: number): number {
  if (z < 0) return Math.log1p(-normalCdf(z));
  if (z < FAR_TAIL) return Math.log(normalCdf(-z));
  return Math.log(0.5 * erfcx(z * Math.SQRT1_2)) - 0.5 * z * z;
}

/** φ(z) / (1 − Φ(z)). Pass `logSurvival` when it is at hand. */
export function normalHazard(z: number, logSurvival = normalLogSurvival(z)): number {
  if (z >= FAR_TAIL) return Math.sqrt(2 / Math.PI) / erfcx(z * Math.SQRT1_2);
  return Math.exp(-0.5 * z * z - LOG_ROOT_TWO_PI - logSurvival);
}
