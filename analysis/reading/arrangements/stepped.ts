// A test in which the stress on all units was raised in steps: a table of lives, and a table of the steps.
import { headingSays } from "../../../functions/cells/vocabulary/headings";
import { namesDuration } from "../../../functions/cells/vocabulary/recordWords";
import type { ChoiceField } from "../../answers/field";
import type { Study } from "../../answers/study";
import { cellOf, cells, sideBySide, sum, type Expr } from "../../formula/expr";
import { say } from "../../formula/words";
import { assign, heldAs, noSurerThan, type Assigned } from "../assign";
import { countOfValues, isIdentifier, isNamedAsAge, isNumbers, repeats } from "../columnKinds";
import { likely, possible, sure, type Role } from "../role";
import { keptRows } from "../rows";
import type { DataColumn, DataTable } from "../table";
import { agesWith } from "./ages";
import type { RowArrangement } from "./observations";
import { isNamedAsStress, SECOND_STRESS, STRESS } from "./stress";

const MOST_STEPS = 100;
const climbs = (column: DataColumn) =>
  isNumbers(column) && column.isRising && countOfValues(column) === column.filled;
const mayBeAges = (column: DataColumn) => isNumbers(column) && !isNamedAsStress(column);

const STEP_AGE: Role = {
  id: "stepAge",
  label: "When each step ends",
  hint: "Or when it starts, or how long it lasts.",
  holds: "number",
  mayBeEmpty: true,
  clues: [
    sure((column) => climbs(column) && headingSays(column.heading, "end")),
    sure((column) => mayBeAges(column) && (isNamedAsAge(column) || namesDuration(column.heading))),
    likely((column) => mayBeAges(column) && climbs(column) && !isIdentifier(column)),
    possible(mayBeAges),
  ],
};

const PROFILE = [STEP_AGE, STRESS, SECOND_STRESS];

function meaningField(study: Study): ChoiceField {
  const [column] = study.data(STEP_AGE);
  const isLength = !climbs(column) || namesDuration(column.heading);
  const isStart = column.least === 0 || headingSays(column.heading, "start");
  return {
    kind: "choice",
    id: "stepAgeIs",
    label: `“${column.name}” is`,
    ask:
      isLength || isStart || headingSays(column.heading, "end")
        ? undefined
        : `Is “${column.name}” the age at which each step ends, the age at which it starts, or its length?`,
    initial: isLength ? "length" : isStart && !headingSays(column.heading, "end") ? "start" : "end",
    choices: [
      { value: "end", label: "The age at which each step ends" },
      { value: "start", label: "The age at which each step starts" },
      { value: "length", label: "How long each step lasts" },
    ],
    spread: true,
  };
}

export const isStepped = (study: Study) => study.has(STEP_AGE);

/** The argument `profile`. */
export function profileOf(study: Study): Expr {
  const [ages, ...stresses] = PROFILE.flatMap((role) => study.columns(role));
  const meaning = study.answer(meaningField(study));
  if (meaning === "end") return sideBySide([ages, ...stresses]);
  return study.once("profile", () => {
    const rows = keptRows(study, 1).slice(0, MOST_STEPS);
    const given = rows.map((row) => cellOf(ages, row + 1, 1));
    const endOf = (step: number) =>
      meaning === "start" ? (given[step + 1] ?? "") : sum(given.slice(0, step + 1));
    return cells(
      "Steps",
      rows.map((row, step) => [endOf(step), ...stresses.map((column) => cellOf(column, row + 1, 1))]),
    );
  });
}

/** A profile is short, and has each step once. */
function explainProfile(table: DataTable): Assigned {
  const found = assign(table, PROFILE);
  const stress = table.columns[found.roles[STRESS.id]?.[0] ?? -1];
  const isShort = table.rows.length <= MOST_STEPS;
  return isShort && stress && (!repeats(stress) || table.rows.length <= 8) ? found : heldAs(found, undefined);
}

const ages = agesWith();

export const stepped: RowArrangement = {
  ...ages,
  id: "stepped",
  label: "Stress raised in steps: lives, and a table of the steps",
  tables: [
    { label: "Lives", roles: ages.tables[0].roles },
    { label: "Steps", roles: PROFILE, feeds: /^profile/ },
  ],
  explain(table, place) {
    if (place === 1) return explainProfile(table);
    // By itself, a table of lives is likelier from a test at constant stresses.
    return noSurerThan(ages.explain?.(table, 0) ?? assign(table, ages.tables[0].roles), "likely");
  },
  questions: (study) => [...ages.questions(study), meaningField(study)],
  sayBack: (study, source) =>
    say`${ages.sayBack?.(study, source) ?? ""} All went through the steps of “${study.data(STRESS)[0].name}”, where “${study.data(STEP_AGE)[0].name}” is each one's ${String(study.answer(meaningField(study)))}.`,
};
