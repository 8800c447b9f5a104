import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { counted } from "../../../src/wording";
import type { Problems } from "../../../analysis/reading/problems";
import { BLUE, ORANGE } from "../../../analysis/report/report";
import type { Draft, Study } from "../../../analysis/answers/study";
import { Legend } from "../charts/Drawing";
import { TimelineChart } from "../charts/TimelineChart";
import type { Action, Computed } from "../hooks";
import { Notice, Outcome } from "../Notice";
import { useStyles } from "../styles";
import { Fields } from "./Fields";
import { CheckAgain, ProblemList } from "./ProblemList";
import type { Timeline } from "./timeline";

const useOwnStyles = makeStyles({
  /** Stays in view while the questions scroll, where the pane is tall enough for both. */
  timeline: {
    backgroundColor: tokens.colorNeutralBackground1,
    zIndex: 1,
    paddingBottom: "6px",
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    "@media (min-height: 680px)": { position: "sticky", top: "-12px", paddingTop: "6px", marginTop: "-10px" },
  },
  stale: { "& svg": { opacity: 0.3 } },
});

interface Props {
  readonly study: Study;
  readonly problems: Computed<Problems>;
  readonly lives: Computed<Timeline>;
  readonly action: Action;
  onChange(draft: Draft): void;
}

function Understood({
  timeline,
  skipped,
  isCurrent,
}: {
  timeline: Timeline;
  skipped: number;
  isCurrent: boolean;
}) {
  const [own, styles] = [useOwnStyles(), useStyles()];
  const { failures, survivors, rows, sample } = timeline;
  const count = (units: number) => (isCurrent ? units.toLocaleString("en-US") : "…");
  const entries = [
    { name: `${count(failures)} failed`, color: ORANGE, sign: "✕" },
    { name: `${count(survivors)} still running or removed`, color: BLUE, sign: "▶" },
  ];
  const remarks = [
    sample.length < rows && `${sample.length} of ${counted(rows, "row")} drawn`,
    skipped > 0 && `${counted(skipped, "row")} skipped`,
  ];
  return (
    <section
      aria-label="What was understood"
      className={mergeClasses(own.timeline, styles.tight, !isCurrent && own.stale)}
    >
      <div role="status">
        <Legend entries={entries} />
      </div>
      <TimelineChart timeline={timeline} />
      <p className={styles.quiet}>{["By age", ...remarks].filter(Boolean).join(" · ")}</p>
    </section>
  );
}

export function CensoringStep({ study, problems, lives, action, onChange }: Props) {
  const [timeline, styles] = [lives.value, useStyles()];
  return (
    <>
      {timeline && (
        <Understood timeline={timeline} skipped={problems.value?.skipped ?? 0} isCurrent={lives.isCurrent} />
      )}
      {timeline && <p className={styles.quiet}>{timeline.reading}</p>}
      {lives.error ? (
        <Notice
          intent="error"
          actions={<CheckAgain draft={study.draft} action={action} onChange={onChange} />}
        >
          {lives.error}
        </Notice>
      ) : (
        <Outcome task={lives} />
      )}
      {Number(problems.value?.errors) > 0 && (
        <ProblemList draft={study.draft} problems={problems} action={action} onChange={onChange} />
      )}
      <Fields fields={study.questions} study={study} onChange={onChange} />
    </>
  );
}
