import { isSameAge, settleAge } from "../data/ties";
import { newFloats, zeros } from "../numeric/arrays";
import { countAtMost } from "../numeric/elementary";
import { sortPairs } from "../numeric/sort";
import { counted } from "../wording";
import { FAILURE, type EventLog } from "./eventLog";

/** The failures of assets that were watched from new, by ascending age. Tied ages are equal. */
export interface Repairs {
  readonly age: Float64Array;
  /** For each repair, its index in `ends`. */
  readonly asset: Int32Array;
  /** Absent where repairs are only counted. */
  readonly cost?: Float64Array;
  /** The age at which each asset's records end; 0 for one that was not yet in service. */
  readonly ends: Float64Array;
  readonly notes: readonly string[];
}

const ageAt = (time: number, from: number) =>
  time > from && !isSameAge(time, from) ? settleAge(time - from) : 0;

/** `costs` has a value for each row of the log. */
export function repairsIn(
  { kind, at, asset: assetOf, from, until }: EventLog,
  costs?: Float64Array,
): Repairs {
  const ends = until.map((end, asset) => ageAt(end, from[asset]));
  let count = 0;
  for (let row = 0; row < kind.length; row++) count += Number(kind[row] === FAILURE);
  const [keys, values, age, rows] = [0, 1, 2, 3].map(() => newFloats(count));
  for (let row = 0, i = 0; row < kind.length; row++) {
    if (kind[row] !== FAILURE) continue;
    keys[i] = Math.min(ageAt(at[row], from[assetOf[row]]), ends[assetOf[row]]);
    values[i++] = row;
  }
  sortPairs({ keys, values }, { keys: age, values: rows });
  const asset = zeros(Int32Array, count);
  for (let i = 0; i < count; i++) {
    if (i > 0 && isSameAge(age[i - 1], age[i])) age[i] = age[i - 1];
    asset[i] = assetOf[rows[i]];
    if (costs) rows[i] = costs[rows[i]];
  }
  ends.forEach((end, i) => {
    const next = countAtMost(age, end);
    const tied = [age[next], age[next - 1]].find((near) => near !== undefined && isSameAge(near, end));
    ends[i] = tied ?? end;
  });
  return { age, asset, cost: costs && rows, ends, notes: [] };
}

/** For the methods that take the logarithm of age. A repair at 0 says nothing of the rate after it. */
export function afterAgeZero(repairs: Repairs): Repairs {
  const first = countAtMost(repairs.age, 0);
  if (first === 0) return repairs;
  return {
    age: repairs.age.subarray(first),
    asset: repairs.asset.subarray(first),
    cost: repairs.cost?.subarray(first),
    ends: repairs.ends,
    notes: [...repairs.notes, `Left out ${counted(first, "repair")} at age 0.`],
  };
}

/**
 * Without the failure at which an asset's records stop. With a steady rate, the others then lie
 * uniformly between 0 and its end, however the records came to stop.
 */
export function beforeEnds({ age, asset, ends, notes }: Repairs): Repairs {
  const isDropped = zeros(Uint8Array, ends.length);
  const kept = { age: newFloats(age.length), asset: zeros(Int32Array, age.length) };
  let count = 0;
  for (let i = 0; i < age.length; i++) {
    if (age[i] === ends[asset[i]] && !isDropped[asset[i]]) {
      isDropped[asset[i]] = 1;
    } else {
      kept.age[count] = age[i];
      kept.asset[count++] = asset[i];
    }
  }
  return { age: kept.age.subarray(0, count), asset: kept.asset.subarray(0, count), ends, notes };
}

/** For each asset, the sum of `value` over its repairs; by default their number. */
export function sumByAsset(
  { asset, ends }: Repairs,
  value: (repair: number) => number = () => 1,
): Float64Array {
  const sums = new Float64Array(ends.length);
  for (let i = 0; i < asset.length; i++) sums[asset[i]] += value(i);
  return sums;
}

/** ln(end / age) of a repair. Under a power law these are exponential, with the shape as their rate. */
export const logRatio = ({ age, asset, ends }: Repairs, i: number): number =>
  Math.log(ends[asset[i]] / age[i]);

export function sumOfLogRatios(repairs: Repairs): number {
  let total = 0;
  for (let i = 0; i < repairs.age.length; i++) total += logRatio(repairs, i);
  return total;
}

/** The repairs of some assets, which are numbered anew. */
export function ofAssets({ age, asset, cost, ends, notes }: Repairs, chosen: ReadonlySet<number>): Repairs {
  const place = new Int32Array(ends.length).fill(-1);
  [...chosen].forEach((old, index) => (place[old] = index));
  const isKept = (_: number, i: number) => place[asset[i]] >= 0;
  return {
    age: age.filter(isKept),
    asset: asset.filter(isKept).map((old) => place[old]),
    cost: cost?.filter(isKept),
    ends: Float64Array.from(chosen, (old) => ends[old]),
    notes,
  };
}
