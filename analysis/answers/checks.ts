// Whether a draft is ready to be reported on, and what is still to be asked.
import type { Role } from "../reading/role";
import { roleField, type Field } from "./field";
import { Study, type Draft } from "./study";

const rolesOf = ({ draft }: Study) => draft.arrangement?.tables.flatMap(({ roles }) => roles) ?? [];

/** Why a role of the data step cannot stay as it is. */
export function roleFault(study: Study, role: Role): string | undefined {
  if (!role.optional || study.has(role)) {
    const fault = study.fault(roleField(role));
    if (fault) return fault;
  }
  const others = rolesOf(study).filter((other) => other.id !== role.id && !other.later && !other.shares);
  const rival = others.find((other) => study.data(other).some((column) => study.data(role).includes(column)));
  return rival && !role.shares ? `This column is also chosen as “${rival.label}”.` : undefined;
}

export function hasItsData(study: Study): boolean {
  return rolesOf(study).every((role) => role.later || !roleFault(study, role));
}

export const areAnswered = (study: Study, fields: readonly Field[]) =>
  fields.every((field) => !study.fault(field));

/** The first thing that keeps a draft from being reported on, in words. */
export function firstFault(draft: Draft): string | undefined {
  const study = new Study(draft);
  if (!hasItsData(study)) return "A column that it needs is missing.";
  const isFaulty = (field: Field) => study.fault(field);
  const field = [...study.filters, ...study.questions].find(isFaulty) ?? study.options.find(isFaulty);
  return field && `${field.label} – ${study.fault(field)}`;
}
