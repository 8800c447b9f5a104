import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { ChevronRight16Regular } from "@fluentui/react-icons";
import { ANALYSES } from "../../../analysis/questions";
import type { Analysis } from "../../../analysis/questions/analysis";
import { useStyles } from "../styles";

const useOwnStyles = makeStyles({
  list: { margin: "-8px -8px 0" },
  question: {
    width: "100%",
    justifyContent: "space-between",
    gap: "8px",
    padding: "8px",
    textAlign: "left",
    color: tokens.colorNeutralForeground1,
  },
  chosen: { backgroundColor: tokens.colorBrandBackground2 },
  about: { display: "block", fontWeight: tokens.fontWeightRegular },
  arrow: { flexShrink: 0, color: tokens.colorBrandForeground1 },
});

export function QuestionStep({
  chosen,
  onChoose,
}: {
  chosen?: Analysis;
  onChoose(analysis: Analysis): void;
}) {
  const [own, styles] = [useOwnStyles(), useStyles()];
  return (
    <ul className={mergeClasses(styles.list, own.list)}>
      {ANALYSES.map((analysis) => (
        <li key={analysis.id}>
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
        </li>
      ))}
    </ul>
  );
}
