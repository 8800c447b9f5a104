import { columnOf } from "../../functions/cells/column";
import { EMPTY, readStatus, UNKNOWN } from "../../functions/cells/status";
import type { Status } from "../../src/data/lifeData";
import type { Plain } from "../cell";

/** What the worksheet functions take each value to mean under `heading`; undefined where they would refuse. */
export function standardMeanings(values: readonly Plain[], heading = ""): (Status | undefined)[] {
  let isUnclear = false;
  const column = columnOf(
    "status",
    [heading, ...values].map((value) => [value]),
    0,
  );
  const { codes, emptyMeans } = readStatus(column, 1, () => (isUnclear = true));
  const meanings = Array.from(codes.subarray(1), (code) => (code === EMPTY ? emptyMeans : code));
  // Among codes such as 1 and 2, or 0, 1 and 2, a 1 is no longer surely a failure.
  const hasOwnNumbers = values.some((value, i) => typeof value === "number" && meanings[i] === UNKNOWN);
  return meanings.map((code) =>
    isUnclear || hasOwnNumbers || code === UNKNOWN ? undefined : (code as Status),
  );
}
