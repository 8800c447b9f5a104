import { NoAnswerError } from "../errors";
import { clamp, sum } from "../numeric/elementary";
import { listed } from "../wording";
import type { Work } from "../work";
import { meanDoubt, outlookOf, varianceOfSum, type Estimate } from "./estimate";
import { hasFailed, isConstant, originalsOf, shortfalls, tally, withParts, type Fleet } from "./fleet";
import { moments, type Moments, type PartLives } from "./moments";
import type { Outlook } from "./outlook";
import type { SignedAges } from "./scales";
import { sharedEstimate } from "./sharedEstimate";
import { indexOf } from "./triangle";

/** A fleet with each unfinished life at its expectation, and the moments that its complete lives should have. */
export interface Completed extends PartLives, Moments {
  /** For each of its parts, the place in the fleet. */
  readonly parts: readonly number[];
  /** How many machines with both lives finished would tell as much of two parts' correlation; 0 unless both failed in one. */
  effectiveMachines(a: number, b: number): number;
  /** Of an unfinished life; undefined for a constant part. */
  outlook(part: number, machine: number): Outlook | undefined;
  /** For each machine, the standard deviation of a weighted sum of its lives about the expected one. */
  doubtOfSum(weights: readonly number[]): Float64Array;
  /** How many other lives, in effect, each outlook is predicted from. */
  readonly predictors: number;
}

function signedAges(fleet: Fleet, part: number): SignedAges {
  return fleet.columns[part].map((age, machine) => (hasFailed(fleet, part, machine) ? age : -age || 0));
}

/** The order of `count` lists of one `length`, as a dictionary would have it. */
function inOrder(count: number, length: number, entry: (list: number, place: number) => number): number[] {
  return Array.from({ length: count }, (_, list) => list).sort((a, b) => {
    for (let i = 0; i < length; i++) if (entry(a, i) !== entry(b, i)) return entry(a, i) - entry(b, i);
    return 0;
  });
}

/** Estimates `parts` in an order that their ages decide, so that the sheet's order cannot change a digit. */
function* estimateInOrder(fleet: Fleet, parts: readonly number[]) {
  const signed: SignedAges[] = [];
  const sorted: SignedAges[] = [];
  for (const part of parts) {
    signed.push(signedAges(fleet, part));
    sorted.push(signed[signed.length - 1].slice().sort());
    yield undefined;
  }
  const count = signed[0].length;
  const byPart = inOrder(parts.length, count, (part, rank) => sorted[part][rank]);
  const byMachine = inOrder(count, parts.length, (machine, rank) => signed[byPart[rank]][machine]);
  const rowOf = new Int32Array(count);
  byMachine.forEach((machine, row) => (rowOf[machine] = row));
  const estimate = yield* sharedEstimate(
    byPart.map((part) => signed[part].map((_, row) => signed[part][byMachine[row]])),
  );
  return { estimate, rowOf, ranked: byPart.map((part) => parts[part]) };
}

/** The expectations vary less than the lives would. `places` has each part's place in `estimate`, or −1. */
function withDoubt(expected: Moments, estimate: Estimate, places: readonly number[]): Moments {
  const doubt = meanDoubt(estimate);
  const unit = places.map((place) => estimate.parts[place]?.scale.unit ?? 1);
  const covariance = (i: number, j: number) =>
    places[i] < 0 || places[j] < 0
      ? 0
      : expected.correlation[i][j] * ((expected.sd[i] / unit[i]) * (expected.sd[j] / unit[j])) +
        doubt[indexOf(places[i], places[j])];
  const sd = places.map((_, part) => Math.sqrt(covariance(part, part)));
  const correlation = expected.correlation.map((row, i) =>
    row.map((_, j) => {
      if (sd[i] === 0 || sd[j] === 0) return 0;
      return places[i] === places[j] ? 1 : clamp(covariance(i, j) / (sd[i] * sd[j]), -1, 1);
    }),
  );
  return { ...expected, sd: sd.map((value, part) => value * unit[part]), correlation };
}

function* asRecorded({ names, columns }: PartLives, parts: readonly number[]): Work<Completed> {
  const found = yield* moments({ names, columns });
  return {
    ...found,
    columns,
    parts,
    predictors: 0,
    effectiveMachines: () => found.machines,
    outlook: () => undefined,
    doubtOfSum: () => new Float64Array(found.machines),
  };
}

/** Completes the parts that failed often enough to judge, and leaves the others out. Undefined if none did. */
export function* completeJudged(whole: Fleet): Work<Completed | undefined> {
  if (!whole.statuses) return yield* asRecorded(whole, [...whole.names.keys()]);
  const parts = shortfalls(whole).flatMap((shortfall, part) => (shortfall ? [] : [part]));
  if (parts.length === 0) return undefined;
  const [fleet, tallies] = [withParts(whole, parts), parts.map((part) => tally(whole, part))];
  const originals = originalsOf(fleet);
  const varying = originals.filter((original, part) => original === part && !isConstant(tallies[part]));
  const plain = fleet.columns.map((ages, part) =>
    isConstant(tallies[part]) ? ages.slice().fill(tallies[part].oldest) : ages,
  );
  if (varying.every((part) => tallies[part].failures === plain[part].length))
    return yield* asRecorded({ names: fleet.names, columns: plain }, parts);

  const { estimate, rowOf, ranked } = yield* estimateInOrder(fleet, varying);
  const places = originals.map((original) => ranked.indexOf(original));
  const estimated = places.map((place) => (place < 0 ? undefined : estimate.parts[place]));
  const columns = estimated.map((one, part) =>
    one ? Float64Array.from(rowOf, (row) => one.lives[row]) : plain[part],
  );
  return {
    ...withDoubt(yield* moments({ names: fleet.names, columns }), estimate, places),
    columns,
    parts,
    predictors: estimate.predictors,
    effectiveMachines(a, b) {
      const [first, second] = [estimated[a]?.information, estimated[b]?.information];
      const haveMet = rowOf.some(
        (_, machine) => hasFailed(fleet, a, machine) && hasFailed(fleet, b, machine),
      );
      return first && second && haveMet
        ? first.reduce((total, share, row) => total + share * second[row], 0)
        : 0;
    },
    outlook: (part, machine) =>
      estimated[part] && outlookOf(estimated[part], rowOf[machine], fleet.columns[part][machine] || 0),
    doubtOfSum(weights) {
      const { unit } = estimate.parts[0].scale;
      const placed = estimate.parts.map(
        ({ scale }, place) => (scale.unit / unit) * sum(weights.filter((_, part) => places[part] === place)),
      );
      return Float64Array.from(rowOf, (row) => unit * Math.sqrt(varianceOfSum(estimate.doubts[row], placed)));
    },
  };
}

/** Past this many characters a list of parts ends, so that a message keeps its way out. */
const LONGEST_LIST = 100;

/** The parts with too few failures to judge, for a message: "pump (2 failures) and seal (0 failures)". */
export function unjudgedParts(fleet: Fleet): string {
  const all = shortfalls(fleet).flatMap((one, part) => (one ? [`${fleet.names[part]} (${one.counts})`] : []));
  let length = 0;
  const named = all.filter((text, k) => (length += text.length) <= LONGEST_LIST || k === 0);
  return listed(named.length < all.length ? [...named, `${all.length - named.length} more`] : all);
}

/** Completes every part, or says which cannot be. */
export function* completeLives(fleet: Fleet): Work<Completed> {
  const unjudged = unjudgedParts(fleet);
  const completed = unjudged ? undefined : yield* completeJudged(fleet);
  if (completed) return completed;
  throw new NoAnswerError(
    `lives has too few failures to judge ${unjudged}. Leave out each part that PCA.SCREEN marks "too few failures".`,
  );
}
