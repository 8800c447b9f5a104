import { guessRoles } from "../reading/guess";
import { findProblems, type Problems } from "../reading/problems";
import type { Role } from "../reading/role";
import type { DataTable } from "../reading/table";
import type { Analysis, Arrangement } from "../questions/analysis";
import { marksId, roleField, type Answers, type Field } from "./field";
import { Study, type Draft } from "./study";

const rolesOf = (arrangement?: Arrangement) => arrangement?.tables.flatMap(({ roles }) => roles) ?? [];

function withoutMarks(answers: Answers, roles: readonly Role[]): Answers {
  return Object.fromEntries(
    Object.entries(answers).filter(([id]) => !roles.some((role) => marksId(role) === id)),
  );
}

/** Puts `table` in one of the arrangement's places, and guesses its columns' roles. */
export function withTable(draft: Draft, place: number, table: DataTable, focus?: number): Draft {
  const roles = draft.arrangement?.tables[place].roles ?? [];
  return {
    ...draft,
    tables: draft.tables.with(place, table),
    roles: { ...draft.roles, ...guessRoles(table, roles, focus).roles },
    answers: withoutMarks(draft.answers, roles),
  };
}

function bestPlace(arrangement: Arrangement, table: DataTable, focus?: number) {
  const scores = arrangement.tables.map(({ roles }) => guessRoles(table, roles, focus).score);
  return { place: scores.indexOf(Math.max(...scores)), score: Math.max(...scores) };
}

export function withArrangement(
  draft: Draft,
  arrangement: Arrangement,
  table = draft.tables.find(Boolean),
  focus?: number,
): Draft {
  const empty = { ...draft, arrangement, tables: arrangement.tables.map(() => undefined) };
  return table ? withTable(empty, bestPlace(arrangement, table, focus).place, table, focus) : empty;
}

/** Takes `table` in whichever of the analysis's arrangements suits it best. */
export function withFirstTable(draft: Draft, table: DataTable, focus?: number): Draft {
  const score = (arrangement: Arrangement) => bestPlace(arrangement, table, focus).score;
  const [best] = draft.analysis.arrangements.toSorted((a, b) => score(b) - score(a));
  return withArrangement(draft, best, table, focus);
}

/** Starts on a question, and keeps whatever was said for another that still applies. */
export function withAnalysis(draft: Draft | undefined, analysis: Analysis): Draft {
  if (draft?.analysis === analysis) return draft;
  const kept = { tables: [], roles: {}, answers: {}, ...draft, analysis, title: undefined };
  const table = kept.tables.find(Boolean);
  const [first] = analysis.arrangements;
  if (!first) return { ...kept, arrangement: undefined };
  const arrangement = analysis.arrangements.find(({ id }) => id === draft?.arrangement?.id);
  if (!table) return withArrangement(kept, first);
  if (!arrangement || arrangement.tables.length > 1) return withFirstTable(kept, table);

  const isKnown = (role: Role) => rolesOf(draft?.arrangement).some(({ id }) => id === role.id);
  const added = rolesOf(arrangement).filter((role) => !isKnown(role));
  const guessed = guessRoles(table, rolesOf(arrangement)).roles;
  const roles = { ...kept.roles, ...Object.fromEntries(added.map(({ id }) => [id, guessed[id]])) };
  return { ...kept, arrangement, roles };
}

export function withRole(draft: Draft, role: Role, columns: readonly number[]): Draft {
  return {
    ...draft,
    roles: { ...draft.roles, [role.id]: columns },
    answers: withoutMarks(draft.answers, [role]),
  };
}

export const withAnswers = (draft: Draft, answers: Answers): Draft => ({
  ...draft,
  answers: { ...draft.answers, ...answers },
});

/** The roles whose columns are read, given the answers so far. */
function rolesInUse(study: Study, roles: readonly Role[]): Role[] {
  const isAsked = (role: Role) =>
    study.questions.some((field) => field.kind === "role" && field.id === role.id);
  return roles.filter((role) => study.has(role) && (!role.later || isAsked(role)));
}

/** Why a role of the data step cannot stay as it is. */
export function roleFault(study: Study, role: Role): string | undefined {
  if (!role.optional || study.has(role)) {
    const fault = study.fault(roleField(role));
    if (fault) return fault;
  }
  const others = rolesOf(study.draft.arrangement).filter((other) => other.id !== role.id && !other.later);
  const rival = others.find((other) => study.data(other).some((column) => study.data(role).includes(column)));
  return rival && `This column is also chosen as “${rival.label}”.`;
}

export function hasItsData(study: Study): boolean {
  return rolesOf(study.draft.arrangement).every((role) => role.later || !roleFault(study, role));
}

export const areAnswered = (study: Study, fields: readonly Field[]) =>
  fields.every((field) => !study.fault(field));

/** The first thing that keeps a draft from being reported on, in words. */
export function firstFault(draft: Draft): string | undefined {
  const study = new Study(draft);
  if (!hasItsData(study)) return "A column that it needs is missing.";
  const field =
    study.questions.find((asked) => study.fault(asked)) ?? study.options.find((asked) => study.fault(asked));
  return field && `${field.label} – ${study.fault(field)}`;
}

export async function problemsOf(study: Study, signal?: AbortSignal) {
  const found: Problems = { listed: [], errors: 0, skipped: 0 };
  const { arrangement, tables, roles: assignment } = study.draft;
  for (const [place, table] of tables.entries()) {
    if (table && arrangement)
      await findProblems(
        table,
        rolesInUse(study, arrangement.tables[place].roles),
        assignment,
        found,
        signal,
      );
  }
  return found;
}
