import { sum } from "../numeric/elementary";
import { sortedOrder } from "../numeric/sort";
import { FAILED, type LifeData } from "./lifeData";

/** What happened at each distinct age, ascending. Failures come before the suspensions of the same age. */
export interface RiskSets {
  readonly time: Float64Array;
  /** Units under observation just before `time`: entered earlier, and neither failed nor suspended. */
  readonly atRisk: Float64Array;
  readonly failures: Float64Array;
  readonly suspensions: Float64Array;
}

/** For data of exact failures and suspensions, with or without late entry. */
export function riskSets(data: LifeData): RiskSets {
  const { status, count, entry } = data;
  const order = sortedOrder(data.time);
  const [time, atRisk, failures, suspensions] = [0, 1, 2, 3].map(() => new Float64Array(order.length));
  let size = 0;
  for (let i = 0; i < order.length; i++) {
    const row = order[i];
    const age = data.time[row];
    if (size === 0 || age !== time[size - 1]) time[size++] = age;
    const failed = count[row] * Number(status[row] === FAILED);
    failures[size - 1] += failed;
    suspensions[size - 1] += count[row] - failed;
  }

  const entryOrder = entry ? sortedOrder(entry) : [];
  let present = entry ? 0 : sum(count);
  for (let i = 0, next = 0; i < size; i++) {
    for (; entry && next < entryOrder.length; next++) {
      const age = entry[entryOrder[next]];
      if (age >= time[i] && age > 0) break;
      present += count[entryOrder[next]];
    }
    atRisk[i] = present;
    present -= failures[i] + suspensions[i];
  }
  return {
    time: time.subarray(0, size),
    atRisk: atRisk.subarray(0, size),
    failures: failures.subarray(0, size),
    suspensions: suspensions.subarray(0, size),
  };
}
