// One generated fleet, and tools to hold any writing of it to the lives that it was made from.
import { box } from "../../../analysis/address";
import { firstFault } from "../../../analysis/answers/checks";
import { withAnalysis, withTables } from "../../../analysis/answers/draft";
import { openQuestions } from "../../../analysis/answers/open";
import { Study } from "../../../analysis/answers/study";
import { withTypedAnswers } from "../../../analysis/answers/typedAnswers";
import { Calculator } from "../../../analysis/formula/calculator";
import { firstRows } from "../../../analysis/formula/value";
import { analysisWithId } from "../../../analysis/questions";
import { readingCautions } from "../../../analysis/reading/doubts";
import { loadTable } from "../../../analysis/reading/load";
import { problemsOf } from "../../../analysis/reading/problems";
import { sayBack } from "../../../analysis/reading/sayBack";
import { Random } from "../../../src/numeric/random";

/** 2026-10-31. */
export const TODAY = 46_326;

const random = new Random(12);

/** Each has `life` days of service, which ended in a failure, ended on plan, or go on. */
export const UNITS = Array.from({ length: 40 }, (_, i) => {
  const life = Math.ceil(1500 * Math.sqrt(-Math.log(random.uniform())));
  const fate = ["failed", "running", "failed", "planned", "running"][i % 5];
  const end = fate === "running" || i === 0 ? TODAY : TODAY - Math.ceil(900 * random.uniform());
  return { i, serial: 70_100 + 3 * i, life, fate, start: end - life, end, failed: fate === "failed" };
});

export const livesOf = (units, scale = 1) =>
  sorted(units.map(({ life, failed }) => [life * scale, failed ? "F" : "S"]));
export const sorted = (lives) =>
  lives.map(([age, ...rest]) => [Number(age.toPrecision(10)), ...rest].join()).sort();

/** A real date, as against one typed as text. */
export const date = (serial) => ({ value: serial, format: "dd/mm/yyyy" });
export const iso = (serial) => new Date((serial - 25_569) * 86_400_000).toISOString().slice(0, 10);

/** Rows from { heading: how to make its cell of a unit }. */
export const sheetOf = (columns, units: unknown[] = UNITS) => [
  Object.keys(columns),
  ...units.map((unit) => Object.values<(unit) => unknown>(columns).map((cell) => cell(unit))),
];

/** Reads rows as a sheet is read, titles and totals included. A cell may be { value, format }. */
export function load(rows, { hidden = [], dateShift = 0, sheet = "Data" } = {}) {
  const width = Math.max(...rows.map((row) => row.length));
  const part = (area, take) =>
    rows
      .slice(area.row, area.row + area.rows)
      .map((row) => Array.from({ length: width }, (_, c) => take(row[c])));
  const source = {
    cells: async (area) => part(area, (cell) => cell?.value ?? cell ?? ""),
    formulas: async (area) => part(area, () => ""),
    formats: async (area) => (row, column) => rows[area.row + row][column]?.format ?? "General",
    filledBelow: async () => undefined,
    hiddenRows: async () => hidden,
    dateShift: async () => dateShift,
  };
  return loadTable(source, { sheet, ...box(0, 0, rows.length, width) }, undefined);
}

/** What the wizard makes of some tables if every suggestion is taken. */
export async function read(pending, answers = {}, question = "kaplan-meier") {
  const tables = await Promise.all([pending].flat());
  const start = withTables(withAnalysis(undefined, analysisWithId(question)), tables);
  const { draft } = withTypedAnswers(start, answers, tables);
  const [study, calculator] = [new Study(draft), new Calculator()];
  const questions = openQuestions(study);
  const found = { study, questions, asked: questions.map(({ id }) => id) };
  if (firstFault(draft)) return { ...found, problems: [], lives: undefined, reading: "", cautions: "" };
  const text = async (expr) => (await calculator.evaluate(expr)).cells[0];
  const [, ...rows] = firstRows(await calculator.evaluate(study.lives), Infinity);
  const cautions = await Promise.all((await readingCautions(study, calculator, {})).map(text));
  return {
    ...found,
    problems: (await problemsOf(study)).listed,
    lives: sorted(
      rows.flatMap(([age, status, count, end]) =>
        Array(count).fill(end ? [age, status, end] : [age, status]),
      ),
    ),
    reading: await text(sayBack(study)),
    cautions: cautions.join(" ").trim(),
  };
}
