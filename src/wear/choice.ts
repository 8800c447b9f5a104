import { sum } from "../numeric/elementary";
import type { Work } from "../work";
import { objectionTo, wearLives, type WearLife } from "./lives";
import { PATHS, type Path, type Unit } from "./paths";

/** A path, tried on every unit. */
export interface Trial {
  readonly path: Path;
  readonly lives: readonly WearLife[];
  /** The root mean square of the readings' distances from their paths, in the readings' own unit. */
  readonly scatter: number;
  /** True unless another path fits clearly better. */
  readonly isPlausible: boolean;
}

/** Twice the logarithm of a likelihood ratio of 20. */
const CLEARLY_BETTER = 6;

const squaresOf = ({ unit, trend }: WearLife) =>
  sum(unit.ages.map((age, i) => (unit.readings[i] - trend.readingAt(age)) ** 2));

/** The paths that can explain every reading, the best first. An r-squared would not do: each is on a scale of its own. */
export function* tryPaths(units: readonly Unit[], limit: number): Work<Trial[]> {
  const readings = sum(units.map(({ ages }) => ages.length));
  const spare = sum(units.map(({ ages }) => Math.max(0, ages.length - 2)));
  const rounding = 1e-20 * sum(units.map((unit) => sum(unit.readings.map((reading) => reading * reading))));
  const tried = [];
  for (const path of PATHS) {
    if (objectionTo(path, units, limit)) continue;
    const lives = yield* wearLives(units, path, limit);
    const squares = Math.max(rounding, sum(lives.map(squaresOf)));
    if (squares < Infinity) tried.push({ path, lives, squares });
  }
  const [best] = tried.sort((a, b) => a.squares - b.squares);
  return tried.map(({ path, lives, squares }) => ({
    path,
    lives,
    scatter: squares > rounding ? Math.sqrt(squares / readings) : 0,
    // A line through two readings is exact, so a path that misses them cannot have used both.
    isPlausible:
      squares === best.squares || Math.max(1, spare) * Math.log(squares / best.squares) < CLEARLY_BETTER,
  }));
}

/** The lives by `path`, or with none by the path that fits best. */
export function* livesBy(units: readonly Unit[], limit: number, path?: Path): Work<readonly WearLife[]> {
  return path ? yield* wearLives(units, path, limit) : (yield* tryPaths(units, limit))[0].lives;
}
