/** A root of `f` between `a` and `b`, where its signs differ: Chandrupatla's method (1997). */
export function findRoot(
  f: (x: number) => number,
  a: number,
  b: number,
  tolerance = 0,
  fa = f(a),
  fb = f(b),
): number {
  if (fa === 0 || fb === 0) return fa === 0 ? a : b;
  if (!(Math.sign(fa) * Math.sign(fb) < 0)) return NaN;
  const secant = fa / (fa - fb);
  let share = secant > 0 && secant < 1 ? secant : 0.5;
  for (let step = 0; step < 2200; step++) {
    const x = a + share * (b - a);
    const fx = f(x);
    if (Number.isNaN(fx)) return NaN;
    const keepsSide = Math.sign(fx) === Math.sign(fa);
    const c = keepsSide ? a : b;
    const fc = keepsSide ? fa : fb;
    if (!keepsSide) [b, fb] = [a, fa];
    [a, fa] = [x, fx];

    const best = Math.abs(fa) < Math.abs(fb) ? a : b;
    const least = (2 * Number.EPSILON * Math.abs(best) + tolerance + Number.MIN_VALUE) / Math.abs(b - a);
    if (fx === 0 || least > 0.5) return best;
    const xi = (a - b) / (c - b);
    const phi = (fa - fb) / (fc - fb);
    const isSmooth = phi * phi < xi && (1 - phi) ** 2 < 1 - xi;
    share = isSmooth
      ? (fa / (fb - fa)) * (fc / (fb - fc)) + ((c - a) / (b - a)) * (fa / (fc - fa)) * (fb / (fc - fb))
      : 0.5;
    share = Math.min(1 - least, Math.max(least, share));
  }
  return NaN;
}

/** The root of an increasing `f`, searched outward from `start` in doubling steps. NaN if there is none. */
export function solveIncreasing(
  f: (x: number) => number,
  start: number,
  step = 1,
  tolerance = 1e-15,
): number {
  let near = start;
  let fNear = f(near);
  const direction = fNear < 0 ? 1 : -1;
  for (let stride = step; Number.isFinite(stride) && !Number.isNaN(fNear); stride *= 2) {
    const far = near + direction * stride;
    const fFar = f(far);
    if (direction * fFar >= 0 || fNear === 0) return findRoot(f, near, far, tolerance, fNear, fFar);
    [near, fNear] = [far, fFar];
  }
  return NaN;
}

/** Where `f` is least between `a` and `b`, given one dip there: golden-section search. */
export function findMinimum(f: (x: number) => number, a: number, b: number, tolerance: number): number {
  const ratio = (Math.sqrt(5) - 1) / 2;
  let left = b - ratio * (b - a);
  let right = a + ratio * (b - a);
  let [fLeft, fRight] = [f(left), f(right)];
  while (b - a > tolerance && left < right) {
    if (fLeft <= fRight) {
      [b, right, fRight] = [right, left, fLeft];
      left = b - ratio * (b - a);
      fLeft = f(left);
    } else {
      [a, left, fLeft] = [left, right, fRight];
      right = a + ratio * (b - a);
      fRight = f(right);
    }
  }
  return fLeft <= fRight ? left : right;
}
