import type { NumberField } from "../answers/field";
import type { Study } from "../answers/study";
import { call, cells, op, scalar, when, working, type Expr } from "../formula/expr";
import { percent, rounded, say } from "../formula/words";
import { BLUE, ORANGE, slice, type Report } from "../report/report";
import type { Analysis } from "./analysis";
import { inUnit, unitAfter } from "./shared/lives";
import { timeUnitField } from "./shared/testPlans";

const MEAN_LIFE: NumberField = {
  kind: "number",
  id: "meanLife",
  label: "Mean time to failure",
  hint: "While standing by. From your records: the time in place of all such units, over the failures found.",
  is: "positive",
};

const AVAILABILITY: NumberField = {
  kind: "number",
  id: "availability",
  label: "Availability needed",
  hint: "The share of the time that it must be in working order.",
  is: "percent",
  initial: 0.99,
};

const SHAPE: NumberField = {
  kind: "number",
  id: "shape",
  label: "Weibull shape",
  hint: "Leave it at 1, a constant failure rate, unless each check leaves the unit as good as new.",
  is: "positive",
  initial: 1,
  advanced: true,
};

/** The downtimes of the other plans, as multiples of the one asked for. */
const DOWNTIMES = [0.1, 0.2, 0.5, 1, 1.5, 2, 3];

function report(study: Study): Report {
  const [mean, availability, shape] = [MEAN_LIFE, AVAILABILITY, SHAPE].map((field) => study.input(field));
  const scale = op(mean, "/", call("LIFE.MEAN", call("LIFE.MODEL", "weibull", shape, 1)));
  const model = working("Model", call("LIFE.MODEL", "weibull", shape, scale), 5);
  const interval = scalar("Interval", call("PLAN.INSPECT", model, availability));
  const found = scalar("Found failed", call("LIFE.CDF", model, interval));
  // Odds are multiplied, so that every availability stays between 0 and 1.
  const withDowntime = (times: number): Expr =>
    op(availability, "/", op(availability, "+", op(times, "*", op(1, "-", availability))));
  const others = cells("Other intervals", [
    ["availability", inUnit(study, "check every")],
    ...DOWNTIMES.map(withDowntime).map((other) => [other, call("PLAN.INSPECT", model, other)]),
  ]);
  const column = (index: number) => slice(others, index, DOWNTIMES.length, 1);
  const chosen = cells("This plan", [[interval, availability]]);

  return {
    headline: say`Check it every ${rounded(interval)}${unitAfter(study)} or sooner. It is then in working order ${percent(availability)} of the time, and about ${percent(found)} of checks will find it failed.`,
    cautions: [
      when(
        op(shape, "=", 1),
        "",
        say`This holds only if the Weibull shape is really ${shape}, and each check leaves the unit as good as new.`,
      ),
    ],
    method:
      "A failure stays hidden until the next check, which takes no time, misses nothing and renews the unit. The availability is the mean reliability between two checks.",
    figures: [
      { label: inUnit(study, "Longest interval between checks"), value: interval, format: "number" },
      { label: "Checks that find it failed", value: found, format: "percent" },
    ],
    charts: [
      {
        kind: "scatter",
        title: "Availability against check interval",
        x: { title: inUnit(study, "Interval between checks"), min: 0 },
        y: { title: "Availability", max: 1, format: "0.0#%" },
        legend: true,
        series: [
          { name: "Other intervals", x: column(1), y: column(0), look: "line", color: BLUE },
          {
            name: "This plan",
            x: slice(chosen, 0, 1),
            y: slice(chosen, 1, 1),
            look: "points",
            color: ORANGE,
          },
        ],
      },
    ],
    tables: [
      { title: "Other intervals", value: others, formats: ["percent", "number"], rows: DOWNTIMES.length + 1 },
    ],
  };
}

export const checkInterval: Analysis = {
  id: "check-interval",
  question: "How often should I check standby equipment?",
  name: "Check interval",
  about: "The longest time between checks for a hidden failure",
  arrangements: [],
  options: (study) => [MEAN_LIFE, timeUnitField(study), AVAILABILITY, SHAPE],
  report,
};
