import { Button, Link, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { counted } from "../../../src/wording";
import { loadAgain } from "../../excel/loadTable";
import type { Problems } from "../../../analysis/reading/problems";
import { goTo } from "../../excel/read";
import { boxAddress } from "../../../analysis/address";
import type { Draft } from "../../../analysis/answers/study";
import type { Action, Computed } from "../hooks";
import { Notice, Outcome } from "../Notice";
import { useStyles } from "../styles";

const useOwnStyles = makeStyles({
  list: { maxHeight: "168px", overflowY: "auto", fontSize: tokens.fontSizeBase200 },
  problem: {
    display: "grid",
    gridTemplateColumns: "minmax(36px, auto) 1fr",
    gap: "6px",
    alignItems: "baseline",
  },
  cell: { minHeight: "24px", fontSize: tokens.fontSizeBase200, fontWeight: tokens.fontWeightSemibold },
});

interface Props {
  readonly draft: Draft;
  readonly problems: Computed<Problems>;
  readonly action: Action;
  onChange(draft: Draft): void;
}

export function CheckAgain({ draft, action, onChange }: Omit<Props, "problems">) {
  const readAgain = () =>
    action.run(async (watch) => onChange({ ...draft, tables: await loadAgain(draft.tables, watch) }));
  return (
    <Button size="small" onClick={readAgain}>
      Check again
    </Button>
  );
}

export function ProblemList({ draft, problems, action, onChange }: Props) {
  const [own, styles] = [useOwnStyles(), useStyles()];
  if (!problems.isCurrent || !problems.value) return <Outcome task={problems} />;
  const { listed, errors, skipped } = problems.value;
  if (listed.length === 0) return null;
  return (
    <section aria-label="Problem cells" className={styles.tight}>
      <Notice
        intent={errors > 0 ? "error" : "warning"}
        actions={<CheckAgain draft={draft} action={action} onChange={onChange} />}
      >
        {errors > 0 && `Correct ${counted(errors, "cell")} to go on. `}
        {skipped > 0 && `${counted(skipped, "row")} will be skipped. `}
        Click an address to go there.
      </Notice>
      <ul className={mergeClasses(styles.list, own.list)}>
        {listed
          .toSorted((a, b) => Number(a.isSkipped) - Number(b.isSkipped))
          .map(({ cell, message }, index) => (
            <li key={index} className={own.problem}>
              <Link className={own.cell} onClick={() => action.run(() => goTo(cell))}>
                {boxAddress(cell)}
              </Link>
              <span>{message}</span>
            </li>
          ))}
      </ul>
      {listed.length < errors + skipped && (
        <p className={styles.quiet}>These are the first {listed.length}.</p>
      )}
    </section>
  );
}
