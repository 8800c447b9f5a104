import { call, cells, op, orElse, when, type Expr } from "../formula/expr";
import { counted, percent, say } from "../formula/words";
import { COLORS, slice, type Format, type Report } from "../report/report";
import type { Analysis } from "./analysis";
import type { NumberField } from "../answers/field";
import type { Study } from "../answers/study";
import { ALLOWED_FAILURES, passing, PLAN_CONFIDENCE } from "./shared/testPlans";

const RELIABILITY: NumberField = {
  kind: "number",
  id: "reliability",
  label: "Reliability to show",
  hint: "The share of units that must last one mission, such as the warranty period.",
  is: "percent",
  initial: 0.9,
};

const LIVES: NumberField = {
  kind: "number",
  id: "missions",
  label: "Test length, in missions",
  hint: "Testing for longer takes fewer units.",
  is: "positive",
  initial: 1,
};

const SHAPE: NumberField = {
  kind: "number",
  id: "shape",
  label: "Weibull shape",
  hint: "From earlier data. It matters only when the test is not one mission long; for a longer test, a low guess is the safe one.",
  is: "positive",
  initial: 1,
};

const LENGTHS = [0.5, 1, 1.5, 2, 3, 4];
const FAILURES = [0, 1, 2, 3];

function report(study: Study): Report {
  const [reliability, confidence, allowed, lives, shape] = [
    RELIABILITY,
    PLAN_CONFIDENCE,
    ALLOWED_FAILURES,
    LIVES,
    SHAPE,
  ].map((field) => study.input(field));
  const unitsFor = (failures: Expr, length: Expr) =>
    call("PLAN.UNITS", reliability, confidence, failures, shape, length);
  const units = unitsFor(allowed, lives);
  const names = FAILURES.map((failures) => `${failures} failure${failures === 1 ? "" : "s"}`);
  const table = cells("Other plans", [
    ["missions each", ...names],
    ...LENGTHS.map((length) => [length, ...FAILURES.map((failures) => unitsFor(failures, length))]),
  ]);
  const column = (index: number) => slice(table, index, LENGTHS.length, 1);
  const length = when(op(lives, "=", 1), "one mission", say`${lives} missions`);

  return {
    headline: say`Test ${counted(units, "unit")} for ${length} each. If ${passing(allowed)}, you have shown ${percent(reliability)} reliability with ${percent(confidence)} confidence.`,
    cautions: [
      when(op(lives, "=", 1), "", say`This plan holds only if the Weibull shape is really ${shape}.`),
    ],
    method:
      "A binomial demonstration test with one-sided confidence. For a test that is not one mission long, reliability is carried over by the Weibull shape.",
    figures: [
      { label: "Units to test", value: units, format: "whole" },
      { label: "Missions of testing in all", value: op(units, "*", lives), format: "number" },
      {
        label: "Widest interval from this sample",
        value: orElse(call("PLAN.WIDTH", units, confidence)),
        format: "percent",
      },
    ],
    charts: [
      {
        kind: "scatter",
        title: "Units against test length",
        x: { title: "Test length, in missions", min: 0 },
        y: { title: "Units to test", min: 0 },
        legend: true,
        series: names.map((name, i) => ({
          name,
          x: column(0),
          y: column(i + 1),
          look: "line and points",
          color: COLORS[i],
        })),
      },
    ],
    tables: [
      {
        title: "Units needed by other plans",
        value: table,
        formats: ["text", ...FAILURES.map((): Format => "whole")],
        rows: LENGTHS.length + 1,
      },
    ],
  };
}

export const testPlan: Analysis = {
  id: "test-plan",
  question: "How many units must I test?",
  name: "Test plan",
  about: "Sample size and test length to show a reliability",
  arrangements: [],
  options: () => [RELIABILITY, PLAN_CONFIDENCE, ALLOWED_FAILURES, LIVES, SHAPE],
  report,
};
