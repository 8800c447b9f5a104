import type { Style } from "./plan";

const ACCENT = "#0F548C";
const QUIET = "#616161";

/** Lengths are in points. */
export const ROW_HEIGHT = 16.5;
export const WIDTH = { label: 156, number: 64, working: 72, widest: 240 };

export const LOOKS = {
  title: { size: 18, bold: true, color: ACCENT, height: 30 },
  small: { size: 9, color: QUIET },
  headline: { size: 13, bold: true, fill: "#EBF3FC", align: "Left", indent: 1, paragraph: true },
  caution: { color: "#8A3707", paragraph: true },
  reading: { size: 10, paragraph: true },
  method: { size: 9, color: QUIET, paragraph: true },
  heading: { bold: true, color: ACCENT, rule: ACCENT },
  header: { bold: true, fill: "#EBF3FC", rule: "#B4D6FA" },
  row: { rule: "#E6E6E6" },
  figure: { bold: true, align: "Right" },
  input: { color: "#0F3FBF", fill: "#FFF8DC", rule: "#E0C97F", align: "Right" },
  working: { size: 9, bold: true, color: QUIET },
} as const satisfies Record<string, Style>;
