import {
  call,
  cellOf,
  columnOf,
  corner,
  op,
  orElse,
  sideBySide,
  when,
  working,
  type Expr,
  type Node,
} from "../formula/expr";
import { counted, named, percent, say } from "../formula/words";
import { machines, partLives, PARTS, partStatus } from "../reading/arrangements/machines";
import { BLUE, COLORS, slice, type Chart, type Format, type Report, type Series } from "../report/report";
import type { Analysis } from "./analysis";
import type { ChoiceField } from "../answers/field";
import type { Study } from "../answers/study";
import { plottable } from "./shared/charts";
import { plainDistribution } from "./shared/fit";
import { inUnit, ageInWords, unitField } from "./shared/lives";

const DISTRIBUTION = plainDistribution(7);

const BASIS: ChoiceField = {
  kind: "choice",
  id: "basis",
  label: "Weigh the parts by",
  initial: "covariance",
  choices: [
    { value: "covariance", label: "Covariance: as their lives vary" },
    { value: "correlation", label: "Correlation: all alike" },
  ],
};

const RULES = ["Kaiser", "Scree", "70% of variance"];
const MOST_LOADINGS = 5;

const repeated = (format: Format, times: number) => Array<Format>(times).fill(format);
const countOf = (tests: Expr) => call("SUM", when(tests, 1, 0));
const keptBy = (eigen: Expr, rule: number) => countOf(op(columnOf(eigen, 5 + rule), "=", true));

/** Each rule is an upright line just past the last component that it keeps. */
function screePlot(eigen: Node, kept: Expr[], parts: number): Chart {
  const numbers = working("Component", call("SEQUENCE", parts));
  const rules = RULES.map((name, rule): Series => {
    const ends = op(call("SEQUENCE", 2), "-", 1);
    const place = op(kept[rule], "+", (6 + 4 * rule) / 20);
    const line = working(`${name} rule`, sideBySide([place, op(ends, "*", cellOf(eigen, 2, 3))]), 2);
    return { name, x: slice(line, 0, 2), y: slice(line, 1, 2), look: "dashes", color: COLORS[rule + 1] };
  });
  return {
    kind: "scatter",
    title: "Scree plot, and where each rule stops",
    x: { title: "Component", min: 0 },
    y: { title: "Share of variance", min: 0, format: "0%" },
    legend: true,
    series: [
      {
        name: "Share",
        x: slice(numbers, 0, parts),
        y: slice(eigen, 2, parts, 1),
        look: "line and points",
        color: BLUE,
      },
      ...rules,
    ],
  };
}

function livesChart(study: Study, compared: Node, parts: number): Chart {
  const rows = parts + 3;
  const lives = working("B10 lives", plottable(cellOf(compared, op(call("SEQUENCE", rows), "+", 1), 3)));
  return {
    kind: "columns",
    title: "B10 of each part, and of the machine",
    x: { title: "" },
    y: { title: inUnit(study, "B10") },
    series: [
      { name: "B10", x: slice(compared, 0, rows, 1), y: slice(lives, 0, rows), look: "bars", color: BLUE },
    ],
  };
}

function report(study: Study): Report {
  const parts = study.data(PARTS).length;
  const lives = working("Lives", partLives(study), parts, "data");
  const basis = study.input(BASIS);
  const screening = call("PCA.SCREEN", lives);
  const eigen = call("PCA.EIGEN", lives, basis);
  const compared = working(
    "Lives compared",
    call("PCA.COMPARE", lives, basis, study.input(DISTRIBUTION), partStatus(study)),
    8,
  );
  const loadings = Math.min(parts, MOST_LOADINGS);
  const share = cellOf(eigen, 2, 3);
  // By place and not by name, since a part may itself be called PC1.
  const [typical, first] = [parts + 3, parts + 4].map((row) => cellOf(compared, row, 3));
  const kept = RULES.map((_, rule) => keptBy(eigen, rule));
  const doubtful = op(countOf(op(columnOf(screening, 7), "<>", "keep")), "-", 1);
  const wear = when(
    call("ISNUMBER", typical),
    say`One common wear pattern explains ${percent(share)} of the variation. By that pattern 10% wear out by ${ageInWords(study, typical)}, but `,
    "These parts share no wear pattern that gives a life. ",
  );

  return {
    headline: say`${wear}10% of machines have their first failure by ${ageInWords(study, first)}.`,
    cautions: [
      when(
        op(doubtful, ">", 0),
        say`The screening advises a second look at ${counted(doubtful, "part")}: duplicates count twice, and unrelated parts add noise.`,
      ),
      orElse(cellOf(compared, parts + 3, 8)),
    ],
    method: say`Principal components of the ${basis} matrix. The first (PC1), with its weights scaled to sum to 1, is a life of typical wear, not the time to the first breakdown. Each life is fitted with the ${named(study.input(DISTRIBUTION))} distribution.`,
    figures: [
      { label: "Variance explained by PC1", value: share, format: "percent" },
      { label: inUnit(study, "B10 of typical wear"), value: typical, format: "number" },
      { label: inUnit(study, "B10 of the first failure"), value: first, format: "number" },
      ...RULES.map((name, rule) => ({
        label: `Components kept: ${name}`,
        value: kept[rule],
        format: "whole" as const,
      })),
    ],
    charts: [screePlot(eigen, kept, parts), livesChart(study, compared, parts)],
    tables: [
      {
        title: "Screening advice",
        value: screening,
        formats: ["text", "number", "number", "text", "text", "fraction", "words"],
        rows: parts + 1,
      },
      {
        title: "Correlations",
        value: call("PCA.CORREL", lives),
        formats: ["text", ...repeated("coefficient", parts)],
        rows: parts + 1,
        heatMap: true,
      },
      {
        title: "Components",
        value: eigen,
        formats: ["text", "number", "percent", "percent", ...repeated("text", 3)],
        rows: parts + 1,
      },
      {
        title: "Loadings: each part's correlation with a component",
        value: call("PCA.LOADINGS", lives, basis, loadings, "correlation"),
        formats: ["text", ...repeated("coefficient", loadings)],
        rows: parts + 1,
        heatMap: true,
      },
      {
        title: "Lives compared",
        value: corner(compared, parts + 4, 7),
        formats: ["text", ...repeated("number", 4), "fraction", "fraction"],
        rows: parts + 4,
      },
    ],
  };
}

export const componentLives: Analysis = {
  id: "component-lives",
  question: "How long does the machine last?",
  name: "Component lives",
  about: "Principal components of its parts' lives",
  arrangements: [machines],
  options: (study) => [BASIS, DISTRIBUTION, unitField(study)],
  report,
};
