import {
  call,
  cellOf,
  cells,
  columnOf,
  lookUp,
  op,
  orElse,
  shows,
  when,
  working,
  type Expr,
} from "../formula/expr";
import { pValue, say, whole } from "../formula/words";
import { livesWith } from "../reading/arrangements";
import { GROUP } from "../reading/arrangements/roles";
import { beside, observationsOf, valuesBeside } from "../reading/arrangements/observations";
import { COLORS, type Report } from "../report/report";
import type { Analysis } from "./analysis";
import type { Study } from "../answers/study";
import { agesUpTo, curve, plottable, STEP_POINTS, survivalChart } from "./shared/charts";
import { countFigures, oldestAge, skippedCaution, unitField, unitsWith } from "./shared/lives";
import { subset } from "./shared/subsets";

/** The largest groups, as many as there are colours. */
function shownGroups(study: Study) {
  const names = valuesBeside(study, GROUP).slice(0, COLORS.length);
  return names.map(({ value }) => ({
    name: String(value),
    lives: working(
      `Lives: ${value}`,
      call("LIFE.DATA", ...subset(study, shows(beside(study, GROUP)[0], value))),
      5,
      "data",
    ),
  }));
}

function report(study: Study): Report {
  const { times, status, counts } = observationsOf(study);
  const test = working(
    "Log-rank test",
    call("KM.LOGRANK", beside(study, GROUP)[0], times, status, counts),
    2,
  );
  const [p, degrees] = [lookUp(test, "p-value"), lookUp(test, "df")];
  const shown = shownGroups(study);
  // Mean lives are comparable only up to an age that every group has reached.
  const common = call("MIN", ...shown.map(({ lives }) => call("MAX", columnOf(lives, 1))));
  const rows = shown.map(({ name, lives }): Expr[] => {
    const summary = working(`Mean and median: ${name}`, call("KM.MEAN", lives, null, null, common), 5);
    return [
      name,
      unitsWith(lives, "F"),
      unitsWith(lives, "S"),
      orElse(lookUp(summary, "median")),
      orElse(lookUp(summary, "mean")),
    ];
  });
  const table = cells("Groups", [["group", "failures", "running", "median", "mean"], ...rows]);
  const means = columnOf(table, 5);
  const nameOf = (extreme: string) => cellOf(table, call("MATCH", call(extreme, means), means, 0), 1);
  const isWhole = op(degrees, "<", shown.length);
  const order = when(
    isWhole,
    orElse(say` “${nameOf("MAX")}” lasts longest, and “${nameOf("MIN")}” shortest.`),
  );
  const steps = agesUpTo("Ages", oldestAge(study), STEP_POINTS);
  const curves = shown.map(({ name, lives }, index) =>
    curve(
      name,
      steps,
      working(`Survival: ${name}`, plottable(call("KM.SURV", lives, null, null, steps.node))),
      COLORS[index],
    ),
  );

  return {
    headline: when(
      op(p, "<", 0.05),
      say`The groups differ (${pValue(p)}).${order}`,
      say`No clear difference between the groups (${pValue(p)}). More failures might still show one.`,
    ),
    cautions: [
      when(
        isWhole,
        "",
        say`The test covers all ${whole(op(degrees, "+", 1))} groups, but the chart and table show ${shown.length}. A rebuild shows the largest, up to ${COLORS.length}.`,
      ),
      lookUp(test, "note"),
      skippedCaution(study),
    ],
    method:
      "The log-rank test, at 5%, and each group's Kaplan-Meier curve. The test is weak where the curves cross. Means are up to the oldest age that every group has reached.",
    figures: [
      { label: "p-value", value: p, format: "fraction" },
      { label: "Log-rank statistic", value: lookUp(test, "statistic"), format: "number" },
      { label: "Degrees of freedom", value: degrees, format: "whole" },
      { label: "Means are up to the age", value: common, format: "number" },
      ...countFigures(study),
    ],
    charts: [survivalChart(study, "Survival of each group", curves, true)],
    tables: [
      {
        title: "Groups",
        value: table,
        formats: ["text", "whole", "whole", "number", "number"],
        rows: rows.length + 1,
      },
    ],
  };
}

export const groups: Analysis = {
  id: "groups",
  question: "Are these groups different?",
  name: "Group comparison",
  about: "Suppliers, lots or fleets, by the log-rank test",
  arrangements: livesWith(GROUP),
  options: (study) => [unitField(study)],
  report,
};
