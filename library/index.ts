// The npm library. What is exported here is kept in every later release: see docs/library.md.
export { InputError, NoAnswerError } from "../src/errors";
export { failureModes, system, type FailureMode, type ModesModel } from "./combined";
export {
  firstComponentLife,
  principalComponents,
  type ComponentOptions,
  type PartLives,
  type PrincipalComponent,
} from "./components";
export {
  bestReplacement,
  forecastClaims,
  unitsToTest,
  type ClaimsForecast,
  type ForecastOptions,
  type Replacement,
  type ReplacementOptions,
  type TestPlanOptions,
} from "./decisions";
export { givenModel, type ByParameter, type DistributionModel, type DistributionName } from "./distributions";
export { fit, weibayes, type Estimate, type FitOptions, type FittedModel } from "./fits";
export { compare, ksTest, type Candidate, type FitTest } from "./goodness";
export type { LifeModel } from "./lifeModel";
export type { Life, Lives } from "./lives";
export { kaplanMeier, type SurvivalModel, type SurvivalStep } from "./survival";
export type { Bounded } from "../src/model";
export { analyse, type AnalyseOptions, type Rows } from "./analyse";
export { cell, worksheet } from "./worksheet";
export type { CellValue, Range, ResultTable } from "./cells";
export type { Worksheet } from "./signatures";
export type { Findings, OpenQuestion, Unsettled } from "../analysis/findings";
