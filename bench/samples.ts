import type { Random } from "../src/numeric/random";

/** Generated lives: `failed` is 1 for a failure and 0 for a suspension. */
export interface Lives {
  readonly time: number[];
  readonly failed: number[];
}

export const [SHAPE, SCALE] = [2, 1000];

export const trueQuantile = (fraction: number) => SCALE * (-Math.log1p(-fraction)) ** (1 / SHAPE);

export function weibullLives(size: number, random: Random): number[] {
  return Array.from({ length: size }, () => SCALE * random.exponential() ** (1 / SHAPE));
}

function stoppedAt(lives: number[], stops: (i: number) => number): Lives {
  const time = lives.map((life, i) => Math.min(life, stops(i)));
  return { time, failed: time.map((age, i) => Number(age === lives[i])) };
}

function roundedBy(round: (steps: number) => number, { time, failed }: Lives): Lives {
  const step = SCALE / 5;
  return { time: time.map((age) => step * Math.max(1, round(age / step))), failed };
}

const complete = (size: number, random: Random) => stoppedAt(weibullLives(size, random), () => Infinity);

function atRandom(size: number, random: Random): Lives {
  const stops = weibullLives(size, random);
  return stoppedAt(weibullLives(size, random), (i) => stops[i]);
}

/** Ways to observe Weibull lives. Each kind of censoring suspends about half; a rounding step is a fifth of the scale. */
export const OBSERVED = {
  complete,
  "Type I": (size, random) => stoppedAt(weibullLives(size, random), () => trueQuantile(0.5)),
  "Type II"(size, random) {
    const lives = weibullLives(size, random).sort((a, b) => a - b);
    return stoppedAt(lives, () => lives[Math.ceil(size / 2) - 1]);
  },
  random: atRandom,
  rounded: (size, random) => roundedBy(Math.round, complete(size, random)),
  "rounded up": (size, random) => roundedBy(Math.ceil, complete(size, random)),
  "random, rounded": (size, random) => roundedBy(Math.round, atRandom(size, random)),
} satisfies Record<string, (size: number, random: Random) => Lives>;

export type Observed = keyof typeof OBSERVED;

/** A row for each machine, whose parts wear together. */
export function partLives(machines: number, parts: number, random: Random): number[][] {
  return weibullLives(machines, random).map((shared) =>
    weibullLives(parts, random).map((own) => shared + own),
  );
}
