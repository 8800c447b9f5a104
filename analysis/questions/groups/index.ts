import type { Study } from "../../answers/study";
import type { Plain } from "../../cell";
import { SIGNIFICANCE } from "../../../src/goodness/hypothesis";
import {
  call,
  cellOf,
  cells,
  columnOf,
  lookUp,
  op,
  orElse,
  scalar,
  shows,
  when,
  working,
  type Expr,
} from "../../formula/expr";
import { named, percent, pValue, say, whole } from "../../formula/words";
import { livesWith } from "../../reading/arrangements";
import { beside, lifeTable, observationsOf, valuesBeside } from "../../reading/arrangements/observations";
import { GROUP } from "../../reading/arrangements/roles";
import { unitsWith } from "../../reading/tallies";
import { COLORS, type Chart, type Report, type Table } from "../../report/report";
import type { Analysis } from "../analysis";
import { agesUpTo, curve, lastSeen, observedSurvival, STEP_POINTS, survivalChart } from "../shared/charts";
import { DISTRIBUTION, equalityTests, fitsTable, outlastingTable, type ShownGroup } from "./fits";
import { alignedLives } from "../shared/alignedLives";
import { CONFIDENCE, countFigures, oldestAge, skippedCaution, unitField } from "../shared/lives";
import { groupsProbabilityPlot } from "../shared/probabilityPlot";
import { absurdShapeCaution } from "../shared/shape";

/** The shapes get a second chance to differ in the headline, so they are held to a stricter level. */
const SHAPES_SIGNIFICANCE = 0.01;

/** The lives of one group, as a table with like rows merged. */
function livesOfGroup(study: Study, value: Plain): Expr {
  const seen = observationsOf(study);
  const counts = when(shows(beside(study, GROUP)[0], value), seen.counts ?? 1, 0);
  return working(`Lives: ${value}`, { ...lifeTable({ ...seen, counts }), name: "LIFE.COUNTS" }, 5, "data");
}

/** The largest groups, as many as there are colours. */
function shownGroups(study: Study): ShownGroup[] {
  return valuesBeside(study, GROUP)
    .slice(0, COLORS.length)
    .map(({ value }) => {
      const lives = livesOfGroup(study, value);
      const model = working(`Model: ${value}`, call("LIFE.FIT", study.input(DISTRIBUTION), lives), 5);
      return { name: String(value), lives, model };
    });
}

/** `common` is an age that every group has reached: mean lives are comparable only up to that. */
function summaryTable(shown: readonly ShownGroup[], common: Expr): Table {
  const rows = shown.map(({ name, lives }): Expr[] => {
    const summary = working(`Mean and median: ${name}`, call("KM.MEAN", lives, null, null, common), 5);
    return [
      name,
      unitsWith(lives, "F", "L", "I"),
      unitsWith(lives, "S"),
      orElse(lookUp(summary, "median")),
      orElse(lookUp(summary, "mean")),
    ];
  });
  return {
    title: "Groups",
    value: cells("Groups", [["group", "failures", "running", "median", "mean"], ...rows]),
    formats: ["text", "whole", "whole", "number", "number"],
    rows: rows.length + 1,
  };
}

/** The two tables list the groups in the same order. */
function orderInWords(summaries: Table, chances: Table): Expr {
  const means = columnOf(summaries.value, 5);
  const [best, worst] = ["MAX", "MIN"].map((extreme) => call("MATCH", call(extreme, means), means, 0));
  const nameOf = (row: Expr) => cellOf(summaries.value, row, 1);
  const chance = orElse(
    say` A unit of the first outlasts one of the second ${percent(cellOf(chances.value, best, worst))} of the time.`,
  );
  return orElse(say` “${nameOf(best)}” lasts longest, and “${nameOf(worst)}” shortest.${chance}`);
}

function survivalOfEach(study: Study, shown: readonly ShownGroup[]): Chart {
  const steps = agesUpTo("Ages", oldestAge(study), STEP_POINTS);
  const curves = shown.map(({ name, lives }, index) =>
    curve(name, steps, observedSurvival(`Survival: ${name}`, lives, steps), COLORS[index]),
  );
  return survivalChart(study, "Survival of each group", curves, true);
}

function report(study: Study): Report {
  const seen = observationsOf(study);
  const grouped = [beside(study, GROUP)[0], ...alignedLives(seen, "Lives, row by row")];
  const logRank = working("Log-rank test", call("KM.LOGRANK", ...grouped), 2);
  const tests = equalityTests(study, grouped);
  // The log-rank test needs the age of each failure.
  const byIntervals = (ofLogRank: Expr, ofFits: Expr) => (seen.ends ? orElse(ofLogRank, ofFits) : ofLogRank);
  const p = scalar("p-value", byIntervals(lookUp(logRank, "p-value"), tests.pOf("same life")));
  const degrees = scalar("Groups less one", byIntervals(lookUp(logRank, "df"), tests.degrees));
  const shapesDiffer = (level: number) => orElse(op(tests.pOf("same shape"), "<", level), false);
  const ofShapes = pValue(tests.pOf("same shape"));

  const shown = shownGroups(study);
  const common = call("MIN", ...shown.map(({ lives }) => lastSeen(lives)));
  const [summaries, chances] = [summaryTable(shown, common), outlastingTable(shown)];
  const isWhole = op(degrees, "<", shown.length);

  return {
    headline: when(
      op(p, "<", SIGNIFICANCE),
      say`The groups differ (${pValue(p)}).${when(isWhole, orderInWords(summaries, chances))}`,
      when(
        shapesDiffer(SHAPES_SIGNIFICANCE),
        say`No group clearly lasts longer overall (${pValue(p)}), but their failures follow different patterns (${ofShapes}).`,
        say`No clear difference between the groups (${pValue(p)}). More failures might still show one.`,
      ),
    ),
    cautions: [
      when(
        isWhole,
        "",
        say`The tests and the fits cover all ${whole(op(degrees, "+", 1))} groups, but the charts and other tables show ${shown.length}. A rebuild shows the largest, up to ${COLORS.length}.`,
      ),
      when(
        shapesDiffer(SIGNIFICANCE),
        say`The shapes differ (${ofShapes}), so which group is better may depend on the age.`,
      ),
      tests.caution,
      lookUp(logRank, "note"),
      absurdShapeCaution(study),
      skippedCaution(study),
    ],
    method: say`The log-rank test, at 5%, and each group's Kaplan-Meier curve${seen.ends ? "; where failures are known only by interval, the “same life” test" : ""}. The log-rank test is weak where the curves cross. Means are up to the oldest age that every group has reached. The other results come from a ${named(study.input(DISTRIBUTION))} fit to each group, with ${percent(study.input(CONFIDENCE))} likelihood bounds and likelihood-ratio tests.`,
    figures: [
      { label: "p-value", value: p, format: "p-value" },
      { label: "Log-rank statistic", value: orElse(lookUp(logRank, "statistic")), format: "number" },
      { label: "Degrees of freedom", value: degrees, format: "whole" },
      { label: "Means are up to the age", value: common, format: "number" },
      ...countFigures(study),
    ],
    charts: [survivalOfEach(study, shown), groupsProbabilityPlot(study, shown)],
    tables: [summaries, tests.table, chances, fitsTable(study, grouped)],
  };
}

export const groups: Analysis = {
  id: "groups",
  question: "Are these groups different?",
  name: "Group comparison",
  about: "Suppliers, lots or fleets: which lasts longer, and how surely",
  arrangements: livesWith(GROUP),
  options: (study) => [{ ...DISTRIBUTION, advanced: true }, unitField(study), CONFIDENCE],
  report,
};
