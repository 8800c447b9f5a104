import type { Saved } from "../../store/saved";
import { areAnswered, hasItsData } from "../../../analysis/answers/checks";
import { Study, type Draft } from "../../../analysis/answers/study";
import type { Step } from "./Stepper";

/** Kept outside the wizard, so that a visit to another tab loses nothing. */
export interface Session {
  readonly step: Step;
  readonly draft?: Draft;
  /** The stored analysis that is being edited. */
  readonly editing?: Saved;
}

export const START: Session = { step: "question" };

/** Opens a stored analysis at its preview, or at the first step that needs attention. */
export function sessionFor(draft: Draft, editing: Saved): Session {
  const study = new Study(draft);
  return {
    draft,
    editing,
    step:
      !hasItsData(study) || !areAnswered(study, study.filters)
        ? "data"
        : areAnswered(study, study.questions)
          ? "preview"
          : "censoring",
  };
}
