import type { LifeData } from "../data/lifeData";
import { newFloats, zeros } from "../numeric/arrays";

export function gather<Values extends Float64Array | Uint8Array>(
  values: Values,
  rows: Uint32Array,
  out: Values,
) {
  for (let i = 0; i < rows.length; i++) out[i] = values[rows[i]];
  return out;
}

/** The given rows of the data, in their order. */
export function gatherLives({ time, status, count, end, entry }: LifeData, rows: Uint32Array): LifeData {
  const floats = (values: Float64Array) => gather(values, rows, newFloats(rows.length));
  return {
    time: floats(time),
    status: gather(status, rows, zeros(Uint8Array, rows.length)),
    count: floats(count),
    end: end && floats(end),
    entry: entry && rows.some((row) => entry[row] > 0) ? floats(entry) : undefined,
    notes: [],
  };
}

/** Hands out up to `count` columns of one array: many large arrays would set off a collection that walks the user's ranges. */
export function columnSupply(rows: number, count: number): () => Float64Array {
  const all = newFloats(rows * count);
  let used = 0;
  return () => all.subarray(used, (used += rows));
}
