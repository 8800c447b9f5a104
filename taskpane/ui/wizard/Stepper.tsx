import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { Analysis } from "../../../analysis/questions/analysis";

const LABELS = {
  question: "Question",
  data: "Data",
  censoring: "Censoring",
  preview: "Preview",
  insert: "Insert",
};

export type Step = keyof typeof LABELS;

export const TITLES: Record<Exclude<Step, "preview">, string> = {
  question: "What do you want to know?",
  data: "Where are the data?",
  censoring: "What happened to the units?",
  insert: "Ready to insert",
};

export function stepsOf(analysis?: Analysis): Step[] {
  return analysis?.arrangements.length === 0
    ? ["question", "preview", "insert"]
    : (Object.keys(LABELS) as Step[]);
}

const useOwnStyles = makeStyles({
  steps: { display: "flex", gap: "4px", listStyleType: "none", margin: 0, padding: "12px 16px 0" },
  item: { flex: "1 1 auto" },
  step: {
    width: "100%",
    minHeight: "26px",
    padding: "3px 0 4px",
    border: "none",
    borderTop: `3px solid ${tokens.colorNeutralStroke2}`,
    background: "none",
    color: tokens.colorNeutralForeground3,
    fontFamily: "inherit",
    fontSize: "11px",
    textAlign: "left",
  },
  reached: { borderTopColor: tokens.colorCompoundBrandStroke },
  passed: {
    cursor: "pointer",
    color: tokens.colorBrandForegroundLink,
    ":hover": { textDecorationLine: "underline" },
  },
  current: { color: tokens.colorNeutralForeground1, fontWeight: tokens.fontWeightSemibold },
});

export function Stepper({
  steps,
  current,
  onBack,
}: {
  steps: Step[];
  current: Step;
  onBack?(step: Step): void;
}) {
  const own = useOwnStyles();
  const at = steps.indexOf(current);
  return (
    <nav aria-label="Steps">
      <ol className={own.steps}>
        {steps.map((step, index) => (
          <li key={step} className={own.item}>
            <button
              className={mergeClasses(
                own.step,
                index <= at && own.reached,
                index < at && own.passed,
                index === at && own.current,
              )}
              aria-current={index === at ? "step" : undefined}
              disabled={index >= at || !onBack}
              onClick={() => onBack?.(step)}
            >
              {LABELS[step]}
            </button>
          </li>
        ))}
      </ol>
    </nav>
  );
}
