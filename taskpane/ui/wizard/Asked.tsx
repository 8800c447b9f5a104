import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { useStyles } from "../styles";

const useOwnStyles = makeStyles({
  asked: {
    padding: "10px 12px",
    gap: "8px",
    borderLeft: `3px solid ${tokens.colorCompoundBrandStroke}`,
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground2,
    overflowWrap: "anywhere",
  },
});

/** Sets off a control whose answer the sheet leaves open, under the question in full. */
export function Asked({ question, children }: { question?: string; children: ReactNode }) {
  const [own, styles] = [useOwnStyles(), useStyles()];
  return (
    <div className={mergeClasses(styles.tight, question !== undefined && own.asked)}>
      {question && <p className={styles.text}>{question}</p>}
      {children}
    </div>
  );
}
