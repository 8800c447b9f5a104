import { analysisWithId } from "../../analysis/questions";
import { describeTable } from "../../analysis/reading/table";
import { Calculator } from "../../analysis/formula/calculator";
import { calculateReport, cellIn, textIn } from "../../analysis/report/results";
import { box } from "../../analysis/address";
import { firstFault } from "../../analysis/answers/checks";
import { withAnalysis, withAnswers, withFirstTable } from "../../analysis/answers/draft";

/** Rows under a header, as if read from A1. Columns whose heading is in `dates` have a date format. */
export function tableOf(rows, dates = []) {
  const area = { sheet: "Data", ...box(0, 0, rows.length, rows[0].length) };
  const cells = rows.map((row) => row.map((cell) => cell ?? ""));
  return describeTable({ area, hasHeader: true, dateShift: 0 }, cells, (_, column) =>
    dates.includes(rows[0][column]) ? "yyyy-mm-dd" : "General",
  );
}

/** Rows from { heading: values }. */
export function rowsOf(columns: Record<string, unknown[]>) {
  const values = Object.values(columns);
  return [Object.keys(columns), ...values[0].map((_, row) => values.map((column) => column[row]))];
}

/** A draft with the roles that the wizard finds. `analysis` is an id, or the analysis itself. */
export async function draftOf(analysis, rows, answers = {}, dates = []) {
  const empty = withAnalysis(undefined, typeof analysis === "string" ? analysisWithId(analysis) : analysis);
  return withAnswers(rows ? withFirstTable(empty, await tableOf(rows, dates)) : empty, answers);
}

/** What the preview says of a draft. Throws if the wizard would not let it through. */
export async function previewOf(pending) {
  const draft = await pending;
  const fault = firstFault(draft);
  if (fault) throw new Error(fault);
  const results = await calculateReport(draft, new Calculator());
  const { headline, method, figures, offers = [] } = results.report;
  return {
    results,
    headline: textIn(results, headline),
    reading: textIn(results, results.reading),
    method: textIn(results, method),
    caution: textIn(results, results.caution),
    figures: Object.fromEntries(
      figures.map(({ label, value }) => [textIn(results, label), cellIn(results, value)]),
    ),
    offers: offers
      .filter(({ when }) => cellIn(results, when) === true)
      .map(({ label }) => textIn(results, label)),
  };
}
