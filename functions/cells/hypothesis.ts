import type { LifeData } from "../../src/data/lifeData";
import { InputError } from "../../src/errors";
import { fit, tracedTo } from "../../src/fit/fit";
import { hypothesisOf, type Hypothesis } from "../../src/goodness/hypothesis";
import type { Work } from "../../src/work";
import { readDistribution } from "./distribution";
import type { Grid } from "./grid";
import { readModel } from "./model";

const TAKEN_AS_KNOWN = "so its parameters are taken as known";

/** Reads the `model` of a test of fit: a model table, or the name of a distribution to fit to `data`. */
export function* readHypothesis(grid: Grid, data: LifeData): Work<Hypothesis & { notes: readonly string[] }> {
  if (grid.length === 1 && grid[0].length === 1) {
    const fitted = yield* fit(readDistribution(grid[0][0], "model"), data);
    return { ...hypothesisOf(fitted), notes: fitted.notes };
  }
  const { model, stored } = readModel(grid);
  if (model.steps) {
    throw new InputError(
      "model is a step curve, which cannot be tested. Give a distribution, or compare two samples with KM.LOGRANK.",
    );
  }
  if (stored?.fit.method === "given") return { model, notes: data.notes };
  const fitted = stored && (yield* tracedTo(stored.fit, data));
  if (fitted) return { model, fitted, notes: data.notes };
  const note = stored
    ? `The model was not fitted to these data, ${TAKEN_AS_KNOWN}.`
    : `This model cannot be refitted, ${TAKEN_AS_KNOWN}. If it was fitted to these data, the p-value is too high.`;
  return { model, notes: [...data.notes, note] };
}
