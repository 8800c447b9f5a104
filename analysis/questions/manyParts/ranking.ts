// The table of the many-parts report. Three functions each spill a row a part, so it follows as parts are added.
import type { Study } from "../../answers/study";
import {
  call,
  cellOf,
  columnOf,
  dataColumn,
  isEmpty,
  op,
  orElse,
  scalar,
  sideBySide,
  when,
  working,
  type Expr,
  type Node,
} from "../../formula/expr";
import { contains, counted, say } from "../../formula/words";
import { NOT_GIVEN } from "../../reading/arrangements/causes";
import { historyOf } from "../../reading/arrangements/orders/history";
import { beside, observationsOf } from "../../reading/arrangements/observations";
import { AT } from "../../reading/arrangements/orders/roles";
import type { Format, Table } from "../../report/report";
import { failures } from "../../reading/tallies";
import { alignedLives } from "../shared/alignedLives";
import { CONFIDENCE, inUnit } from "../shared/lives";
import { COST, COST_RATIO, costOfField, otherCostsCaution, PART, RANK_BY } from "./inputs";

/** Under this, a part that fails at random is too often said to wear out. */
export const FEWEST_FAILURES = 5;

export const VERDICTS = { wearOut: "Wear-out", early: "Early failures" } as const;

/** Columns with a heading, then a row for each part, the worst first. */
export interface Ranking {
  readonly names: Expr;
  readonly failures: Expr;
  readonly shares: Expr;
  readonly cumulative: Expr;
  /** The estimate, and its lower and upper bound. */
  readonly shapes: readonly Expr[];
  readonly verdicts: Expr;
  readonly isPastData: Expr;
  /** What the shares are of, as it follows "of". */
  readonly measure: Expr;
  readonly totalCost?: Node;
  readonly table: Table;
  readonly cautions: readonly Expr[];
}

/** The columns, counted from 1, of the three functions. */
const PARETO = { name: 1, failures: 2, cost: 3, share: 4, cumulative: 5, place: 6, note: 7 };
const FITS = { name: 1, failures: 2, shape: 4, lower: 5, upper: 6, b10: 10, note: 14 };
const ADVICE = { age: 3, saving: 4, note: 6 };

/** A life with no part number still counts. */
const named = (parts: Expr) => when(isEmpty(parts), NOT_GIVEN, parts);

function costOfEach(study: Study): Expr | undefined {
  const [[costs], field] = [beside(study, COST), costOfField(study)];
  if (!field || study.answer(field) === "each") return costs;
  return dataColumn("Cost of each unit", orElse(op(costs, "/", observationsOf(study).counts)));
}

/** The arguments `groups, times, status, counts, costs`. */
function livesOfParts(study: Study) {
  const [[parts], costs] = [beside(study, PART), costOfEach(study)];
  return {
    parts: dataColumn("Part, or none", named(parts)),
    data: alignedLives(observationsOf(study), "Lives, row by row"),
    costs: costs ?? null,
  };
}

/** In a log, a failure whose age is unknown ends no life, but still counts and costs. So its orders are ranked. */
function ordersOfParts(study: Study): ReturnType<typeof livesOfParts> {
  const { status, inLine } = historyOf(study);
  const isChange = op(op(status, "=", "F"), "+", op(status, "=", "S"));
  return {
    parts: dataColumn("Part of each order", inLine(named(study.column(PART)))),
    data: [
      dataColumn("Is a change", when(isChange, 1)),
      dataColumn("Its kind", when(isChange, status)),
      null,
    ],
    costs: study.column(COST),
  };
}

function verdictsOn(count: Expr, fitted: Expr, [, lower, upper]: readonly Expr[]): Expr {
  const trend = when(
    when(call("ISNUMBER", lower), op(lower, ">", 1), false),
    VERDICTS.wearOut,
    when(op(upper, "<", 1), VERDICTS.early, when(isEmpty(lower), "No fit", "No clear trend")),
  );
  const isFew = when(call("ISNUMBER", fitted), op(fitted, "<", FEWEST_FAILURES), true);
  return when(op(count, "=", 0), "No failures", when(isFew, "Too few to tell", trend));
}

export function rankParts(study: Study): Ranking {
  const lives = livesOfParts(study);
  const events = study.has(AT) ? ordersOfParts(study) : lives;
  const confidence = study.input(CONFIDENCE);
  const fits = working(
    "Fit of each part",
    call("LIFE.BY", "weibull", lives.parts, ...lives.data, confidence, "likelihood"),
    14,
  );
  const advice = working(
    "Best age of each part",
    call("COST.BY", lives.parts, 1, study.input(COST_RATIO), ...lives.data, confidence),
    6,
  );
  const listed = study.has(AT) ? columnOf(fits, FITS.name) : null;
  const measure = events.costs ? study.input(RANK_BY) : null;
  const pareto = working(
    "Parts, ranked",
    call("LIFE.PARETO", events.parts, ...events.data, events.costs, measure, listed),
    7,
  );
  const costs = measure && columnOf(pareto, PARETO.cost);

  const isHeading = op(call("SEQUENCE", call("ROWS", pareto)), "=", 1);
  const rows = working(
    "Row of each part's fit",
    when(isHeading, 1, op(columnOf(pareto, PARETO.place), "+", 1)),
  );
  const ofEach = (table: Expr, column: number) => orElse(cellOf(table, rows, column));
  const [names, counts, shares, cumulative] = [
    PARETO.name,
    PARETO.failures,
    PARETO.share,
    PARETO.cumulative,
  ].map((column) => columnOf(pareto, column));
  const shapes = [FITS.shape, FITS.lower, FITS.upper].map((column) => ofEach(fits, column));
  const verdicts = working(
    "Verdicts",
    when(isHeading, "verdict", verdictsOn(counts, ofEach(fits, FITS.failures), shapes)),
  );
  const ifWorn = (column: number) => when(op(verdicts, "=", VERDICTS.wearOut), ofEach(advice, column));
  const notes = when(
    op(verdicts, "=", VERDICTS.wearOut),
    ofEach(advice, ADVICE.note),
    ofEach(fits, FITS.note),
  );

  const columns: [heading: string, values: Expr, format: Format][] = [
    ["part", names, "text"],
    ["failures", counts, "whole"],
    costs ? ["cost", costs, "whole"] : ["share", shares, "percent"],
    ["shape", shapes[0], "coefficient"],
    ["lower", shapes[1], "coefficient"],
    ["upper", shapes[2], "coefficient"],
    [inUnit(study, "B10"), ofEach(fits, FITS.b10), "number"],
    [inUnit(study, "best age"), ifWorn(ADVICE.age), "number"],
    ["saving", ifWorn(ADVICE.saving), "percent"],
    ["verdict", verdicts, "text"],
  ];
  const ageless = op(call("SUM", counts), "-", failures(study));
  return {
    names,
    failures: counts,
    shares,
    cumulative,
    shapes,
    verdicts,
    // `LIFE.BY` says this of B10, and `COST.BY` of the best age.
    isPastData: working("Past the data", contains(notes, " past the ")),
    measure: measure ? when(op(measure, "=", "cost"), "the costs", "the failures") : "the failures",
    totalCost: costs ? scalar("Total cost", call("SUM", costs)) : undefined,
    table: {
      title: "Parts, worst first",
      value: sideBySide(columns.map(([heading, values]) => when(isHeading, heading, values))),
      formats: columns.map(([, , format]) => format),
    },
    cautions: [
      cellOf(pareto, 2, PARETO.note),
      otherCostsCaution(study),
      when(
        op(ageless, ">", 0),
        say`The ranking counts ${counted(ageless, "failure")} of unknown age, which the fits cannot use.`,
      ),
      orElse(
        when(isEmpty(cellOf(advice, 1, 1)), ""),
        "There are too many parts to find each one's best age.",
      ),
    ],
  };
}
