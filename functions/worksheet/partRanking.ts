import { SUSPENDED } from "../../src/data/lifeData";
import { weibull } from "../../src/distributions/weibull";
import { InputError, NoAnswerError } from "../../src/errors";
import { fitEach, type Group } from "../../src/groups/fitEach";
import { MEASURES, rankGroups } from "../../src/groups/pareto";
import { LIMITS } from "../../src/limits";
import { pastDataNotes } from "../../src/maintenance/cautions";
import type { Costs } from "../../src/maintenance/costRate";
import { replacementAdvice } from "../../src/maintenance/risk";
import { counted } from "../../src/wording";
import { asPart, attemptWork, type Work } from "../../src/work";
import { readNumbers, refuse } from "../cells/column";
import type { Grid, ResultCell } from "../cells/grid";
import { labelKey, readGroups } from "../cells/labels";
import { alongside, lifeColumns, type LifeRanges } from "../cells/lifeColumns";
import { POSITIVE, readConfidence, readNumber, readOptionalWord } from "../cells/options";
import { longTable, noteText, orEmpty } from "../cells/results";
import { choice, optional, range, worksheetFunction } from "../definition";
import { COSTS } from "./costs";
import { EXAMPLE_GROUPS, GROUPS } from "./groupParameters";
import { CONFIDENCE, DATA } from "./parameters";

/** The cost beside each of `cells`. Other rows are not read, so they may hold anything. */
function readCostsOf(costs: Grid, ranges: LifeRanges, cells: ReadonlySet<number>): Float64Array {
  const column = alongside(lifeColumns(ranges), "costs", costs);
  const values = readNumbers(column, {
    report: (_, i, complaint) => (cells.has(i) ? refuse(column, i, complaint) : undefined),
  });
  for (const i of cells)
    if (values[i] < 0) refuse(column, i, `is ${values[i]}, but a cost cannot be negative.`);
  return values;
}

const lifePareto = worksheetFunction({
  id: "LIFE.PARETO",
  help: "Ranks groups, such as part numbers, by how many failures they have had, or by what those cost.",
  keywords: ["bad actors", "worst parts", "top ten"],
  parameters: [
    GROUPS,
    ...DATA,
    optional(
      range("costs", "For each time, the cost of one failure. Omit to rank by the number of failures."),
    ),
    optional(choice("by", 'Rank by "cost" (the default, given costs) or by "failures".', MEASURES)),
    optional(
      range(
        "list",
        "A column of groups under a heading, such as the first of LIFE.BY, in which to find each group's place.",
      ),
    ),
  ],
  returns:
    "The columns `group`, `failures`, `cost`, `share`, `cumulative`, `place` and `note`, the worst group first. `share` is of what ranks them. `place` counts the groups as they first appear, so it gives the group's row in `LIFE.BY` and `COST.BY`; with `list`, it is the place there, or empty. A cost beside a suspension is not counted.",
  examples: [
    {
      about: "Two parts, by the cost of their failures.",
      formula: `LIFE.PARETO(${EXAMPLE_GROUPS},,{90;90;120;90;0;400;350;400;400;0})`,
    },
  ],
  calculate(groups, times, status, counts, costs, by, list) {
    const measure = readOptionalWord("by", by, MEASURES) ?? (costs ? "cost" : "failures");
    if (measure === "cost" && !costs)
      throw new InputError('by is "cost", but there are no costs. Give them, or rank by "failures".');
    const places = list && new Map(list.slice(1).map(([label], i) => [labelKey(label), i + 1]));
    const [ranges, cells] = [{ times, status, counts }, [] as number[]];
    const grouped = readGroups(groups, ranges, {
      most: LIMITS.groups,
      keepsEmpty: true,
      onRow: (i) => cells.push(i),
    });
    const failed = cells.filter((_, row) => grouped.data.status[row] !== SUSPENDED);
    const values = costs ? readCostsOf(costs, ranges, new Set(failed)) : undefined;
    const ranked = rankGroups(grouped, values && cells.map((i) => values[i] || 0), measure);
    const free = values ? failed.filter((i) => !values[i]).length : 0;
    const notes =
      free > 0
        ? [`No cost is given in ${counted(free, "row")} with a failure, so the costs are too low.`]
        : [];
    return longTable(
      ["group", "failures", "cost", "share", "cumulative", "place", "note"],
      ranked.length,
      (i) => {
        const { label, failures, cost, share, cumulative, index } = ranked[i];
        const note = i === 0 ? noteText([...grouped.data.notes, ...notes]) : "";
        const place = places ? places.get(labelKey(label)) : index + 1;
        return [label, failures, ...[cost, share, cumulative, place].map(orEmpty), note];
      },
    );
  },
});

function* adviceRow(
  { label, summary, fitted, notes }: Group,
  costs: Costs,
  confidence: number,
): Work<ResultCell[]> {
  if (!fitted) return [label, "", "", "", "", noteText(notes)];
  const evidence = { ...fitted.fit, ...summary, method: "mle" } as const;
  const advice = yield* attemptWork(replacementAdvice(evidence, costs, confidence));
  if (advice instanceof NoAnswerError) return [label, "", "", "", "", advice.message];
  const { verdict, age, saving, leastSaving } = advice;
  if (verdict !== "replace early" || age === undefined) return [label, verdict, "", "", "", noteText(notes)];
  const note = noteText([...notes, ...pastDataNotes(evidence, age, summary.lastAge)]);
  return [label, verdict, age, saving, leastSaving, note];
}

/** Weighing the advice for a group takes a few milliseconds. */
const MOST_ADVISED = 10_000;

const costBy = worksheetFunction({
  id: "COST.BY",
  help: "For each group, such as every part number: whether replacing early is shown to pay, at what age, and the saving. It is COST.RISK on a Weibull fit to each.",
  keywords: ["each part", "preventive maintenance"],
  simulates: true,
  parameters: [GROUPS, ...COSTS, ...DATA, CONFIDENCE],
  returns:
    "A row for each group, as in `LIFE.BY`: `group`, `verdict`, `age`, `saving`, `saving lower` and `note`. The verdict is that of `COST.RISK`, and the figures are empty unless it is `replace early`.",
  examples: [
    {
      about: "Two parts whose failure costs ten planned changes.",
      formula: 'COST.BY({"A";"A";"A";"A";"A";"A";"B";"B";"B"},1,10,{410;450;480;520;560;600;20;300;950})',
    },
  ],
  *calculate(groups, plannedCost, failureCost, times, status, counts, confidence) {
    const costs = {
      planned: readNumber("plannedCost", plannedCost, POSITIVE),
      failure: readNumber("failureCost", failureCost, POSITIVE),
    };
    const level = readConfidence(confidence);
    const grouped = readGroups(groups, { times, status, counts }, { most: MOST_ADVISED, keepsEmpty: true });
    const fits = yield* fitEach(weibull, grouped, { kind: "fisher", confidence: level });
    const rows = [["group", "verdict", "age", "saving", "saving lower", "note"] as ResultCell[]];
    for (const [i, group] of fits.entries())
      rows.push(yield* asPart(i, fits.length, adviceRow(group, costs, level)));
    return rows;
  },
});

export const PART_RANKING_FUNCTIONS = [lifePareto, costBy];
