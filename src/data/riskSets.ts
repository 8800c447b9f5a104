import { newFloats } from "../numeric/arrays";
import { sum } from "../numeric/elementary";
import { sortPairs } from "../numeric/sort";
import { FAILED, type LifeData } from "./lifeData";
import { settleAscending } from "./ties";

/** What happened at each distinct age, ascending. Failures come before the suspensions of the same age. */
export interface RiskSets {
  readonly time: Float64Array;
  /** Units under observation just before `time`: entered earlier, and neither failed nor suspended. */
  readonly atRisk: Float64Array;
  readonly failures: Float64Array;
  readonly suspensions: Float64Array;
}

/** Merges ascending rows of equal age in place. `failures` comes in with a count for each row, negative for a suspension. */
function mergeTies({ time, failures, suspensions }: RiskSets): number {
  let size = 0;
  for (let i = 0; i < time.length; i++) {
    const signed = failures[i];
    if (size === 0 || time[i] !== time[size - 1]) {
      time[size] = time[i];
      failures[size++] = 0;
    }
    // Arithmetic in place of a branch, which the processor could not predict.
    failures[size - 1] += (Math.abs(signed) + signed) / 2;
    suspensions[size - 1] += (Math.abs(signed) - signed) / 2;
  }
  return size;
}

/** For data of exact failures and suspensions, with or without late entry. */
export function riskSets(data: LifeData): RiskSets {
  const { status, count, entry } = data;
  const rows = status.length;
  const [time, atRisk, failures, suspensions] = [
    newFloats(rows),
    newFloats(rows),
    newFloats(rows),
    newFloats(rows),
  ];
  const signedCounts = atRisk;
  for (let i = 0; i < rows; i++) signedCounts[i] = count[i] * (2 * Number(status[i] === FAILED) - 1);
  sortPairs({ keys: data.time, values: signedCounts }, { keys: time, values: failures });
  if (data.hasNearTies) settleAscending(time);
  const sets = { time, atRisk, failures, suspensions };
  const size = mergeTies(sets);

  const entries = entry && { keys: newFloats(rows), values: newFloats(rows) };
  if (entries) sortPairs({ keys: entry, values: count }, entries);
  let present = entries ? 0 : sum(count);
  for (let i = 0, next = 0; i < size; i++) {
    for (; entries && next < rows && (entries.keys[next] < time[i] || entries.keys[next] === 0); next++) {
      present += entries.values[next];
    }
    atRisk[i] = present;
    present -= failures[i] + suspensions[i];
  }
  if (size === rows) return sets;
  return {
    time: time.subarray(0, size),
    atRisk: atRisk.subarray(0, size),
    failures: failures.subarray(0, size),
    suspensions: suspensions.subarray(0, size),
  };
}
