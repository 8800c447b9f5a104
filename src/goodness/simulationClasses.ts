import type { Model } from "../model";
import type { Grid } from "../simulation/grid";
import type { Scheme } from "../simulation/scheme";

const CLASSES = 256;

/**
 * `scheme` with classes in which a large sample is simulated: narrow in both tails, and ending at every stop
 * and on the edges of any `rounding`, so that the curve is exact at each class's end.
 */
export function simulationClasses(model: Model, scheme: Scheme, rounding?: Grid) {
  const [reached, ever] = [scheme.lastAge, 1e300].map((age) => model.unreliability(age));
  const fractions = Array.from(
    { length: CLASSES - 1 },
    (_, k) => reached * Math.sin((Math.PI * (k + 1)) / (2 * CLASSES)) ** 2,
  );
  const ages = fractions
    .filter((fraction) => fraction > 0 && fraction < ever)
    .map((fraction) => model.quantile(fraction));
  const ends = [...new Set(ages.map((age) => rounding?.(age).to ?? age))];
  const stopAt = new Map(scheme.stops.map((stop) => [stop.age, stop]));
  const edges = [...new Set([...ends, ...stopAt.keys()])].sort((a, b) => a - b);
  const classAges = [...edges, Infinity].map((edge, k) => {
    const below = k > 0 ? model.unreliability(edges[k - 1]) : 0;
    const middle = (below + (edge < Infinity ? model.unreliability(edge) : ever)) / 2;
    return Math.min(edge, middle > below && middle < ever ? model.quantile(middle) : 1e300);
  });
  const stops = edges.map((age) => stopAt.get(age) ?? { age, chance: 0, entering: 0 });
  return { ends, scheme: { ...scheme, stops, classAges } };
}
