import type { Assignment, Role } from "../reading/role";
import { firstDataRow, spareRows, type DataColumn, type DataTable } from "../reading/table";
import { call, dataColumn, op, when, whereFilled, type Expr, type Input, type Source } from "../formula/expr";
import type { Area } from "../address";
import type { Cell, Plain } from "../cell";
import type { Analysis, Arrangement } from "../questions/analysis";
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

/** Everything that the user has told the wizard. */
export interface Draft {
  readonly analysis: Analysis;
  readonly arrangement?: Arrangement;
  /** One for each of the arrangement's tables. */
  readonly tables: readonly (DataTable | undefined)[];
  readonly roles: Assignment;
  readonly answers: Answers;
  readonly title?: string;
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
function cellsAsWatched(column: DataColumn): readonly Cell[] {
  const cells = withBlankRow.get(column) ?? column.cells.concat("");
  withBlankRow.set(column, cells);
  return cells;
}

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

  get questions(): Field[] {
    return this.once("questions", () => this.draft.arrangement?.questions(this) ?? []);
  }

  get options(): Field[] {
    return this.once("options", () => this.draft.analysis.options(this));
  }

  get dateShift(): number {
    return this.draft.tables.find(Boolean)?.dateShift ?? 0;
  }

  /** The data as a `LIFE.DATA` table. */
  get lives(): Expr {
    return this.once("lives", () => this.draft.arrangement?.lives(this) ?? null);
  }

  answer(field: InputField): Plain;
  answer(field: Exclude<Field, RoleField>): Answer;
  answer(field: Exclude<Field, RoleField>): Answer {
    if (field.kind === "marks") return this.marks(field);
    return this.draft.answers[field.id] ?? field.initial ?? "";
  }

  marks(field: MarksField) {
    return currentMarks(field, this.draft.answers[field.id]);
  }

  fault(field: Field): string | undefined {
    if (field.kind !== "role") return faultOf(field, this.answer(field));
    const least = field.role.several ?? 1;
    if (this.data(field.role).length >= least) return field.objection;
    return least === 1 ? "Choose a column." : `Choose ${least} columns or more.`;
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

  tableOf(role: Role): DataTable | undefined {
    const { arrangement, tables } = this.draft;
    return tables[arrangement?.tables.findIndex(({ roles }) => roles.some(({ id }) => id === role.id)) ?? -1];
  }

  /** The columns that play `role`, as they were read. */
  data(role: Role): DataColumn[] {
    const table = this.tableOf(role);
    return table ? (this.draft.roles[role.id] ?? []).map((index) => table.columns[index]) : [];
  }

  has(role: Role): boolean {
    return this.data(role).length > 0;
  }

  /**
   * The columns that play `role`, with `""` in empty cells, which Excel may otherwise deliver as 0. The
   * defined name includes the heading, so that a row inserted right under it is inside the name.
   */
  columns(role: Role, heading: "keep heading" | "blank heading" = "blank heading"): Expr[] {
    return this.once(`${heading} ${role.id}`, () =>
      this.sources(role).map(({ source, table }, index) => {
        const filled = whereFilled(source, source);
        const isHeading = op(call("SEQUENCE", call("ROWS", source)), "=", firstDataRow(table));
        const hidesHeading = table.hasHeader && heading === "blank heading";
        return dataColumn(this.data(role)[index].name, hidesHeading ? when(isHeading, "", filled) : filled);
      }),
    );
  }

  /** The one column that plays `role`, or an omitted argument. */
  column(role: Role): Expr {
    return this.columns(role)[0] ?? null;
  }

  private sources(role: Role): Binding[] {
    return this.once(`sources ${role.id}`, () => {
      const table = this.tableOf(role);
      if (!table) return [];
      const roles = this.draft.arrangement?.tables.flatMap(({ roles }) => roles) ?? [];
      const spare = spareRows(table, roles.flatMap((other) => this.data(other)).length);
      const bindings = (this.draft.roles[role.id] ?? []).map((index, position): Binding => {
        const key = role.several ? `${role.id}${position + 1}` : role.id;
        const [area, column] = [table.area, table.columns[index]];
        return {
          source: { kind: "source", key, cells: spare.rows > 0 ? cellsAsWatched(column) : column.cells },
          canOverflow: !spare.isHemmedIn,
          role,
          table,
          area: { ...area, column: area.column + index, columns: 1, rows: area.rows + spare.rows },
        };
      });
      this.bindings.push(...bindings);
      return bindings;
    });
  }
}
