import type { Sample } from "../data/sample";
import type { Search } from "../distributions/distribution";
import { likelihoodOf } from "../fit/likelihood";
import { maximise } from "../numeric/maximise";
import type { Work } from "../work";

/**
 * The greatest log-likelihood of samples that share a shape and each have their own scale; NaN if there is no
 * maximum. `search` has two variables, for the scale and then the shape, and `start` is a point of it.
 *
 * Given the shape the samples are independent, so each scale is profiled out on its own, and the work grows
 * with the number of samples and not with its cube.
 */
export function* commonShape(
  samples: readonly Sample[],
  search: Search,
  start: readonly number[],
): Work<number> {
  const likelihoods = samples.map((sample) => likelihoodOf(sample, search));
  const scales = samples.map(() => start[0]);

  function* profile([shape]: number[]): Work<number[]> {
    const held = { lower: [-Infinity, shape], upper: [Infinity, shape] };
    const total = [0, 0, 0];
    for (const [i, likelihood] of likelihoods.entries()) {
      const { outcome, point } = yield* maximise(likelihood, [scales[i], shape], held, 1e-5);
      if (outcome === "lost") return [NaN, NaN, NaN];
      const [value, , byShape, byScales, across, byShapes] = yield* likelihood(point);
      scales[i] = point[0];
      total[0] += value;
      total[1] += byShape;
      total[2] += byShapes - (byScales < 0 ? across ** 2 / byScales : 0);
      yield;
    }
    return total;
  }

  const top = yield* maximise(
    profile,
    [start[1]],
    {
      lower: search.lower?.slice(1),
      upper: search.upper?.slice(1),
      isDegenerate: ([shape]) => search.isDegenerate?.([0, shape]) ?? false,
    },
    1e-6,
  );
  return top.outcome === "maximum" ? top.value : NaN;
}
