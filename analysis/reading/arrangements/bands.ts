// Inspections or a tally, with each span of ages written in one cell, as "250-500".
import { headingSays } from "../../../functions/cells/vocabulary/headings";
import { unitInHeading } from "../../../functions/cells/vocabulary/units";
import { namesAllUnits } from "../../../functions/cells/vocabulary/recordWords";
import { namesRunningTotal, namesShare } from "../../../functions/cells/vocabulary/warrantyWords";
import { roleField, type Field } from "../../answers/field";
import type { Study } from "../../answers/study";
import { call, columnOf, dataColumn, op, when, working, type Expr } from "../../formula/expr";
import { say, whole } from "../../formula/words";
import { isIdentifier, isNamedAsAge, isNumbers } from "../columnKinds";
import { assign, heldAs, type Assigned } from "../assign";
import { holdsBands, spanIn } from "../bandColumns";
import { likely, sure, type Role } from "../role";
import { tellsWhichFailed, valuesIn } from "../statusClues";
import type { DataColumn, DataTable } from "../table";
import { failures, survivors, unitsFrom } from "../tallies";
import { observedLives, type Observations, type RowArrangement } from "./observations";
import { namesTheUnfailed } from "./twoLists";
import { COUNT } from "./roles";

const BAND: Role = {
  id: "band",
  label: "Span of ages",
  hint: "Such as 250-500 for units that failed between those ages, and 1500+ for those still running.",
  holds: "label",
  clues: [sure(holdsBands)],
};

const isTally = (column: DataColumn) =>
  isNumbers(column) && column.isWhole && !column.isMoney && !isNamedAsAge(column);

const UNITS: Role = {
  ...COUNT,
  clues: [likely((column) => isTally(column) && !(isIdentifier(column) && column.isRising))],
};

/** Beside ages of their own, the spans only sort the units. */
function explain(table: DataTable, roles: readonly Role[]): Assigned {
  const found = assign(table, roles);
  return table.columns.some(isNamedAsAge) ? heldAs(found, undefined) : found;
}

/** A row says only how many failed in its span. Anything more needs the age at which the others left. */
function questions(study: Study): Field[] {
  const [[units], table] = [study.data(UNITS), study.tableOf(BAND)];
  const tellsOfSurvivors = (column: DataColumn) =>
    (table &&
      column.kind === "text" &&
      !headingSays(column.heading, "cause") &&
      !holdsBands(column) &&
      tellsWhichFailed(column, table)) ||
    (isTally(column) && (namesTheUnfailed(column) || namesAllUnits(column.heading)));
  const telling = table?.columns.find(tellsOfSurvivors);
  const objection = telling
    ? `“${telling.name}” tells of units that had not failed within a span. Give each of those a row of its own, with its age as in 500+, and keep one column of units.`
    : units && (namesRunningTotal(units.heading) || namesShare(units.heading))
      ? "Choose a column with each span's own number of units, and no running total or share."
      : undefined;
  return objection ? [{ ...roleField(UNITS), objection }] : [];
}

function observe(study: Study): Observations {
  const spans = working("Start and end", call("READ.SPANS", study.column(BAND)), 2, "data");
  return {
    times: dataColumn("Last seen working", columnOf(spans, 1)),
    status: null,
    counts: study.column(UNITS),
    ends: dataColumn("Found failed", columnOf(spans, 2)),
  };
}

function sayBack(study: Study, source: string): Expr {
  const [band, count] = [BAND, UNITS].map((role) => study.data(role)[0]?.name);
  const counts = count ? ` “${count}” counts the units.` : "";
  return say`${unitsFrom(study, source)}${counts} ${whole(failures(study))} failed within their span of “${band}”; ${whole(survivors(study))}, whose span has no end, had not failed.`;
}

export function bandsWith(...extra: Role[]): RowArrangement {
  const roles = [BAND, ...extra, UNITS];
  return {
    id: "bands",
    label: "A span of ages in one cell, such as 250-500",
    tables: [{ label: "Your data", roles }],
    explain: (table) => explain(table, roles),
    questions,
    observe,
    lives: observedLives,
    failsAt: (study) => (row) => spanIn(study.data(BAND)[0].cells[row])?.end !== undefined,
    unit(study) {
      const [column] = study.data(BAND);
      const named =
        column &&
        valuesIn(column)
          .map((value) => spanIn(value)?.end?.unit)
          .find(Boolean);
      return named ?? unitInHeading(column?.heading ?? "") ?? "";
    },
    sayBack,
    cautions: (study) => [
      when(
        op(survivors(study), "=", 0),
        "Every span has an end, so every unit was read as failed. If others are still running, add a row such as 1500+ for them.",
      ),
    ],
  };
}
