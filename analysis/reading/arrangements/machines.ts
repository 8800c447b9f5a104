// A row for each machine, and a column of lives for each part.
import { isLabel } from "../../../functions/cells/column";
import { roleField, type ChoiceField, type Field } from "../../answers/field";
import type { Study } from "../../answers/study";
import { call, op, sideBySide, when, whereFilled, working, type Expr } from "../../formula/expr";
import { say } from "../../formula/words";
import type { Assigned } from "../assign";
import { shown } from "../columnKinds";
import type { Role } from "../role";
import { showsAny } from "../rows";
import type { DataColumn, DataTable } from "../table";
import {
  leftCensoredIn,
  livesInWords,
  marksBeside,
  someOf,
  type FleetArrangement,
  type FleetCells,
} from "./fleets";
import { asLetters, valuesMarked, valuesOfRemovals } from "./marks";
import { asLives } from "./observations";
import { isSurelyStatus, partColumns, partsOfStatuses } from "./partColumns";
import { partList } from "./partList";
import { NAME, STATUS } from "./roles";

const PARTS: Role = {
  id: "parts",
  label: "Lives of the parts",
  hint: "A column for each part. Write 7000+ for one that is still running, and leave an unknown life empty.",
  holds: "age",
  several: 2,
};

const MARKS: Role = {
  ...STATUS,
  id: "marks",
  label: "Columns that tell which",
  hint: "One for each part, under its name or in the same order as the lives.",
  several: 1,
  later: true,
};

const MACHINE: Role = { ...NAME, label: "Machine", hint: "Only for naming machines in the report." };

function explain(table: DataTable): Assigned {
  const { parts, statuses, name, isDoubtful } = partColumns(table);
  const places = (columns: readonly DataColumn[]) => columns.map(({ index }) => index);
  const isList = partList.explain?.(table, 0).sureness === "sure";
  // Any two columns of numbers could be parts, so only unfinished lives or a machine's name make it sure.
  const isAttested =
    statuses.length > 0 || parts.some(({ hasMarks }) => hasMarks) || (name && parts.length > 2);
  return {
    roles: {
      [PARTS.id]: places(parts),
      [MARKS.id]: places(statuses),
      [MACHINE.id]: places(name ? [name] : []),
    },
    doubts: isDoubtful ? { [PARTS.id]: places(parts) } : {},
    sureness: parts.length < 2 ? undefined : isList ? "possible" : isAttested ? "sure" : "likely",
  };
}

const hasMarkedCells = (study: Study) => study.data(PARTS).some(({ hasMarks }) => hasMarks);

const outcomeField = (study: Study): ChoiceField => ({
  kind: "choice",
  id: "partsOutcome",
  label: "Did every part fail?",
  spread: true,
  initial: study.has(MARKS) ? "status" : "all",
  choices: [
    {
      value: "all",
      label: hasMarkedCells(study)
        ? "All but those marked with + or >"
        : "Yes: every life ended in a failure",
    },
    { value: "status", label: "No: other columns tell which were still working, or were changed early" },
  ],
});

const hasStatus = (study: Study) => study.answer(outcomeField(study)) === "status";

/** The part of each status column. */
function partsWithStatus(study: Study): readonly DataColumn[] | undefined {
  const [statuses, parts] = [study.data(MARKS), study.data(PARTS)];
  // Version 1 went by their order alone.
  const isInOrder = study.draft.isReleased && statuses.length === parts.length;
  return isInOrder ? parts : statuses.length > 0 ? partsOfStatuses(statuses, parts) : undefined;
}

const UNFINISHED: ChoiceField = {
  kind: "choice",
  id: "unfinishedLives",
  label: "In the components, lives that did not end in a failure are",
  spread: true,
  initial: "estimated",
  choices: [
    { value: "estimated", label: "Estimated from the machine's other parts" },
    { value: "failures", label: "Taken as failures, which misleads" },
  ],
  released: {
    answer: "failures",
    misleads:
      "The components take suspended lives as failures, which distorts their shares and the typical life.",
  },
};

const mayBeNaive = (study: Study) =>
  Boolean(study.draft.isReleased) && hasStatus(study) && valuesMarked(study, MARKS, false).length > 0;

function questions(study: Study): Field[] {
  if (!hasStatus(study)) return [outcomeField(study)];
  const parts = partsWithStatus(study);
  const objection = parts ? undefined : `Choose ${study.data(PARTS).length} columns, one for each part.`;
  return [
    outcomeField(study),
    { ...roleField(MARKS), objection },
    ...(parts ? [marksBeside(study, MARKS, parts)] : []),
    ...(parts && mayBeNaive(study) ? [UNFINISHED] : []),
  ];
}

/** The status cells of the parts, after any `first` columns, as `read` makes them; `other` for a part with none. */
function statusBlock(study: Study, first: Expr[], read: (cells: Expr) => Expr, other: Expr): Expr {
  const [owners, columns] = [partsWithStatus(study) ?? [], study.columns(MARKS)];
  const places = study.data(PARTS).map((part) => owners.indexOf(part));
  const cells = read(sideBySide([...first, ...places.map((place) => columns[place] ?? "")]));
  if (!places.includes(-1)) return cells;
  return when(sideBySide([...first.map(() => true), ...places.map((place) => place >= 0)]), cells, other);
}

/** F or S for each life, or an omitted argument. A life that is marked in its cell needs none. */
function letters(study: Study, first: Expr[]): Expr {
  if (!hasStatus(study)) return null;
  const lives = sideBySide([...first, ...study.columns(PARTS)]);
  const block = statusBlock(study, first, (cells) => asLetters(study, MARKS, cells), "F");
  const known = when(op(lives, "=", 0), "", block);
  return hasMarkedCells(study) ? when(call("ISNUMBER", lives), known) : whereFilled(lives, known);
}

/** The lives under their parts' names. A part number would read as a life, so it gets a word before it. */
function headedLives(study: Study, rows: Expr): Expr[] {
  const hasHeader = study.tableOf(PARTS)?.hasHeader;
  const headed = (heading: string, column: Expr) => when(op(call("SEQUENCE", rows), "=", 1), heading, column);
  const parts = study.columns(PARTS, "keep heading").map((column, k) => {
    const { heading, name, cells } = study.data(PARTS)[k];
    const isAsWritten = !hasHeader || (isLabel(heading) && String(cells[0]).trim() === heading);
    return isAsWritten ? column : headed(isLabel(name) ? name : `part ${name}`, column);
  });
  return hasHeader && study.has(MACHINE) ? [headed("machine", study.column(MACHINE)), ...parts] : parts;
}

function fleet(study: Study): FleetCells {
  const parts = study.data(PARTS);
  const rows = call("ROWS", study.sources(PARTS)[0].source);
  const columns = headedLives(study, rows);
  const first = columns.length > parts.length ? [""] : [];
  const removals = hasStatus(study) ? valuesOfRemovals(study, MARKS) : [];
  const block = (title: string, value: Expr) => value && working(title, value, columns.length, "data");
  return {
    lives: block("Lives", sideBySide(columns)),
    status: block("Failed or suspended", letters(study, first)),
    removed:
      removals.length > 0 ? statusBlock(study, first, (cells) => showsAny(cells, removals), false) : null,
    rows,
    hasNames: first.length > 0,
    parts: parts.length,
    isUnfinished:
      hasStatus(study) || parts.some(({ hasMarks, gaps, least }) => hasMarks || gaps > 0 || least === 0),
    isNaive: mayBeNaive(study) && study.answer(UNFINISHED) === "failures",
  };
}

function sayBack(study: Study, source: string): Expr {
  const names = (role: Role) => someOf(study.data(role).map(({ name }) => `“${shown(name)}”`));
  const told = [
    study.has(MACHINE) ? ` ${names(MACHINE)} names the machines.` : "",
    hasStatus(study) ? ` ${names(MARKS)} tell which failed.` : "",
    hasMarkedCells(study) ? " A life with + or > had not ended." : "",
  ];
  return say`From ${source}, a row for each machine. The parts are ${names(PARTS)}.${told.join("")} ${livesInWords(study, hasStatus(study) ? MARKS : undefined)}`;
}

function cautions(study: Study): string[] {
  const [parts, table] = [study.data(PARTS), study.tableOf(PARTS)];
  const units = [...new Set(parts.flatMap(({ unit }) => unit ?? []))];
  const takesAllAsFailed = table && !hasStatus(study) && !hasMarkedCells(study) && !study.draft.isReleased;
  const unread = takesAllAsFailed && table.columns.find((column) => isSurelyStatus(column, table));
  return [
    units.length > 1
      ? `The parts' lives are in ${someOf(units)}, so those of the machine mean nothing. Convert them to one unit.`
      : "",
    unread
      ? `Every life counts as a failure, though “${shown(unread.name)}” looks like a status. Mark each life that has not ended as 7000+.`
      : "",
  ];
}

export const machines: FleetArrangement = {
  id: "machines",
  label: "A column for each part",
  tables: [{ label: "Your data", roles: [PARTS, MARKS, MACHINE] }],
  explain,
  questions,
  check: (study) => (row) => leftCensoredIn(study.data(PARTS), row),
  lives: (study) => asLives(call("LIFE.DATA", sideBySide(study.columns(PARTS)), letters(study, []))),
  fleet,
  unit: (study) =>
    study.data(PARTS).find(({ unit, duration }) => unit && !(duration && study.draft.isReleased))?.unit ?? "",
  sayBack,
  cautions,
};
