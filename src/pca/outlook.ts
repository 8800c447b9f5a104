import { normalLogSurvival, normalQuantile } from "../numeric/normal";
import { ageOf, scoreOf, type Scale } from "./scales";

/** What is known of one unfinished life: its score is normal, but for having to exceed that of `age`. */
export interface Outlook {
  readonly scale: Scale;
  readonly mean: number;
  readonly sd: number;
  /** The age that it reached; 0 if it is unknown. */
  readonly age: number;
}

const standardised = ({ scale, mean, sd }: Outlook, age: number) => (scoreOf(scale, age) - mean) / sd;
const lifeAt = ({ scale, mean, sd, age }: Outlook, z: number) => Math.max(age, ageOf(scale, mean + sd * z));

/** In standard deviations: the normal density beyond is under 10⁻⁷ of its peak. */
const REACH = 6;
const INTERVALS = 48;

/** The mean and standard deviation of the whole life, by Simpson's rule. */
export function lifeMoments(outlook: Outlook): { mean: number; sd: number } {
  const from = Math.max(-REACH, standardised(outlook, outlook.age));
  const peak = Math.max(0, from);
  const step = (Math.hypot(peak, REACH + 1) - from) / INTERVALS;
  const centre = lifeAt(outlook, peak + step);
  let [mass, first, second] = [0, 0, 0];
  for (let i = 0; i <= INTERVALS; i++) {
    const z = from + i * step;
    const weight = (i % INTERVALS === 0 ? 1 : 2 + 2 * (i % 2)) * Math.exp(((peak - z) * (peak + z)) / 2);
    const excess = lifeAt(outlook, z) / centre - 1;
    mass += weight;
    first += weight * excess;
    second += weight * excess * excess;
  }
  const mean = first / mass;
  return { mean: centre * (1 + mean), sd: centre * Math.sqrt(Math.max(0, second / mass - mean * mean)) };
}

/** Past this, a normal tail would underflow, and is as good as exponential. */
const FAR_TAIL = 30;

/** The age by which the life ends with the chance `fraction`. */
export function lifeQuantile(outlook: Outlook, fraction: number): number {
  const floor = standardised(outlook, outlook.age);
  const logSurviving = Math.log1p(-fraction);
  if (floor > FAR_TAIL) return lifeAt(outlook, floor - logSurviving / floor);
  return lifeAt(outlook, -normalQuantile(Math.exp(normalLogSurvival(floor) + logSurviving)));
}

/** The chance that the life ends within a further `span`. */
export function chanceWithin(outlook: Outlook, span: number): number {
  const [now, then] = [0, span].map((more) => normalLogSurvival(standardised(outlook, outlook.age + more)));
  return -Math.expm1(then - now);
}

/** True if under one such life in ten thousand would have reached its age. */
export const isOverdue = (outlook: Outlook): boolean =>
  normalLogSurvival(standardised(outlook, outlook.age)) < Math.log(1e-4);
