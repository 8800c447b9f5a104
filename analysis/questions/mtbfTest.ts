import type { NumberField } from "../answers/field";
import type { Study } from "../answers/study";
import { call, cells, op, scalar, when, working, type Expr } from "../formula/expr";
import { counted, percent, rounded, say } from "../formula/words";
import { BLUE, ORANGE, slice, type Report } from "../report/report";
import type { Analysis } from "./analysis";
import { agesUpTo, curve } from "./shared/charts";
import { inUnit, unitAfter } from "./shared/lives";
import { ALLOWED_FAILURES, passing, PLAN_CONFIDENCE, timeUnitField } from "./shared/testPlans";

const MTBF: NumberField = {
  kind: "number",
  id: "mtbf",
  label: "MTBF to show",
  hint: "The mean time between failures that is required.",
  is: "positive",
};

const UNITS: NumberField = {
  kind: "number",
  id: "unitsOnTest",
  label: "Units on test",
  hint: "They share the test time. One that fails is repaired or replaced.",
  is: "positive count",
  initial: 1,
};

const OTHER_FAILURES = [0, 1, 2, 3, 5, 10];

/** A test is passed if the failure after the last one allowed comes later than its end. */
const passChance = (allowed: Expr, mtbfsOfTesting: Expr) =>
  call("LIFE.SURV", call("LIFE.MODEL", "gamma", op(allowed, "+", 1), 1), mtbfsOfTesting);

function report(study: Study): Report {
  const [mtbf, confidence, allowed, units] = [MTBF, PLAN_CONFIDENCE, ALLOWED_FAILURES, UNITS].map((field) =>
    study.input(field),
  );
  function plan(failures: Expr, title: string) {
    const total = scalar(title, call("PLAN.MTBF", mtbf, confidence, failures));
    return {
      total,
      each: op(total, "/", units),
      chance: passChance(failures, op(total, "/", op(2, "*", mtbf))),
    };
  }
  const { total, each, chance: passes } = plan(allowed, "Test time");
  const chance = scalar("Chance to pass", passes);
  const others = cells("Other plans", [
    ["failures allowed", "time in all", "time each", "passes at 2 × MTBF"],
    ...OTHER_FAILURES.map((failures) => [
      failures,
      ...Object.values(plan(failures, `Test time with ${failures} allowed`)),
    ]),
  ]);
  const truths = agesUpTo("True MTBF", op(mtbf, "*", 6));
  const time = (value: Expr) => say`${rounded(value)}${unitAfter(study)}`;
  const shared = when(
    op(units, "=", 1),
    "",
    say` in all: ${time(each)} on each of ${counted(units, "unit")}`,
  );
  const required = cells("Required", [[mtbf, op(1, "-", confidence)]]);

  return {
    headline: say`Test for ${time(total)}${shared}. If ${passing(allowed)}, you have shown an MTBF of ${time(mtbf)} with ${percent(confidence)} confidence.`,
    cautions: [
      when(
        op(chance, "<", 0.5),
        say`Even a product twice as good as required passes only ${percent(chance)} of the time. A longer test that allows more failures is fairer to it.`,
      ),
    ],
    method:
      "A test that ends by the clock, with a one-sided chi-square bound. The failure rate is taken as constant, so the test says nothing of wear-out at ages that its units do not reach.",
    figures: [
      { label: inUnit(study, "Test time in all"), value: total, format: "number" },
      { label: inUnit(study, "Test time for each unit"), value: each, format: "number" },
      { label: "Chance to pass at twice the MTBF", value: chance, format: "percent" },
    ],
    charts: [
      {
        kind: "scatter",
        title: "Chance of passing the test",
        x: { title: inUnit(study, "True MTBF"), min: 0 },
        y: { title: "Chance of passing", min: 0, max: 1, format: "0%" },
        legend: true,
        series: [
          curve(
            "This plan",
            truths,
            working("Chances of passing", passChance(allowed, op(total, "/", truths.node))),
            BLUE,
          ),
          {
            name: "MTBF to show",
            x: slice(required, 0, 1),
            y: slice(required, 1, 1),
            look: "points",
            color: ORANGE,
          },
        ],
      },
    ],
    tables: [
      {
        title: "Other plans",
        value: others,
        formats: ["whole", "number", "number", "percent"],
        rows: OTHER_FAILURES.length + 1,
      },
    ],
  };
}

export const mtbfTest: Analysis = {
  id: "mtbf-test",
  question: "How long must I test to show an MTBF?",
  name: "MTBF test",
  about: "The test time, and a good product's chance to pass",
  arrangements: [],
  options: (study) => [MTBF, timeUnitField(study), PLAN_CONFIDENCE, ALLOWED_FAILURES, UNITS],
  report,
};
