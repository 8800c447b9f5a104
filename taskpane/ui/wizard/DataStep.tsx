import { Button, Checkbox, Link, mergeClasses } from "@fluentui/react-components";
import { useState } from "react";
import { InputError } from "../../../src/errors";
import { counted } from "../../../src/wording";
import { MOST_ROWS_ON_THE_WEB } from "../../../analysis/reading/group";
import { loadSelection, loadTable } from "../../excel/loadTable";
import type { Problems } from "../../../analysis/reading/problems";
import { dataRows, NEAR_ROWS, type DataTable } from "../../../analysis/reading/table";
import { isOnTheWeb } from "../../excel/host";
import { goTo } from "../../excel/read";
import { boxAddress, type Area } from "../../../analysis/address";
import { canBeGrouped, groupIntoCounts } from "../../store/grouped";
import { hasItsData } from "../../../analysis/answers/checks";
import { withFirstTable, withTable } from "../../../analysis/answers/draft";
import { NO_DATA } from "../../../analysis/reading/load";
import type { Draft, Study } from "../../../analysis/answers/study";
import type { Action, Computed } from "../hooks";
import { Notice } from "../Notice";
import { useStyles } from "../styles";
import { ArrangementChoice, Columns } from "./Columns";
import { ProblemList } from "./ProblemList";

interface Props {
  readonly study: Study;
  readonly problems: Computed<Problems>;
  readonly action: Action;
  onChange(draft: Draft): void;
}

function MoreBelow({ table: { area, below }, onInclude }: { table: DataTable; onInclude(area: Area): void }) {
  if (!below || below.row > area.row + area.rows + NEAR_ROWS) return null;
  const include = (
    <Button size="small" onClick={() => onInclude({ ...area, rows: below.row + below.rows - area.row })}>
      Include them
    </Button>
  );
  return (
    <Notice intent="warning" actions={include}>
      The cells in {boxAddress(below)}, under the data, are left out.
    </Notice>
  );
}

function TableSection({ study, place, action, onChange }: Omit<Props, "problems"> & { place: number }) {
  const styles = useStyles();
  const { draft } = study;
  const table = draft.tables[place];
  const { label = "" } = draft.arrangement?.tables[place] ?? {};
  const isOnly = draft.tables.length === 1;
  const takeSelection = () =>
    action.run(async (watch) => {
      const found = await loadSelection(watch);
      if (!found) throw new InputError(NO_DATA);
      onChange(isOnly ? withFirstTable(draft, found) : withTable(draft, place, found));
    });
  const readAgain = (area: Area, hasHeader: boolean) =>
    action.run(async (watch) =>
      onChange({ ...draft, tables: draft.tables.with(place, await loadTable(area, hasHeader, watch)) }),
    );

  return (
    <section aria-label={label} className={styles.stack}>
      <div className={mergeClasses(styles.card, styles.tight)}>
        <div className={styles.spread}>
          <h3 className={styles.heading}>{label}</h3>
          <Button size="small" appearance={table ? "secondary" : "primary"} onClick={takeSelection}>
            Use the selection
          </Button>
        </div>
        {table ? (
          <>
            <p className={styles.text}>
              <Link
                inline
                onClick={() => action.run(() => goTo(table.area))}
                style={{ overflowWrap: "anywhere" }}
              >
                {table.area.sheet}, {boxAddress(table.area)}
              </Link>{" "}
              <span className={styles.quiet}>· {counted(dataRows(table), "row")}</span>
            </p>
            <Checkbox
              label="The first row is a header"
              checked={table.hasHeader}
              onChange={() => readAgain(table.area, !table.hasHeader)}
              style={{ margin: "0 0 -8px -8px" }}
            />
          </>
        ) : (
          <p className={styles.quiet}>
            Click any cell of the table in the sheet, then use the selection. The Help tab has sample data.
          </p>
        )}
      </div>
      {table && <MoreBelow table={table} onInclude={(area) => readAgain(area, table.hasHeader)} />}
      {place === 0 && <ArrangementChoice study={study} onChange={onChange} />}
      {table && <Columns study={study} place={place} onChange={onChange} />}
    </section>
  );
}

/** Past this, a calculation can outlast the time that Excel waits for a result. */
const MOST_ROWS_ON_THE_DESKTOP = 150_000;

function SizeLimit({ study, action, onChange }: Omit<Props, "problems">) {
  const [note, setNote] = useState<string>();
  const rows = Math.max(...study.draft.tables.map((table) => (table ? dataRows(table) : 0)));
  // The limit allows for the five columns of a LIFE.DATA table. Many parts or periods leave room for fewer rows.
  const columns = Math.max(5, ...Object.values(study.draft.roles).map((chosen) => chosen?.length ?? 0));
  const most = isOnTheWeb() ? MOST_ROWS_ON_THE_WEB : MOST_ROWS_ON_THE_DESKTOP;
  if (rows * columns <= 5 * most) return note && <Notice intent="success">{note}</Notice>;
  const group = () =>
    action.run(async (watch) => {
      const grouped = await groupIntoCounts(study, watch);
      setNote(grouped.note);
      onChange(grouped.draft);
    });
  const offer = (
    <Button size="small" disabled={action.isBusy} onClick={group}>
      Group into counts
    </Button>
  );
  return (
    <Notice intent="warning" actions={canBeGrouped(study) ? offer : undefined}>
      {isOnTheWeb()
        ? `Excel on the web may refuse formulas on ${counted(rows, "row")}, and show #CALC!. `
        : `Excel may drop a calculation on ${counted(rows, "row")}, and stay at #BUSY!. `}
      {canBeGrouped(study)
        ? "A copy grouped into counts, on a new sheet, is small enough."
        : isOnTheWeb() && "Desktop Excel takes far more."}
    </Notice>
  );
}

export function DataStep({ problems, ...props }: Props) {
  const { study, action, onChange } = props;
  const { tables } = study.draft;
  return (
    <>
      {hasItsData(study) && problems.value?.errors === 0 && <SizeLimit {...props} />}
      <ProblemList draft={study.draft} problems={problems} action={action} onChange={onChange} />
      {tables.map((_, place) => (
        <TableSection key={place} place={place} {...props} />
      ))}
    </>
  );
}
