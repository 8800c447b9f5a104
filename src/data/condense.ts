import { extent } from "../numeric/elementary";
import type { Intervals, Points, Sample } from "./sample";

/** Intervals are binned by their end and by the logarithm of their width. */
const [END_BINS, WIDTH_BINS] = [256, 64];

/** Bins of equal width, refined where rows crowd and at the lowest age, on which a threshold depends. */
function binInto(
  out: { x: number[]; weight: number[] },
  { x, weight }: Points,
  bins: number,
  crowd: number,
): void {
  const [least, greatest] = extent(x);
  const perUnit = greatest > least ? (bins - 0.5) / (greatest - least) : 0;
  const cells = new Float64Array(3 * bins);
  for (let i = 0; i < x.length; i++) {
    const offset = x[i] - least;
    const at = 3 * ((offset * perUnit) | 0);
    cells[at] += weight[i];
    cells[at + 1] += weight[i] * offset;
    cells[at + 2]++;
  }
  const crowded: ({ x: number[]; weight: number[] } | undefined)[] = [];
  for (let bin = 0; bin < bins; bin++) {
    const rows = cells[3 * bin + 2];
    const isCrowded = perUnit > 0 && rows > (bin === 0 && out.x.length === 0 ? 8 : crowd);
    crowded.push(isCrowded ? { x: [], weight: [] } : undefined);
  }
  if (crowded.some(Boolean)) {
    for (let i = 0; i < x.length; i++) {
      const bin = crowded[((x[i] - least) * perUnit) | 0];
      bin?.x.push(x[i]);
      bin?.weight.push(weight[i]);
    }
  }
  crowded.forEach((inner, bin) => {
    if (inner) {
      binInto(
        out,
        { x: new Float64Array(inner.x), weight: new Float64Array(inner.weight) },
        bins >> 3 || 8,
        crowd,
      );
    } else if (cells[3 * bin] > 0) {
      out.x.push(least + cells[3 * bin + 1] / cells[3 * bin]);
      out.weight.push(cells[3 * bin]);
    }
  });
}

function condensePoints(points: Points, bins: number): Points {
  if (points.x.length <= bins) return points;
  const out: { x: number[]; weight: number[] } = { x: [], weight: [] };
  binInto(out, points, bins, Math.max(8, (64 * points.x.length) / bins));
  return { x: new Float64Array(out.x), weight: new Float64Array(out.weight) };
}

function condenseIntervals(intervals: Intervals, bins: number): Intervals {
  const { x, to, weight } = intervals;
  if (x.length <= bins) return intervals;
  const logWidth = to.map((end, i) => Math.log(end - x[i]));
  const binner = (values: Float64Array, count: number) => {
    const [least, greatest] = extent(values.filter(Number.isFinite));
    return (i: number) =>
      values[i] < Infinity ? (((values[i] - least) / (greatest - least)) * (count - 1.5)) | 0 : count - 1;
  };
  const [endBin, widthBin] = [binner(to, END_BINS), binner(logWidth, WIDTH_BINS)];
  const [froms, ends, weights] = [0, 1, 2].map(() => new Float64Array(END_BINS * WIDTH_BINS));
  for (let i = 0; i < x.length; i++) {
    const at = endBin(i) * WIDTH_BINS + widthBin(i);
    froms[at] += weight[i] * x[i];
    ends[at] += weight[i] * to[i];
    weights[at] += weight[i];
  }
  const isUsed = (_: number, at: number) => weights[at] > 0;
  const means = (sums: Float64Array) => sums.map((total, at) => total / weights[at]).filter(isUsed);
  return { x: means(froms), to: means(ends), weight: weights.filter(isUsed) };
}

/**
 * A stand-in for a large sample, of about `bins` rows a kind: near neighbours merge at their mean, so the
 * likelihood changes only by the square of a bin's width. A small sample is returned as it is.
 */
export function condense(sample: Sample, bins: number): Sample {
  const { exact, suspended, intervals, entered } = sample;
  if (Math.max(exact.x.length, suspended.x.length, intervals.x.length, entered.x.length) <= bins)
    return sample;
  return {
    exact: condensePoints(exact, bins),
    suspended: condensePoints(suspended, bins),
    intervals: condenseIntervals(intervals, bins),
    entered: condensePoints(entered, bins),
    summary: sample.summary,
  };
}
