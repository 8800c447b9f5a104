import type { Points } from "../data/sample";
import { curvatureAt, type Jet } from "../numeric/jet";
import type { Paper, Term, Terms } from "./distribution";
import { EXTREME, type Curve } from "./standard";

/**
 * Where a sample lies on its axis. A search writes a line as z = exp(b)·(x − centre) / width − a, and moves
 * a and b: they are free of the time unit, and stay well apart under heavy censoring.
 */
export interface Frame {
  readonly centre: number;
  readonly width: number;
}

/** z = rise − a, where rise = slope·(x − centre). */
interface Line {
  readonly centre: number;
  readonly slope: number;
  readonly a: number;
}

const curve = new Float64Array(3);

/** Weighted sums over rows: of 1, of x, of a curve, and of its first (lean) and second (bend) derivatives by powers of the rise. */
const sums = {
  units: 0.5,
  x: 0.5,
  value: 0.5,
  lean: 0.5,
  leanByRise: 0.5,
  bend: 0.5,
  bendByRise: 0.5,
  bendBySquare: 0.5,
};

function sumCurve(
  shape: Curve,
  { centre, slope, a }: Line,
  { x, weight }: Points,
  from: number,
  to: number,
): void {
  sums.units =
    sums.x =
    sums.value =
    sums.lean =
    sums.leanByRise =
    sums.bend =
    sums.bendByRise =
    sums.bendBySquare =
      0;
  for (let i = from; i < to; i++) {
    const rise = slope * (x[i] - centre);
    const w = weight[i];
    shape(rise - a, curve);
    sums.units += w;
    sums.x += w * x[i];
    sums.value += w * curve[0];
    sums.lean += w * curve[1];
    sums.leanByRise += w * curve[1] * rise;
    sums.bend += w * curve[2];
    sums.bendByRise += w * curve[2] * rise;
    sums.bendBySquare += w * curve[2] * rise * rise;
  }
}

/** The same for the Weibull, in half the time: ln R = −eᶻ is its own derivative, and ln f only adds z. */
function sumExtreme(
  failed: 0 | 1,
  { centre, slope, a }: Line,
  { x, weight }: Points,
  from: number,
  to: number,
): void {
  let units = 0,
    offset = 0,
    hazard = 0,
    byRise = 0,
    bySquare = 0;
  for (let i = from; i < to; i++) {
    const rise = slope * (x[i] - centre);
    const run = weight[i] * Math.exp(rise - a);
    units += weight[i];
    offset += weight[i] * (x[i] - centre);
    hazard += run;
    byRise += run * rise;
    bySquare += run * rise * rise;
  }
  sums.units = units;
  sums.x = offset + units * centre;
  sums.value = failed * (slope * offset - a * units) - hazard;
  sums.lean = failed * units - hazard;
  sums.leanByRise = failed * slope * offset - byRise;
  sums.bend = -hazard;
  sums.bendByRise = -byRise;
  sums.bendBySquare = -bySquare;
}

/** The terms of a line whose a and b are variables `first` and `first + 1` of `variables`. Other entries are left alone. */
export function lineTerms(
  paper: Paper,
  frame: Frame,
  a: number,
  b: number,
  variables = 2,
  first = 0,
): Required<Terms> {
  const { centre } = frame;
  const slope = Math.exp(b) / frame.width;
  const line = { centre, slope, a };
  const aa = curvatureAt(variables, first, first);
  const ab = curvatureAt(variables, first + 1, first);
  function term(shape: Curve, logSlope: number, byB: 0 | 1, byX: number): Term {
    const one: Term = (x, out) => {
      const rise = slope * (x - centre);
      shape(rise - a, curve);
      out[0] = curve[0] + logSlope - byX * x;
      out[first + 1] = -curve[1];
      out[first + 2] = curve[1] * rise + byB;
      out[aa] = curve[2];
      out[ab] = -curve[2] * rise;
      out[ab + 1] = (curve[2] * rise + curve[1]) * rise;
    };
    one.sum = (points: Points, from: number, to: number, out: Jet) => {
      if (shape === EXTREME.logDensity || shape === EXTREME.logSurvival)
        sumExtreme(byB, line, points, from, to);
      else sumCurve(shape, line, points, from, to);
      out[0] = sums.value - byX * sums.x + sums.units * logSlope;
      out[first + 1] = -sums.lean;
      out[first + 2] = sums.leanByRise + sums.units * byB;
      out[aa] = sums.bend;
      out[ab] = -sums.bendByRise;
      out[ab + 1] = sums.bendBySquare + sums.leanByRise;
    };
    return one;
  }
  return {
    logDensity: term(paper.standard.logDensity, Math.log(slope), 1, Number(paper.isLog)),
    logReliability: term(paper.standard.logSurvival, 0, 0, 0),
    logUnreliability: term(paper.standard.logCdf, 0, 0, 0),
  };
}
