import { FAILED } from "../data/lifeData";
import { clamp, extent } from "../numeric/elementary";
import type { Point } from "../plot/probabilityPaper";
import { lastAgeOf, type WearLife } from "./lives";

/** More units than this would be a smear. */
const MOST_UNITS = 60;
/** Paths are cut at this many times the median life, so that one slow unit cannot squeeze the rest. */
const WIDEST = 3;

/** Up to `most` items, evenly spread, with the first and the last. */
export function thinned<T>(items: readonly T[], most: number): readonly T[] {
  if (items.length <= most) return items;
  return Array.from({ length: most }, (_, i) => items[Math.round((i * (items.length - 1)) / (most - 1))]);
}

/** The readings, the paths and the limit, in at most `size` points each. */
export function drawWear(all: readonly WearLife[], limit: number, size: number) {
  const byLife = all.toSorted((a, b) => a.time - b.time);
  const lives = thinned(byLife, MOST_UNITS);
  const readings = lives.flatMap(({ unit }) => unit.ages.map((age, i): Point => [age, unit.readings[i]]));
  const [least, greatest] = extent([limit, ...readings.map(([, reading]) => reading)]);
  const margin = (greatest - least) / 4;
  const widest = WIDEST * byLife[byLife.length >> 1].time;
  const endOf = ({ status, time, unit }: WearLife) =>
    Math.max(lastAgeOf(unit), status === FAILED ? Math.min(time, widest) : 0);

  // One line serves all units: it goes out along each path and back, and moves between them along the axis.
  const steps = Math.min(20, Math.floor((size / lives.length - 1) / 2));
  const paths = lives.flatMap((life) => {
    if (Number.isNaN(life.trend.slope)) return [];
    const out = Array.from({ length: steps + 1 }, (_, step): Point => {
      const age = endOf(life) * (step / steps) ** 1.5;
      return [age, clamp(life.trend.readingAt(age), least - margin, greatest + margin)];
    });
    return [...out, ...out.slice(0, -1).reverse()];
  });
  const ends: Point[] = [0, extent(lives.map(endOf))[1]].map((age) => [age, limit]);
  return { readings: thinned(readings, size), paths, limit: ends };
}
