/** The positive nodes of the 10-point Gauss-Legendre rule, with their weights. */
const RULE = [
  [0.1488743389816312, 0.2955242247147529],
  [0.4333953941292472, 0.2692667193099964],
  [0.6794095682990244, 0.219086362515982],
  [0.8650633666889845, 0.1494513491505806],
  [0.9739065285171717, 0.0666713443086881],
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
