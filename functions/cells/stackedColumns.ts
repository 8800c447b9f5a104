import type { Column } from "./column";
import { isEmpty } from "./empty";
import type { LifeColumns } from "./lifeRanges";
import { isPlaceholder } from "./vocabulary/placeholders";

/**
 * The filled cells of the failures and then of the suspensions, as one list with its status. Where no row has
 * both they keep the rows' order, since labels may then be put beside them.
 */
function stack(failures: Column, suspensions: Column, start: number) {
  const cells = [failures, suspensions].flatMap((side) =>
    side.rows.flatMap((row, i) =>
      i < start || isEmpty(row[side.index]) || isPlaceholder(row[side.index]) ? [] : [{ side, i }],
    ),
  );
  if (new Set(cells.map(({ i }) => i)).size === cells.length) cells.sort((a, b) => a.i - b.i);
  /** The same cells, or those of another column in their rows. */
  const listOf = (other?: Column): Column => ({
    ...failures,
    index: 0,
    rows: cells.map(({ side, i }) => [side.rows[i][(other ?? side).index]]),
    position: (k) => (other ?? cells[k].side).position(cells[k].i),
  });
  const status = { ...listOf(), rows: cells.map(({ side }) => [side === failures ? "F" : "S"]) };
  return { listOf, common: { status, start: 0, isTable: true, isStacked: true, notes: [] } };
}

/** A column of ages at failure beside one of ages at suspension. */
export function stackAges(failures: Column, suspensions: Column, start: number): LifeColumns {
  const { listOf, common } = stack(failures, suspensions, start);
  return { ...common, times: listOf() };
}

/** A column of ages, with the number that failed and the number suspended at each. */
export function stackCounts(
  times: Column,
  failures: Column,
  suspensions: Column,
  start: number,
  entries?: Column,
): LifeColumns {
  const { listOf, common } = stack(failures, suspensions, start);
  return { ...common, times: listOf(times), counts: listOf(), entries: entries && listOf(entries) };
}
