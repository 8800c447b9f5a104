import { OVERSTATES_LIFE } from "../../../src/pca/series";
import type { ChoiceField } from "../../answers/field";
import type { Study } from "../../answers/study";
import {
  call,
  cellOf,
  columnOf,
  corner,
  countOf,
  op,
  orElse,
  scalar,
  when,
  working,
  type Expr,
} from "../../formula/expr";
import { contains, counted, joined, named, percent, say } from "../../formula/words";
import { fleetOf, type FleetCells } from "../../reading/arrangements/fleets";
import { machines } from "../../reading/arrangements/machines";
import { partList } from "../../reading/arrangements/partList";
import type { Format, Report, Table } from "../../report/report";
import type { Analysis } from "../analysis";
import { plainDistribution } from "../shared/fit";
import { ageInWords, inUnit, unitField } from "../shared/lives";
import { livesChart, machinesChart, MOST_NAMED, RULES, screePlot } from "./charts";
import { judgedParts } from "./judged";
import { likeliestToFail, unfinishedLives } from "./unfinished";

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

const MOST_LOADINGS = 5;

const repeated = (format: Format, times: number) => Array<Format>(times).fill(format);
const keptBy = (eigen: Expr, rule: number) => countOf(op(columnOf(eigen, 5 + rule), "=", true));
const rowsUnderHeader = (table: Expr) => op(call("ROWS", table), "-", 1);

/** Each PCA function's result. The components are of the parts that can be judged. */
function resultsOn(study: Study, fleet: FleetCells) {
  const basis = study.input(BASIS);
  const statusUsed = fleet.isNaive ? null : fleet.status;
  const screening = working("Screening", call("PCA.SCREEN", fleet.lives, statusUsed), 7);
  const { lives, status } = judgedParts({ ...fleet, status: statusUsed }, screening);
  const eigen = call("PCA.EIGEN", lives, basis, status);
  // A part that seldom fails still counts in the first failure, and the function leaves it out of PC1 by itself.
  const compare = (marks: Expr) => call("PCA.COMPARE", fleet.lives, basis, study.input(DISTRIBUTION), marks);
  const isComponent = op(call("SEQUENCE", fleet.parts + 4), "=", fleet.parts + 3);
  const loadings = call("MIN", rowsUnderHeader(eigen), MOST_LOADINGS);
  return {
    screening,
    eigen,
    correlations: call("PCA.CORREL", lives, null, status),
    loadings: call("PCA.LOADINGS", lives, basis, loadings, "correlation", status),
    placed: working("Machines", call("PCA.MACHINES", lives, basis, status), 5),
    compared: working(
      "Lives compared",
      fleet.isNaive ? when(isComponent, compare(null), compare(fleet.status)) : compare(fleet.status),
      8,
    ),
  };
}

type Results = ReturnType<typeof resultsOn>;

function tables({ screening, eigen, correlations, loadings, compared }: Results, parts: number): Table[] {
  const rows = parts + 1;
  return [
    {
      title: "Screening advice",
      value: corner(screening, call("MIN", call("ROWS", screening), rows), 7),
      formats: ["text", ...repeated("number", 4), "fraction", "words"],
      rows,
    },
    {
      title: "Correlations",
      value: correlations,
      formats: ["text", ...repeated("coefficient", parts)],
      rows,
      heatMap: true,
    },
    {
      title: "Components",
      value: eigen,
      formats: ["text", "number", "percent", "percent", ...repeated("text", 3)],
      rows,
    },
    {
      title: "Loadings: each part's correlation with a component",
      value: loadings,
      formats: ["text", ...repeated("coefficient", Math.min(parts, MOST_LOADINGS))],
      rows,
      heatMap: true,
    },
    {
      title: "Lives compared",
      value: corner(compared, call("MIN", call("ROWS", compared), parts + 4), 7),
      formats: ["text", ...repeated("number", 4), "fraction", "p-value"],
      rows: parts + 4,
    },
  ];
}

function screeningCautions({ screening }: Results, parts: number): Expr[] {
  const added = op(rowsUnderHeader(screening), "-", parts);
  const isJudged = call("ISNUMBER", columnOf(screening, 2));
  const unjudged = op(rowsUnderHeader(screening), "-", countOf(isJudged));
  const doubtful = countOf(op(isJudged, "*", op(columnOf(screening, 7), "<>", "keep")));
  const firstUnjudged = cellOf(
    call("FILTER", columnOf(screening, 1), op(columnOf(screening, 2), "=", "")),
    1,
    1,
  );
  const others = when(op(unjudged, ">", 1), say` and ${counted(op(unjudged, "-", 1), "other part")}`);
  return [
    when(
      op(added, ">", 0),
      say`The data have ${counted(added, "part")} more than this report was built for. Rebuild it in the Wearout pane.`,
    ),
    when(
      op(unjudged, ">", 0),
      say`Left out of the components, with too few failures to judge: “${firstUnjudged}”${others}.`,
    ),
    when(
      op(doubtful, ">", 0),
      say`The screening advises a second look at ${counted(doubtful, "part")}: duplicates count twice, and unrelated parts add noise.`,
    ),
  ];
}

/** Beside estimated lives the component's note only repeats the method, unless it tells why there is no fit. */
function comparisonCautions(compared: Expr, componentRow: Expr, unfinished: Expr): Expr[] {
  const isRoutine = op(call("ISNUMBER", cellOf(compared, componentRow, 3)), "*", op(unfinished, ">", 0));
  const firstNote = cellOf(compared, call("ROWS", compared), 8);
  const isOverstated = contains(firstNote, OVERSTATES_LIFE);
  return [
    when(isRoutine, "", cellOf(compared, componentRow, 8)),
    when(isOverstated, `First failure: ${OVERSTATES_LIFE}`),
  ];
}

/** A sentence that names them, or `""`. */
function unusualMachines(placed: Expr): Expr {
  const nameIn = (row: number, before: string) =>
    orElse(when(cellOf(placed, row, 5), say`${before}${cellOf(placed, row, 1)}`));
  const names = Array.from({ length: MOST_NAMED }, (_, k) => nameIn(k + 2, k > 0 ? ", " : ""));
  const more = op(countOf(op(columnOf(placed, 5), "=", true)), "-", MOST_NAMED);
  return when(
    cellOf(placed, 2, 5),
    say` Machines that wear unlike the rest: ${joined(names)}${when(op(more, ">", 0), say` and ${more} more`)}.`,
  );
}

function report(study: Study): Report {
  const fleet = fleetOf(study);
  const results = resultsOn(study, fleet);
  const { screening, eigen, placed, compared } = results;
  const share = cellOf(eigen, 2, 3);
  // By place and not by name, since a part may itself be called PC1.
  const componentRow = scalar("Row of PC1", rowsUnderHeader(compared));
  const [typical, first] = [componentRow, call("ROWS", compared)].map((row) => cellOf(compared, row, 3));
  const kept = RULES.map((_, rule) => keptBy(eigen, rule));
  const unfinished = unfinishedLives(study, op(rowsUnderHeader(placed), "*", rowsUnderHeader(screening)));
  const next = fleet.isUnfinished && !fleet.isNaive ? likeliestToFail(study, fleet) : undefined;
  const wear = when(
    call("ISNUMBER", typical),
    say`One common wear pattern explains ${percent(share)} of the variation. By that pattern 10% wear out by ${ageInWords(study, typical)}, but `,
    "These parts share no wear pattern that gives a life. ",
  );
  const headline = say`${wear}10% of machines have their first failure by ${ageInWords(study, first)}.${unusualMachines(placed)}`;

  return {
    // Without components, their error is the reason to give.
    headline: when(op(share, ">", 0), headline),
    cautions: [
      ...screeningCautions(results, fleet.parts),
      ...unfinished.cautions,
      next?.caution ?? "",
      ...comparisonCautions(compared, componentRow, unfinished.count),
    ],
    method: say`Principal components of the ${study.input(BASIS)} matrix. The first (PC1), with its weights scaled to sum to 1, is a life of typical wear, not the time to the first breakdown. Each life is fitted with the ${named(study.input(DISTRIBUTION))} distribution.${fleet.isNaive ? "" : unfinished.method}`,
    figures: [
      { label: "Variance explained by PC1", value: share, format: "percent" },
      { label: inUnit(study, "B10 of typical wear"), value: typical, format: "number" },
      { label: inUnit(study, "B10 of the first failure"), value: first, format: "number" },
      ...(fleet.isUnfinished ? unfinished.figures : []),
      ...RULES.map((name, rule) => ({
        label: `Components kept: ${name}`,
        value: kept[rule],
        format: "whole" as const,
      })),
    ],
    charts: [
      screePlot(eigen, kept, fleet.parts),
      livesChart(study, compared, fleet.parts),
      machinesChart(placed, study.draft.tables[0]?.rows.length ?? 0),
    ],
    tables: [...(next ? [next.table] : []), ...tables(results, fleet.parts)],
  };
}

export const componentLives: Analysis = {
  id: "component-lives",
  question: "How long does the machine last?",
  name: "Component lives",
  about: "Principal components of its parts' lives",
  arrangements: [machines, partList],
  options: (study) => [BASIS, DISTRIBUTION, unitField(study)],
  report,
};
