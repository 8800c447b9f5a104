import type { LabelledData } from "../data/labelled";
import { FAILED } from "../data/lifeData";
import { riskSets } from "../data/riskSets";
import { requireExactAges, summarise } from "../data/summary";
import { InputError, NoAnswerError } from "../errors";
import { newFloats, zeros } from "../numeric/arrays";
import { sum } from "../numeric/elementary";
import { chiSquareSurvival } from "../numeric/gamma";
import { sortedOrder } from "../numeric/sort";
import { counted } from "../wording";
import type { Work } from "../work";

export interface LogRank {
  readonly statistic: number;
  readonly degrees: number;
  readonly pValue: number;
  readonly notes: readonly string[];
}

const FEW_EXPECTED = 5;

/** The rows by ascending `ages`, each with its group and its units that were ever at risk. Copied, so that they are read in turn. */
function inOrder(ages: Float64Array, { data: { time, count, entry }, labelOf }: LabelledData) {
  const order = sortedOrder(ages);
  const [age, group, watched] = [
    newFloats(order.length),
    zeros(Int32Array, order.length),
    newFloats(order.length),
  ];
  for (let i = 0; i < order.length; i++) {
    const row = order[i];
    age[i] = ages[row];
    group[i] = labelOf[row];
    watched[i] = !entry?.[row] || entry[row] < time[row] ? count[row] : 0;
  }
  return { age, group, watched };
}

/**
 * Each group's observed and expected failures, and `links`: minus the covariance of each pair. Both are
 * sums over the ages, and a group's terms are added only when its size changes, not at every age.
 */
function* tally(grouped: LabelledData) {
  const { data, labels, labelOf } = grouped;
  const groups = labels.length;
  const [observed, expected, size, hazardSeen, varianceSeen] = [0, 1, 2, 3, 4].map(
    () => new Float64Array(groups),
  );
  const links = labels.map(() => new Float64Array(groups));
  const soFar = { hazard: 0, variance: 0 };
  const resize = (group: number, change: number) => {
    const { hazard, variance } = soFar;
    expected[group] += size[group] * (hazard - hazardSeen[group]);
    for (let other = 0; other < groups; other++) {
      const since = Math.max(varianceSeen[group], varianceSeen[other]);
      links[group][other] += size[group] * size[other] * (variance - since);
    }
    hazardSeen[group] = hazard;
    varianceSeen[group] = variance;
    size[group] += change;
  };

  const { time, atRisk, failures } = riskSets(data);
  yield;
  const exits = inOrder(data.time, grouped);
  yield;
  const rows = data.time.length;
  const entries = data.entry ? inOrder(data.entry, grouped) : { ...exits, age: newFloats(rows) };
  const stride = Math.ceil(200_000 / groups);
  for (let i = 0, entered = 0, left = 0; i < time.length; i++) {
    for (; entered < rows && (entries.age[entered] || -1) < time[i]; entered++) {
      resize(entries.group[entered], entries.watched[entered]);
      if (entered % stride === 0) yield;
    }
    const units = atRisk[i];
    const failed = failures[i];
    if (failed > 0) soFar.hazard += failed / units;
    if (failed > 0 && units > 1)
      soFar.variance += (failed * (units - failed)) / (units * units * (units - 1));
    for (; left < rows && exits.age[left] === time[i]; left++) {
      resize(exits.group[left], -exits.watched[left]);
      if (left % stride === 0) yield left / rows;
    }
  }
  for (let row = 0; row < rows; row++) {
    if (data.status[row] === FAILED) observed[labelOf[row]] += data.count[row];
  }
  const both = links.map((row, g) => row.map((link, h) => (g === h ? 0 : link + links[h][g])));
  return { observed, expected, links: both };
}

/**
 * zᵀV⁻z and the rank of V. The rows of V sum to 0, so eliminating a group only ever adds to the links of
 * the rest, and a group never at risk beside another drops out exactly.
 */
function eliminate(excess: Float64Array, links: Float64Array[]) {
  let [statistic, degrees] = [0, 0];
  links.forEach((row, group) => {
    const variance = sum(row.subarray(group + 1));
    if (variance <= 0) return;
    statistic += excess[group] ** 2 / variance;
    degrees++;
    for (let a = group + 1; a < links.length; a++) {
      const share = row[a] / variance;
      excess[a] += share * excess[group];
      for (let b = a + 1; b < links.length; b++) links[a][b] += share * row[b];
    }
  });
  return { statistic, degrees };
}

/** The Mantel-Haenszel test that all groups have the same reliability. */
export function* logRank(grouped: LabelledData): Work<LogRank> {
  const { data, labels } = grouped;
  requireExactAges(data, "The log-rank test", "Fit each group and compare the bounds.");
  if (labels.length < 2)
    throw new InputError("groups holds only one group. The test needs at least two groups.");
  if (summarise(data).failures === 0)
    throw new NoAnswerError("There are no failures, so the groups cannot be compared.");

  const { observed, expected, links } = yield* tally(grouped);
  const excess = observed.map((failures, group) => failures - expected[group]);
  const { statistic, degrees } = eliminate(excess, links);
  if (degrees === 0) {
    throw new NoAnswerError(
      "The groups cannot be compared: no failure left survivors while two groups were at risk.",
    );
  }
  const notes = [...data.notes];
  const apart = labels.length - 1 - degrees;
  if (apart > 0)
    notes.push(`${counted(apart, "group")} had no units at risk beside the others, which lowers df.`);
  if (expected.some((failures) => failures > 0 && failures < FEW_EXPECTED)) {
    notes.push(`A group expects fewer than ${FEW_EXPECTED} failures, so the p-value is rough.`);
  }
  return { statistic, degrees, pValue: chiSquareSurvival(statistic, degrees), notes };
}
