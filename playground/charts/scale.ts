import { format } from "numfmt";
import type { Axis } from "../../workbook/chart";

export interface Tick {
  /** From 0 at the axis's start to 1 at its end. */
  at: number;
  label: string;
}

/** An axis as drawn. */
export interface Scale {
  /** Where a value lies, as a tick's `at`. Not finite for a value that the axis cannot show. */
  place(value: number): number;
  ticks: Tick[];
  minorTicks: number[];
  /** Where the other axis crosses this one. */
  crossing: number;
}

const MOST_TICKS = 200;

export function formatNumber(value: number, code = "General"): string {
  return format(code, value, { throws: false });
}

const clamp = (at: number) => Math.min(Math.max(at, 0), 1);

function extent(values: readonly number[], fallback: [number, number]): [number, number] {
  if (values.length === 0) return fallback;
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

/** The smallest of 1, 2 or 5 times a power of ten that is at least `rough`. */
function roundStep(rough: number): number {
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * ([1, 2, 5].find((multiple) => multiple * power >= rough * (1 - 1e-9)) ?? 10);
}

function steps(from: number, to: number, step: number): number[] {
  const count = Math.min(Math.floor((to - from) / step + 1e-9) + 1, MOST_TICKS);
  const tidy = (value: number) => (Math.abs(value) < step * 1e-9 ? 0 : Number(value.toPrecision(12)));
  return Array.from({ length: count }, (_, i) => tidy(from + i * step));
}

/** Excel's rule: start at 0 unless the values lie within a sixth of each other, and leave 5% to spare. */
function linearLimits(axis: Axis, values: readonly number[], intervals: number): [number, number, number] {
  let [low, high] = extent(values, [0, 1]);
  const span = high - low;
  if (low >= 0) low = span === 0 || span > high / 6 ? 0 : low - span / 2;
  else low -= 0.05 * (Math.max(high, 0) - low);
  if (high < 0) high = span === 0 || span > -low / 6 ? 0 : high + span / 2;
  else if (high > 0) high += 0.05 * (high - (axis.minimum ?? low));
  [low, high] = [axis.minimum ?? low, axis.maximum ?? high];
  const room = Math.abs(high - low) || Math.abs(low) || 1;
  if (high <= low)
    [low, high] =
      axis.minimum === undefined && axis.maximum !== undefined ? [high - room, high] : [low, low + room];
  const step = axis.majorUnit && axis.majorUnit > 0 ? axis.majorUnit : roundStep((high - low) / intervals);
  const start = low === axis.minimum ? low : Math.floor(low / step + 1e-9) * step;
  return [start, high === axis.maximum ? high : start + Math.ceil((high - start) / step - 1e-9) * step, step];
}

/** In powers of ten. */
function logLimits(axis: Axis, values: readonly number[], intervals: number): [number, number, number] {
  const [least, most] = extent(values.filter((value) => value > 0).map(Math.log10), [0, 1]);
  const given = (limit = 0) => (limit > 0 ? Math.log10(limit) : undefined);
  const low = given(axis.minimum) ?? Math.min(Math.floor(least), 0);
  const high = given(axis.maximum) ?? Math.ceil(most);
  return [low, high > low ? high : low + 1, Math.max(Math.ceil((high - low) / intervals), 1)];
}

/** A value axis with at most about `intervals` between its ticks. */
export function valueScale(axis: Axis, values: readonly number[], intervals: number): Scale {
  const isLog = axis.scaleType === "Logarithmic";
  const [low, high, step] = (isLog ? logLimits : linearLimits)(axis, values, intervals);
  const place = (value: number) => {
    const at = ((isLog ? Math.log10(value) : value) - low) / (high - low);
    return axis.reversePlotOrder ? 1 - at : at;
  };
  const valueAt = (position: number) => (isLog ? Number((10 ** position).toPrecision(12)) : position);
  const majors = steps(low, high, step).map(valueAt);
  const minors = isLog
    ? majors.flatMap((major) => steps(2 * major, 9 * major, major))
    : steps(low, high, step / 5);
  const { position = "Automatic" } = axis;
  const crossings = { Automatic: isLog ? 1 : 0, Minimum: valueAt(low), Maximum: valueAt(high) };
  return {
    place,
    ticks: majors.map((value) => ({ at: place(value), label: formatNumber(value, axis.numberFormat) })),
    minorTicks: minors.map(place).filter((at) => at === clamp(at)),
    crossing: clamp(place(typeof position === "number" ? position : crossings[position])) || 0,
  };
}

/** Category `n`, counted from 1, stands in the middle of the nth of equal slots. */
export function categoryScale(axis: Axis, labels: readonly string[]): Scale {
  const flip = (at: number) => (axis.reversePlotOrder ? 1 - at : at);
  const place = (value: number) => flip((value - 0.5) / labels.length);
  return {
    place,
    ticks: labels.map((label, index) => ({ at: place(index + 1), label })),
    minorTicks: [],
    crossing: flip(axis.position === "Maximum" ? 1 : 0),
  };
}
