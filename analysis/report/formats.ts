import { firstRows, type Value } from "../formula/value";
import { isError, type Cell } from "../cell";
import type { Format, Table } from "./report";

/** A format settled for numbers of some size, so that the pane and the sheet show the same digits. */
export interface Display {
  /** Excel's number format. */
  readonly code: string;
  show(number: number): string;
}

const HUGE = 1e9;

const fixed = (number: number, decimals: number) =>
  number
    .toLocaleString("en-US", { minimumFractionDigits: decimals, maximumFractionDigits: decimals })
    .replace(/^-(?=[0.]+$)/, "");
const general = (number: number) => String(Number(number.toPrecision(8)));
const scientific = (number: number) =>
  number.toExponential(2).replace(/e([-+])(\d+)/, (_, sign, power) => `E${sign}${power.padStart(2, "0")}`);
const zeros = (decimals: number) => (decimals > 0 ? `.${"0".repeat(decimals)}` : "");

const plain = (decimals: number): Display => ({
  code: `#,##0${zeros(decimals)}`,
  show: (x) => fixed(x, decimals),
});

/** Four significant digits for `sample`. A number far smaller, after the data change, is never shown as 0. */
function sized(sample: number): Display {
  if (sample !== 0 && Math.abs(sample) < 1e-3) return { code: "0.00E+00", show: scientific };
  const decimals = sample === 0 ? 2 : Math.max(0, 3 - Math.floor(Math.log10(Math.abs(sample))));
  if (sample < 0) return plain(decimals);
  const least = Number(`1e${1 - decimals}`);
  return {
    code: `[>=${HUGE}]0.00E+00;[>=${least}]#,##0${zeros(decimals)};General`,
    show: (x) => (x >= HUGE ? scientific(x) : x >= least ? fixed(x, decimals) : general(x)),
  };
}

/** How to show `cells`, which share a format. */
export function displayFor(format: Format, cells: readonly Cell[]): Display {
  const numbers = cells.filter((cell) => typeof cell === "number");
  switch (format) {
    case "text":
    case "words":
      return { code: "General", show: general };
    case "whole":
      return plain(0);
    case "coefficient":
      return plain(2);
    case "fraction":
      return plain(3);
    case "p-value":
      return { code: '[<0.001]"<0.001";#,##0.000', show: (p) => (p < 0.001 ? "<0.001" : fixed(p, 3)) };
    case "percent": {
      // Enough that 99.98% does not read as 100%.
      const gaps = numbers.map((x) => Math.min(Math.abs(x), Math.abs(1 - x)));
      const decimals = gaps.some((gap) => gap > 0) && gaps.every((gap) => gap < 0.005) ? 3 : 1;
      return { code: `#,##0${zeros(decimals)}%`, show: (x) => `${fixed(100 * x, decimals)}%` };
    }
    case "number": {
      // The smallest sets the decimals, but not so many that the largest has more than five digits.
      const sizes = numbers.filter((x) => x !== 0).map(Math.abs);
      const sample = sizes.length === 0 ? 0 : Math.max(Math.min(...sizes), Math.max(...sizes) / 10);
      return sized(numbers.some((x) => x < 0) ? -sample : sample);
    }
  }
}

/** The display of each cell in the rows of a table's body. */
export function displaysFor({ formats, mixed }: Table, value: Value, rows: number): Display[][] {
  const body = firstRows(value, 1000).slice(1);
  const byColumn = formats.map((format, c) =>
    displayFor(
      format,
      body.map((row) => row[c]),
    ),
  );
  const first = formats.indexOf("number");
  const byRow = (r: number) => formats.map((format) => displayFor(format, body[r] ? [body[r][first]] : []));
  return Array.from({ length: rows }, (_, r) => (mixed ? byRow(r) : byColumn));
}

export function shown(cell: Cell, display: Display): string {
  if (isError(cell)) return "n/a";
  if (typeof cell === "boolean") return cell ? "yes" : "no";
  return typeof cell === "number" ? display.show(cell) : cell;
}
