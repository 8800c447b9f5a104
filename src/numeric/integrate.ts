/**
 * The positive nodes of the 10-point Gauss-Lobatto rule, with their weights. It includes the ends, so a
 * steep drop close to one is noticed.
 */
const RULE = [
  [0.165278957666387, 0.3275397611838975],
  [0.4779249498104445, 0.2920426836796838],
  [0.738773865105505, 0.2248893420631265],
  [0.9195339081664589, 0.1333059908510701],
  [1, 1 / 45],
];

const MOST_HALVINGS = 400;

function gauss(f: (x: number) => number, from: number, to: number): number {
  const half = (to - from) / 2;
  const middle = from + half;
  let total = 0;
  for (const [node, weight] of RULE) total += weight * (f(middle - half * node) + f(middle + half * node));
  return total * half;
}

/**
 * The integral of `f` over a finite range, halving wherever the error is largest. A feature far narrower
 * than the range can go unseen, so split the range at any that is known.
 */
export function integrate(f: (x: number) => number, from: number, to: number, tolerance = 1e-11): number {
  const piece = (a: number, b: number, whole: number) => {
    const middle = a + (b - a) / 2;
    const [left, right] = [gauss(f, a, middle), gauss(f, middle, b)];
    return { a, middle, b, left, right, error: Math.abs(left + right - whole) };
  };
  const pieces = [piece(from, to, gauss(f, from, to))];
  for (;;) {
    let total = 0;
    let worst = 0;
    pieces.forEach(({ left, right, error }, i) => {
      total += left + right;
      if (error > pieces[worst].error) worst = i;
    });
    const { a, middle, b, left, right, error } = pieces[worst];
    if (!(error > tolerance * Math.abs(total)) || pieces.length > MOST_HALVINGS) return total;
    pieces.splice(worst, 1, piece(a, middle, left), piece(middle, b, right));
  }
}
