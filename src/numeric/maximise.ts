import type { Work } from "../work";
import { factorise, invertFactored, solveFactored } from "./cholesky";
import { clamp } from "./elementary";
import { curvatureAt, type Jet } from "./jet";

/** A function of variables scaled so that 1 is a large step, with its derivatives. */
export type Objective = (point: number[]) => Work<Jet>;

export interface Region {
  /** Limits on which a maximum may rest. Equal limits hold a variable still. */
  readonly lower?: readonly number[];
  readonly upper?: readonly number[];
  /** Ends a climb that is heading for a singularity. */
  isDegenerate?(point: readonly number[]): boolean;
}

export interface Climb {
  /**
   * `maximum`: the slope is zero, or points out of the region, and the curvature is negative.
   * `plateau`: the value no longer rises, but the point is not determined. `lost`: neither.
   */
  readonly outcome: "maximum" | "plateau" | "lost";
  readonly point: number[];
  readonly value: number;
  /** At a maximum, the inverse of the negative Hessian, with zeros for variables on a limit. */
  readonly covariance: number[][];
}

const MOST_STEPS = 400;
const PLATEAU_STEPS = 12;
/** A variable this uncertain lies on a ridge, whatever rounding makes of the curvature there. */
const WIDEST_VARIANCE = 1e8;

// A bootstrap takes these steps by the thousand, so they are written as loops, which allocate least.

/** Newton's step in the `free` variables, damped until it leads uphill (Levenberg and Marquardt). */
function newtonStep(jet: Jet, variables: number, free: readonly number[]) {
  const slopes = new Array<number>(free.length);
  const factor = new Array<number[]>(free.length);
  for (let damping = 0; damping < 1e12; damping = damping ? damping * 8 : 1e-4) {
    for (let i = 0; i < free.length; i++) {
      const row = (factor[i] = new Array<number>(i + 1));
      for (let j = 0; j <= i; j++) row[j] = -jet[curvatureAt(variables, free[i], free[j])];
      slopes[i] = jet[1 + free[i]];
      row[i] += damping * (Math.abs(row[i]) + 1e-3 * Math.abs(slopes[i]) + 1e-12);
    }
    if (factorise(factor))
      return { free, moves: solveFactored(factor, slopes), factor, isDamped: damping > 0 };
  }
  return undefined;
}

type Step = NonNullable<ReturnType<typeof newtonStep>>;

/** The step from `point`, with those of `all` variables left out that a limit stops. */
function feasibleStep(
  jet: Jet,
  point: readonly number[],
  all: readonly number[],
  { lower, upper }: Region,
): Step | undefined {
  if (!lower && !upper) return newtonStep(jet, point.length, all);
  const isStopped = (i: number, direction: number) =>
    (direction <= 0 && point[i] <= (lower?.[i] ?? -Infinity)) ||
    (direction >= 0 && point[i] >= (upper?.[i] ?? Infinity));
  let free = all.filter((i) => !isStopped(i, jet[1 + i]));
  for (;;) {
    const step = newtonStep(jet, point.length, free);
    const moving = step ? free.filter((i, k) => !isStopped(i, step.moves[k])) : free;
    if (moving.length === free.length) return step;
    free = moving;
  }
}

function moveBy(
  point: readonly number[],
  { free, moves }: Step,
  share: number,
  { lower, upper }: Region,
): number[] {
  const moved = point.slice();
  for (let k = 0; k < free.length; k++) {
    const i = free[k];
    moved[i] = clamp(point[i] + share * moves[k], lower?.[i] ?? -Infinity, upper?.[i] ?? Infinity);
  }
  return moved;
}

function arrive(point: readonly number[], jet: Jet, step: Step, region: Region): Climb {
  const { free, moves, factor } = step;
  const inverse = invertFactored(factor);
  let value = jet[0];
  let isDetermined = true;
  for (let k = 0; k < free.length; k++) {
    value += (jet[1 + free[k]] * moves[k]) / 2;
    isDetermined &&= inverse[k][k] < WIDEST_VARIANCE;
  }
  const covariance =
    free.length === point.length
      ? inverse
      : point.map((_, i) => point.map((_, j) => inverse[free.indexOf(i)]?.[free.indexOf(j)] ?? 0));
  return {
    outcome: isDetermined ? "maximum" : "plateau",
    point: moveBy(point, step, 1, region),
    value,
    covariance,
  };
}

function isFiniteJet(jet: Jet): boolean {
  for (let i = 0; i < jet.length; i++) if (!Number.isFinite(jet[i])) return false;
  return true;
}

/**
 * Climbs from `start` to a local maximum by Newton's method. It stops when the next step is shorter than
 * `tolerance`, and takes that step, so the point is off by about the square of `tolerance`.
 */
export function* maximise(
  objective: Objective,
  start: readonly number[],
  region: Region = {},
  tolerance = 1e-8,
): Work<Climb> {
  let point = start.slice();
  let jet = yield* objective(point);
  const stop = (outcome: "plateau" | "lost"): Climb => ({ outcome, point, value: jet[0], covariance: [] });
  if (!isFiniteJet(jet)) return stop("lost");
  const all = point.map((_, i) => i);

  for (let steps = 0, flatSteps = 0; steps < MOST_STEPS; steps++) {
    const step = feasibleStep(jet, point, all, region);
    if (!step) return stop("lost");
    let length = 0;
    let share = 1;
    for (let k = 0; k < step.free.length; k++) {
      length = Math.max(length, Math.abs(step.moves[k]));
      share = Math.min(share, (2 + Math.abs(point[step.free[k]]) / 2) / Math.abs(step.moves[k]));
    }
    // Rounding can keep the step from shrinking further where the curvature is slight.
    const isAtRest = length < (flatSteps < 3 ? tolerance : 1e-5);
    if (isAtRest && !step.isDamped) return arrive(point, jet, step, region);
    if (flatSteps >= PLATEAU_STEPS) return stop("plateau");

    const noise = 1e-13 * (1 + Math.abs(jet[0]));
    for (; ; share /= 3) {
      if (share * length < 1e-13) return stop(flatSteps > 0 ? "plateau" : "lost");
      const trial = moveBy(point, step, share, region);
      const next = yield* objective(trial);
      if (!(next[0] >= jet[0] - noise) || !isFiniteJet(next)) continue;
      flatSteps = next[0] - jet[0] < 1e-9 + noise ? flatSteps + 1 : 0;
      point = trial;
      jet = next;
      break;
    }
    if (region.isDegenerate?.(point)) break;
  }
  return stop("lost");
}
