// Models made of other models.
import { NO_LABEL } from "../src/data/labelled";
import { requireExactAges } from "../src/data/summary";
import { InputError } from "../src/errors";
import { givenFit } from "../src/fit/fit";
import { LIMITS, requireWithin } from "../src/limits";
import { fitModes } from "../src/modes/competingRisks";
import { firstOf } from "../src/modes/firstOf";
import { decisionDiagram } from "../src/system/diagram";
import { parseStructure, partsOf } from "../src/system/structure";
import { systemModel } from "../src/system/systemModel";
import { finish } from "../src/work";
import { oneOf } from "./checks";
import {
  distributionOf,
  publishDistribution,
  type DistributionModel,
  type DistributionName,
} from "./distributions";
import { insideOf, publish, type LifeModel } from "./lifeModel";
import { readLives, type Life } from "./lives";

export interface FailureMode {
  readonly cause: string;
  readonly failures: number;
  /** The life if this were the only cause. An exponential where the distribution asked for has no fit. */
  readonly model: DistributionModel;
  /** The relative rise in mean life if the cause is removed; NaN where that life is infinite. */
  readonly gain: number;
  readonly notes: readonly string[];
}

/** The life of a unit that fails by whichever cause comes first. */
export interface ModesModel extends LifeModel {
  /** The most frequent first. */
  readonly modes: readonly FailureMode[];
  readonly notes: readonly string[];
}

/** Fits each cause with the others suspended. Every failure names its `cause`, and no suspension does. */
export function failureModes(
  distribution: DistributionName,
  lives: Iterable<Life & { readonly cause?: string }>,
): ModesModel {
  const { data, kept } = readLives(lives);
  requireExactAges(data, "An analysis by cause", "Give each failure's age.");
  const indexOf = new Map<string, number>();
  const labelOf = Int32Array.from(kept, ({ time, status, cause }, row) => {
    if (status === "suspended" && !cause) return NO_LABEL;
    if (status !== "failed" || !cause || typeof cause !== "string") {
      throw new InputError(
        `Every failure needs a cause and no suspension has one: see the life of ${time ?? kept[row]}.`,
      );
    }
    if (!indexOf.has(cause)) indexOf.set(cause, indexOf.size);
    return indexOf.get(cause) as number;
  });
  if (indexOf.size === 0) throw new InputError("lives holds no failure, so there is no cause to fit.");
  requireWithin(indexOf.size, LIMITS.labels, "causes", "Merge the rare ones.");
  const fits = finish(fitModes(distributionOf(distribution), { data, labels: [...indexOf.keys()], labelOf }));
  const modes = fits.map(({ label, failures, distribution, parameters, gain, notes }): FailureMode => {
    const model = publishDistribution(givenFit(distribution, parameters), {});
    return { cause: String(label), failures, model, gain, notes };
  });
  return publish({ model: firstOf(fits.map(({ model }) => model)) }, { modes, notes: data.notes });
}

/**
 * The life of a system of independent parts. A name used twice is the same part.
 * @example system("series(pump, parallel(a, b), 2of(c, d, e))", { pump, a, b, c, d, e })
 */
export function system(structure: string, parts: Readonly<Record<string, DistributionModel>>): LifeModel {
  const parsed = parseStructure(String(structure));
  const given = Object.keys(parts ?? {});
  const names = [...new Set(partsOf(parsed).map(({ name }) => oneOf("A part of structure", name, given)))];
  requireWithin(names.length, LIMITS.parts, "parts in structure", "Model a subsystem as one part.");
  const models = names.map((name) => {
    const { model, fit } = insideOf(parts[name], `parts.${name}`);
    if (fit) return model;
    throw new InputError(`parts.${name} must be a single distribution, such as from fit or givenModel.`);
  });
  return publish(
    {
      model: systemModel(
        decisionDiagram(parsed, (name) => names.indexOf(name)),
        models,
      ),
    },
    {},
  );
}
