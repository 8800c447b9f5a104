import { condense } from "../data/condense";
import type { LabelledData } from "../data/labelled";
import { FAILED, SUSPENDED, type LifeData } from "../data/lifeData";
import { toSample, type Points, type Sample } from "../data/sample";
import type { Distribution } from "../distributions/distribution";
import { likelihoodOf } from "../fit/likelihood";
import { findPeak, type Peak } from "../fit/mle";
import { mostGroups } from "../groups/fitEach";
import { splitByLabel } from "../groups/split";
import { requireWithin } from "../limits";
import { maximise, type Climb, type Objective } from "../numeric/maximise";
import { addScaled } from "../numeric/jet";
import type { Work } from "../work";

/** Up to this many causes times rows, each cause is simply fitted on its own. */
const MOST_FITTED_APART = 200_000;
/** Causes times rows that a distribution of more than two parameters can search in well under a minute. */
const MOST_SEARCHED = 40_000_000;
/** The rows of the stand-in on which a peak is found. */
const ROUGH_ROWS = 512;
/** Causes times the rows on which a peak is finished. Fewer rows than the data have cost only the eighth digit. */
const FINISHING_ROWS = 8_000_000;
/** A step this short ends a climb, and leaves an error of about its square. */
const LAST_STEP = 2e-4;

const NONE: Points = { x: new Float64Array(0), weight: new Float64Array(0) };

/**
 * A cause's log-likelihood is ln R summed over every unit, plus ln(f / R) over its own failures. The first sum
 * is over the same rows for every cause, so they are laid out and condensed once.
 */
function sharedFitter(distribution: Distribution, caused: LabelledData) {
  const { data, labels } = caused;
  const { isLog } = distribution.paper;
  const all = toSample({ ...data, status: new Uint8Array(data.status.length).fill(SUSPENDED) }, isLog);
  const [rough, fine] = [ROUGH_ROWS, Math.ceil(FINISHING_ROWS / labels.length)].map((rows) =>
    condense(all, rows),
  );
  const failuresOf = splitByLabel(caused);

  return function* (cause: number): Work<Peak | undefined> {
    const { exact, summary: own } = toSample(failuresOf[cause], isLog);
    if (!(all.summary.longestLife > own.firstFailure)) return undefined;
    const { failures, firstFailure } = own;
    const summary = { ...all.summary, failures, suspensions: all.summary.units - failures, firstFailure };
    const sample = { ...rough, exact, summary };
    const search = distribution.search(sample);
    // A late entry takes ln R away, which is what turns ln f into ln(f / R).
    const ownPart = likelihoodOf({ ...sample, suspended: NONE, entered: exact }, search);
    const over = (units: Sample): Objective =>
      function* (point) {
        const total = yield* likelihoodOf(units, search)(point);
        addScaled(total, yield* ownPart(point), 1);
        return total;
      };

    let best: Climb | undefined;
    for (const start of search.starts()) {
      const climb = yield* maximise(over(rough), start, search, LAST_STEP);
      if (climb.outcome === "maximum" && !(best && best.value > climb.value)) best = climb;
    }
    const top = best && (yield* maximise(over(fine), best.point, search, LAST_STEP));
    if (top?.outcome !== "maximum") return undefined;
    const parameters = search.parametersAt(top.point);
    const isUsable = distribution.parameters.every(({ domain }, i) => domain.holds(parameters[i]));
    return isUsable ? { distribution, search, sample, top, parameters, isTopped: false } : undefined;
  };
}

/** Gives the maximum likelihood fit of the cause at an index of the labels, with the other causes suspended. */
export function causeFitter(distribution: Distribution, caused: LabelledData): (cause: number) => Work<Peak> {
  const { data, labels, labelOf } = caused;
  if (distribution.parameters.length > 2) {
    const wayOut = "Merge rare causes, or use a distribution of two parameters.";
    requireWithin(labels.length, mostGroups(distribution), `causes for ${distribution.name}`, wayOut);
    requireWithin(
      labels.length * labelOf.length,
      MOST_SEARCHED,
      `causes times rows for ${distribution.name}`,
      wayOut,
    );
  }
  const isLarge = labels.length > 2 && labels.length * labelOf.length > MOST_FITTED_APART;
  // A likelihood of more parameters has spurious peaks, which only the full search tells apart.
  const shared =
    isLarge && distribution.parameters.length <= 2 ? sharedFitter(distribution, caused) : undefined;
  const withOnly = (cause: number): LifeData => ({
    ...data,
    status: data.status.map((_, row) => (labelOf[row] === cause ? FAILED : SUSPENDED)),
  });
  return function* (cause) {
    return (shared && (yield* shared(cause))) ?? (yield* findPeak(distribution, withOnly(cause)));
  };
}
