import { FAILED, LEFT, SUSPENDED, type Status } from "../data/lifeData";
import { InputError } from "../errors";
import { sum } from "../numeric/elementary";
import { counted, rounded } from "../wording";
import type { Work } from "../work";
import { Trend, type Path, type Unit } from "./paths";

/** When a unit's path meets the limit: a "pseudo failure time" (Meeker and Escobar, 1998, section 13.9). */
export interface WearLife {
  readonly unit: Unit;
  readonly trend: Trend;
  readonly time: number;
  readonly status: Status;
  /** True if its last reading is at or beyond the limit. */
  readonly isPast: boolean;
  /** True if its path leads to the limit, but explains little of its readings. */
  readonly isPoor: boolean;
  readonly notes: readonly string[];
}

/** A life this many times the age at the last reading rests on the path's form more than on the readings. */
export const FAR_PAST = 2;
const POOR_FIT = 0.5;
export const IF_RENEWED = "If a part was renewed, give the new one its own name.";

export const lastAgeOf = ({ ages }: Unit) => ages.at(-1) ?? 0;

/** 1 if readings rise to the limit and −1 if they fall to it: by the side on which most units start, or else move. */
function directionOf(units: readonly Unit[], limit: number): number {
  const vote = (of: (readings: readonly number[]) => number) =>
    Math.sign(sum(units.map(({ readings }) => Math.sign(of(readings)) || 0)));
  return (
    vote(([first]) => limit - first) || vote((readings) => readings[readings.length - 1] - readings[0]) || 1
  );
}

function lifeOf(unit: Unit, path: Path, limit: number, direction: number): WearLife {
  const { ages, readings } = unit;
  const trend = new Trend(path, unit);
  const lastAge = lastAgeOf(unit);
  const isBeyond = (reading: number) => direction * (reading - limit) >= 0;
  const isPast = isBeyond(readings[readings.length - 1]);
  const left = ages.length - trend.count;
  const unused =
    left > 0 &&
    `Left out ${counted(left, "reading")} with an age or a value of 0, which the ${path.name} path cannot have.`;
  const life = (time: number, status: Status, ...notes: (string | false)[]): WearLife => {
    const isPoor = status === FAILED && trend.rSquared < POOR_FIT;
    const all = [...unit.notes, unused, ...notes, isPoor && `The path fits poorly. ${IF_RENEWED}`];
    return { unit, trend, time, status, isPast, isPoor, notes: all.filter((note) => note !== false) };
  };

  const startsPast = isBeyond(readings[0]);
  const time = trend.ageAt(limit);
  const isOnCourse = direction * trend.slope > 0 || (startsPast && time > ages[0]);
  if (isOnCourse && time > 0 && time < Infinity) {
    return life(
      time,
      FAILED,
      startsPast && "Its first reading is already past the limit.",
      time > FAR_PAST * lastAge && `${rounded(time / lastAge, 2)} times its age at the last reading.`,
    );
  }
  const firstPast = ages.find((age, i) => age > 0 && isBeyond(readings[i]));
  if (isPast && firstPast)
    return life(firstPast, LEFT, "Already past the limit at this age, with no path that leads there.");
  const why = Number.isNaN(trend.slope)
    ? "A path needs readings at two ages"
    : "Does not move toward the limit";
  return life(lastAge, SUSPENDED, `${why}, so it is suspended at its last reading.`);
}

/** Why a path cannot serve these readings, if it cannot. */
export function objectionTo(path: Path, units: readonly Unit[], limit: number): string | undefined {
  const hasPlace = (reading: number) => !Number.isNaN(path.reading.to(reading));
  const wayOut = `the ${path.name} path stays above 0. Use "linear", "logarithmic" or "square root".`;
  if (!Number.isFinite(path.reading.to(limit))) return `limit is ${limit}, but ${wayOut}`;
  const below = units.find(({ readings }) => !readings.every(hasPlace));
  return below && `readings has a value below 0 for unit ${below.name}, but ${wayOut}`;
}

export function* wearLives(units: readonly Unit[], path: Path, limit: number): Work<WearLife[]> {
  const objection = objectionTo(path, units, limit);
  if (objection) throw new InputError(objection);
  const direction = directionOf(units, limit);
  const lives = [];
  for (const unit of units) if (lives.push(lifeOf(unit, path, limit, direction)) % 1024 === 0) yield;
  return lives;
}

/** The units that have yet to reach the limit, the one with the least life left first. */
export function soonestFirst(lives: readonly WearLife[]): WearLife[] {
  const left = ({ time, unit }: WearLife) => time - lastAgeOf(unit);
  return lives.filter(({ status, isPast }) => status === FAILED && !isPast).sort((a, b) => left(a) - left(b));
}
