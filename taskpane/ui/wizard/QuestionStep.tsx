import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { ChevronRight16Regular } from "@fluentui/react-icons";
import { TOPICS } from "../../../analysis/questions";
import type { Analysis } from "../../../analysis/questions/analysis";
import { questionsSuitedTo } from "../../../analysis/questions/suited";
import type { DataTable } from "../../../analysis/reading/table";
import type { Watch } from "../../../functions/runtime/calculate";
import { glanceAtSelection } from "../../excel/loadTable";
import { isReportSheet } from "../../store/saved";
import { useComputed } from "../hooks";
import { Progress } from "../Notice";
import { useStyles } from "../styles";

const useOwnStyles = makeStyles({
  list: { margin: "0 -8px" },
  topic: { fontWeight: tokens.fontWeightSemibold, overflowWrap: "anywhere" },
  question: {
    width: "100%",
    justifyContent: "space-between",
    gap: "8px",
    padding: "6px 8px",
    textAlign: "left",
    color: tokens.colorNeutralForeground1,
  },
  chosen: { backgroundColor: tokens.colorBrandBackground2 },
  about: { display: "block", fontWeight: tokens.fontWeightRegular },
  arrow: { flexShrink: 0, color: tokens.colorBrandForeground1 },
});

interface Props {
  readonly chosen?: Analysis;
  /** The table that was read for an earlier question. */
  readonly table?: DataTable;
  onChoose(analysis: Analysis): void;
}

async function leadingTopic(known: DataTable | undefined, watch: Watch) {
  const table = known ?? (await glanceAtSelection(watch));
  if (!table || (await isReportSheet(table.area.sheet))) return undefined;
  return { title: `For your table on “${table.area.sheet}”`, analyses: questionsSuitedTo(table) };
}

export function QuestionStep({ chosen, table, onChoose }: Props) {
  const [own, styles] = [useOwnStyles(), useStyles()];
  const glance = useComputed((watch) => leadingTopic(table, watch), [table]);
  // The list waits for its order, or it would move under a click. If the glance fails, nothing leads.
  if (!glance.isCurrent && !glance.error && !glance.wasCancelled)
    return <Progress task={glance} label="Looking at the selection" />;
  const leading = glance.value;
  const others = TOPICS.map(({ title, analyses }) => ({
    title,
    analyses: analyses.filter((analysis) => !leading?.analyses.includes(analysis)),
  }));
  const button = (analysis: Analysis) => (
    <Button
      appearance="subtle"
      className={mergeClasses(own.question, analysis === chosen && own.chosen)}
      aria-current={analysis === chosen}
      onClick={() => onChoose(analysis)}
    >
      <span>
        {analysis.question}
        <span className={mergeClasses(styles.quiet, own.about)}>{analysis.about}</span>
      </span>
      <ChevronRight16Regular className={own.arrow} />
    </Button>
  );
  return [...(leading ? [leading] : []), ...others]
    .filter(({ analyses }) => analyses.length > 0)
    .map(({ title, analyses }) => (
      <section key={title} className={styles.tight}>
        <h3 className={mergeClasses(styles.quiet, own.topic)}>{title}</h3>
        <ul className={mergeClasses(styles.list, own.list)}>
          {analyses.map((analysis) => (
            <li key={analysis.id}>{button(analysis)}</li>
          ))}
        </ul>
      </section>
    ));
}
