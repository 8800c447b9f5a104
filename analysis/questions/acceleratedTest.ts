import type { Field } from "../answers/field";
import type { Study } from "../answers/study";
import { call, cells, lookUp, op, orElse, sideBySide, working, type Expr } from "../formula/expr";
import { capitalised, named, percent, rounded, say } from "../formula/words";
import { livesWith } from "../reading/arrangements";
import {
  beside,
  observationsOf,
  valuesBeside,
  type RowArrangement,
} from "../reading/arrangements/observations";
import { AGE } from "../reading/arrangements/roles";
import { isStepped, profileOf, stepped } from "../reading/arrangements/stepped";
import {
  relationAndUnit,
  SECOND_STRESS,
  SECOND_USE,
  STRESS,
  stressFields,
  stressIn,
  symbolAfter,
  useField,
  withUnitSetOff,
  type StressSeen,
} from "../reading/arrangements/stress";
import { valuesOf } from "../reading/notation";
import { keptRows } from "../reading/rows";
import {
  BLUE,
  GREEN,
  ORANGE,
  plottable,
  slice,
  type Chart,
  type Report,
  type Series,
} from "../report/report";
import type { Analysis } from "./analysis";
import { alignedLives } from "./shared/alignedLives";
import { agesUpTo, band, survivalChart } from "./shared/charts";
import { plainDistribution } from "./shared/fit";
import { ageInWords, CONFIDENCE, countFigures, inUnit, skippedCaution, unitField } from "./shared/lives";
import { coefficientFigure, shapeFigure } from "./shared/modelFigures";
import { groupsProbabilityPlot } from "./shared/probabilityPlot";

const DISTRIBUTION = plainDistribution(3);
const MOST_LEVELS = 8;
const COOL_KELVIN = 250;

/** Where lists of lives stand side by side, the stresses are in their headings. */
function stressSeen(study: Study): StressSeen {
  const [column] = study.data(STRESS);
  if (column) return stressIn(study, column);
  const lists = study.data((study.draft.arrangement as RowArrangement).tables[0].roles[0]);
  const levels = valuesBeside(study, STRESS).map(({ value }) => Number(value));
  return { name: "Stress", words: withUnitSetOff(lists[0].heading), levels: levels.sort((a, b) => a - b) };
}

/** The commonest levels, in rising order. Each has a value for each stress. */
function levelsOf(study: Study): number[][] {
  const readers = [STRESS, SECOND_STRESS]
    .flatMap((role) => study.data(role))
    .map((column) => valuesOf(study, column));
  if (readers.length === 0)
    return stressSeen(study)
      .levels.slice(0, MOST_LEVELS)
      .map((level) => [level]);
  const counts = new Map<string, { level: number[]; rows: number }>();
  for (const row of keptRows(study, study.placeOf(STRESS)).slice(0, 20_000)) {
    const level = readers.map((valueAt) => valueAt(row));
    if (level.every(Number.isFinite))
      counts.set(String(level), { level, rows: (counts.get(String(level))?.rows ?? 0) + 1 });
  }
  const commonest = [...counts.values()].sort((a, b) => b.rows - a.rows).slice(0, MOST_LEVELS);
  return commonest.map(({ level }) => level).sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}

const stressColumns = (study: Study) => [STRESS, SECOND_STRESS].flatMap((role) => beside(study, role));

function modelAt(study: Study, title: string, level: readonly Expr[]) {
  const { relation, unit } = relationAndUnit(study, stressSeen(study));
  const [id, stresses, lives] = isStepped(study)
    ? ["ALT.STEP", profileOf(study), [study.lives, null, null]]
    : [
        "ALT.FIT",
        sideBySide(stressColumns(study)),
        study.once("aligned", () => alignedLives(observationsOf(study), "Lives")),
      ];
  const settings = [study.input(CONFIDENCE), unit];
  return working(
    title,
    call(id, study.input(DISTRIBUTION), relation, stresses, sideBySide(level), ...lives, ...settings),
    5,
  );
}

/** A level of the test, with the model there and, if its stress was constant, its own lives. */
function testedAt(study: Study, level: readonly number[]) {
  const name = [`${level[0]}${symbolAfter(study, stressSeen(study))}`, ...level.slice(1)].join(", ");
  const model = modelAt(study, `Model at ${name}`, level);
  if (isStepped(study)) return { name, stress: level[0], model };
  const [first, second] = stressColumns(study).map((column, j) => op(column, "=", level[j]));
  const own = alignedLives(observationsOf(study), `Rows at ${name}`, second ? op(first, "*", second) : first);
  return {
    name,
    stress: level[0],
    model,
    lives: working(`Lives at ${name}`, call("LIFE.COUNTS", ...own), 5, "data"),
  };
}

/** `rows` hold a stress, then B10, the median and the median of that level alone. */
function stressChart(study: Study, rows: Expr[][]): Chart {
  const points = cells(
    "Life against stress",
    rows.map(([stress, ...lives]) => [stress, ...lives.map(plottable)]),
  );
  const seen = stressSeen(study);
  // From 0 K, the levels would crowd into a corner.
  const coolest = Math.min(seen.levels[0], Number(study.answer(useField(study, seen))));
  const min = symbolAfter(study, seen) === " K" && coolest >= COOL_KELVIN ? COOL_KELVIN : undefined;
  // With a second stress, the levels lie on no one line.
  const look = study.has(SECOND_STRESS) ? "points" : "line";
  const series = (name: string, column: number, color: string, look: Series["look"]): Series => {
    return { name, x: slice(points, 0, rows.length), y: slice(points, column, rows.length), look, color };
  };
  const alone = isStepped(study) ? [] : [series("Median of the level alone", 3, ORANGE, "points")];
  return {
    kind: "scatter",
    title: "Life against stress",
    x: { title: `Stress: ${seen.name}`, min },
    y: { title: inUnit(study, "Life"), log: true },
    legend: true,
    series: [series("Median", 2, BLUE, look), series("B10", 1, GREEN, look), ...alone],
  };
}

/** A sheet from a stepped test often has the stress at which each unit failed, which then rises with its age. */
function steppedCaution(study: Study): string {
  const [[stress], [age]] = [study.data(STRESS), study.data(AGE)];
  if (!stress || !age || isStepped(study) || study.tableOf(AGE) !== study.tableOf(STRESS)) return "";
  const rows = keptRows(study, 0)
    .slice(0, 5000)
    .sort((i, j) => age.values[i] - age.values[j]);
  const rises = rows.every((row, i) => i === 0 || stress.values[row] >= stress.values[rows[i - 1]]);
  return rises && rows.length > 5
    ? `“${stress.name}” only rises with age, as in a test whose stress was raised in steps. If it was, this result is wrong: choose that arrangement, and add a table of the steps.`
    : "";
}

function report(study: Study): Report {
  const seen = stressSeen(study);
  const hasSecond = study.has(SECOND_STRESS);
  const use = [study.optionalInput(useField(study, seen)), ...(hasSecond ? [study.input(SECOND_USE)] : [])];
  const model = modelAt(study, "Model in normal use", use);
  const [b10, lower, upper] = [2, 4, 5].map((column) => lookUp(model, "B10", column));
  const [distribution, confidence] = [study.input(DISTRIBUTION), study.input(CONFIDENCE)];
  const { relation } = relationAndUnit(study, seen);
  const inUse = { name: "Normal use", stress: study.input(useField(study, seen)), model, lives: undefined };
  const levels = [inUse, ...levelsOf(study).map((level) => testedAt(study, level))];
  const lifeRows = levels.map(({ model: fitted, lives }) => [
    lookUp(fitted, "B10"),
    lookUp(fitted, "median"),
    lives ? orElse(lookUp(call("LIFE.FIT", distribution, lives), "median")) : "",
  ]);
  const rows = levels.map(({ name, stress }, i) => [
    hasSecond ? name : stress,
    op(lookUp(model, "median"), "/", lifeRows[i][1]),
    ...lifeRows[i],
  ]);
  const span = agesUpTo("Ages", call("LIFE.QUANTILE", model, 0.95));
  const survival = working(
    "Reliability with bounds",
    plottable(call("LIFE.SURV", model, span.node, confidence)),
    3,
  );
  const plotted = levels.length > MOST_LEVELS ? levels.slice(1) : levels;
  const symbol = symbolAfter(study, seen);

  return {
    headline: say`In normal use, 10% fail by ${ageInWords(study, b10)}. With ${percent(confidence)} confidence that age lies between ${rounded(lower)} and ${rounded(upper)}.`,
    cautions: [steppedCaution(study), lookUp(model, "note"), skippedCaution(study)],
    method: say`The ${named(distribution)} distribution with the ${capitalised(relation)} relation, fitted to ${isStepped(study) ? "the steps by cumulative exposure" : "all levels by maximum likelihood"}.${symbol && ` Temperatures are in${symbol}.`} The bounds include the extrapolation, but assume that the test and normal use fail in the same way.`,
    figures: [
      { label: inUnit(study, "B10 in normal use"), value: b10, format: "number" },
      { label: "B10, lower bound", value: lower, format: "number" },
      { label: "B10, upper bound", value: upper, format: "number" },
      { label: inUnit(study, "Mean life in normal use"), value: lookUp(model, "mean"), format: "number" },
      shapeFigure(model, distribution),
      ...(hasSecond ? [false, true] : [op(relation, "=", "power")]).map((isPower) =>
        coefficientFigure(model, isPower),
      ),
      ...countFigures(study),
    ],
    charts: [
      stressChart(
        study,
        levels.map(({ stress }, i) => [stress, ...lifeRows[i]]),
      ),
      ...(isStepped(study)
        ? []
        : [{ ...groupsProbabilityPlot(study, plotted), title: "Probability plot of each level" }]),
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
  return [...stressFields(study, stressSeen(study)), DISTRIBUTION, unitField(study), CONFIDENCE];
}

/** Work orders and meters are records of service, and not of a test. */
const TESTS = livesWith(STRESS, SECOND_STRESS).filter(({ id }) => !/^(work orders|meter)/.test(id));

export const acceleratedTest: Analysis = {
  id: "accelerated-test",
  question: "What does my accelerated test say about normal use?",
  name: "Accelerated test",
  about: "Arrhenius, Eyring and inverse power models, at constant or stepped stress",
  arrangements: [...TESTS, stepped],
  options,
  report,
};
