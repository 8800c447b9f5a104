import { FAILED, INTERVAL, LEFT, SUSPENDED, type LifeData } from "../data/lifeData";
import { countAtMost } from "../numeric/elementary";
import type { Work } from "../work";
import { maximiseHazards, hazardVariances, type Spans } from "./intervalHazards";
import type { SurvivalCurve } from "./kaplanMeier";

function distinctAges(...columns: (Float64Array | undefined)[]): Float64Array {
  const all = new Float64Array(columns.reduce((size, column) => size + (column?.length ?? 0), 0));
  columns.reduce((at, column = new Float64Array(0)) => (all.set(column, at), at + column.length), 0);
  return all.sort().filter((age, i) => i === 0 || age > all[i - 1]);
}

/** Each row as positions on a line where 2k is the gap before age k and 2k + 1 is age k itself. */
function positionsOf({ time, status, end, entry }: LifeData, ages: Float64Array) {
  const after = (age: number) => 2 * countAtMost(ages, age);
  const watched = Int32Array.from(time, (_, i) => (entry?.[i] ? after(entry[i]) : 0));
  const first = Int32Array.from(time, (age, i) =>
    status[i] === LEFT ? watched[i] : after(age) - Number(status[i] === FAILED),
  );
  const past = Int32Array.from(time, (age, i) =>
    status[i] === SUSPENDED ? -1 : after(end && status[i] === INTERVAL ? end[i] : age),
  );
  return { watched, first, past };
}

/**
 * The slots that can hold probability: each runs from a place where some row's failure window opens to the
 * next where one closes or a unit enters (Turnbull, 1976; Frydman, 1994). Gives the place past each.
 */
function slotEnds({ watched, first, past }: ReturnType<typeof positionsOf>, places: number): number[] {
  const [opens, closes] = [new Uint8Array(places + 1), new Uint8Array(places + 1)];
  first.forEach((place, i) => {
    opens[place] = closes[watched[i]] = 1;
    if (past[i] >= 0) closes[past[i]] = 1;
  });
  const ends: number[] = [];
  for (let place = 0, isOpen = false; place <= places; place++) {
    if (closes[place] && isOpen) ends.push(place);
    isOpen = opens[place] === 1 || (isOpen && !closes[place]);
  }
  return ends;
}

/**
 * The nonparametric maximum likelihood estimate for interval data. Where it says only that units failed
 * within a slot, the curve steps down at the slot's end. Failures and units at risk are expected numbers.
 */
export function* turnbull(data: LifeData): Work<SurvivalCurve> {
  const ends = data.end?.filter((age) => age > 0);
  const entries = data.entry?.filter((age) => age > 0);
  const time = distinctAges(data.time, ends, entries);
  yield;
  const positions = positionsOf(data, time);
  yield;
  const slots = slotEnds(positions, 2 * time.length);
  const slotsBefore = (places: Int32Array) =>
    places.map((place) => (place < 0 ? -1 : countAtMost(slots, place)));
  const spans: Spans = {
    slots: slots.length,
    watched: slotsBefore(positions.watched),
    first: slotsBefore(positions.first),
    past: slotsBefore(positions.past),
    weight: data.count,
  };
  const { cumulative, failures: slotFailures } = yield* maximiseHazards(spans);
  const variances = yield* hazardVariances(spans, cumulative);

  const [atRisk, failures, suspensions, survival, logVariance, entering] = [0, 1, 2, 3, 4, 5].map(
    () => new Float64Array(time.length + 1),
  );
  slots.forEach((end, slot) => (failures[end / 2 - 1] += slotFailures[slot]));
  const isSpread = new Uint8Array(time.length);
  slots.forEach((end, slot) => (isSpread[end / 2 - 1] = Number(slotFailures[slot] > 0)));
  data.count.forEach((count, i) => {
    if (data.status[i] === FAILED) isSpread[positions.past[i] / 2 - 1] = 0;
    entering[positions.watched[i] / 2] += count;
    if (data.status[i] === SUSPENDED) suspensions[positions.first[i] / 2 - 1] += count;
  });
  for (let k = 0, present = 0; k < time.length; k++) {
    const passed = countAtMost(slots, 2 * k + 2);
    atRisk[k] = present += entering[k];
    present = Math.max(0, present - failures[k] - suspensions[k]);
    survival[k] = Math.exp(-cumulative[passed]);
    logVariance[k] = variances[passed];
  }
  const trim = (column: Float64Array) => column.subarray(0, time.length);
  return {
    time,
    atRisk: trim(atRisk),
    failures: trim(failures),
    suspensions: trim(suspensions),
    survival: trim(survival),
    logVariance: trim(logVariance),
    isSpread,
  };
}
