import type { Role } from "../reading/role";
import {
  call,
  cells,
  lookUp,
  op,
  orElse,
  shows,
  sideBySide,
  when,
  working,
  type Expr,
} from "../formula/expr";
import { capitalised, named, percent, rounded, say } from "../formula/words";
import { agesWith } from "../reading/arrangements/ages";
import { observationsOf } from "../reading/arrangements/observations";
import {
  BLUE,
  GREEN,
  ORANGE,
  slice,
  type Chart,
  type Figure,
  type Report,
  type Series,
} from "../report/report";
import type { Analysis } from "./analysis";
import type { ChoiceField, Field, NumberField } from "../answers/field";
import type { Study } from "../answers/study";
import { agesUpTo, band, plottable, survivalChart } from "./shared/charts";
import { plainDistribution } from "./shared/fit";
import { CONFIDENCE, countFigures, inUnit, skippedCaution, ageInWords, unitField } from "./shared/lives";
import { subset } from "./shared/subsets";

const STRESS: Role = {
  id: "stress",
  label: "Stress",
  hint: "Temperature in °C, or a voltage, load or speed.",
  holds: "number",
  headings: (heading) => /stress|temp|°c|celsius/i.test(heading),
};

const SECOND: Role = {
  id: "secondStress",
  label: "Second stress",
  hint: "Only if the first is a temperature and something else was raised too.",
  holds: "number",
  headings: (heading) => /volt|load|speed|pressure|humid/i.test(heading),
  optional: true,
};

const DISTRIBUTION = plainDistribution(3);
const USE: NumberField = { kind: "number", id: "useStress", label: "Stress in normal use", is: "any" };
const SECOND_USE: NumberField = {
  kind: "number",
  id: "secondUseStress",
  label: "Second stress in normal use",
  is: "positive",
};
const MOST_LEVELS = 8;

const relationField = (study: Study): ChoiceField => ({
  kind: "choice",
  id: "relation",
  label: "How stress shortens life",
  initial: SECOND.headings?.(study.data(STRESS)[0].heading) ? "power" : "arrhenius",
  choices: [
    { value: "arrhenius", label: "Arrhenius: temperature in °C" },
    { value: "eyring", label: "Eyring: temperature in °C" },
    { value: "power", label: "Inverse power: voltage, load, speed" },
  ],
});

/** The model at a level of the first stress. A second stress stays at its level in normal use. */
function modelAt(study: Study, title: string, level: Expr) {
  const { times, status, counts } = observationsOf(study);
  const first = study.column(STRESS);
  const stresses = study.has(SECOND)
    ? [
        "arrhenius-power",
        sideBySide([first, study.column(SECOND)]),
        sideBySide([level, study.input(SECOND_USE)]),
      ]
    : [study.input(relationField(study)), first, level];
  return working(
    title,
    call("ALT.FIT", study.input(DISTRIBUTION), ...stresses, times, status, counts, study.input(CONFIDENCE)),
    5,
  );
}

function levelRows(study: Study, model: Expr): Expr[][] {
  const values = (study.data(STRESS)[0].distinct ?? [])
    .map(({ value }) => value)
    .filter((value) => typeof value === "number");
  const levels = values.slice(0, MOST_LEVELS).sort((a, b) => a - b);
  const row = (level: Expr, fitted: Expr, alone: Expr) => {
    const median = lookUp(fitted, "median");
    return [level, op(lookUp(model, "median"), "/", median), lookUp(fitted, "B10"), median, alone];
  };
  const alone = (level: number) => {
    const own = call(
      "LIFE.FIT",
      study.input(DISTRIBUTION),
      ...subset(study, shows(study.column(STRESS), level)),
    );
    return study.has(SECOND) ? "" : orElse(lookUp(own, "median"));
  };
  return [
    row(study.input(USE), model, ""),
    ...levels.map((level) => row(level, modelAt(study, `Model at ${level}`, level), alone(level))),
  ];
}

function stressChart(study: Study, rows: Expr[][]): Chart {
  const points = cells(
    "Life against stress",
    rows.map(([level, , ...lives]) => [level, ...lives.map(plottable)]),
  );
  const series = (name: string, column: number, color: string, look: Series["look"]): Series => {
    return { name, x: slice(points, 0, rows.length), y: slice(points, column, rows.length), look, color };
  };
  const alone = study.has(SECOND) ? [] : [series("Median of the level alone", 3, ORANGE, "points")];
  return {
    kind: "scatter",
    title: "Life against stress",
    x: { title: `Stress: ${study.data(STRESS)[0].name}` },
    y: { title: inUnit(study, "Life"), log: true },
    legend: true,
    series: [series("Median", 2, BLUE, "line"), series("B10", 1, GREEN, "line"), ...alone],
  };
}

const coefficient = (model: Expr, isPower: Expr): Figure => ({
  label: when(isPower, "Power exponent", "Activation energy (eV)"),
  value: lookUp(model, when(isPower, "exponent", "activation energy")),
  format: "number",
});

function report(study: Study): Report {
  const model = modelAt(study, "Model in normal use", study.optionalInput(USE));
  const [b10, lower, upper] = [2, 4, 5].map((column) => lookUp(model, "B10", column));
  const confidence = study.input(CONFIDENCE);
  const rows = levelRows(study, model);
  const span = agesUpTo("Ages", call("LIFE.QUANTILE", model, 0.95));
  const survival = working(
    "Reliability with bounds",
    plottable(call("LIFE.SURV", model, span.node, confidence)),
    3,
  );
  const relation = study.has(SECOND) ? "arrhenius-power" : study.input(relationField(study));

  return {
    headline: say`In normal use, 10% fail by ${ageInWords(study, b10)}. With ${percent(confidence)} confidence that age lies between ${rounded(lower)} and ${rounded(upper)}.`,
    cautions: [lookUp(model, "note"), skippedCaution(study)],
    method: say`The ${named(study.input(DISTRIBUTION))} distribution with the ${capitalised(relation)} relation, fitted to all levels by maximum likelihood. The bounds include the extrapolation, but assume that the test and normal use fail in the same way.`,
    figures: [
      { label: inUnit(study, "B10 in normal use"), value: b10, format: "number" },
      { label: "B10, lower bound", value: lower, format: "number" },
      { label: "B10, upper bound", value: upper, format: "number" },
      { label: inUnit(study, "Mean life in normal use"), value: lookUp(model, "mean"), format: "number" },
      ...(study.has(SECOND) ? [false, true] : [op(relation, "=", "power")]).map((isPower) =>
        coefficient(model, isPower),
      ),
      ...countFigures(study),
    ],
    charts: [
      stressChart(study, rows),
      survivalChart(study, "Reliability in normal use, with bounds", band("Reliability", span, survival)),
    ],
    tables: [
      {
        title: "Normal use, and each level of the test",
        value: cells("Levels", [["stress", "acceleration", "B10", "median", "level alone"], ...rows]),
        formats: ["text", "number", "number", "number", "number"],
        rows: rows.length + 1,
      },
    ],
  };
}

function options(study: Study): Field[] {
  return [
    USE,
    study.has(SECOND) ? SECOND_USE : relationField(study),
    DISTRIBUTION,
    unitField(study),
    CONFIDENCE,
  ];
}

export const acceleratedTest: Analysis = {
  id: "accelerated-test",
  question: "What does my accelerated test say about normal use?",
  name: "Accelerated test",
  about: "Arrhenius, Eyring and inverse power models",
  arrangements: [agesWith(STRESS, SECOND)],
  options,
  report,
};
