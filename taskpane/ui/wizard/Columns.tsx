import { Field, Link, Select } from "@fluentui/react-components";
import { useState } from "react";
import { hasItsData, roleFault } from "../../../analysis/answers/checks";
import { withArrangement } from "../../../analysis/answers/draft";
import { arrangementQuestion, askedRole } from "../../../analysis/answers/open";
import type { Draft, Study } from "../../../analysis/answers/study";
import { whyLeftOut } from "../../../analysis/reading/columnKinds";
import type { Role } from "../../../analysis/reading/role";
import { filterQuestions } from "../../../analysis/reading/rows";
import { unusedColumns } from "../../../analysis/reading/sayBack";
import { useStyles } from "../styles";
import { Asked } from "./Asked";
import { FieldInput, Fields } from "./Fields";

interface Props {
  readonly study: Study;
  onChange(draft: Draft): void;
}

export function ArrangementChoice({ study, onChange }: Props) {
  const { analysis, arrangement } = study.draft;
  if (analysis.arrangements.length < 2) return null;
  return (
    <Asked question={arrangementQuestion(study)?.text}>
      <Field
        label={{ children: "The data hold", weight: "semibold" }}
        style={{ gridTemplateColumns: "minmax(0, 1fr)" }}
      >
        <Select
          select={{ style: { minWidth: 0, textOverflow: "ellipsis" } }}
          value={arrangement ? analysis.arrangements.indexOf(arrangement) : 0}
          onChange={(_, { value }) =>
            onChange(withArrangement(study.draft, analysis.arrangements[Number(value)]))
          }
        >
          {analysis.arrangements.map(({ id, label }, index) => (
            <option key={id} value={index}>
              {label}
            </option>
          ))}
        </Select>
      </Field>
    </Asked>
  );
}

const MOST_LISTED = 12;

function LeftOut({ study, place }: { study: Study; place: number }) {
  const styles = useStyles();
  const [table, unused] = [study.draft.tables[place], unusedColumns(study, place)];
  if (!table || unused.length === 0) return null;
  return (
    <section aria-label="Columns left out" className={styles.tight}>
      <h4 className={styles.heading}>Left out</h4>
      <ul className={styles.list} style={{ overflowWrap: "anywhere" }}>
        {unused.slice(0, MOST_LISTED).map((column) => (
          <li key={column.index}>
            {column.name} <span className={styles.quiet}>· {whyLeftOut(column, table)}</span>
          </li>
        ))}
        {unused.length > MOST_LISTED && (
          <li className={styles.quiet}>and {unused.length - MOST_LISTED} more</li>
        )}
      </ul>
    </section>
  );
}

/** The role of each column of one table, and which of its rows are meant. */
export function Columns({ study, place, onChange }: Props & { place: number }) {
  const [showsAll, setShowsAll] = useState(false);
  const roles = study.draft.arrangement?.tables[place].roles.filter(({ later }) => !later) ?? [];
  const isAtRest = (role: Role) => role.optional && !study.has(role) && !study.isOpen(askedRole(study, role));
  const isComplete = hasItsData(study);
  const folded = showsAll || !isComplete ? [] : roles.filter(isAtRest);
  return (
    <>
      {roles
        .filter((role) => !folded.includes(role))
        .map((role) => (
          <FieldInput
            key={role.id}
            field={askedRole(study, role)}
            study={study}
            fault={roleFault(study, role)}
            onChange={onChange}
          />
        ))}
      {isComplete && <LeftOut study={study} place={place} />}
      {folded.length > 0 && <Link onClick={() => setShowsAll(true)}>Use more columns</Link>}
      <Fields fields={filterQuestions(study, place)} study={study} onChange={onChange} />
    </>
  );
}
