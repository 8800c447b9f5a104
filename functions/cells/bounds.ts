import { InputError } from "../../src/errors";
import { boundsOn, needsData } from "../../src/fit/bounds";
import { tracedTo } from "../../src/fit/fit";
import type { Quantity } from "../../src/fit/quantities";
import type { Bounded } from "../../src/model";
import type { Work } from "../../src/work";
import type { Grid } from "./grid";
import { readDataArgument } from "./lifeData";
import type { StoredFit } from "./modelTable";

/** Bounds by the method that the model table names. `dataRange` is the function's `data` argument. */
export function* storedBounds(
  stored: StoredFit,
  quantities: readonly Quantity[],
  confidence: number,
  dataRange: Grid | null,
): Work<Bounded[]> {
  const kind = stored.bounds;
  const data = needsData(kind) && dataRange ? readDataArgument(dataRange) : undefined;
  const fitted = data ? yield* tracedTo(stored.fit, data) : stored.fit;
  if (!fitted) {
    throw new InputError(
      "data is not what this model was fitted to. Give the same lives, with their suspensions and counts: LIFE.DATA(times, status, counts).",
    );
  }
  return yield* boundsOn(fitted, quantities, { kind, confidence, data });
}
