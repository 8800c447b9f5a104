// The wizard without its pane: tables and a question in, and a result or the open questions out.
import type { Watch } from "../functions/runtime/calculate";
import { InputError } from "../src/errors";
import { counted, listed } from "../src/wording";
import { boxAddress } from "./address";
import { firstFault, hasItsData } from "./answers/checks";
import { withAnalysis, withTables } from "./answers/draft";
import { fieldsAtHand, openQuestions } from "./answers/open";
import { Study } from "./answers/study";
import { withTypedAnswers } from "./answers/typedAnswers";
import { isError, type Cell, type Plain } from "./cell";
import type { Findings, OpenQuestion, Request, Unsettled } from "./findings";
import { Calculator } from "./formula/calculator";
import type { Expr } from "./formula/expr";
import { firstRows } from "./formula/value";
import { ANALYSES, analysisWithId } from "./questions";
import { problemsOf, withSheetRows, type Problem, type Problems } from "./reading/problems";
import { sayBack, titleOf } from "./reading/sayBack";
import { tableAddress, type DataTable } from "./reading/table";
import { failures, survivors } from "./reading/tallies";
import { calculateReport, cellIn, textIn, valueOf, type Results } from "./report/results";

const plain = (cell: Cell): Plain => (isError(cell) ? "" : cell);

const described = ({ cell, message }: Problem) => `${cell.sheet}!${boxAddress(cell)} ${message}`;

function aboutCells({ listed, errors }: Problems): OpenQuestion[] {
  const faults = listed.filter(({ isSkipped }) => !isSkipped);
  const more =
    errors > faults.length ? [`${counted(errors - faults.length, "more cell")} must be corrected too.`] : [];
  return [...faults.map(described), ...more].map((text) => ({ id: "cells", text }));
}

const MOST_SKIPPED_NAMED = 5;

async function findingsOf(results: Results, calculator: Calculator): Promise<Findings> {
  const { study, report } = results;
  const value = async (expr: Expr) => plain((await calculator.evaluate(expr)).cells[0]);
  const count = async (tally: (study: Study) => Expr) => {
    const units = study.draft.arrangement ? await value(tally(study)) : "";
    return typeof units === "number" ? units : undefined;
  };
  const cautions: string[] = [];
  for (const caution of results.cautions) cautions.push(String(await value(caution)).trim());
  return {
    title: titleOf(study),
    reading: textIn(results, results.reading),
    headline: textIn(results, report.headline),
    cautions: cautions.filter(Boolean),
    method: textIn(results, report.method),
    failures: await count(failures),
    suspensions: await count(survivors),
    figures: Object.fromEntries(
      report.figures.map(({ label, value }) => [textIn(results, label), plain(cellIn(results, value))]),
    ),
    tables: report.tables.map(({ title, value }) => ({
      title,
      rows: firstRows(valueOf(results, value), Infinity).map((row) => row.map(plain)),
    })),
  };
}

function draftFor(tables: readonly DataTable[], { question, answers = {} }: Request) {
  const analysis = analysisWithId(question);
  if (!analysis)
    throw new InputError(
      `There is no question "${question}". Use ${listed(
        ANALYSES.map(({ id }) => id),
        "or",
      )}.`,
    );
  const empty = withAnalysis(undefined, analysis);
  const isRead = analysis.arrangements.length > 0;
  if (isRead && tables.length === 0) throw new InputError(`The question "${question}" needs a table.`);
  return withTypedAnswers(isRead ? withTables(empty, tables) : empty, answers, tables);
}

/** What is known of the reading while there is no result. */
async function readingSoFar(study: Study, calculator: Calculator, isSound: boolean): Promise<string> {
  const tables = study.draft.tables.flatMap((table) => (table ? [tableAddress(table)] : []));
  const [said] = isSound ? (await calculator.evaluate(sayBack(study))).cells : [];
  return typeof said === "string" ? said : tables.length > 0 ? `From ${listed(tables)}.` : "";
}

/** Reads `tables` for a question. Throws `InputError` if the request itself is wrong. */
export async function analyse(
  tables: readonly DataTable[],
  request: Request,
  watch: Watch = {},
): Promise<{ findings: Findings; results: Results } | { unsettled: Unsettled }> {
  const { draft, unasked } = draftFor(tables, request);
  const [study, calculator] = [new Study(draft), new Calculator()];
  const problems = hasItsData(study)
    ? await problemsOf(study, watch.signal)
    : { listed: [], errors: 0, skipped: 0 };
  const asked = openQuestions(study).filter(({ suggested }) => !request.accept || suggested === undefined);
  const questions = [...aboutCells(problems), ...asked];
  const cautions = [
    ...tables
      .filter((table) => !draft.tables.includes(table))
      .map((table) => `${tableAddress(table)} was not used.`),
    ...problems.listed
      .filter(({ isSkipped }) => isSkipped)
      .slice(0, MOST_SKIPPED_NAMED)
      .map(described),
  ];
  if (problems.errors > 0 || firstFault(draft)) {
    const isSound =
      hasItsData(study) && [...study.filters, ...study.questions].every((field) => !study.fault(field));
    return { unsettled: { reading: await readingSoFar(study, calculator, isSound), questions, cautions } };
  }
  if (unasked.length > 0 && questions.length === 0) {
    const ids = fieldsAtHand(study).map(({ id }) => id);
    throw new InputError(`Nothing here asks for "${unasked[0]}". The answers that apply are ${listed(ids)}.`);
  }

  try {
    const results = await calculateReport(draft, calculator, watch);
    const found = await findingsOf(results, calculator);
    const findings = { ...found, cautions: [...cautions, ...found.cautions] };
    return questions.length > 0
      ? { unsettled: { reading: found.reading, questions, cautions: findings.cautions } }
      : { findings, results };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const fault = { id: "cells", text: withSheetRows(error.message, study) };
    return {
      unsettled: {
        reading: await readingSoFar(study, calculator, true),
        questions: [...questions, fault],
        cautions,
      },
    };
  }
}
