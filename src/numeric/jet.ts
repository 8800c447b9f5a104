import { log1mExp } from "./elementary";

/**
 * A value with its first and second derivatives in n variables: the value, then the n slopes, then the
 * lower triangle of the Hessian, row by row.
 */
export type Jet = number[];

export function newJet(variables: number): Jet {
  // Nearly every jet has two variables, and a literal is much the quickest to make. −0 makes it hold doubles.
  if (variables === 2) return [-0, -0, -0, -0, -0, -0];
  const jet = [];
  for (let i = ((variables + 1) * (variables + 2)) / 2; i > 0; i--) jet.push(-0);
  return jet;
}

/** Where a jet in `variables` variables keeps the second derivative by variables `i` and `j`. */
export function curvatureAt(variables: number, i: number, j: number): number {
  return 1 + variables + (i >= j ? (i * (i + 1)) / 2 + j : (j * (j + 1)) / 2 + i);
}

export function addScaled(total: Jet, jet: Jet, weight: number): void {
  for (let i = 0; i < total.length; i++) total[i] += weight * jet[i];
}

/** Writes a + f(b − a), given f and its slope s, where f'' = s(1 − s). */
function combine(out: Jet, a: Jet, b: Jet, variables: number, value: number, slope: number): void {
  if (slope === 0) {
    for (let i = 0; i < out.length; i++) out[i] = a[i];
    return;
  }
  for (let i = 1, at = 1 + variables; i <= variables; i++) {
    const lean = slope * (b[i] - a[i]);
    out[i] = a[i] + lean;
    for (let j = 1; j <= i; j++, at++) {
      out[at] = a[at] + slope * (b[at] - a[at]) + lean * ((1 - slope) * (b[j] - a[j]));
    }
  }
  out[0] = a[0] + value;
}

/** Writes ln(eᵃ + eᵇ) to `out`, which must be neither `a` nor `b`. */
export function logOfSum(out: Jet, a: Jet, b: Jet, variables: number): void {
  if (b[0] > a[0]) return logOfSum(out, b, a, variables);
  const ratio = Math.exp(b[0] - a[0]);
  combine(out, a, b, variables, Math.log1p(ratio), ratio / (1 + ratio));
}

/** Writes ln(eᵃ − eᵇ) to `out`, which must be neither `a` nor `b`. */
export function logOfDifference(out: Jet, a: Jet, b: Jet, variables: number): void {
  combine(out, a, b, variables, log1mExp(b[0] - a[0]), -1 / Math.expm1(a[0] - b[0]));
}

/** The jet of `f` at `point` by central differences; a step of 0 marks a variable that is held. */
export function numericJet(
  f: (point: number[]) => number,
  point: readonly number[],
  steps: readonly number[],
): Jet {
  const variables = point.length;
  const jet = newJet(variables);
  const moved = point.slice();
  const centre = (jet[0] = f(moved));
  const bends: number[] = [];
  const probe = (sign: number, i: number, j = i) => {
    moved[i] = point[i] + sign * steps[i];
    moved[j] = point[j] + sign * steps[j];
    const value = f(moved) - centre;
    moved[i] = point[i];
    moved[j] = point[j];
    return value;
  };
  for (let i = 0; i < variables; i++) {
    if (steps[i] === 0) continue;
    const up = probe(1, i);
    const down = probe(-1, i);
    bends[i] = up + down;
    jet[1 + i] = (up - down) / (2 * steps[i]);
    jet[curvatureAt(variables, i, i)] = bends[i] / (steps[i] * steps[i]);
    for (let j = 0; j < i; j++) {
      if (steps[j] === 0) continue;
      const both = probe(1, i, j) + probe(-1, i, j);
      jet[curvatureAt(variables, i, j)] = (both - bends[i] - bends[j]) / (2 * steps[i] * steps[j]);
    }
  }
  return jet;
}
