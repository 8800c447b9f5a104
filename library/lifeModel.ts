import { NOT_NEGATIVE } from "../src/distributions/domains";
import { meanRemainingLife } from "../src/distributions/hazardModel";
import { InputError } from "../src/errors";
import type { Fit } from "../src/fit/fit";
import type { Model } from "../src/model";
import { checked } from "./checks";

/** Any description of a life. A method throws `NoAnswerError` where the model cannot tell. */
export interface LifeModel {
  /** The fraction that survives past `age`. */
  reliability(age: number): number;
  /** The fraction failed by `age`, accurate also when it is tiny. */
  unreliability(age: number): number;
  density(age: number): number;
  /** The failure rate among the units that have survived to `age`. */
  hazard(age: number): number;
  /** The age by which `fraction` has failed: 0.1 gives B10. */
  quantile(fraction: number): number;
  /** The mean life, or the mean life ahead of a unit that has reached `age`. May be Infinity. */
  mean(age?: number): number;
}

/** What a `LifeModel` keeps from its users, so that it can change. */
interface Inside {
  readonly model: Model;
  /** For a single distribution. */
  readonly fit?: Fit;
}

const insides = new WeakMap<LifeModel, Inside>();

export const checkedAge = (age: number) => checked("age", age, NOT_NEGATIVE);

export const checkedFraction = (fraction: number) =>
  checked("fraction", fraction, { wanted: "from 0 up to 1", holds: (x) => x >= 0 && x < 1 });

/** A `LifeModel` that also has the members of `details`. */
export function publish<Details extends object>(inside: Inside, details: Details): LifeModel & Details {
  const { model } = inside;
  const methods: LifeModel = {
    reliability: (age) => model.reliability(checkedAge(age)),
    unreliability: (age) => model.unreliability(checkedAge(age)),
    density: (age) => model.density(checkedAge(age)),
    hazard: (age) => model.hazard(checkedAge(age)),
    quantile: (fraction) => model.quantile(checkedFraction(fraction)),
    mean: (age = 0) => (checkedAge(age) > 0 ? meanRemainingLife(model, age) : model.mean()),
  };
  const published = { ...details, ...methods };
  insides.set(published, inside);
  return published;
}

export function insideOf(model: LifeModel, name = "model"): Inside {
  const inside = insides.get(model);
  if (inside) return inside;
  throw new InputError(`${name} must be a model as Wearout returned it, such as from fit or givenModel.`);
}
