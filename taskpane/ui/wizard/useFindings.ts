import { useMemo, useState } from "react";
import { Calculator } from "../../../analysis/formula/calculator";
import { calculateReport } from "../../../analysis/report/results";
import { areAnswered, hasItsData } from "../../../analysis/answers/checks";
import { problemsOf } from "../../../analysis/reading/problems";
import { Study } from "../../../analysis/answers/study";
import { useComputed } from "../hooks";
import type { Session } from "./session";
import type { Step } from "./Stepper";
import { readLives } from "./timeline";

/** What each step shows, calculated afresh when the draft changes. */
export function useFindings({ draft, step }: Session) {
  const [calculator] = useState(() => new Calculator());
  const study = useMemo(() => draft && new Study(draft), [draft]);
  const hasData = study !== undefined && hasItsData(study) && areAnswered(study, study.filters);
  const hasAnswers = hasData && areAnswered(study, study.questions);
  const hasOptions = hasAnswers && areAnswered(study, study.options);
  const isReporting = step === "preview" || step === "insert";

  const problems = useComputed(hasData ? ({ signal }) => problemsOf(study, signal) : undefined, [
    draft?.tables,
    draft?.roles,
    draft?.arrangement,
    draft?.answers,
  ]);
  const isClean = hasData && problems.isCurrent && problems.value?.errors === 0;
  const readsLives = step === "censoring" && hasAnswers && isClean;
  const lives = useComputed(readsLives ? (watch) => readLives(study, calculator, watch) : undefined, [
    study,
    readsLives,
  ]);
  const reports = isReporting && hasOptions;
  // The title is no part of the calculation.
  const definition = [draft?.analysis, draft?.arrangement, draft?.tables, draft?.roles, draft?.answers];
  const results = useComputed(
    reports ? (watch) => calculateReport(study.draft, calculator, watch) : undefined,
    [...definition, reports],
  );

  const isDone: Record<Step, boolean> = {
    question: study !== undefined,
    data: isClean,
    censoring: isClean && hasAnswers && lives.isCurrent,
    preview: results.isCurrent,
    insert: results.isCurrent,
  };
  return { study, problems, lives, results, isDone: isDone[step], hasData, hasOptions };
}
