// What a live report says when it has no result. These formulas are only printed, never previewed.
import { FUNCTIONS } from "../../functions/catalog";
import { MOST_ARGUMENTS, UNUSABLE } from "../../functions/worksheet/why";
import type { Binding, Study } from "../answers/study";
import {
  call,
  cells,
  childrenOf,
  isEmpty,
  isNode,
  nodesUnder,
  op,
  orElse,
  scalar,
  when,
  type Call,
  type Expr,
} from "../formula/expr";
import { rowRoles } from "../reading/rows";
import { isOurs } from "./calls";

/** The first steps read the data and fit them, and that is where a report fails. */
const MOST_STEPS = 6;

/** The calls of ours whose errors reach `expr`, each after those that feed it. */
function callsFeeding(expr: Expr, seen = new Set<Expr>()): Call[] {
  if (!isNode(expr) || seen.has(expr)) return [];
  seen.add(expr);
  if (expr.kind === "call" && expr.name === "IFERROR") return callsFeeding(expr.args[1], seen);
  const inner = childrenOf(expr).flatMap((child) => callsFeeding(child, seen));
  return isOurs(expr) ? [...inner, expr] : inner;
}

/** Functions that give a row for each row that they are given, or else none. */
const keepsRows = ({ name }: Call) =>
  name.includes(".") ? name.startsWith("READ.") : !/^(FILTER|SORT|UNIQUE)/.test(name);

/** The user's columns that an argument is made of, row for row. Those that only choose the rows are left out. */
function columnsInLine(study: Study, argument: Expr): Binding[] {
  const nodes = nodesUnder([argument]);
  if ([...nodes].some((node) => node.kind === "call" && !keepsRows(node))) return [];
  const choosing = study.draft.tables.flatMap((_, place) => rowRoles(place).map(({ id }) => id));
  return study.bindings.filter(({ source, role }) => nodes.has(source) && !choosing.includes(role.id));
}

/** The `where` of `LIFE.WHY`. Excel keeps the addresses right when the data move. */
function whereFrom(study: Study, { name, args }: Call): Expr {
  const { parameters = [] } = FUNCTIONS.find(({ id }) => id === name) ?? {};
  const rows = args.flatMap((argument, index) =>
    columnsInLine(study, argument).map(({ source, table, area }) => {
      const { heading } = table.columns[area.column - table.area.column];
      const [row, column] = ["ROW", "COLUMN"].map((part) => call("MIN", call(part, source)));
      return [parameters[index].name, call("ADDRESS", row, column, 4), heading];
    }),
  );
  return rows.length > 0 ? cells(`Where ${name} has its data from`, rows) : null;
}

/** The banner of a live report: its headline, or else the cause of its failure. `fallback` is for an unknown one. */
export function headlineOrCause(study: Study, headline: Expr, fallback: string): Expr {
  const result = scalar("Headline", headline);
  const steps = callsFeeding(headline).filter(({ args }) => args.length <= MOST_ARGUMENTS);
  const cause = steps.slice(0, MOST_STEPS).reduce((earlier: Expr, step) => {
    const isAsked = op(call("ISERROR", result), "*", isEmpty(earlier));
    const args = step.args.map((argument) =>
      columnsInLine(study, argument).length > 0 ? orElse(argument, UNUSABLE) : argument,
    );
    // Excel calls no function with an error for an argument, so a sound report sends nothing.
    const why = call("LIFE.WHY", when(isAsked, step.name, call("NA")), whereFrom(study, step), ...args);
    return scalar(`Fault up to ${step.name}`, when(isAsked, orElse(why), earlier));
  }, "");
  return orElse(result, op("No result. ", "&", when(isEmpty(cause), fallback, cause)));
}
