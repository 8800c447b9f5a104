// What the group comparison says on the strength of a distribution.
import type { Study } from "../../answers/study";
import {
  call,
  cells,
  columnOf,
  corner,
  lookUp,
  op,
  orElse,
  sideBySide,
  when,
  working,
  type Expr,
} from "../../formula/expr";
import type { Table } from "../../report/report";
import { contains } from "../../formula/words";
import { plainDistribution } from "../shared/fit";
import { CONFIDENCE } from "../shared/lives";

/** Both have two parameters, so the tables keep their columns when the reader picks the other. */
export const DISTRIBUTION = plainDistribution(2);

export interface ShownGroup {
  readonly name: string;
  readonly lives: Expr;
  /** An error for a group that cannot be fitted. */
  readonly model: Expr;
}

/** `grouped` holds the arguments `groups, times, status, counts`. */
export function equalityTests(study: Study, grouped: readonly Expr[]) {
  const tests = working(
    "Likelihood-ratio tests",
    call("LIFE.EQUAL", study.input(DISTRIBUTION), ...grouped),
    4,
  );
  const table: Table = {
    title: "Do the fits differ?",
    value: orElse(corner(tests, 4, 4), "Too few failures to tell."),
    formats: ["text", "number", "whole", "p-value"],
    rows: 4,
  };
  const note = lookUp(tests, "note");
  // The note offers Bartlett's correction only where few failures make the p-values too low.
  const caution = when(contains(note, "Bartlett"), note);
  return {
    table,
    caution,
    pOf: (test: string) => lookUp(tests, test, 4),
    degrees: lookUp(tests, "same scale", 3),
  };
}

/** The chance for each pair, with a heading over each column and a name before each row. */
export function outlastingTable(shown: readonly ShownGroup[]): Table {
  const rows = shown.map((first) => [
    first.name,
    ...shown.map((other) => (other === first ? "" : orElse(call("LIFE.OUTLASTS", first.model, other.model)))),
  ]);
  return {
    title: "Chance that a unit of the row's group outlasts one of the column's",
    value: cells("Chance of outlasting", [["group", ...shown.map(({ name }) => name)], ...rows]),
    formats: ["text", ...shown.map(() => "percent" as const)],
    rows: rows.length + 1,
  };
}

export function fitsTable(study: Study, grouped: readonly Expr[]): Table {
  const settings = [study.input(CONFIDENCE), "likelihood"];
  const fits = working(
    "Fit of each group",
    call("LIFE.BY", study.input(DISTRIBUTION), ...grouped, ...settings),
    14,
  );
  const isHeading = op(call("SEQUENCE", call("ROWS", fits)), "=", 1);
  const withBounds = (column: number) => [
    columnOf(fits, column),
    when(isHeading, "lower", columnOf(fits, column + 1)),
    when(isHeading, "upper", columnOf(fits, column + 2)),
  ];
  // The two parameters, then B10.
  const figures = [4, 7, 10].flatMap(withBounds);
  return {
    title: "Each group's fit",
    value: sideBySide([columnOf(fits, 1), ...figures]),
    formats: ["text", ...figures.map(() => "number" as const)],
  };
}
