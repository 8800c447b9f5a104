// The npm library. What is exported here is kept in every later release: see docs/library.md.
export { InputError, NoAnswerError } from "./errors";
export { failureModes, system, type FailureMode, type ModesModel } from "./library/combined";
export {
  firstComponentLife,
  principalComponents,
  type ComponentOptions,
  type PartLives,
  type PrincipalComponent,
} from "./library/components";
export {
  bestReplacement,
  forecastClaims,
  unitsToTest,
  type ClaimsForecast,
  type ForecastOptions,
  type Replacement,
  type ReplacementOptions,
  type TestPlanOptions,
} from "./library/decisions";
export {
  givenModel,
  type ByParameter,
  type DistributionModel,
  type DistributionName,
} from "./library/distributions";
export { fit, weibayes, type Estimate, type FitOptions, type FittedModel } from "./library/fits";
export { compare, ksTest, type Candidate, type FitTest } from "./library/goodness";
export type { LifeModel } from "./library/lifeModel";
export type { Life, Lives } from "./library/lives";
export { kaplanMeier, type SurvivalModel, type SurvivalStep } from "./library/survival";
export type { Bounded } from "./model";
