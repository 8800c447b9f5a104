import type { LabelledData } from "../data/labelled";
import { SUSPENDED } from "../data/lifeData";
import { sum } from "../numeric/elementary";

export const MEASURES = ["cost", "failures"] as const;
export type Measure = (typeof MEASURES)[number];

export interface RankedGroup {
  /** Its place in the data's labels. */
  readonly index: number;
  readonly label: string | number;
  readonly failures: number;
  /** Of its failures; NaN without costs. */
  readonly cost: number;
  /** Of the measure that ranks them; NaN where that is 0. */
  readonly share: number;
  readonly cumulative: number;
}

/** Settles a tie in a ranking, so that the order of the rows does not matter. */
export function byName(first: string | number, second: string | number): number {
  const key = (label: string | number) =>
    typeof label === "number" ? String(label).padStart(24) : label.toLowerCase();
  return key(first) < key(second) ? -1 : 1;
}

/** The groups by the cost of their failures, or by their number. `costs` holds each row's cost for one failure. */
export function rankGroups(
  { data, labels, labelOf }: LabelledData,
  costs: ArrayLike<number> | undefined,
  by: Measure,
): RankedGroup[] {
  const groups = labels.map((label, index) => ({ index, label, failures: 0, cost: costs ? 0 : NaN }));
  labelOf.forEach((index, row) => {
    if (data.status[row] === SUSPENDED) return;
    groups[index].failures += data.count[row];
    if (costs) groups[index].cost += data.count[row] * costs[row];
  });
  const weight = (group: (typeof groups)[number]) => group[by];
  const total = sum(groups.map(weight));
  let running = 0;
  return groups
    .sort((a, b) => weight(b) - weight(a) || b.failures - a.failures || byName(a.label, b.label))
    .map((group) => ({
      ...group,
      share: weight(group) / total,
      cumulative: (running += weight(group)) / total,
    }));
}
