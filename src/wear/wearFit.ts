import { reportInUse, type InUse } from "../accelerated/acceleratedFit";
import { assumptionNotes } from "../accelerated/assumptions";
import type { Stress } from "../accelerated/relations";
import { stressDesign, type StressDesign } from "../accelerated/stressDesign";
import { FAILED, SUSPENDED, type LifeData } from "../data/lifeData";
import { fromRows } from "../data/rows";
import type { LocationScale } from "../distributions/locationScale";
import { NoAnswerError } from "../errors";
import { extent } from "../numeric/elementary";
import { some } from "../regression/checks";
import { regressLives, type LifeRegression } from "../regression/lifeRegression";
import { counted, listed, rounded } from "../wording";
import type { Work } from "../work";
import { logB10, reachesOf } from "./b10";
import { tryPaths, type Trial } from "./choice";
import { FAR_PAST, IF_RENEWED, lastAgeOf, wearLives, type WearLife } from "./lives";
import { regressTrueLives } from "./noise";
import type { Path, Unit } from "./paths";

export interface WearRequest {
  readonly distribution: LocationScale;
  readonly units: readonly Unit[];
  readonly limit: number;
  /** Absent for the one that fits best. */
  readonly path?: Path;
  /** With a value for each unit. */
  readonly stresses: readonly Stress[];
  readonly confidence: number;
  readonly notes: readonly string[];
}

/** A path with the distribution of its lives. B10 is NaN where they have none. */
export interface FittedPath extends Trial {
  readonly data: LifeData;
  readonly regression?: LifeRegression;
  readonly b10: number;
}

export interface WearFit extends InUse {
  readonly chosen: FittedPath;
  readonly paths: readonly FittedPath[];
  /** The greatest age at a reading. */
  readonly lastAge: number;
  /** The median, over the units, of the life over the age at the last reading. */
  readonly reach: number;
}

/** Another path whose B10 differs by this factor changes the answer much. */
const MUCH = 1.2;
/** Scatter of the readings that makes up this share of the lives' variance deserves a word. */
const NOISY = 0.3;

function* fitPath({ family }: LocationScale, test: StressDesign, trial: Trial): Work<FittedPath> {
  const data = fromRows(trial.lives.map(({ time, status }) => ({ time, status, count: 1 })));
  const hasFailures = data.status.includes(FAILED);
  const found = hasFailures ? yield* regressLives(family, test.design, data, test.offsets) : undefined;
  const regression = found?.ridges.length === 0 ? found : undefined;
  const b10 = regression ? Math.exp(logB10(family, regression, test.inUse).estimate) : NaN;
  return { ...trial, data, regression, b10 };
}

function noFit({ lives }: Trial, { limit, stresses }: WearRequest): NoAnswerError {
  const moving = lives.filter(({ status }) => status === FAILED).length;
  if (moving === 0) {
    return new NoAnswerError(
      `No unit moves toward the limit of ${limit}. Give the reading at which a unit is worn out, and readings at two or more ages for each unit.`,
    );
  }
  const needed =
    stresses.length > 0 ? "lives that differ, at two or more stresses" : "two or more lives that differ";
  return new NoAnswerError(
    `A distribution takes ${needed}, and the paths give ${counted(moving, "failure")}. Add units.`,
  );
}

/** The design of the units that fail, in an order that does not depend on the rows'. */
function designOfFailures(stresses: readonly Stress[], lives: readonly WearLife[]): StressDesign {
  const rows = Array.from(lives.keys()).filter((i) => lives[i].status !== SUSPENDED);
  for (const { values } of stresses) rows.sort((i, j) => values[i] - values[j]);
  const own = stresses.map((stress) => ({
    ...stress,
    values: Float64Array.from(rows, (i) => stress.values[i]),
  }));
  return stressDesign(own, rows.length, "stresses, among the units that wear,");
}

function pathNotes(chosen: FittedPath, paths: readonly FittedPath[], isGiven: boolean): string[] {
  const [best] = paths;
  if (!chosen.isPlausible) {
    const gives = best.b10 > 0 ? `, and gives a B10 of ${rounded(best.b10, 3)}` : "";
    return [`The ${best.path.name} path fits the readings clearly better${gives}.`];
  }
  const rivals = paths
    .filter(({ isPlausible, b10 }) => isPlausible && Math.abs(Math.log(b10 / chosen.b10)) > Math.log(MUCH))
    .map(({ path, b10 }) => `${rounded(b10, 3)} (${path.name})`);
  if (rivals.length === 0) return [];
  const bounds = isGiven ? "The bounds take the chosen path as right." : "B10's bounds allow for that.";
  return [
    `The choice of path matters: others that fit about as well give a B10 of ${listed(rivals, "or")}. ${bounds}`,
  ];
}

function unitNotes(lives: readonly WearLife[]): string[] {
  const named = (test: (life: WearLife) => boolean) =>
    some(lives.filter(test).map(({ unit }) => String(unit.name)));
  const still = named(({ status }) => status === SUSPENDED);
  const poor = named(({ isPoor }) => isPoor);
  const doubts = [...new Set(lives.flatMap(({ unit }) => unit.notes))].slice(0, 3);
  return [
    still && `No path to the limit, so suspended at the last reading: ${still}.`,
    poor && `The path fits poorly for ${poor}. ${IF_RENEWED}`,
    ...doubts.map((doubt) => `For ${named(({ unit }) => unit.notes.includes(doubt))}: ${doubt}`),
  ].filter(Boolean);
}

/** Fits the lives that the readings lead to, with bounds on B10 that allow for each life being an estimate. */
export function* fitWear(request: WearRequest): Work<WearFit> {
  const { distribution, units, limit, path, stresses, confidence } = request;
  const { family } = distribution;
  const test = stressDesign(stresses, units.length);
  const trials = yield* tryPaths(units, limit);
  if (path && !trials.some((trial) => trial.path === path))
    trials.push({ path, lives: yield* wearLives(units, path, limit), scatter: NaN, isPlausible: false });
  const paths = [];
  for (const trial of trials) paths.push(yield* fitPath(distribution, test, trial));
  const chosen = paths.find((fitted) => fitted.path === path) ?? paths[0];
  const { lives, data, regression } = chosen;
  if (!regression) throw noFit(chosen, request);

  // The bounds are the widest by any path in doubt, on its lives as estimated and on the true ones.
  const [below, above] = yield* reachesOf(family, designOfFailures(stresses, lives), confidence);
  const bounds = [];
  let share = 0;
  for (const fitted of path ? [chosen] : paths.filter(({ isPlausible }) => isPlausible)) {
    if (!fitted.regression) continue;
    const quiet = yield* regressTrueLives(family, test, fitted.lives, limit, fitted.regression);
    if (quiet && fitted === chosen) share = 1 - (quiet.spread / regression.spread) ** 2;
    for (const one of quiet ? [fitted.regression, quiet] : [fitted.regression]) {
      const { estimate, error } = logB10(family, one, test.inUse);
      bounds.push(estimate - below * error, estimate + above * error);
    }
  }
  const [lower, upper] = extent(bounds.map(Math.exp));

  const reaches = lives
    .filter(({ status }) => status === FAILED)
    .map(({ time, unit }) => time / lastAgeOf(unit));
  const reach = reaches.sort((a, b) => a - b)[reaches.length >> 1];
  const doubts = [
    ...request.notes,
    ...pathNotes(chosen, paths, path !== undefined),
    reach > FAR_PAST &&
      `Extrapolated far past the readings: a typical life is ${rounded(reach, 2)} times the age at the last one. Wear may change its course before then.`,
    share > NOISY &&
      `Scatter in the readings makes up about ${Math.round(10 * share) * 10}% of the variance of the lives, so B10 is likely too low. More readings would help.`,
    ...unitNotes(lives),
    ...(stresses.length > 0 ? yield* assumptionNotes(distribution, test, data, regression) : []),
  ].filter((note) => note !== false);
  const { report, coefficients } = yield* reportInUse(
    distribution,
    test,
    regression,
    data,
    confidence,
    doubts,
  );
  const widened = report.lives.map((figure) =>
    figure.name === "B10" ? { ...figure, lower, upper } : figure,
  );
  // No unit need have failed.
  const notes = report.notes.map((note) => note.replace(/^(Only \d+) failures/, "$1 lives"));
  const lastAge = extent(units.map(lastAgeOf))[1];
  return { report: { ...report, lives: widened, notes }, coefficients, chosen, paths, lastAge, reach };
}
