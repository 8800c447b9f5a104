import type { LifeData } from "../data/lifeData";
import type { Distribution } from "../distributions/distribution";
import { attempt, InputError, NoAnswerError } from "../errors";
import { fit } from "../fit/fit";
import { report } from "../fit/report";
import { requireWithin } from "../limits";
import { sum } from "../numeric/elementary";
import { counted, listed } from "../wording";
import { asPart, type Work } from "../work";
import { completeJudged, unjudgedParts } from "./complete";
import type { Basis } from "./components";
import { tally, type Fleet } from "./fleet";
import { firstComponentLife } from "./life";
import { firstFailures, livesOfPart, oneUnitEach, spreadOut } from "./series";
import { seriesTest, slowness, type SeriesTest } from "./seriesTest";

/** One fitted series of lives. NaN marks a figure that does not exist. */
export interface Series {
  readonly name: string;
  /** The mean, B10, B50 and B90; absent where there is no fit. */
  readonly lives?: readonly number[];
  readonly test?: { readonly statistic: number; readonly pValue: number };
  readonly notes: readonly string[];
}

const FRACTIONS = [0.1, 0.5, 0.9];

/** The result of `work`, or the message of an error that leaves the other series standing. */
function* orReason<T extends object>(work: Work<T>): Work<T | string> {
  try {
    return yield* work;
  } catch (error) {
    if (error instanceof InputError || error instanceof NoAnswerError) return error.message;
    throw error;
  }
}

function* fitSeries(
  name: string,
  distribution: Distribution,
  data: LifeData,
  test?: SeriesTest,
): Work<Series> {
  if (data.time.length === 0) return { name, notes: ["No life is known."] };
  const fitted = yield* orReason(fit(distribution, data));
  if (typeof fitted === "string") return { name, notes: [fitted] };
  const { notes } = yield* report(fitted, { kind: "none", confidence: NaN, data });
  const model = distribution.model(fitted.parameters);
  const quantiles = FRACTIONS.map((fraction) => attempt(() => model.quantile(fraction)));
  const lives = [model.mean(), ...quantiles.map((age) => (age instanceof NoAnswerError ? NaN : age))];
  const tested = test && (yield* orReason(test(fitted, data)));
  if (typeof tested === "string") return { name, lives, notes: [...notes, `No KS: ${tested}`] };
  return { name, lives, test: tested, notes: [...notes, ...(tested?.notes ?? [])] };
}

function averageOf(parts: readonly Series[]): Series {
  const name = "parts average";
  const fitted = parts.flatMap(({ lives }) => (lives ? [lives] : []));
  const unfitted = parts.length - fitted.length;
  return {
    name,
    lives: fitted[0]?.map((_, k) => sum(fitted.map((lives) => lives[k] / fitted.length))),
    notes: unfitted > 0 ? [`Leaves out ${counted(unfitted, "part")} with no fit.`] : [],
  };
}

/** So many fits of a Weibull take half a minute at most. */
const MOST_PLAIN_FITS = 2500;
const COMPONENT = "PC1";

/** The first component as a life. Its fit is tested only if `test` is given and every life is finished. */
export function* firstComponent(
  fleet: Fleet,
  basis: Basis,
  distribution: Distribution,
  test?: SeriesTest,
): Work<Series> {
  const unjudged = unjudgedParts(fleet);
  const completed = yield* completeJudged(fleet);
  if (!completed || completed.parts.length < 2)
    throw new NoAnswerError(`There are too few failures to judge ${unjudged}.`);
  const { weights, life } = yield* firstComponentLife(completed, completed, basis);
  const notes = unjudged ? [`Leaves out ${unjudged}: too few failures to judge.`] : [];
  const doubt = completed.doubtOfSum(weights);
  if (!doubt.some(Boolean)) return yield* fitSeries(COMPONENT, distribution, oneUnitEach(life, notes), test);
  const tallies = completed.parts.map((part) => tally(fleet, part));
  const unfinished = (["suspended", "unknown"] as const).flatMap((kind) => {
    const count = sum(tallies.map((part) => part[kind]));
    return count > 0 ? [`${count.toLocaleString("en-US")} ${kind} ${count === 1 ? "life" : "lives"}`] : [];
  });
  notes.push(`Estimates ${listed(unfinished)} from the machines' other parts, so its fit is not tested.`);
  // The fit sees each machine as several points, so it cannot say this itself.
  if (life.length < 10) notes.push(`Only ${life.length} machines, so the estimates are rough.`);
  return yield* fitSeries(COMPONENT, distribution, spreadOut(life, doubt, notes));
}

/**
 * Fits each part, then gives their average, the first component and the first failure. A series with no fit keeps
 * its place, with the reason.
 */
export function* compareLives(fleet: Fleet, basis: Basis, distribution: Distribution): Work<Series[]> {
  const mostParts = Math.floor(MOST_PLAIN_FITS / slowness(distribution));
  const what = `parts to fit with the ${distribution.name}`;
  requireWithin(fleet.names.length, mostParts, what, "Use a simpler distribution.");
  const steps = fleet.names.length + 2;
  const test = seriesTest(distribution, steps, fleet.columns[0].length);
  const component = yield* asPart(0, steps, orReason(firstComponent(fleet, basis, distribution, test)));
  const parts: Series[] = [];
  for (const [part, name] of fleet.names.entries()) {
    parts.push(yield* asPart(part + 1, steps, fitSeries(name, distribution, livesOfPart(fleet, part), test)));
  }
  return [
    ...parts,
    averageOf(parts),
    typeof component === "string" ? { name: COMPONENT, notes: [component] } : component,
    yield* asPart(steps - 1, steps, fitSeries("first failure", distribution, firstFailures(fleet), test)),
  ];
}
