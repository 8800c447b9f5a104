/** Office.js's words for a chart's settings, and the file format's. */

export const DASHES = {
  Continuous: "solid",
  Dash: "dash",
  DashDot: "dashDot",
  Dot: "sysDash",
  RoundDot: "sysDot",
} as const;
export const MARKERS = {
  None: "none",
  Circle: "circle",
  Square: "square",
  Diamond: "diamond",
  Triangle: "triangle",
  X: "x",
  Plus: "plus",
} as const;
export const LEGEND_SIDES = { Top: "t", Bottom: "b", Left: "l", Right: "r" } as const;
export const LABEL_SIDES = {
  ...LEGEND_SIDES,
  Center: "ctr",
  InsideEnd: "inEnd",
  OutsideEnd: "outEnd",
} as const;
export const TICK_LABELS = { NextToAxis: "nextTo", Low: "low", High: "high", None: "none" } as const;
export const TICK_MARKS = { None: "none", Outside: "out" } as const;
export const CROSSINGS = { Automatic: "autoZero", Minimum: "min", Maximum: "max" } as const;

/** Looks a file's word up in one of these tables. */
export function wordFor<K extends string>(
  words: Record<K, string>,
  stored: string | undefined,
): K | undefined {
  return (Object.keys(words) as K[]).find((key) => words[key] === stored);
}
