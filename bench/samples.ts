import type { Random } from "../src/numeric/random";
import { column, type Cells } from "./addIn";

/** Generated lives: `failed` is 1 for a failure and 0 for a suspension. */
export interface Lives {
  readonly time: number[];
  readonly failed: number[];
  /** The age at which each unit came under observation. */
  readonly entry?: number[];
}

/** Draws one life. */
export type Life = (random: Random) => number;

export const [SHAPE, SCALE] = [2, 1000];

export const trueQuantile = (fraction: number) => SCALE * (-Math.log1p(-fraction)) ** (1 / SHAPE);

export const weibullLife =
  (shape: number, scale = SCALE): Life =>
  (random) =>
    scale * random.exponential() ** (1 / shape);

const USUAL = weibullLife(SHAPE);

const [EARLY, WORN] = [weibullLife(0.8, SCALE / 4), weibullLife(6)];

/** Three units in ten fail early, and the others wear out. */
export const EARLY_AND_WORN: Life = (random) => (random.uniform() < 0.3 ? EARLY : WORN)(random);

const drawn = (size: number, random: Random, life: Life) => Array.from({ length: size }, () => life(random));

export const weibullLives = (size: number, random: Random) => drawn(size, random, USUAL);

function stoppedAt(lives: number[], stops: (i: number) => number): Lives {
  const time = lives.map((life, i) => Math.min(life, stops(i)));
  return { time, failed: time.map((age, i) => Number(age === lives[i])) };
}

export const STEP = SCALE / 5;

const toStep = (round: (steps: number) => number) => (age: number) => STEP * Math.max(1, round(age / STEP));

/** How ages are written down, for the kinds of observation that round them. */
export const RECORDED = {
  rounded: toStep(Math.round),
  "rounded up": toStep(Math.ceil),
  "random, rounded": toStep(Math.round),
};

const roundedBy = (round: (age: number) => number, { time, failed }: Lives) => ({
  time: time.map(round),
  failed,
});

const complete = (size: number, random: Random, life = USUAL) =>
  stoppedAt(drawn(size, random, life), () => Infinity);

function atRandom(size: number, random: Random, life = USUAL): Lives {
  const stops = weibullLives(size, random);
  return stoppedAt(drawn(size, random, life), (i) => stops[i]);
}

/** Units come under observation at ages up to half the scale, if they live so long, and are watched for a `span`. */
function enteringLate(size: number, random: Random, life: Life, span: () => number): Lives {
  const [entry, lives]: number[][] = [[], []];
  while (lives.length < size) {
    const [start, age] = [(SCALE / 2) * random.uniform(), life(random)];
    if (age <= start) continue;
    entry.push(start);
    lives.push(age);
  }
  return { ...stoppedAt(lives, (i) => entry[i] + span()), entry };
}

/** Ways to observe lives, Weibull unless `life` is given. Each kind of censoring suspends about half; a rounding step is a fifth of the scale. */
export const OBSERVED = {
  complete,
  "Type I": (size, random, life = USUAL) => stoppedAt(drawn(size, random, life), () => trueQuantile(0.5)),
  "Type II"(size, random, life = USUAL) {
    const lives = drawn(size, random, life).sort((a, b) => a - b);
    return stoppedAt(lives, () => lives[Math.ceil(size / 2) - 1]);
  },
  random: atRandom,
  staggered: (size, random, life = USUAL) =>
    stoppedAt(drawn(size, random, life), () => 2 * SCALE * random.uniform()),
  rounded: (size, random, life = USUAL) => roundedBy(RECORDED.rounded, complete(size, random, life)),
  "rounded up": (size, random, life = USUAL) =>
    roundedBy(RECORDED["rounded up"], complete(size, random, life)),
  "random, rounded": (size, random, life = USUAL) =>
    roundedBy(RECORDED["random, rounded"], atRandom(size, random, life)),
  "late entry": (size, random, life = USUAL) => enteringLate(size, random, life, () => Infinity),
  "late entry, staggered": (size, random, life = USUAL) =>
    enteringLate(size, random, life, () => 1.5 * SCALE * random.uniform()),
} satisfies Record<string, (size: number, random: Random, life?: Life) => Lives>;

export type Observed = keyof typeof OBSERVED;

/** The arguments `times`, `status` and `counts`. */
export function asRanges({ time, failed, entry }: Lives): [Cells, Cells | null, null] {
  if (!entry) return [column(time), column(failed), null];
  return [[["time", "status", "entry"], ...time.map((age, i) => [age, failed[i], entry[i]])], null, null];
}

/** A row for each machine, whose parts wear together. */
export function partLives(machines: number, parts: number, random: Random): number[][] {
  return weibullLives(machines, random).map((shared) =>
    weibullLives(parts, random).map((own) => shared + own),
  );
}
