import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { analysisWithId } from "../../../analysis/questions";
import type { Offer } from "../../../analysis/report/report";
import { cellIn, textIn, type Results } from "../../../analysis/report/results";
import type { Analysis } from "../../../analysis/questions/analysis";
import { withAnswers } from "../../../analysis/answers/draft";
import type { Draft, Study } from "../../../analysis/answers/study";
import { ReportChart } from "../charts/ReportChart";
import type { Computed } from "../hooks";
import { Notice, Outcome } from "../Notice";
import { useStyles } from "../styles";
import { Fields } from "./Fields";
import { Figures, Tables } from "./Tables";

const useOwnStyles = makeStyles({
  headline: {
    margin: 0,
    padding: "10px 12px",
    borderRadius: tokens.borderRadiusLarge,
    backgroundColor: tokens.colorBrandBackground2,
    fontSize: tokens.fontSizeBase400,
    lineHeight: tokens.lineHeightBase400,
    fontWeight: tokens.fontWeightSemibold,
  },
  waiting: {
    backgroundColor: tokens.colorNeutralBackground3,
    fontSize: tokens.fontSizeBase300,
    fontWeight: tokens.fontWeightRegular,
  },
  stale: { opacity: 0.35 },
});

interface Props {
  readonly study: Study;
  /** Absent while an option lacks its answer. */
  readonly results?: Computed<Results>;
  onChange(draft: Draft): void;
  onSwitch(analysis: Analysis): void;
}

export function Headline({ results }: Pick<Props, "results">) {
  const [own, styles] = [useOwnStyles(), useStyles()];
  if (results?.error || results?.wasCancelled) return <Outcome task={results} />;
  const whole = results?.isCurrent ? results.value : undefined;
  const text = whole ? textIn(whole, whole.report.headline) : results?.headline;
  return (
    <>
      <p role="status" aria-label="Result" className={mergeClasses(own.headline, !text && own.waiting)}>
        {text ?? (results ? "Working it out…" : "Fill in the options below to see the answer.")}
      </p>
      {text && !whole && <p className={styles.quiet}>Still checking how far this can be trusted…</p>}
    </>
  );
}

function Cautions({ results, onTake }: { results: Results; onTake(offer: Offer): void }) {
  const text = textIn(results, results.caution);
  const offers = (results.report.offers ?? []).filter(({ when }) => cellIn(results, when) === true);
  const buttons = offers.map((offer, index) => (
    <Button key={index} size="small" onClick={() => onTake(offer)}>
      {textIn(results, offer.label)}
    </Button>
  ));
  if (!text && offers.length === 0) return null;
  return (
    <Notice intent="warning" actions={offers.length > 0 ? buttons : undefined}>
      {text}
    </Notice>
  );
}

export function PreviewStep({ study, results, onChange, onSwitch }: Props) {
  const [own, styles] = [useOwnStyles(), useStyles()];
  const isComing =
    results &&
    !results.error &&
    !results.wasCancelled &&
    results.value?.study.draft.analysis === study.draft.analysis;
  const shown = isComing ? results.value : undefined;
  const isStale = !results?.isCurrent;
  const take = (from: Results) => (offer: Offer) => {
    const other = offer.analysis && analysisWithId(offer.analysis);
    const answers = Object.entries(offer.answers ?? {}).map(([id, answer]) => [id, textIn(from, answer)]);
    if (other) onSwitch(other);
    else onChange(withAnswers(study.draft, Object.fromEntries(answers)));
  };
  return (
    <>
      <Headline results={results} />
      {shown && !isStale && <Cautions results={shown} onTake={take(shown)} />}
      {shown && !isStale && shown.reading !== "" && (
        <p className={styles.quiet}>{textIn(shown, shown.reading)}</p>
      )}
      <Fields fields={study.options} study={study} onChange={onChange} />
      {shown && (
        <section
          aria-label="Preview"
          inert={isStale}
          className={mergeClasses(styles.stack, isStale && own.stale)}
        >
          {shown.report.charts.slice(0, 1).map((chart) => (
            <ReportChart key={chart.title} results={shown} chart={chart} />
          ))}
          <Figures results={shown} />
          {shown.report.charts.slice(1).map((chart) => (
            <ReportChart key={chart.title} results={shown} chart={chart} />
          ))}
          <Tables results={shown} />
          <p className={styles.quiet}>{textIn(shown, shown.report.method)}</p>
        </section>
      )}
    </>
  );
}
