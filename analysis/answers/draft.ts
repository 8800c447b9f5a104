import type { Analysis } from "../questions/analysis";
import type { Arrangement } from "../reading/arrangement";
import { bestReading, explain, readTables, type Reading } from "../reading/readings";
import type { Role } from "../reading/role";
import { filterOfVisibleRows, filterRole } from "../reading/rows";
import type { DataTable } from "../reading/table";
import { marksId, type Answers } from "./field";
import { rolesAt, type Draft } from "./study";

const rolesOf = (arrangement?: Arrangement) => arrangement?.tables.flatMap(({ roles }) => roles) ?? [];

const without = <T>(members: Readonly<Record<string, T>>, ids: readonly string[]) =>
  Object.fromEntries(Object.entries(members).filter(([id]) => !ids.includes(id)));

export const withAnswers = (draft: Draft, answers: Answers): Draft => ({
  ...draft,
  answers: { ...draft.answers, ...answers },
});

/** Settles the columns of a role. Its marks lapse if they are others than before. */
export function withRole(draft: Draft, role: Role, columns: readonly number[]): Draft {
  const isSame = String(draft.roles[role.id] ?? []) === String(columns);
  return {
    ...draft,
    roles: { ...draft.roles, [role.id]: columns },
    doubts: without(draft.doubts ?? {}, [role.id]),
    answers: isSame ? draft.answers : without(draft.answers, [marksId(role)]),
  };
}

/** Where rows are hidden, suggests the filter that leaves the visible ones, and has it asked about. */
function withVisibleRows(draft: Draft, place: number): Draft {
  const [table, role] = [draft.tables[place], filterRole(place)];
  const unfiltered = withRole(draft, role, []);
  if (!table?.hidden?.length) return unfiltered;
  const visible = filterOfVisibleRows(table);
  const columns = visible ? [visible.column] : [];
  const filtered = withAnswers(withRole(unfiltered, role, columns), { [marksId(role)]: visible?.marks });
  return { ...filtered, doubts: { ...filtered.doubts, [role.id]: columns } };
}

/** Takes up a reading. What the user said of a column that keeps its role still holds. */
function withReading(draft: Draft, { arrangement, tables, roles, doubts }: Reading): Draft {
  const isKept = (place: number) => tables[place] === draft.tables[place];
  const lapsed = tables.flatMap((_, place) =>
    arrangement.tables[place].roles.filter(
      ({ id }) => !isKept(place) || String(roles[id]) !== String(draft.roles[id]),
    ),
  );
  const filters = tables.map((_, place) => filterRole(place).id);
  const ofFilters = <T>(members: Readonly<Record<string, T>> = {}) =>
    Object.fromEntries(Object.entries(members).filter(([id]) => filters.includes(id)));
  const read: Draft = {
    ...draft,
    arrangement,
    tables,
    roles: { ...roles, ...ofFilters(draft.roles) },
    doubts: { ...doubts, ...ofFilters(draft.doubts) },
    answers: without(draft.answers, lapsed.map(marksId)),
    rivals: undefined,
    isReleased: false,
  };
  return tables.reduce((next, _, place) => (isKept(place) ? next : withVisibleRows(next, place)), read);
}

const tablesOf = (draft: Draft) => draft.tables.filter((table) => table !== undefined);

/** Takes `tables` in whichever of the analysis's arrangements explains them best. */
export function withTables(draft: Draft, tables: readonly DataTable[]): Draft {
  const { best, rivals } = readTables(draft.analysis.arrangements, tables);
  return { ...withReading(draft, best), rivals: rivals.length > 0 ? rivals : undefined };
}

export const withFirstTable = (draft: Draft, table: DataTable) => withTables(draft, [table]);

export function withArrangement(
  draft: Draft,
  arrangement: Arrangement,
  tables: readonly DataTable[] = tablesOf(draft),
): Draft {
  if (arrangement === draft.arrangement) return { ...draft, rivals: undefined };
  return withReading(draft, bestReading(arrangement, tables));
}

/** Puts `table` in one of the arrangement's places, and leaves the other places as they are. */
export function withTable(draft: Draft, place: number, table: DataTable): Draft {
  const { arrangement } = draft;
  if (!arrangement) return draft;
  const ids = rolesAt(arrangement, place).map(({ id }) => id);
  const { roles, doubts } = explain(arrangement, table, place);
  return withReading(draft, {
    arrangement,
    tables: draft.tables.map((other, i) => (i === place ? table : other)),
    roles: { ...draft.roles, ...roles },
    doubts: { ...without(draft.doubts ?? {}, ids), ...doubts },
  });
}

/** Starts on a question, and keeps whatever was said for another that still applies. */
export function withAnalysis(draft: Draft | undefined, analysis: Analysis): Draft {
  if (draft?.analysis === analysis) return draft;
  const kept: Draft = { tables: [], roles: {}, answers: {}, ...draft, analysis, title: undefined };
  if (analysis.arrangements.length === 0) return { ...kept, arrangement: undefined };
  const ids = (arrangement?: Arrangement) =>
    String([arrangement?.id, ...rolesOf(arrangement).map(({ id }) => id)]);
  const same = analysis.arrangements.find((arrangement) => ids(arrangement) === ids(draft?.arrangement));
  if (same) return { ...kept, arrangement: same, rivals: undefined };
  const tables = tablesOf(kept);
  return tables.length > 0
    ? withTables(kept, tables)
    : withReading(kept, bestReading(analysis.arrangements[0], []));
}
