import { guessRoles } from "../data/guess";
import { findProblems, type Problems } from "../data/problems";
import type { Role } from "../data/role";
import type { DataTable } from "../data/table";
import type { Analysis, Layout } from "./analysis";
import { marksId, roleField, type Answers, type Field } from "./field";
import { Study, type Draft } from "./study";

const rolesOf = (layout?: Layout) => layout?.tables.flatMap(({ roles }) => roles) ?? [];

function withoutMarks(answers: Answers, roles: readonly Role[]): Answers {
  return Object.fromEntries(
    Object.entries(answers).filter(([id]) => !roles.some((role) => marksId(role) === id)),
  );
}

/** Puts `table` in one of the layout's places, and guesses its columns' roles. */
export function withTable(draft: Draft, place: number, table: DataTable, focus?: number): Draft {
  const roles = draft.layout?.tables[place].roles ?? [];
  return {
    ...draft,
    tables: draft.tables.with(place, table),
    roles: { ...draft.roles, ...guessRoles(table, roles, focus).roles },
    answers: withoutMarks(draft.answers, roles),
  };
}

function bestPlace(layout: Layout, table: DataTable, focus?: number) {
  const scores = layout.tables.map(({ roles }) => guessRoles(table, roles, focus).score);
  return { place: scores.indexOf(Math.max(...scores)), score: Math.max(...scores) };
}

export function withLayout(
  draft: Draft,
  layout: Layout,
  table = draft.tables.find(Boolean),
  focus?: number,
): Draft {
  const empty = { ...draft, layout, tables: layout.tables.map(() => undefined) };
  return table ? withTable(empty, bestPlace(layout, table, focus).place, table, focus) : empty;
}

/** Takes `table` in whichever of the analysis's layouts suits it best. */
export function withFirstTable(draft: Draft, table: DataTable, focus?: number): Draft {
  const score = (layout: Layout) => bestPlace(layout, table, focus).score;
  const [best] = draft.analysis.layouts.toSorted((a, b) => score(b) - score(a));
  return withLayout(draft, best, table, focus);
}

/** Starts on a question, and keeps whatever was said for another that still applies. */
export function withAnalysis(draft: Draft | undefined, analysis: Analysis): Draft {
  if (draft?.analysis === analysis) return draft;
  const kept = { tables: [], roles: {}, answers: {}, ...draft, analysis, title: undefined };
  const table = kept.tables.find(Boolean);
  const [first] = analysis.layouts;
  if (!first) return { ...kept, layout: undefined };
  const layout = analysis.layouts.find(({ id }) => id === draft?.layout?.id);
  if (!table) return withLayout(kept, first);
  if (!layout || layout.tables.length > 1) return withFirstTable(kept, table);

  const isKnown = (role: Role) => rolesOf(draft?.layout).some(({ id }) => id === role.id);
  const added = rolesOf(layout).filter((role) => !isKnown(role));
  const guessed = guessRoles(table, rolesOf(layout)).roles;
  const roles = { ...kept.roles, ...Object.fromEntries(added.map(({ id }) => [id, guessed[id]])) };
  return { ...kept, layout, roles };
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
  const others = rolesOf(study.draft.layout).filter((other) => other.id !== role.id && !other.later);
  const rival = others.find((other) => study.data(other).some((column) => study.data(role).includes(column)));
  return rival && `This column is also chosen as “${rival.label}”.`;
}

export function hasItsData(study: Study): boolean {
  return rolesOf(study.draft.layout).every((role) => role.later || !roleFault(study, role));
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
  const { layout, tables, roles: assignment } = study.draft;
  for (const [place, table] of tables.entries()) {
    if (table && layout)
      await findProblems(table, rolesInUse(study, layout.tables[place].roles), assignment, found, signal);
  }
  return found;
}
