import type { Area } from "../address";
import type { Cell, Plain } from "../cell";
import { call, dataColumn, op, when, whereFilled, type Expr, type Input, type Source } from "../formula/expr";
import type { Analysis } from "../questions/analysis";
import type { Arrangement } from "../reading/arrangement";
import type { Doubts } from "../reading/assign";
import { asHeld, notationQuestions } from "../reading/notation";
import type { Assignment, Role } from "../reading/role";
import { breaksRole, filterQuestions, isKept, rowRoles } from "../reading/rows";
import { firstDataRow, spareRows, type DataColumn, type DataTable } from "../reading/table";
import {
  currentMarks,
  faultOf,
  type Answer,
  type Answers,
  type ChoiceField,
  type Field,
  type MarksField,
  type NumberField,
  type RoleField,
  type TextField,
} from "./field";

/** Everything that the user has told the wizard, and what it made of their tables. */
export interface Draft {
  readonly analysis: Analysis;
  readonly arrangement?: Arrangement;
  /** One for each of the arrangement's tables. */
  readonly tables: readonly (DataTable | undefined)[];
  readonly roles: Assignment;
  readonly answers: Answers;
  readonly title?: string;
  /** Roles that the sheet leaves open, until the user settles them. */
  readonly doubts?: Doubts;
  /** Other arrangements that explain the tables as well, until the user chooses. */
  readonly rivals?: readonly Arrangement[];
  /** It was first stored in version 1, and keeps the reading that it had then. */
  readonly isReleased?: boolean;
}

export type InputField = ChoiceField | NumberField | TextField;

/** A column that the report reads, and the cells that its defined name is to cover. */
export interface Binding {
  readonly source: Source;
  readonly role: Role;
  readonly table: DataTable;
  readonly area: Area;
  /** The data can outgrow the name, since nothing stands under its last spare row. */
  readonly canOverflow: boolean;
}

const withBlankRow = new WeakMap<DataColumn, readonly Cell[]>();

/** The preview sees one of the spare rows, so that it reads the data just as the sheet will. */
export function cellsAsWatched(column: DataColumn, table: DataTable): readonly Cell[] {
  if (spareRows(table, 1).rows === 0) return column.cells;
  const cells = withBlankRow.get(column) ?? column.cells.concat("");
  withBlankRow.set(column, cells);
  return cells;
}

/** The roles of the columns of one of an arrangement's tables, with those that choose its rows. */
export const rolesAt = (arrangement: Arrangement, place: number): Role[] => [
  ...arrangement.tables[place].roles,
  ...rowRoles(place),
];

/** A draft as an analysis sees it: answers as values or input cells, and columns as formulas. */
export class Study {
  readonly inputs = new Map<Input, InputField>();
  readonly bindings: Binding[] = [];
  private readonly made = new Map<string, unknown>();

  constructor(readonly draft: Draft) {}

  /** Makes something once, so that all who ask share one place on the sheet. */
  once<T>(key: string, make: () => T): T {
    if (!this.made.has(key)) this.made.set(key, make());
    return this.made.get(key) as T;
  }

  /** What must be known to turn the columns into lives. */
  get questions(): Field[] {
    const { arrangement } = this.draft;
    return this.once("questions", () =>
      arrangement ? [...notationQuestions(this), ...arrangement.questions(this)] : [],
    );
  }

  /** Which rows are meant. */
  get filters(): Field[] {
    return this.once("filters", () => this.draft.tables.flatMap((_, place) => filterQuestions(this, place)));
  }

  get options(): Field[] {
    return this.once("options", () => this.draft.analysis.options(this));
  }

  get dateShift(): number {
    return Math.max(0, ...this.draft.tables.map((table) => table?.dateShift ?? 0));
  }

  /** The data as a `LIFE.DATA` table. */
  get lives(): Expr {
    return this.once("lives", () => this.draft.arrangement?.lives(this) ?? null);
  }

  answer(field: InputField): Plain;
  answer(field: Exclude<Field, RoleField>): Answer;
  answer(field: Exclude<Field, RoleField>): Answer {
    if (field.kind === "marks") return this.marks(field);
    const { answers, isReleased } = this.draft;
    return answers[field.id] ?? (isReleased ? field.released?.answer : undefined) ?? field.initial ?? "";
  }

  marks(field: MarksField) {
    return currentMarks(field, this.draft.answers[field.id]);
  }

  fault(field: Field): string | undefined {
    if (field.kind !== "role") return faultOf(field, this.answer(field));
    const least = field.role.several ?? 1;
    if (this.data(field.role).length >= least || field.role.none) return field.objection;
    return least === 1 ? "Choose a column." : `Choose ${least} columns or more.`;
  }

  /** Whether the sheet left a field open and the user has not yet answered it. It may have a suggestion. */
  isOpen(field: Field): boolean {
    if (field.kind === "role") return this.draft.doubts?.[field.id] !== undefined;
    return field.ask !== undefined && this.draft.answers[field.id] === undefined && !this.draft.isReleased;
  }

  /** The answer as a cell of the report that its reader may change. */
  input(field: InputField): Input {
    return this.once(`input ${field.id}`, () => {
      const input: Input = { kind: "input", value: this.answer(field) };
      this.inputs.set(input, field);
      return input;
    });
  }

  /** An input that may be empty, which Excel would pass on as 0. */
  optionalInput(field: NumberField): Expr {
    return whereFilled(this.input(field), this.input(field));
  }

  /** Which of the arrangement's tables has `role`; −1 if none has. */
  placeOf(role: Role): number {
    const { arrangement, tables } = this.draft;
    return arrangement
      ? tables.findIndex((_, i) => rolesAt(arrangement, i).some(({ id }) => id === role.id))
      : -1;
  }

  tableOf(role: Role): DataTable | undefined {
    return this.draft.tables[this.placeOf(role)];
  }

  /** The columns that play `role`, as they were read. */
  data(role: Role): DataColumn[] {
    const table = this.tableOf(role);
    if (!table) return [];
    const isBreaks = role.id === breaksRole(this.placeOf(role)).id;
    const breaks = table.breaks && !this.draft.isReleased ? [table.breaks.column] : [];
    return (isBreaks ? breaks : (this.draft.roles[role.id] ?? [])).map((index) => table.columns[index]);
  }

  has(role: Role): boolean {
    return this.data(role).length > 0;
  }

  /**
   * The columns that play `role`, with numbers and dates read however they were typed. Empty cells, which Excel
   * may otherwise deliver as 0, and the rows that are not meant hold `""`. The defined name includes the heading,
   * so that a row inserted right under it is inside the name.
   */
  columns(role: Role, heading: "keep heading" | "blank heading" = "blank heading"): Expr[] {
    return this.once(`${heading} ${role.id}`, () =>
      this.sources(role).map(({ source, table }, index) => {
        const [column, kept] = [this.data(role)[index], isKept(this, this.placeOf(role))];
        const filled = this.asWritten(source, column);
        const meant = kept ? when(kept, filled) : filled;
        const isHeading = op(call("SEQUENCE", call("ROWS", source)), "=", firstDataRow(table));
        const held = asHeld(this, role, column, table.hasHeader ? when(isHeading, "", meant) : meant);
        const showsHeading = table.hasHeader && heading === "keep heading";
        return dataColumn(column.name, showsHeading ? when(isHeading, filled, held) : held);
      }),
    );
  }

  /** The one column that plays `role`, or an omitted argument. */
  column(role: Role): Expr {
    return this.columns(role)[0] ?? null;
  }

  /** A column's cells with `""` in the empty ones, or the label of their block. */
  asWritten(source: Source, { name, isFilledDown }: DataColumn): Expr {
    const filled = whereFilled(source, source);
    if (!isFilledDown || this.draft.isReleased) return filled;
    return this.once(`filled ${source.key}`, () =>
      dataColumn(`${name}, in every row`, call("READ.LABELS", filled)),
    );
  }

  /** The cells of the columns that play `role`, just as they stand. */
  sources(role: Role): Binding[] {
    return this.once(`sources ${role.id}`, () => {
      const table = this.tableOf(role);
      if (!table) return [];
      const roles = this.draft.arrangement?.tables.flatMap(({ roles }) => roles) ?? [];
      const spare = spareRows(table, roles.flatMap((other) => this.data(other)).length);
      const bindings = this.data(role).map((column, position): Binding => {
        const key = role.several ? `${role.id}${position + 1}` : role.id;
        const { area } = table;
        return {
          source: { kind: "source", key, cells: cellsAsWatched(column, table) },
          canOverflow: !spare.isHemmedIn,
          role,
          table,
          area: { ...area, column: area.column + column.index, columns: 1, rows: area.rows + spare.rows },
        };
      });
      this.bindings.push(...bindings);
      return bindings;
    });
  }
}
