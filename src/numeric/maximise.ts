import type { Work } from "../work";
import { factorise, invertFactored, solveFactored } from "./cholesky";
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

/** Newton's step in the `free` variables, damped until it leads uphill (Levenberg and Marquardt). */
function newtonStep(jet: Jet, variables: number, free: readonly number[]) {
  for (let damping = 0; damping < 1e12; damping = damping ? damping * 8 : 1e-4) {
    const factor = free.map((i) => free.map((j) => -jet[curvatureAt(variables, i, j)]));
    factor.forEach(
      (row, i) => (row[i] += damping * (Math.abs(row[i]) + 1e-3 * Math.abs(jet[1 + free[i]]) + 1e-12)),
    );
    if (!factorise(factor)) continue;
    const moves = solveFactored(
      factor,
      free.map((i) => jet[1 + i]),
    );
    return { free, moves, factor, isDamped: damping > 0 };
  }
  return undefined;
}

type Step = NonNullable<ReturnType<typeof newtonStep>>;

/** The step from `point`, with the variables left out that a limit stops. */
function feasibleStep(jet: Jet, point: readonly number[], { lower, upper }: Region): Step | undefined {
  const isStopped = (i: number, direction: number) =>
    (direction <= 0 && point[i] <= (lower?.[i] ?? -Infinity)) ||
    (direction >= 0 && point[i] >= (upper?.[i] ?? Infinity));
  let free = point.map((_, i) => i).filter((i) => !isStopped(i, jet[1 + i]));
  for (;;) {
    const step = newtonStep(jet, point.length, free);
    const moving = step && (lower || upper) ? free.filter((i, k) => !isStopped(i, step.moves[k])) : free;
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
  free.forEach((i, k) => {
    moved[i] = Math.min(
      upper?.[i] ?? Infinity,
      Math.max(lower?.[i] ?? -Infinity, point[i] + share * moves[k]),
    );
  });
  return moved;
}

function arrive(point: readonly number[], jet: Jet, step: Step, region: Region): Climb {
  const { free, moves, factor } = step;
  const inverse = invertFactored(factor);
  const covariance = point.map((_, i) =>
    point.map((_, j) => inverse[free.indexOf(i)]?.[free.indexOf(j)] ?? 0),
  );
  return {
    outcome: inverse.every((row, i) => row[i] < WIDEST_VARIANCE) ? "maximum" : "plateau",
    point: moveBy(point, step, 1, region),
    value: free.reduce((value, i, k) => value + (jet[1 + i] * moves[k]) / 2, jet[0]),
    covariance,
  };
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
  if (!jet.every(Number.isFinite)) return stop("lost");

  for (let steps = 0, flatSteps = 0; steps < MOST_STEPS; steps++) {
    const step = feasibleStep(jet, point, region);
    if (!step) return stop("lost");
    let length = 0;
    let share = 1;
    step.free.forEach((i, k) => {
      length = Math.max(length, Math.abs(step.moves[k]));
      share = Math.min(share, (2 + Math.abs(point[i]) / 2) / Math.abs(step.moves[k]));
    });
    // Rounding can keep the step from shrinking further where the curvature is slight.
    const isAtRest = length < (flatSteps < 3 ? tolerance : 1e-5);
    if (isAtRest && !step.isDamped) return arrive(point, jet, step, region);
    if (flatSteps >= PLATEAU_STEPS) return stop("plateau");

    const noise = 1e-13 * (1 + Math.abs(jet[0]));
    for (; ; share /= 3) {
      if (share * length < 1e-13) return stop(flatSteps > 0 ? "plateau" : "lost");
      const trial = moveBy(point, step, share, region);
      const next = yield* objective(trial);
      if (!(next[0] >= jet[0] - noise) || !next.every(Number.isFinite)) continue;
      flatSteps = next[0] - jet[0] < 1e-9 + noise ? flatSteps + 1 : 0;
      [point, jet] = [trial, next];
      break;
    }
    if (region.isDegenerate?.(point)) break;
  }
  return stop("lost");
}
