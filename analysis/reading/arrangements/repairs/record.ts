import type { Study } from "../../../answers/study";
import type { Expr } from "../../../formula/expr";
import type { Arrangement } from "../../arrangement";

/** Repairs one by one. */
export interface Events {
  /** The arguments `assets, at, until, status, from`. */
  readonly history: readonly [Expr, Expr, Expr, Expr, Expr];
  readonly isFleet: boolean;
  /** The fleet's records end on one day, so an asset whose own end earlier is retired. */
  readonly endsTogether?: boolean;
  /** What each repair cost, in money or downtime. */
  readonly costs?: { readonly name: string; readonly values: Expr };
  /** The largest groups, each with a range that names its assets. */
  readonly groups?: readonly { readonly name: string; readonly assets: Expr }[];
  /** The repairs of an asset with the fewest orders that it takes to be in the log. Absent if all assets are listed. */
  readonly fewestListed?: number;
}

/** Repairs counted by period: the age at the end of each, and its failures. */
export interface Counts {
  readonly ends: Expr;
  readonly failures: Expr;
}

/** What an analysis of repairs gets from any of its arrangements. */
export type RepairRecord = Events | Counts;

export interface RepairArrangement extends Arrangement {
  record(study: Study): RepairRecord;
  /** Age 0 is when the asset was new, and not merely when its records began. */
  isFromNew(study: Study): boolean;
  /** The units of age in a year, where age is calendar time. */
  year(study: Study): number | undefined;
}

export const arrangementOf = (study: Study) => study.draft.arrangement as RepairArrangement;

export const recordOf = (study: Study): RepairRecord =>
  study.once("repair record", () => arrangementOf(study).record(study));
