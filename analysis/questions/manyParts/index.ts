import type { Study } from "../../answers/study";
import { call, cellOf, countOf, op, scalar, when, type Expr } from "../../formula/expr";
import { counted, percent, say, whole } from "../../formula/words";
import { livesWith } from "../../reading/arrangements";
import { valuesBeside } from "../../reading/arrangements/observations";
import type { Chart, Figure, Report } from "../../report/report";
import type { Analysis } from "../analysis";
import { ratioChart } from "../shared/ratioChart";
import { paretoChart } from "./paretoChart";
import { CONFIDENCE, countFigures, skippedCaution, unitField } from "../shared/lives";
import { absurdShapeCaution } from "../shared/shape";
import { COST, COST_RATIO, costOfField, PART, RANK_BY } from "./inputs";
import { FEWEST_FAILURES, rankParts, VERDICTS, type Ranking } from "./ranking";

const [MOST_BARS, MOST_SHAPES] = [15, 8];
/** Room in the Pareto chart for parts that are added later. */
const SPARE_BARS = 2;
/** The share that the vital few account for. */
const MOST = 0.8;

const countWhere = (title: string, test: Expr) => scalar(title, countOf(test));

/** The cell of a ranking's column for the part in a place, counted from 1. */
const inPlace = (column: Expr, place: Expr) => cellOf(column, op(place, "+", 1), 1);

function charts(study: Study, { names, shares, shapes }: Ranking): Chart[] {
  const parts = valuesBeside(study, PART).length || MOST_BARS;
  const bars = Math.min(MOST_BARS, parts + SPARE_BARS);
  const top = (column: Expr) => inPlace(column, call("SEQUENCE", bars));
  const leading = Array.from({ length: Math.min(MOST_SHAPES, parts) }, (_, i) => {
    const [name, ratio, lower, upper] = [names, ...shapes].map((column) => cellOf(column, i + 2, 1));
    return { name: op(name, "&", ""), ratio, lower, upper };
  });
  return [
    paretoChart("Pareto chart", "Share", top(names), top(shares), bars),
    ratioChart("How the first parts fail", "Shape and bounds: above 1 is wear-out", leading),
  ];
}

function firstInWords({ names, shares, failures, verdicts, measure }: Ranking): Expr {
  const [name, share, count, verdict] = [names, shares, failures, verdicts].map((column) =>
    cellOf(column, 2, 1),
  );
  const how = when(
    op(verdict, "=", VERDICTS.wearOut),
    " It wears out.",
    when(op(verdict, "=", VERDICTS.early), " It fails early."),
  );
  return say`Look at “${name}” first: ${counted(count, "failure")}, ${percent(share)} of ${measure}.${how}`;
}

function report(study: Study): Report {
  const ranking = rankParts(study);
  const { names, cumulative, verdicts, isPastData, measure } = ranking;
  const parts = scalar("Parts", op(call("ROWS", names), "-", 1));
  // Text, such as the heading, is greater than any number.
  const vitalFew = op(countWhere("Parts short of 80%", op(cumulative, "<", MOST - 1e-9)), "+", 1);
  const hasShares = call("ISNUMBER", cellOf(cumulative, 2, 1));
  const withVerdict = (verdict: string) => countWhere(verdict, op(verdicts, "=", verdict));
  const pastData = countWhere("Parts with a figure past the data", isPastData);
  const few = when(
    op(vitalFew, "<", parts),
    say` ${whole(vitalFew)} of the ${whole(parts)} parts account${when(op(vitalFew, "=", 1), "s")} for ${percent(inPlace(cumulative, vitalFew))}.`,
  );
  const costs: Figure[] = ranking.totalCost
    ? [{ label: "Cost of the failures", value: ranking.totalCost, format: "number" }]
    : [];

  return {
    headline: when(
      hasShares,
      say`${firstInWords(ranking)}${when(op(vitalFew, ">", 1), few)}`,
      say`There is nothing to rank: ${measure} come to 0 for all ${counted(parts, "part")}.`,
    ),
    cautions: [
      ...ranking.cautions,
      when(
        op(pastData, ">", 0),
        say`For ${counted(pastData, "part")}, such as “${cellOf(names, call("MATCH", true, isPastData, 0), 1)}”, B10 or the best age lies past the oldest unit, and rests on the model alone.`,
      ),
      absurdShapeCaution(study),
      skippedCaution(study),
    ],
    method: say`Each part has its own Weibull fit, with ${percent(study.input(CONFIDENCE))} likelihood bounds on the shape. It wears out if the lower bound is above 1, and fails early if the upper is below 1; under ${FEWEST_FAILURES} failures there is no verdict. A best age is given where replacing early is shown to pay, if a failure costs ${study.input(COST_RATIO)} times a planned change. A part that is used more ranks higher: compare B10 to see which is weaker.`,
    figures: [
      { label: "Parts", value: parts, format: "whole" },
      { label: "Parts that account for 80%", value: when(hasShares, vitalFew), format: "whole" },
      { label: "Parts that wear out", value: withVerdict(VERDICTS.wearOut), format: "whole" },
      { label: "Parts that fail early", value: withVerdict(VERDICTS.early), format: "whole" },
      ...costs,
      ...countFigures(study),
    ],
    charts: charts(study, ranking),
    tables: [ranking.table],
  };
}

export const manyParts: Analysis = {
  id: "many-parts",
  question: "Which parts should I look at first?",
  name: "Parts to look at first",
  about: "Every part number ranked, with a fit and a verdict for each",
  arrangements: livesWith(PART, COST),
  options: (study) =>
    [
      study.has(COST) ? RANK_BY : [],
      costOfField(study) ?? [],
      COST_RATIO,
      unitField(study),
      CONFIDENCE,
    ].flat(),
  report,
};
