import { InputError } from "../../../src/errors";
import { Gaps } from "../../../src/repairs/gaps";
import { columnOf, readNumbers } from "../column";
import type { Grid } from "../grid";

/** How the table of `REPAIR.LIVES` starts. */
export const RENEWAL_HEADINGS = ["time", "status", "count", "end", "entry", "asset"] as const;

/** The lives that ended in failure, from the table of `REPAIR.LIVES`: a sequence for each part of each asset. */
export function readSequences(table: Grid): Gaps {
  const [time, status, asset, part] = ["time", "status", "asset", "part"].map((name) =>
    table[0].indexOf(name),
  );
  if (Math.min(time, status, asset) < 0)
    throw new InputError("lives lacks a time, status or asset column. Give the whole table of REPAIR.LIVES.");
  const times = readNumbers(columnOf("lives", table, time), { start: 1 });
  const gaps = new Gaps(table.length);
  const sequences = new Map<string, number>();
  table.forEach((row, i) => {
    if (row[status] !== "F" || !(times[i] > 0)) return;
    const key = `${String(row[asset])}\n${String(row[part])}`;
    const sequence = sequences.get(key) ?? sequences.size;
    sequences.set(key, sequence);
    gaps.add(sequence, times[i]);
  });
  return gaps;
}
