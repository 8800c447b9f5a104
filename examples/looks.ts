/** How a range is formatted. Colours are `#RRGGBB`. */
export interface Look {
  readonly fontSize?: number;
  readonly bold?: boolean;
  readonly color?: string;
  readonly fill?: string;
  readonly horizontalAlignment?: "left" | "right";
  readonly verticalAlignment?: "top" | "center";
  readonly wrapText?: boolean;
  readonly indent?: number;
  /** The colour of a thin line under each row. */
  readonly rule?: string;
}

const ACCENT = "#0F548C";
const QUIET = "#616161";
const header = { bold: true, fill: "#EBF3FC", rule: "#B4D6FA" };
const input = { color: "#0F3FBF", fill: "#FFF8DC", rule: "#E0C97F" };

export const LOOKS = {
  title: { fontSize: 14, bold: true, color: ACCENT },
  credit: { fontSize: 9, color: QUIET },
  heading: { bold: true, color: ACCENT, rule: ACCENT },
  header,
  numberHeader: { ...header, horizontalAlignment: "right" },
  textHeader: { ...header, horizontalAlignment: "left", indent: 1 },
  text: { horizontalAlignment: "left", indent: 1 },
  label: { horizontalAlignment: "left" },
  row: { rule: "#E6E6E6" },
  number: { horizontalAlignment: "right" },
  answer: { bold: true, horizontalAlignment: "right" },
  published: { color: QUIET },
  input: { ...input, horizontalAlignment: "right" },
  prompt: input,
  note: { fontSize: 9, color: QUIET, wrapText: true, verticalAlignment: "top" },
} as const satisfies Record<string, Look>;
