// The textbook parametric bootstrap of the KS and AD tests, to which the product's are held. It has its own fit,
// curve and distances, and is told how the lives were stopped and rounded, which they have to infer.
import { countAtMost } from "../../src/numeric/elementary";
import type { Random } from "../../src/numeric/random";
import { RECORDED, STEP, type Lives, type Observed } from "../samples";

export type Tested = "exponential" | "weibull";

interface Unit {
  readonly time: number;
  readonly failed: number;
  readonly entry: number;
}

/** The cumulative hazard is rate·age^shape. */
interface Weibull {
  readonly shape: number;
  readonly rate: number;
}

/** Maximum likelihood, by the secant method on the profile score of ln(shape). Undefined if that does not settle. */
function fitted(tested: Tested, units: readonly Unit[], near = 1): Weibull | undefined {
  let [failures, logAges] = [0, 0];
  const logs = units.map(({ time }) => Math.log(time));
  units.forEach(({ failed }, i) => {
    failures += failed;
    logAges += failed * logs[i];
  });
  const at = (shape: number) => {
    let [exposure, slope] = [0, 0];
    units.forEach(({ entry }, i) => {
      const [end, start] = [Math.exp(shape * logs[i]), entry && entry ** shape];
      exposure += end - start;
      slope += end * logs[i] - (start && start * Math.log(entry));
    });
    return { shape, rate: failures / exposure, score: 1 / shape + logAges / failures - slope / exposure };
  };
  if (failures === 0) return undefined;
  if (tested === "exponential") return at(1);
  for (let steps = 0, before = at(1.1 * near), now = at(near); steps < 40; steps++) {
    const move = (now.score * Math.log(before.shape / now.shape)) / (now.score - before.score);
    if (Math.abs(move) < 1e-4) return now;
    [before, now] = [now, at(now.shape * Math.exp(Math.max(-1, Math.min(1, move))))];
  }
  return undefined;
}

/** The Kaplan-Meier curve of the failures, or with `ending` 0 of the suspensions, after each unit's exit. */
function curveOf(units: readonly Unit[], ending = 1): { time: number; level: number }[] {
  const entries = Float64Array.from(units, ({ entry }) => entry).sort();
  let [entered, level] = [0, 1];
  return units
    .toSorted((a, b) => a.time - b.time || b.failed - a.failed)
    .map(({ time, failed }, left) => {
      while (entries[entered] < time) entered++;
      if (failed === ending) level *= 1 - 1 / (entered - left);
      return { time, level };
    });
}

/** The largest gap, and ∫ gap² / (F(1 − F)) dF as far as the curve is known. Both start at the first entry. */
function distances(units: readonly Unit[], { shape, rate }: Weibull): [ks: number, ad: number] {
  const spent = rate * Math.min(...units.map(({ entry }) => entry)) ** shape;
  let [ks, ad, before, from] = [0, 0, 1, 0];
  for (const { time, level } of curveOf(units)) {
    const to = rate * time ** shape - spent;
    const [earlier, expected] = [Math.exp(-from), Math.exp(-to)];
    ks = Math.max(ks, before - expected, expected - level);
    if (before < 1) ad += (1 - before) ** 2 * Math.log(Math.expm1(-to) / Math.expm1(-from));
    ad += before ** 2 * (to - from) + expected - earlier;
    [before, from] = [level, to];
  }
  return [ks, before > 0 ? ad : ad - Math.log(-Math.expm1(-from)) - Math.exp(-from)];
}

/** A suspended unit keeps its age of suspension, and a failed one draws a later one (Davison and Hinkley, 1997, 3.5). */
function stopsOf(units: readonly Unit[]): ((random: Random) => number)[] {
  const suspensions = curveOf(units, 0);
  const gone = suspensions.map(({ level }) => 1 - level);
  return units.map((unit) => {
    if (!unit.failed) return () => unit.time;
    const reached = suspensions.findLast(({ time }) => time < unit.time)?.level ?? 1;
    return (random) => suspensions[countAtMost(gone, 1 - reached * random.uniform())]?.time ?? Infinity;
  });
}

/** The p-values of the KS and AD tests; undefined if the model cannot be fitted. */
export function plainPValues(
  tested: Tested,
  { time, failed, entry }: Lives,
  observed: Observed,
  replicates: number,
  random: Random,
): number[] | undefined {
  const units = time.map((age, i) => ({ time: age, failed: failed[i], entry: entry?.[i] ?? 0 }));
  const model = fitted(tested, units);
  // Lives drawn from a fit to ages that were rounded up would be rounded up twice, and reject true models too often.
  const source =
    observed === "rounded up"
      ? fitted(
          tested,
          units.map((unit) => ({ ...unit, time: unit.time - STEP / 2 })),
        )
      : model;
  if (!model || !source) return undefined;
  const stops = stopsOf(units);
  const record = observed in RECORDED ? RECORDED[observed as keyof typeof RECORDED] : (age: number) => age;
  const failures = failed.filter(Boolean).length;
  const draw = () => {
    const lives = units.map(
      (unit) => (unit.entry ** source.shape + random.exponential() / source.rate) ** (1 / source.shape),
    );
    const end = observed === "Type II" ? Float64Array.from(lives).sort()[failures - 1] : undefined;
    return lives.map((life, i) => {
      const stop = end ?? stops[i](random);
      return { time: record(Math.min(life, stop)), failed: Number(life <= stop), entry: units[i].entry };
    });
  };

  const own = distances(units, model);
  const larger = [0, 0];
  for (let made = 0, tries = 0; made < replicates; tries++) {
    if (tries > 4 * replicates) return undefined;
    const sample = draw();
    const refitted = fitted(tested, sample, model.shape);
    if (!refitted) continue;
    distances(sample, refitted).forEach((distance, k) => (larger[k] += Number(distance >= own[k])));
    made++;
  }
  return larger.map((count) => (count + 1) / (replicates + 1));
}
