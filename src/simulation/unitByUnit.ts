import { countBefore } from "../data/ageSearch";
import { FAILED, SUSPENDED, type LifeData } from "../data/lifeData";
import type { RiskSets } from "../data/riskSets";
import { toRows, type Row } from "../data/rows";
import { summarise } from "../data/summary";
import type { Model } from "../model";
import { floatsOf } from "../numeric/arrays";
import { countAtMost } from "../numeric/elementary";
import type { Random } from "../numeric/random";
import { Exits } from "./assemble";
import { middleOf } from "./grid";
import type { Scheme } from "./scheme";
import { MOST_HAZARD } from "./simulate";

/** With more rows or failures than this, following each unit costs too much. */
const MOST_FOLLOWED = 1000;

/** Ascending and with like rows merged, so that neither their order nor their layout changes a result. */
function distinctRows(data: LifeData, { time, failures, suspensions }: RiskSets): Row[] {
  if (!data.entry) {
    const rowsAt = (age: number, i: number): Row[] => [
      { time: age, status: FAILED, count: failures[i] },
      { time: age, status: SUSPENDED, count: suspensions[i] },
    ];
    return [...time].flatMap(rowsAt).filter(({ count }) => count > 0);
  }
  const order = (a: Row, b: Row) => a.time - b.time || b.status - a.status || (a.entry ?? 0) - (b.entry ?? 0);
  const rows: Row[] = [];
  for (const row of toRows(data).sort(order)) {
    const last = rows.at(-1);
    if (last && order(last, row) === 0) rows[rows.length - 1] = { ...row, count: last.count + row.count };
    else rows.push(row);
  }
  return rows;
}

/** The rows to follow one by one; undefined if all units were watched alike, or there are too many. `sets` are those of `data`. */
export function rowsToFollow(data: LifeData, sets: RiskSets, { stops }: Scheme): Row[] | undefined {
  const size = Math.max(summarise(data).failures, (data.entry ? data : sets).time.length);
  const isAlike = !data.entry && stops.every(({ chance }) => chance === 1);
  return isAlike || size > MOST_FOLLOWED ? undefined : distinctRows(data, sets);
}

/**
 * Like `simulator`, but each unit keeps its own entry. One that was suspended keeps that age too, and one that
 * failed draws a later suspension: the conditional bootstrap (Davison and Hinkley, 1997, section 3.5).
 */
export function unitSimulator(
  rows: readonly Row[],
  { stops, grid, lastAge }: Scheme,
  model: Model,
  random: Random,
): () => LifeData {
  const hazardAt = (age: number) => Math.min(MOST_HAZARD, model.cumulativeHazard(age));
  const isRounded = stops.some(({ recorded }) => recorded !== undefined);
  const ages = stops.map(({ age }) => age);
  const ends = [
    ...stops.map(({ age, recorded = age }) => ({ recorded, hazard: hazardAt(age) })),
    { recorded: lastAge, hazard: hazardAt(1e300) },
  ];
  // The cumulative hazard of being suspended, after each stop.
  let total = 0;
  const leaving = stops.map(({ chance }) => (total += Math.min(MOST_HAZARD, -Math.log1p(-chance))));
  const units = rows.map(({ time, status, count, entry = 0 }) => {
    const cell = isRounded ? grid?.(time) : undefined;
    const age = cell ? middleOf(cell) : time;
    return {
      count,
      entry,
      start: entry > 0 ? hazardAt(entry) : 0,
      end: status === SUSPENDED ? { recorded: time, hazard: hazardAt(age) } : undefined,
      // A failure comes before the suspensions of its own age.
      spared: leaving[countBefore(ages, age) - 1] ?? 0,
    };
  });
  const hasEntries = units.some(({ entry }) => entry > 0);

  return () => {
    const [exits, entries]: [Exits, number[]] = [new Exits(), []];
    function add(age: number, status: typeof FAILED | typeof SUSPENDED, count: number, entry: number): void {
      exits.add(age, status, count);
      // Rounding may have moved an exit before its entry.
      if (hasEntries && count > 0) entries.push(Math.max(0, Math.min(entry, age * (1 - 1e-9))));
    }
    function run(count: number, { entry, start }: (typeof units)[number], end: (typeof ends)[number]): void {
      let [atRisk, hazard] = [count, start];
      while (atRisk > 0 && (hazard += random.exponential() / atRisk) < end.hazard) {
        const age = model.quantile(-Math.expm1(-hazard));
        add(grid ? grid(age).value : age, FAILED, 1, entry);
        atRisk--;
      }
      add(Math.max(end.recorded, entry), SUSPENDED, atRisk, entry);
    }
    for (const unit of units) {
      if (unit.end) run(unit.count, unit, unit.end);
      else
        for (let left = unit.count; left > 0; left--)
          run(1, unit, ends[countAtMost(leaving, unit.spared + random.exponential())]);
    }
    return hasEntries ? { ...exits.toData(), entry: floatsOf(entries) } : exits.toData();
  };
}
