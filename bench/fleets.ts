import { normalLogSurvival } from "../src/numeric/normal";
import type { Random } from "../src/numeric/random";

/** A life, as a multiple of its part's typical one, from a standard normal score. */
export const FAMILIES = {
  Weibull: (score: number) => (-normalLogSurvival(score)) ** (1 / 2.5),
  lognormal: (score: number) => Math.exp(0.3 * score),
  normal: (score: number) => Math.max(0.01, 1 + 0.25 * score),
};

/** How far each life is watched, as a multiple of one age that sets the share suspended. */
export const STOPS = {
  staggered: (parts, random) => Array.from({ length: parts }, () => 0.15 + random.uniform()),
  "by machine": (parts, random) => Array<number>(parts).fill(0.15 + random.uniform()),
  "common age": (parts) => Array<number>(parts).fill(1),
} satisfies Record<string, (parts: number, random: Random) => number[]>;

export interface Design {
  readonly machines: number;
  readonly parts: number;
  readonly family: keyof typeof FAMILIES;
  readonly stops: keyof typeof STOPS;
  /** The share of the lives. */
  readonly suspended: number;
  /** Of any two parts' scores. */
  readonly correlation: number;
}

export const USUAL: Design = {
  machines: 150,
  parts: 5,
  family: "lognormal",
  stops: "staggered",
  suspended: 1 / 3,
  correlation: 0.75,
};

/** A generated fleet, a row for each machine: its `whole` lives, the `ages` reached, and those `marked` as `7000+`. */
export function drawFleet(design: Design, random: Random) {
  const { machines, parts, correlation } = design;
  const whole = Array.from({ length: machines }, () => {
    const shared = Math.sqrt(correlation) * random.normal();
    return Array.from({ length: parts }, (_, part) => {
      const score = shared + Math.sqrt(1 - correlation) * random.normal();
      return Math.ceil((4000 + (2000 * part) / (parts - 1)) * FAMILIES[design.family](score));
    });
  });
  const reach = whole.map(() => STOPS[design.stops](parts, random));
  const needed = whole
    .flatMap((lives, i) => lives.map((life, j) => life / reach[i][j]))
    .sort((a, b) => a - b);
  const age = needed[Math.floor(needed.length * (1 - design.suspended))] ?? Infinity;
  const ages = whole.map((lives, i) => lives.map((life, j) => Math.min(life, Math.ceil(age * reach[i][j]))));
  const marked = ages.map((row, i) => row.map((life, j) => (life < whole[i][j] ? `${life}+` : life)));
  return { whole, ages, marked };
}
