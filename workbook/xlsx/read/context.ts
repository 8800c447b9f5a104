import type { CellStyle } from "../../workbook";
import type { Archive } from "./archive";
import type { Colors } from "./colors";
import type { FormulaReader } from "./formulas";
import type { Intersections } from "./intersection";

/** What the readers of a workbook's sheets share. */
export interface Context {
  readonly archive: Archive;
  readonly colors: Colors;
  readonly styles: readonly CellStyle[];
  readonly strings: readonly string[];
  readonly formulas: FormulaReader;
  readonly intersections: Intersections;
  readonly is1904: boolean;
  /** Kinds of content that the playground does not keep, in the plural: "comments". */
  readonly lost: Set<string>;
  /** Cells whose formula gave way to its last value. */
  readonly frozenFormulas: string[];
  /** The same, for older formulas in which we cannot tell which ranges Excel cuts down to a cell. */
  readonly unclearFormulas: string[];
  readonly counts: { filled: number; blank: number };
}
