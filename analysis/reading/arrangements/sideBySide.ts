// A column of lives for each group, whose heading names it. Each may have a status column of its own.
import { headingSays, headingWords } from "../../../functions/cells/vocabulary/headings";
import { namesSummary } from "../../../functions/cells/vocabulary/recordWords";
import { listed } from "../../../src/wording";
import { roleField, type Field } from "../../answers/field";
import type { Study } from "../../answers/study";
import { whereFilled, type Expr } from "../../formula/expr";
import { say, whole } from "../../formula/words";
import { assign, heldAs, type Assigned } from "../assign";
import {
  countOfValues,
  couldBeLives,
  isIdentifier,
  isNumbers,
  isSumOf,
  looksLikeCounts,
  repeats,
} from "../columnKinds";
import type { Tally } from "../profile";
import { sure, type Role } from "../role";
import { tellsWhichFailed } from "../statusClues";
import type { DataColumn, DataTable } from "../table";
import { failures, survivors, unitsFrom } from "../tallies";
import { asLetters, statusMarks, valuesMarked } from "./marks";
import { observationsOf, observedLives, type Observations, type RowArrangement } from "./observations";
import { NAME } from "./roles";
import { stacker } from "./stacked";

/** "Line 1" or "80 °C" over many different numbers is a list of lives, whatever else the word may mean. */
function isList(column: DataColumn, table: DataTable): boolean {
  const isVaried = isNumbers(column) && !column.isMoney && !isIdentifier(column) && countOfValues(column) > 2;
  const hasTwin = table.columns.some(
    (other) => other !== column && isNumbers(other) && shareAWord([column, other]),
  );
  const others = table.columns.filter((other) => couldBeLives(other, table));
  const isSummary =
    namesSummary(column.heading) &&
    (headingWords(column.heading).length === 1 || isSumOf(column, others, table));
  return (
    (couldBeLives(column, table) || (isVaried && hasTwin)) &&
    !(looksLikeCounts(column) && repeats(column)) &&
    !isSummary
  );
}

function shareAWord([first, ...others]: readonly DataColumn[]): boolean {
  return headingWords(first.heading).some((word) =>
    others.every(({ heading }) => headingWords(heading).includes(word)),
  );
}

const LISTS: Role = {
  id: "lists",
  label: "Columns of lives",
  hint: "One for each group. Write a unit that is still running as 1200+.",
  holds: "age",
  several: 2,
  clues: [sure(isList)],
};

const MARKS: Role = {
  id: "marks",
  label: "Columns that tell which failed",
  hint: "Only if each column of lives has one, in the same order.",
  holds: "status",
  several: 1,
  optional: true,
  clues: [sure(tellsWhichFailed)],
};

/** Lives of like things lie within this factor of each other. */
const ALIKE = 30;

function explain(table: DataTable, roles: readonly Role[], namesGroups: boolean): Assigned {
  const found = assign(table, roles);
  const [lists, marks] = [LISTS, MARKS].map(({ id }) =>
    (found.roles[id] ?? []).map((index) => table.columns[index]),
  );
  const units = new Set(lists.flatMap(({ unit }) => unit ?? []));
  const greatest = lists.map(({ most }) => most);
  const areOfOneKind = units.size <= 1 && Math.max(...greatest) < ALIKE * Math.min(...greatest);
  const areSides = lists.some(({ heading }) =>
    (["start", "end", "entry"] as const).some((side) => headingSays(heading, side)),
  );
  if (lists.length < 2 || areSides || (marks.length > 0 && marks.length !== lists.length))
    return heldAs(found, "possible");
  const areTwins =
    !table.hasHeader || shareAWord(lists) || new Set(lists.map(({ filled }) => filled)).size > 1;
  const hasGroups = table.columns.some(
    (column) => column.kind === "text" && repeats(column) && !marks.includes(column),
  );
  const isOneNamed = units.size === 1 && lists.some(({ unit }) => !unit);
  if (hasGroups || isOneNamed || !(areOfOneKind || (namesGroups && areTwins)))
    return heldAs(found, "possible");
  return heldAs(
    found,
    namesGroups || !table.hasHeader || marks.length > 0 ? "sure" : areTwins ? "likely" : "possible",
  );
}

function questions(study: Study): Field[] {
  if (!study.has(MARKS)) return [];
  const { length } = study.data(LISTS);
  if (study.data(MARKS).length === length) return [statusMarks(study, MARKS)];
  return [
    { ...roleField(MARKS), objection: `Choose ${length} columns, one for each column of lives, or none.` },
  ];
}

const stackOf = (study: Study) =>
  study.once("stack", () => stacker(study.column(LISTS), study.data(LISTS).length));

function observe(study: Study): Observations {
  const times = stackOf(study).columns("Age", study.columns(LISTS));
  const marks = study.has(MARKS) && stackOf(study).columns("Status", study.columns(MARKS));
  return { times, status: marks ? whereFilled(times, asLetters(study, MARKS, marks)) : null, counts: null };
}

/** A heading as the value of a role: "80 °C" is 80 for a stress. */
const valueOf = ({ name }: DataColumn, { holds }: Role) =>
  holds === "label" ? name : Number(/-?\d+([.,]\d+)?/.exec(name)?.[0].replace(",", ".") ?? NaN);

const valuesOf = (study: Study, role: Role): Tally[] =>
  study
    .data(LISTS)
    .map((column) => ({ value: valueOf(column, role), rows: column.filled }))
    .sort((a, b) => b.rows - a.rows);

function sayBack(study: Study, source: string): Expr {
  const names = listed(study.data(LISTS).map(({ name }) => `“${name}”`));
  return say`${unitsFrom(study, source)} The ages are those in ${names}. ${whole(failures(study))} failed; ${whole(survivors(study))} had not.`;
}

/** With no `extra` role to take the headings, the columns are one sample. */
export function sideBySideWith(...extra: Role[]): RowArrangement {
  const roles = [LISTS, MARKS, NAME];
  const [named] = extra.filter(({ inHeadings }) => inHeadings);
  const hasValues = (table: DataTable, { roles }: Assigned) =>
    !named || (roles[LISTS.id] ?? []).every((index) => !Number.isNaN(valueOf(table.columns[index], named)));
  return {
    id: "side by side",
    label: named ? "A column of lives for each group" : "Several columns of lives, taken together",
    tables: [{ label: "Your data", roles }],
    explain(table) {
      const found = explain(table, roles, named !== undefined);
      return hasValues(table, found) ? found : heldAs(found, undefined);
    },
    questions,
    observe,
    align: (study, role) => {
      const headings = study.data(LISTS).map((column) => valueOf(column, role));
      return role === named
        ? [whereFilled(observationsOf(study).times, stackOf(study).values(headings))]
        : [];
    },
    valuesOf: (study, role) => (role === named ? valuesOf(study, role) : undefined),
    lives: observedLives,
    failsAt: (study) => () => !study.has(MARKS) || valuesMarked(study, MARKS, true).length > 0,
    unit: (study) => study.data(LISTS)[0]?.unit ?? "",
    sayBack,
    cautions: (study) =>
      named || !study.tableOf(LISTS)?.hasHeader
        ? []
        : [
            `${listed(study.data(LISTS).map(({ name }) => `“${name}”`))} were taken together. To compare them, ask whether the groups differ.`,
          ],
  };
}
