import type { Model } from "../model";
import { classGrid, type Grid } from "../simulation/grid";
import type { Scheme } from "../simulation/scheme";

const CLASSES = 256;

/**
 * Classes in which a large sample is simulated: narrow in both tails, and ending at every stop and on the
 * edges of any `rounding`, so that the curve is exact at each class's end.
 */
export function simulationClasses(model: Model, { stops, lastAge }: Scheme, rounding?: Grid) {
  const [reached, ever] = [lastAge, 1e300].map((age) => model.unreliability(age));
  const fractions = Array.from(
    { length: CLASSES - 1 },
    (_, k) => reached * Math.sin((Math.PI * (k + 1)) / (2 * CLASSES)) ** 2,
  );
  const ages = fractions
    .filter((fraction) => fraction > 0 && fraction < ever)
    .map((fraction) => model.quantile(fraction));
  const ends = [...new Set(ages.map((age) => rounding?.(age).to ?? age))];
  const edges = [...new Set([...ends, ...stops.map(({ age }) => age)])].sort((a, b) => a - b);
  const values = [...edges, Infinity].map((edge, k) => {
    const below = k > 0 ? model.unreliability(edges[k - 1]) : 0;
    const middle = (below + (edge < Infinity ? model.unreliability(edge) : ever)) / 2;
    return middle > below && middle < ever ? model.quantile(middle) : Math.min(edge, 1e300);
  });
  return { ends, grid: classGrid(edges, values) };
}
