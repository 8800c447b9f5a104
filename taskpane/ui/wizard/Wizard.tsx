import { Button } from "@fluentui/react-components";
import { useEffect, useRef, useState } from "react";
import type { Watch } from "../../../functions/runtime/calculate";
import { InputError } from "../../../src/errors";
import { changedTables, loadSelection } from "../../excel/loadTable";
import { build } from "../../store/build";
import { isReportSheet, refreshed, type Saved } from "../../store/saved";
import type { Written } from "../../store/transaction";
import { typedCells } from "../../store/typed";
import type { Analysis } from "../../../analysis/questions/analysis";
import { withAnalysis, withFirstTable } from "../../../analysis/answers/draft";
import type { Draft } from "../../../analysis/answers/study";
import { Confirm, replacing, type Question } from "../Confirm";
import { useAction } from "../hooks";
import { Outcome, Progress } from "../Notice";
import { useStyles } from "../styles";
import { CensoringStep } from "./CensoringStep";
import { DataStep } from "./DataStep";
import { InsertStep } from "./InsertStep";
import { OldReading } from "./OldReading";
import { PreviewStep } from "./PreviewStep";
import { QuestionStep } from "./QuestionStep";
import type { Session } from "./session";
import { Stepper, stepsOf, TITLES, type Step } from "./Stepper";
import { useFindings } from "./useFindings";

interface Props {
  readonly session: Session;
  onChange(session: Session): void;
  onDone(written: Written): void;
}

export function Wizard({ session, onChange, onDone }: Props) {
  const styles = useStyles();
  const { step, draft, editing } = session;
  const { study, problems, lives, results, isDone, hasData, hasOptions } = useFindings(session);
  const action = useAction();
  const [question, setQuestion] = useState<Question>();
  const heading = useRef<HTMLHeadingElement>(null);
  const firstStep = useRef<Step | undefined>(step);
  // A screen reader hears each new step, but opening the pane must not take the focus from the sheet.
  useEffect(() => {
    if (firstStep.current === step) return;
    firstStep.current = undefined;
    heading.current?.focus();
  }, [step]);

  const steps = stepsOf(draft?.analysis);
  const index = steps.indexOf(step);
  // Reading the data again may find them gone.
  const setDraft = (next: Draft) =>
    onChange({
      ...session,
      draft: next,
      step: next.arrangement && next.tables.includes(undefined) ? "data" : step,
    });
  const goTo = (next: Step) => {
    action.reset();
    onChange({ ...session, step: next });
  };

  const choose = (analysis: Analysis, next = stepsOf(analysis)[1]) => {
    const chosen = { ...session, draft: withAnalysis(draft, analysis), step: next };
    onChange(chosen);
    if (!chosen.draft.arrangement || chosen.draft.tables.some(Boolean)) return action.reset();
    action.run(async (watch) => {
      const found = await loadSelection(watch);
      // After an insert the selection is on the report, which is nobody's data.
      if (found && !(await isReportSheet(found.area.sheet)))
        onChange({ ...chosen, draft: withFirstTable(chosen.draft, found) });
    });
  };

  // The sheet stays open to edits, and an inserted column would make the report read another than the preview did.
  const requireSameData = async (watch: Watch) => {
    const tables = draft?.arrangement && (await changedTables(draft.tables, watch));
    if (!draft || !tables) return;
    onChange({ ...session, draft: { ...draft, tables }, step: "data" });
    throw new InputError("The data changed after they were read. Check them, then go on.");
  };
  const write = (replaced?: Saved) =>
    action.run(async (watch) => {
      await requireSameData(watch);
      if (results.value && draft)
        onDone(await build(results.value, draft.title, watch, replaced && (await refreshed(replaced))));
    });
  const insert = () => {
    if (!editing) return write();
    action.run(async (watch) => {
      // If a co-author has removed it meanwhile, there is nothing to replace.
      const saved = await refreshed(editing).catch((error: unknown) => {
        if (error instanceof InputError) return undefined;
        throw error;
      });
      if (!saved?.sheet) return write(saved);
      setQuestion(
        replacing(
          saved.sheet,
          await typedCells(saved, watch),
          () => write(saved),
          () => write(),
        ),
      );
    });
  };

  return (
    <>
      <Stepper steps={steps} current={step} onBack={action.isBusy ? undefined : goTo} />
      <div key={step} className={styles.scroller} inert={step === "insert" && action.isBusy}>
        <div>
          <h2 ref={heading} tabIndex={-1} className={styles.title}>
            {step === "preview" ? draft?.analysis.question : TITLES[step]}
          </h2>
          {editing && <p className={styles.quiet}>Editing “{editing.record.title}”</p>}
        </div>
        {step !== "question" && study && hasData && (
          <OldReading
            study={study}
            onReadAfresh={(fresh) => onChange({ ...session, draft: fresh, step: "data" })}
          />
        )}
        {step === "question" && (
          <QuestionStep chosen={draft?.analysis} table={draft?.tables.find(Boolean)} onChoose={choose} />
        )}
        {step === "data" && study && (
          <DataStep study={study} problems={problems} action={action} onChange={setDraft} />
        )}
        {step === "censoring" && study && (
          <CensoringStep
            study={study}
            problems={problems}
            lives={lives}
            action={action}
            onChange={setDraft}
          />
        )}
        {step === "preview" && study && (
          <PreviewStep
            study={study}
            results={hasOptions ? results : undefined}
            onChange={setDraft}
            onSwitch={(analysis) => choose(analysis, "preview")}
          />
        )}
        {step === "insert" && draft && <InsertStep draft={draft} results={results} onChange={setDraft} />}
      </div>
      {step !== "question" && (
        <div className={styles.footer}>
          <Outcome task={action} />
          <Progress task={action} label={step === "insert" ? "Writing" : "Reading"} />
          <Progress
            task={step === "censoring" ? lives : step === "data" ? problems : results}
            label="Calculating"
          />
          <div className={styles.spread}>
            <Button disabled={action.isBusy} onClick={() => goTo(steps[index - 1])}>
              Back
            </Button>
            <Button
              appearance="primary"
              disabledFocusable={!isDone || action.isBusy}
              onClick={step === "insert" ? insert : () => goTo(steps[index + 1])}
            >
              {step !== "insert" ? "Next" : editing ? "Update the report" : "Insert the report"}
            </Button>
          </div>
        </div>
      )}
      <Confirm question={question} onClose={() => setQuestion(undefined)} />
    </>
  );
}
