import { FAILED } from "../data/lifeData";
import { isSameAge } from "../data/ties";
import { extent } from "../numeric/elementary";
import { counted } from "../wording";

/** The lives of each part over the same machines, finished or not. */
export interface Fleet {
  readonly names: readonly string[];
  /** The age that each life reached; NaN where it is unknown. */
  readonly columns: readonly Float64Array[];
  /** For each life `FAILED` or else `SUSPENDED`, as an unknown one is. Absent when every life is a failure. */
  readonly statuses?: readonly Uint8Array[];
}

export const hasFailed = ({ statuses }: Fleet, part: number, machine: number): boolean =>
  !statuses || statuses[part][machine] === FAILED;

export function withParts({ names, columns, statuses }: Fleet, parts: readonly number[]): Fleet {
  const chosen = <T>(all: readonly T[]) => parts.map((part) => all[part]);
  return { names: chosen(names), columns: chosen(columns), statuses: statuses && chosen(statuses) };
}

/** What is on record for one part. */
export interface Tally {
  readonly failures: number;
  readonly suspended: number;
  readonly unknown: number;
  /** Its shortest life that ended in a failure, and its longest; infinite if there is none. */
  readonly failedBetween: readonly [number, number];
  /** The greatest age that it reached, failed or not. */
  readonly oldest: number;
}

export function tally({ columns, statuses }: Fleet, part: number): Tally {
  const ages = columns[part];
  const failed = statuses ? ages.filter((_, machine) => statuses[part][machine] === FAILED) : ages;
  const unknown = statuses ? ages.filter(Number.isNaN).length : 0;
  return {
    failures: failed.length,
    suspended: ages.length - failed.length - unknown,
    unknown,
    failedBetween: extent(failed),
    oldest: extent(ages)[1],
  };
}

export const isConstant = ({ failedBetween: [first], oldest }: Tally): boolean => first === oldest;

const [FEWEST_FAILURES, FEWEST_IN_A_SMALL_FLEET] = [5, 3];
const LEAST_SHARE_FAILED = 0.05;

/** Whether a part failed often enough to tell how long its unfinished lives would have run. */
function canJudge(part: Tally): boolean {
  const { failures, suspended, unknown, failedBetween } = part;
  if (suspended + unknown === 0) return true;
  const fewest = failures > suspended + unknown ? FEWEST_IN_A_SMALL_FLEET : FEWEST_FAILURES;
  const hasSpread = failedBetween[0] < failedBetween[1] || isConstant(part);
  return hasSpread && failures >= Math.max(fewest, LEAST_SHARE_FAILED * (failures + suspended));
}

/** Why a part cannot be judged: in a few words, and the counts behind them. */
export interface Shortfall {
  readonly advice: string;
  readonly counts: string;
}

/**
 * For each part, what keeps its unfinished lives from being estimated, if anything. Where machines are renewed at
 * their first failure, no two parts fail in one, and nothing shows how they vary together (Tsiatis, 1975).
 */
export function shortfalls(fleet: Fleet): (Shortfall | undefined)[] {
  const { names, statuses } = fleet;
  if (!statuses) return names.map(() => undefined);
  const tallies = names.map((_, part) => tally(fleet, part));
  const varying = statuses.filter((_, part) => canJudge(tallies[part]) && !isConstant(tallies[part]));
  const failuresIn = new Uint16Array(statuses[0].length);
  for (const kinds of varying)
    kinds.forEach((kind, machine) => (failuresIn[machine] += Number(kind === FAILED)));
  return tallies.map((record, part) => {
    const counts = counted(record.failures, "failure");
    if (!canJudge(record)) return { advice: "too few failures", counts };
    if (record.failures === failuresIn.length || varying.length < 2 || isConstant(record)) return undefined;
    const beside = statuses[part].filter(
      (kind, machine) => kind === FAILED && failuresIn[machine] > 1,
    ).length;
    if (beside >= FEWEST_IN_A_SMALL_FLEET) return undefined;
    return {
      advice: "too few failures beside others",
      counts: `${counts}, ${beside} in a machine with another`,
    };
  });
}

const isSameRecord = (a: number, b: number) => isSameAge(a, b) || Object.is(a, b);

/** For each part, the first with the same record in every machine: itself, unless it is a duplicate. */
export function originalsOf(fleet: Fleet): number[] {
  const isSame = (a: number, b: number) =>
    fleet.columns[a].every(
      (age, machine) =>
        isSameRecord(age, fleet.columns[b][machine]) &&
        hasFailed(fleet, a, machine) === hasFailed(fleet, b, machine),
    );
  const totals = fleet.columns.map((ages) => ages.reduce((total, age) => total + (age || 0), 0));
  return totals.map((total, part) =>
    totals.findIndex((other, i) => i === part || (isSameAge(other, total) && isSame(i, part))),
  );
}
