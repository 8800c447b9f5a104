import { InputError } from "./errors";

/** Sizes past which we refuse at once, rather than stall Excel or run out of memory. */
export const LIMITS = {
  /** Two full columns. */
  rows: 2_097_152,
  /** In one row and in all: sums of whole numbers stay exact well past this. */
  units: 1e12,
  replicates: 99_999,
  /** Microseconds of simulation and bounds in one call, as src/fit/effort.ts reckons them. */
  effort: 40e6,
  /** A full column. */
  rowsSpilled: 1_048_576,
  /** Distinct failure causes, or groups to compare. */
  labels: 500,
  /** Groups that are fitted one by one. */
  groups: 20_000,
  /** Terms of a regression. */
  terms: 200,
  /** Its rows times its factors. */
  factorCells: 10_000_000,
  /** Columns of a principal component analysis, or parts of a system. */
  parts: 500,
  /** Machines times parts. */
  componentLives: 10_000_000,
  /** Machines times parts, when some lives are unfinished. */
  unfinishedFleet: 1_000_000,
  /** Multiplications in one pass of their estimate: mostly the cube of each machine's unfinished lives. */
  estimateSteps: 250_000_000,
  /** Characters in a system's structure: what a cell holds. */
  structureLength: 32_767,
  structureDepth: 64,
  /** Nodes in a system's decision diagram. */
  diagramNodes: 20_000,
  /** Periods of a warranty forecast. */
  periods: 1200,
  /** Its periods times the distinct ages of the units running. */
  forecastCells: 100_000_000,
} as const;

export function requireWithin(size: number, limit: number, what: string, wayOut: string): void {
  if (size <= limit) return;
  const [asked, allowed] = [size, limit].map((number) => number.toLocaleString("en-US"));
  throw new InputError(`Too many ${what}: ${asked}, where the limit is ${allowed}. ${wayOut}`);
}
