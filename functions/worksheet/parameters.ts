import { DISTRIBUTION_NAMES } from "../../src/distributions";
import { listed } from "../../src/wording";
import { optional, range, value } from "../definition";

export const TIMES = range(
  "times",
  "Ages at failure or suspension, in any one unit (hours, km, cycles). A header is fine. Or a table with columns named time, status and count, such as the result of LIFE.DATA.",
);

export const COUNTS = optional(
  range("counts", "How many units each row stands for. Omit for one unit a row."),
);

/** The three arguments that carry life data. */
export const DATA = [
  TIMES,
  optional(
    range(
      "status",
      "For each time: F or 1 if the unit failed, S or 0 if it was still working (a suspension). Omit if all failed.",
    ),
  ),
  COUNTS,
] as const;

export const MODEL = range(
  "model",
  "The whole table spilled by a fit, such as E2#, or the nested call: WEIBULL.MLE, LIFE.FIT, LIFE.MODEL, KM.SURV, MODES.FIT or SYSTEM.MODEL.",
);

export const CONFIDENCE = optional(
  value("confidence", "Two-sided confidence level of the bounds, as a fraction. Default 0.95."),
);

export const DISTRIBUTION = value(
  "distribution",
  `One of ${listed(
    DISTRIBUTION_NAMES.map((name) => `"${name}"`),
    "or",
  )}.`,
);

export const PLOTTING_POSITIONS = optional(
  value(
    "positions",
    'Plotting positions: "benard" (the default), "median" (exact median ranks), "mean" (i/(n+1)) or "km" (Kaplan-Meier).',
  ),
);

export const FITTED_DATA = optional(
  range(
    "data",
    "The lives the model was fitted to: a LIFE.DATA table, or a range of failure times. Needed for likelihood, simulation and beta-binomial bounds.",
  ),
);

export const BOUNDS_CONFIDENCE = optional(
  value(
    "confidence",
    "A two-sided level such as 0.95, to get a row of estimate, lower and upper for each value. Omit for estimates alone.",
  ),
);
