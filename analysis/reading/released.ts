// An analysis stored in version 1 keeps the reading that it had. This finds where that reading misleads.
import { listed } from "../../src/wording";
import { withTables } from "../answers/draft";
import type { Answers, Field } from "../answers/field";
import { Study, type Draft } from "../answers/study";
import { isDates, isGapAt, shown } from "./columnKinds";
import { keyOf } from "./profile";
import { rolesInUse } from "./problems";
import { readTables } from "./readings";

const tablesOf = ({ tables }: Draft) => tables.filter((table) => table !== undefined);

/** The draft as today's wizard would read its tables. It keeps the options, and the answers that still apply. */
export function readAfresh(draft: Draft): Draft {
  const lapses = (field: Field) =>
    field.kind === "marks" ||
    field.released ||
    ["outcome", "partsOutcome", "inspection", "asOf"].includes(field.id);
  const lapsed = new Study(draft).questions.filter(lapses).map(({ id }) => id);
  const answers: Answers = Object.fromEntries(
    Object.entries(draft.answers).filter(([id]) => !lapsed.includes(id) && id !== "unit"),
  );
  return withTables({ ...draft, answers }, tablesOf(draft));
}

function aboutCells(study: Study): string[] {
  return study.draft.tables.flatMap((table, place) => {
    const columns = rolesInUse(study, place).flatMap((role) =>
      role.holds === "age" || role.holds === "date" ? study.data(role) : [],
    );
    return [
      ...columns.flatMap((column) => {
        if (column.duration) return [`“${column.name}” shows ${column.duration.unit}, but is read in days.`];
        const hasNever =
          isDates(column) &&
          table?.rows.some((row) => typeof column.cells[row] === "number" && isGapAt(column, row));
        return hasNever ? [`“${column.name}” has dates that mean never, which are read as real.`] : [];
      }),
      ...(table?.breaks ? ["Subtotals among the data are read as rows of data."] : []),
    ];
  });
}

function aboutAnswers(study: Study): string[] {
  return [...study.questions, ...study.options].flatMap((field) => {
    if (field.kind === "role") return [];
    if (field.kind !== "marks") {
      const { answer, misleads } = field.released ?? {};
      return misleads && study.answer(field) === answer && field.initial !== answer ? [misleads] : [];
    }
    const unfailed = new Set(
      field.initial.filter(([, isFailure]) => !isFailure).map(([value]) => keyOf(value)),
    );
    const values = study.marks(field).filter(([value, isFailure]) => isFailure && unfailed.has(keyOf(value)));
    return values.length > 0
      ? [`${listed(values.map(([value]) => `“${shown(value)}”`))} counts as a failure.`]
      : [];
  });
}

/** Where today's reading is sure of another arrangement, or of a column that the old one left out. */
function aboutColumns(study: Study): string[] {
  const { draft } = study;
  const { best } = readTables(draft.analysis.arrangements, tablesOf(draft));
  if (best.sureness !== "sure") return [];
  if (best.arrangement !== draft.arrangement)
    return [`The data look like another arrangement: ${best.arrangement.label.toLowerCase()}.`];
  const used = draft.tables.flatMap((_, place) =>
    rolesInUse(study, place).flatMap((role) => study.data(role)),
  );
  const fresh = new Study({ ...draft, ...best, isReleased: false });
  return best.arrangement.tables
    .flatMap(({ roles }) => roles)
    .filter((role) => role.id !== "name" && !best.doubts[role.id])
    .flatMap((role) =>
      fresh
        .data(role)
        .filter((column) => !used.includes(column))
        .slice(0, 1)
        .map(({ name }) => `“${name}” is left out, though it looks like “${role.label}”.`),
    );
}

/** Sentences on what misleads in a version 1 reading. None for any other draft. */
export function misreadings(study: Study): string[] {
  if (!study.draft.isReleased || !study.draft.arrangement) return [];
  return study.once("misreadings", () => [
    ...aboutColumns(study),
    ...aboutCells(study),
    ...aboutAnswers(study),
  ]);
}
