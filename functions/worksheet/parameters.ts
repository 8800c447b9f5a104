import { DISTRIBUTION_NAMES } from "../../src/distributions";
import { POSITIONS } from "../../src/nonparametric/ranks";
import { listed } from "../../src/wording";
import { choice, optional, range, value } from "../definition";

export const TIMES = range(
  "times",
  "Ages at failure or suspension, in any one unit (hours, km, cycles). A header is fine. Or a table with headings like time, status and count, such as the result of LIFE.DATA.",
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

export const CAUSES = range(
  "causes",
  'For each time, the name or code of what ended that life. Empty, or a word such as "running", "none" or "suspension", for a unit that has not failed. Case and spacing do not matter.',
);

export const RUNNING = optional(
  range(
    "running",
    'The labels in causes that mean no failure; all others are then causes, and only empty cells join these. Without it "Suspension" is a unit that did not fail, even beside "Brakes".',
  ),
);

export const MODEL = range(
  "model",
  "The whole table spilled by a fit, such as E2#, or the nested call: WEIBULL.MLE, LIFE.FIT, LIFE.MODEL, KM.SURV, MODES.FIT or SYSTEM.MODEL.",
);

export const CONFIDENCE = optional(
  value("confidence", "Two-sided confidence level of the bounds, as a fraction. Default 0.95."),
);

export const DISTRIBUTION = choice(
  "distribution",
  `One of ${listed(
    DISTRIBUTION_NAMES.map((name) => `"${name}"`),
    "or",
  )}.`,
  DISTRIBUTION_NAMES,
);

export const PLOTTING_POSITIONS = optional(
  choice(
    "positions",
    'Plotting positions: "benard" (the default), "median" (exact median ranks), "mean" (i/(n+1)) or "km" (Kaplan-Meier).',
    POSITIONS,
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
