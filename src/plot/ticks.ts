/** A labelled place on an axis that runs from 0 to 1. */
export interface Tick {
  readonly at: number;
  readonly label: string;
}

export const MOST_TICKS = 10;

/** Takes the candidates, best first, that fall on the axis and keep `gap` from those already taken. */
function spaced(
  candidates: number[],
  place: (value: number) => number,
  gap: number,
  label: (value: number) => string,
) {
  const ticks: Tick[] = [];
  for (const value of candidates) {
    const at = place(value);
    const fits = at >= 0 && at <= 1 && ticks.every((tick) => Math.abs(tick.at - at) >= gap);
    if (fits && ticks.length < MOST_TICKS) ticks.push({ at, label: label(value) });
  }
  return ticks.sort((a, b) => a.at - b.at);
}

/** `mantissa` times each power of ten from `high` down to `low`. */
function decades(mantissa: number, low: number, high: number): number[] {
  return Array.from({ length: high - low + 1 }, (_, i) => Number(`${mantissa}e${high - i}`));
}

const tidy = (value: number) => Number(value.toPrecision(12));

export function percentTicks(place: (fraction: number) => number): Tick[] {
  const small = (mantissa: number) => decades(mantissa, -13, -2);
  const candidates = [
    0.1,
    0.5,
    0.9,
    0.99,
    ...small(1),
    0.999,
    0.9999,
    0.99999,
    ...small(5),
    0.2,
    ...small(2),
    0.7,
    0.3,
  ];
  return spaced(candidates, place, 0.075, (fraction) => `${tidy(100 * fraction)}%`);
}

function ageLabel(age: number): string {
  if (age !== 0 && (Math.abs(age) >= 1e12 || Math.abs(age) < 1e-4))
    return tidy(age).toExponential().replace("+", "");
  const [size, suffix] =
    age >= 1e9 ? [1e9, "G"] : age >= 1e6 ? [1e6, "M"] : age >= 1e4 ? [1e3, "k"] : [1, ""];
  return `${tidy(age / size)}${suffix}`;
}

/** The multiples of a round step that gives about five of them. */
function roundAges(low: number, high: number): number[] {
  const power = 10 ** Math.floor(Math.log10((high - low) / 5));
  const step = power * ([1, 2, 5].find((multiple) => (high - low) / (multiple * power) <= 6) ?? 10);
  return Array.from({ length: 8 }, (_, i) => tidy((Math.ceil(low / step) + i) * step));
}

export function ageTicks(place: (age: number) => number, low: number, high: number, isLog: boolean): Tick[] {
  const [from, to] = [low, high].map((age) => Math.floor(Math.log10(age)));
  const mantissas = high / low > 1e3 ? [1] : [1, 2, 5, 3];
  const candidates =
    isLog && high / low > 4 ? mantissas.flatMap((m) => decades(m, from, to)) : roundAges(low, high);
  return spaced(candidates, place, 0.12, ageLabel);
}
