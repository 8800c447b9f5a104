// What the wizard must still ask about a draft, in words that serve the pane and the command line alike.
import { listed } from "../../src/wording";
import { isError } from "../cell";
import { isoDate } from "../dates";
import type { OpenQuestion } from "../findings";
import { isDates, isGapAt, shown } from "../reading/columnKinds";
import type { Role } from "../reading/role";
import { ticked } from "../reading/rows";
import type { DataColumn, DataTable } from "../reading/table";
import { hasItsData, roleFault } from "./checks";
import { roleField, type Field, type RoleField } from "./field";
import type { Study } from "./study";

export const ARRANGEMENT_ID = "layout";
export const NO_COLUMN = "none";

/** "“Hours” (1335, 406, 1761)". */
function withSamples(column: DataColumn, table: DataTable): string {
  const rows = table.rows.slice(0, 200).filter((row) => !isGapAt(column, row));
  const samples = rows.map((row) => {
    const cell = column.cells[row];
    if (isError(cell)) return cell.error;
    return isDates(column) && typeof cell === "number"
      ? isoDate(column.values[row] + table.dateShift)
      : shown(cell);
  });
  return `“${column.name}” (${[...new Set(samples)].slice(0, 3).join(", ")})`;
}

/** The field of a role, with the question that the sheet leaves open about it. */
export function askedRole(study: Study, role: Role): RoleField {
  const [table, doubt] = [study.tableOf(role), study.draft.doubts?.[role.id]];
  if (!table || !doubt) return roleField(role);
  const columns = doubt.slice(0, 6).map((index) => withSamples(table.columns[index], table));
  const ask =
    columns.length === 1 || role.several
      ? `Is ${listed(columns)} right for “${role.label}”?`
      : `Which column is “${role.label}”: ${listed(columns, "or")}?`;
  return { ...roleField(role), ask };
}

export function arrangementQuestion({ draft: { arrangement, rivals } }: Study): OpenQuestion | undefined {
  if (!arrangement || !rivals) return undefined;
  const all = [arrangement, ...rivals];
  return {
    id: ARRANGEMENT_ID,
    text: `The table can be read in more than one way. What does it hold: ${listed(
      all.map(({ label }) => `“${label}”`),
      "or",
    )}?`,
    choices: all.map(({ id }) => id),
    suggested: arrangement.id,
  };
}

/** The roles of the data step, as fields. */
const roleFields = (study: Study): RoleField[] =>
  (study.draft.arrangement?.tables ?? []).flatMap(({ roles }) =>
    roles.filter(({ later }) => !later).map((role) => askedRole(study, role)),
  );

function aboutRole(study: Study, field: RoleField, fault?: string): OpenQuestion {
  const { role } = field;
  const names = study.data(role).map(({ name }) => name);
  const choices = [
    ...(study.tableOf(role)?.columns ?? []).map(({ name }) => name),
    ...(role.optional ? [NO_COLUMN] : []),
  ];
  const why = field.objection ?? `${role.hint ?? ""} ${names.length > 0 ? fault : ""}`;
  const missing = study.tableOf(role)
    ? `Which column is “${role.label}”? ${why}`
    : `A table with “${role.label}” is needed too.`;
  if (fault) return { id: role.id, text: missing.replace(/ +/g, " ").trim(), choices };
  return {
    id: role.id,
    text: field.ask ?? role.label,
    choices,
    suggested: role.several ? names : (names[0] ?? NO_COLUMN),
  };
}

function aboutField(study: Study, field: Field, fault?: string): OpenQuestion {
  if (field.kind === "role") return aboutRole(study, field, fault);
  const text =
    field.ask && !field.objection
      ? field.ask
      : [`${field.label.replace(/[^?]$/, "$&:")} ${fault}`, field.hint].filter(Boolean).join(" ");
  const choices =
    field.kind === "choice"
      ? field.choices.map(({ value }) => value)
      : field.kind === "marks"
        ? field.values.map(({ value }) => value)
        : undefined;
  if (fault) return { id: field.id, text, choices };
  if (field.kind === "marks") return { id: field.id, text, choices, suggested: ticked(study.marks(field)) };
  const answer = study.answer(field);
  const isDate = field.kind === "number" && field.is === "date";
  return {
    id: field.id,
    text,
    choices,
    suggested: isDate ? isoDate(Number(answer) + study.dateShift) : answer,
  };
}

/** The fields that can be answered at this point: later ones depend on sound answers to the earlier. */
export function fieldsAtHand(study: Study): Field[] {
  const roles = roleFields(study);
  if (!hasItsData(study)) return roles;
  const asked = [...study.filters, ...study.questions];
  const later = asked.filter((field) => !roles.some(({ id }) => id === field.id));
  // A question may object to the column that a role was given.
  const judged = roles.map((role) => asked.find(({ id, objection }) => id === role.id && objection) ?? role);
  return [...judged, ...later, ...(asked.some((field) => faultIn(study, field)) ? [] : study.options)];
}

const faultIn = (study: Study, field: Field) =>
  field.kind === "role" && !field.objection && !study.questions.includes(field)
    ? roleFault(study, field.role)
    : study.fault(field);

/** Every question that the sheet leaves open, under the suggested answers to the others. */
export function openQuestions(study: Study): OpenQuestion[] {
  const isReady = hasItsData(study);
  const fields = fieldsAtHand(study).flatMap((field) => {
    const fault = isReady
      ? faultIn(study, field)
      : field.kind === "role"
        ? roleFault(study, field.role)
        : undefined;
    return fault || study.isOpen(field) ? [aboutField(study, field, fault)] : [];
  });
  return [arrangementQuestion(study) ?? [], fields].flat();
}
