// Answers given as text, as on a command line, turned into those of a draft.
import { parseDateText } from "../../functions/cells/dateText";
import { numberIn } from "../../functions/cells/options";
import { InputError } from "../../src/errors";
import { listed } from "../../src/wording";
import { columnLetters } from "../address";
import type { Plain } from "../cell";
import type { TypedAnswer } from "../findings";
import { keyOf } from "../reading/profile";
import type { DataTable } from "../reading/table";
import { withAnswers, withArrangement, withRole } from "./draft";
import { faultOf, type Answer, type Field, type NumberField, type RoleField } from "./field";
import { ARRANGEMENT_ID, fieldsAtHand, NO_COLUMN } from "./open";
import { Study, type Draft } from "./study";

function refuse(id: string, given: Plain, choices: readonly Plain[]): never {
  const shown = choices.slice(0, 20).map((choice) => `"${choice}"`);
  throw new InputError(`The answer ${id} cannot be "${given}". Use ${listed(shown, "or")}.`);
}

/** Finds each of the values given among `choices`, by any of its names. */
function chosen<T>(
  id: string,
  given: TypedAnswer,
  choices: readonly T[],
  namesOf: (choice: T) => Plain[],
): T[] {
  const find = (name: Plain) =>
    choices.find((choice) => keyOf(namesOf(choice)[0]) === keyOf(name)) ??
    choices.find((choice) => namesOf(choice).some((other) => keyOf(other) === keyOf(name)));
  const names =
    typeof given === "object"
      ? given
      : find(given) !== undefined
        ? [given]
        : String(given).split(String(given).includes("|") ? "|" : ",");
  return names.map(
    (name) =>
      find(name) ??
      refuse(
        id,
        name,
        choices.map((choice) => namesOf(choice)[0]),
      ),
  );
}

function columnsFor({ id, role }: RoleField, given: TypedAnswer, table?: DataTable): number[] {
  if (!table) throw new InputError(`The answer ${id} needs a table with "${role.label}".`);
  if (given === "" || (given === NO_COLUMN && !table.columns.some(({ name }) => name === given))) return [];
  const columns = chosen(id, given, table.columns, ({ name, index }) => [
    name,
    columnLetters(table.area.column + index),
  ]);
  if (columns.length > 1 && !role.several) throw new InputError(`The answer ${id} takes one column.`);
  return columns.map(({ index }) => index);
}

function numberFor({ is, shift = 0 }: NumberField, given: Plain): Plain {
  if (typeof given !== "string" || given === "") return given;
  const date = is === "date" ? parseDateText(given) : undefined;
  if (date) return date.dmy === date.mdy ? date.dmy - shift : given;
  const number = given.endsWith("%") ? Number(given.slice(0, -1)) / 100 : Number(given) || numberIn(given);
  return Number.isNaN(number) ? given : number;
}

function answerFor(field: Exclude<Field, RoleField>, given: TypedAnswer): Answer {
  if (field.kind === "marks") {
    const isNone = given === NO_COLUMN && !field.values.some(({ value }) => value === given);
    const values = isNone ? [] : chosen(field.id, given, field.values, ({ value }) => [value]);
    return field.values.map((tally) => [tally.value, values.includes(tally)]);
  }
  const one = typeof given === "object" ? given.join() : given;
  if (field.kind === "choice")
    return chosen(field.id, [one], field.choices, ({ value, label }) => [value, label])[0].value;
  const answer = field.kind === "number" ? numberFor(field, one) : String(one);
  const fault = faultOf({ ...field, objection: undefined }, answer);
  const asDate = field.kind === "number" && field.is === "date" ? " Write it as 2026-10-31." : "";
  if (fault) throw new InputError(`The answer ${field.id} cannot be "${one}". ${fault}${asDate}`);
  return answer;
}

/** Gives a draft the answers, each as soon as its question comes up. `unasked` are those whose question never did. */
export function withTypedAnswers(
  start: Draft,
  answers: Readonly<Record<string, TypedAnswer>>,
  tables: readonly DataTable[],
) {
  const { [ARRANGEMENT_ID]: layout, ...others } = answers;
  const { arrangements } = start.analysis;
  let draft =
    layout === undefined
      ? start
      : withArrangement(
          start,
          chosen(ARRANGEMENT_ID, layout, arrangements, ({ id, label }) => [id, label])[0],
          tables,
        );
  const waiting = new Map(Object.entries(others));
  for (;;) {
    const study = new Study(draft);
    const field = fieldsAtHand(study).find(({ id }) => waiting.has(id));
    if (!field) return { draft, unasked: [...waiting.keys()] };
    const given = waiting.get(field.id) ?? "";
    waiting.delete(field.id);
    draft =
      field.kind === "role"
        ? withRole(draft, field.role, columnsFor(field, given, study.tableOf(field.role)))
        : withAnswers(draft, { [field.id]: answerFor(field, given) });
  }
}
