// A register of lives, with the columns that might explain them.
import { headingSays } from "../../../functions/cells/vocabulary/headings";
import { namesOtherStress, namesTemperature } from "../../../functions/cells/vocabulary/measureWords";
import {
  namesGroup,
  namesIdentifier,
  namesOtherTime,
  namesRemark,
} from "../../../functions/cells/vocabulary/recordWords";
import type { ChoiceField } from "../../answers/field";
import type { Study } from "../../answers/study";
import { call, op, when, type Expr } from "../../formula/expr";
import { livesWith } from ".";
import {
  countOfValues,
  filledValues,
  isConstant,
  isIdentifier,
  isNamedAsAge,
  isNumbers,
  repeats,
} from "../columnKinds";
import { wordMeaning } from "../meanings";
import { explain } from "../readings";
import type { Role } from "../role";
import { mostly } from "../statusClues";
import type { DataColumn, DataTable } from "../table";
import { beside, type RowArrangement } from "./observations";

const FACTORS: Role = {
  id: "factors",
  label: "Factors",
  hint: "What might make a difference, and was known before the unit failed: supplier, site, load, temperature.",
  holds: "label",
  several: 1,
  clues: [],
};

const MOST_LEVELS = 30;
const MOST_SUGGESTED = 8;

/** What is only known after a failure, such as its cause or its cost, would seem to explain it. */
function couldBeFactor(column: DataColumn, table: DataTable): boolean {
  const { heading } = column;
  if (column.filled < table.rows.length / 2 || isConstant(column) || namesRemark(heading)) return false;
  if (headingSays(heading, "cause") || headingSays(heading, "status") || namesOtherTime(heading))
    return false;
  const hasLevels = 2 * countOfValues(column) <= column.filled / 2 && countOfValues(column) <= MOST_LEVELS;
  if (column.kind === "text")
    return (hasLevels || (repeats(column) && namesGroup(heading))) && !isHappening(column);
  return (
    isNumbers(column) && !column.isMoney && !isNamedAsAge(column) && (hasLevels || !isIdentifier(column))
  );
}

const isHappening = (column: DataColumn) => countOfValues(column) > 2 && mostly(column, wordMeaning);

/** The lives are found first, and the factors among the columns that are left. */
function withFactors(arrangement: RowArrangement, bare: RowArrangement): RowArrangement {
  return {
    ...arrangement,
    explain(table, place) {
      const found = explain(bare, table, place);
      if (!arrangement.tables[place].roles.some(({ id }) => id === FACTORS.id)) return found;
      const taken = Object.values(found.roles).flat();
      const left = table.columns.filter(
        (column) => !taken.includes(column.index) && couldBeFactor(column, table),
      );
      const roles = { ...found.roles, [FACTORS.id]: left.slice(0, MOST_SUGGESTED).map(({ index }) => index) };
      return { ...found, roles, sureness: left.length > 0 ? found.sureness : undefined };
    },
    questions: (study) => [
      ...arrangement.questions(study),
      ...study.data(FACTORS).flatMap((column) => kindField(column) ?? []),
    ],
  };
}

const BARE = livesWith({ ...FACTORS, optional: true });

export const REGISTERS = livesWith(FACTORS).map((arrangement, i) => withFactors(arrangement, BARE[i]));

/** The id of an answer about one factor. It follows the column's name, and can be typed on a command line. */
export const idFor = (stem: string, { name }: DataColumn) =>
  stem + name.replace(/\W/gu, (sign) => (/\p{L}/u.test(sign) ? `_${sign.codePointAt(0)}` : ""));

/** A few whole numbers may be amounts, or only the names of lines or lots. */
function kindField(column: DataColumn): ChoiceField | undefined {
  const { heading, name } = column;
  const count = countOfValues(column);
  if (!isNumbers(column) || !column.isWhole || count > MOST_LEVELS || !repeats(column)) return undefined;
  const isAmount = namesTemperature(heading) || namesOtherStress(heading);
  const isName = !isAmount && (namesGroup(heading) || namesIdentifier(heading));
  const isCountedOff =
    !isAmount && count > 2 && column.least <= 1 && column.most - column.least + 1 === count;
  const samples = (filledValues(column) ?? []).slice(0, 3).map(({ value }) => String(value));
  return {
    kind: "choice",
    id: idFor("kindOf", column),
    label: `The numbers in “${name}” are`,
    ask:
      isCountedOff && !isName
        ? `Are the numbers in “${name}” (${samples.sort().join(", ")}) amounts, or only names?`
        : undefined,
    initial: isName || isCountedOff ? "names" : "amounts",
    advanced: isAmount,
    choices: [
      { value: "amounts", label: "Amounts: 2 lies between 1 and 3" },
      { value: "names", label: "Names, as of lines or lots" },
    ],
  };
}

/** A factor as the worksheet functions take it. `levels` are absent for an amount. */
export interface FactorColumn {
  readonly column: DataColumn;
  readonly cells: Expr;
  /** The commonest first. */
  readonly levels?: readonly string[];
}

export function factorColumns(study: Study): FactorColumn[] {
  return study.once("factor columns", () =>
    study.data(FACTORS).map((column, i) => {
      const [raw, field] = [beside(study, FACTORS)[i], kindField(column)];
      const values = (filledValues(column) ?? []).map(({ value }) => value);
      if (!isNumbers(column))
        return { column, cells: raw, levels: column.kind === "date" ? undefined : values.map(String) };
      const read = column.isTyped ? call("READ.NUMBERS", raw, column.convention ?? null) : raw;
      if (!field || study.answer(field) === "amounts") return { column, cells: read };
      // A number is a name only as text that is no number.
      const cells = when(call("ISNUMBER", read), op("#", "&", read), read);
      return { column, cells, levels: values.map((value) => `#${value}`) };
    }),
  );
}
