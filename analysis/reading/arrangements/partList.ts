// A row for each life: its machine, its part, its age and whether it failed.
import { namesAsset, namesIdentifier, namesPart } from "../../../functions/cells/vocabulary/recordWords";
import type { Study } from "../../answers/study";
import { call, dataColumn, when, whereFilled, working, type Expr } from "../../formula/expr";
import { say } from "../../formula/words";
import { assign, columnFor, heldAs, type Assigned } from "../assign";
import { couldBeLives, countOfValues, examined, isNamedAsAge, isNumbers, keyAt } from "../columnKinds";
import type { Role } from "../role";
import { keptRows, showsAny } from "../rows";
import type { DataColumn, DataTable } from "../table";
import { leftCensoredIn, livesInWords, marksBeside, type FleetArrangement, type FleetCells } from "./fleets";
import { asLetters, valuesOfRemovals } from "./marks";
import { asLives } from "./observations";
import { AGE, STATUS } from "./roles";

const MACHINE: Role = {
  id: "machine",
  label: "Machine",
  hint: "Its name or number.",
  holds: "label",
  headings: namesAsset,
};
const PART: Role = {
  id: "part",
  label: "Part",
  hint: "The kind of part, such as bearing or seal.",
  holds: "label",
  headings: namesPart,
};
const ROLES = [MACHINE, PART, AGE, STATUS];

const pairsIn = (a: DataColumn, b: DataColumn, rows: readonly number[]) =>
  new Set(rows.map((row) => `${keyAt(a, row)}\n${keyAt(b, row)}`)).size;

const MOST_LABELS_TRIED = 10;
/** So that a part that is added to the list later blocks no spill. */
const SPARE_COLUMNS = 5;

/** The two columns that cross as machines and parts do: most pairs of their values occur, and each about once. */
function crossedColumns(table: DataTable): [DataColumn, DataColumn] | undefined {
  const rows = examined(table);
  const labels = table.columns
    .filter(
      (column) => column.kind === "text" || (isNumbers(column) && column.isWhole && !isNamedAsAge(column)),
    )
    .map((column) => ({ column, values: new Set(rows.map((row) => keyAt(column, row))).size }))
    .filter(({ values }) => values > 1 && values < 0.75 * rows.length)
    .slice(0, MOST_LABELS_TRIED);
  const crossings = labels.flatMap((a, i) =>
    labels.slice(i + 1).flatMap((b) => {
      const pairs = pairsIn(a.column, b.column, rows);
      const filled = pairs / (a.values * b.values);
      return pairs >= 0.9 * rows.length && filled >= 0.4 ? [{ a, b, filled }] : [];
    }),
  );
  const [best] = crossings.sort((x, y) => y.filled - x.filled);
  return best && [best.a.column, best.b.column];
}

/** Above 0 for a heading of parts, and below 0 for one of machines. */
const leaning = ({ heading }: DataColumn) =>
  namesPart(heading) ? 1 : namesAsset(heading) || namesIdentifier(heading) ? -1 : 0;

function explain(table: DataTable): Assigned {
  const crossed = crossedColumns(table);
  if (!crossed) {
    // With several lives of a part in one machine, only the headings tell.
    const found = assign(table, [PART, MACHINE, AGE, STATUS]);
    const isNamed = (role: Role) => role.headings?.(columnFor(found, role, table)?.heading ?? "");
    return isNamed(MACHINE) && isNamed(PART) ? found : heldAs(found, "possible");
  }
  // A fleet has more machines than a machine has parts, as a rule.
  const [machine, part] = crossed.sort(
    (a, b) => leaning(a) - leaning(b) || countOfValues(b) - countOfValues(a),
  );
  const given = { [MACHINE.id]: [machine.index], [PART.id]: [part.index] };
  const first = assign(table, ROLES, given);
  // Lives that carry their own marks need no status, so a doubtful one is not asked about.
  const isSettled = columnFor(first, AGE, table)?.hasMarks && first.doubts[STATUS.id];
  const found = isSettled ? assign(table, ROLES, { ...given, [STATUS.id]: [] }) : first;
  const isNamed = leaning(machine) !== leaning(part);
  const lives = table.columns.filter((column) => !crossed.includes(column) && couldBeLives(column, table));
  const isOpen = !isNamed && countOfValues(machine) < 2 * countOfValues(part);
  const doubts = isOpen ? { ...found.doubts, [PART.id]: [part.index, machine.index] } : found.doubts;
  return heldAs(
    { ...found, doubts },
    isNamed || lives.length === 1 || table.rows.length >= 30 ? "sure" : "possible",
  );
}

/** F or S for each life, or an omitted argument. A life that is marked in its cell needs none. */
function letters(study: Study): Expr {
  if (!study.has(STATUS)) return null;
  const [age, status] = [study.column(AGE), asLetters(study, STATUS, study.column(STATUS))];
  return study.once("letters", () =>
    dataColumn(
      "Failed or suspended",
      study.data(AGE)[0].hasMarks ? when(call("ISNUMBER", age), status) : whereFilled(age, status),
    ),
  );
}

const rowsWithLife = (study: Study) => keptRows(study, 0).filter((row) => study.data(AGE)[0].values[row] > 0);

/** Whether a machine has several lives of one part. */
function hasRepeats(study: Study): boolean {
  const rows = rowsWithLife(study);
  return study.once(
    "repeats",
    () => pairsIn(study.data(MACHINE)[0], study.data(PART)[0], rows) < rows.length,
  );
}

function fleet(study: Study): FleetCells {
  const parts = new Set(rowsWithLife(study).map((row) => keyAt(study.data(PART)[0], row))).size;
  const laidOut = (status: Expr) =>
    call(
      "PCA.TABLE",
      ...[MACHINE, PART, AGE].map((role) => study.column(role)),
      status,
      hasRepeats(study) || null,
    );
  const lives = working("Lives", laidOut(letters(study)), parts + 1 + SPARE_COLUMNS);
  const removals = study.has(STATUS) ? valuesOfRemovals(study, STATUS) : [];
  // With the removals as failures, only the parts in service are left as text.
  const inService = laidOut(
    when(
      showsAny(study.column(STATUS), removals),
      when(call("ISNUMBER", study.column(AGE)), "F"),
      letters(study),
    ),
  );
  return {
    lives,
    status: null,
    removed: removals.length > 0 ? call("ISNUMBER", inService) : null,
    rows: call("ROWS", lives),
    hasNames: true,
    parts,
    isUnfinished: true,
  };
}

function check(study: Study) {
  const [[age], ...labels] = [AGE, MACHINE, PART].map((role) => study.data(role));
  return (row: number) => {
    const column = labels.flat().find((label) => keyAt(label, row) === "");
    return column
      ? { column, message: "is empty. Name the machine and the part of every life." }
      : leftCensoredIn([age], row);
  };
}

function sayBack(study: Study, source: string): Expr {
  const [machine, part, age, status] = ROLES.map((role) => study.data(role)[0]?.name);
  const told = `“${machine}” names the machine, “${part}” the part, and “${age}” is its life${status ? `; “${status}” tells which failed` : ""}`;
  return say`From ${source}, a row for each life. ${told}. ${livesInWords(study, status ? STATUS : undefined)}`;
}

export const partList: FleetArrangement = {
  id: "part list",
  label: "A row for each part's life",
  tables: [{ label: "Your data", roles: ROLES }],
  explain,
  questions: (study) => (study.has(STATUS) ? [marksBeside(study, STATUS, study.data(AGE))] : []),
  check,
  lives: (study) => asLives(call("LIFE.DATA", study.column(AGE), letters(study))),
  fleet,
  unit: (study) => study.data(AGE)[0]?.unit ?? "",
  sayBack,
  cautions: (study) =>
    hasRepeats(study)
      ? [
          "Some machines list a part more than once. The second lives count as a further machine, such as “7 (2)”, so keep the list in order of time.",
        ]
      : [],
};
