import type { ChoiceField, Field } from "../../answers/field";
import type { Study } from "../../answers/study";
import {
  call,
  cellOf,
  columnOf,
  corner,
  countOf,
  lookUp,
  op,
  orElse,
  scalar,
  when,
  type Expr,
} from "../../formula/expr";
import { joined, percent, say, whole } from "../../formula/words";
import {
  hasCostsAndGroups,
  repairOrders,
  repairOrdersAndAssets,
} from "../../reading/arrangements/repairs/orders";
import { countsByPeriod } from "../../reading/arrangements/repairs/periods";
import { arrangementOf, recordOf, type Events } from "../../reading/arrangements/repairs/record";
import { testLog } from "../../reading/arrangements/repairs/testLog";
import type { Format, Report, Table } from "../../report/report";
import type { Analysis } from "../analysis";
import { CONFIDENCE, unitField } from "../shared/lives";
import { byGroup, countChart, crowChart, meanChart } from "./charts";
import { ASSETS, fromCounts, fromEvents, IMPROVING, NO_TREND, WORSENING, type Evidence } from "./evidence";
import { horizonField, outlook, overhaul, OVERHAUL, type Part } from "./outlook";

const COMPARE_BY: ChoiceField = {
  kind: "choice",
  id: "compareBy",
  label: "Compare the groups by",
  initial: "repairs",
  choices: [
    { value: "repairs", label: "Number of repairs" },
    { value: "cost", label: "Cost" },
  ],
};

/** With fewer assets, the bounds on their mean hold clearly less often than they claim. */
const FEW_ASSETS = 20;

function worstAssets(assets: Expr, { fewestListed }: Events): Part {
  const count = scalar(
    "Assets that fail more",
    countOf(op(columnOf(assets, ASSETS.verdict), "=", "fails more")),
  );
  const [first, second, third] = [2, 3, 4].map((row) => say`“${cellOf(assets, row, ASSETS.name)}”`);
  const last = when(op(count, "=", 3), third, say`${whole(op(count, "-", 2))} more`);
  const names = when(op(count, "=", 2), say`${first} and ${second}`, say`${first}, ${second} and ${last}`);
  const who = when(op(count, "=", 1), say`${first} fails`, say`${names} fail`);
  const all = op(call("ROWS", assets), "-", 1);
  const mayLackSome = op(call("MIN", columnOf(assets, ASSETS.repairs)), "=", fewestListed ?? -1);
  return {
    sentence: when(op(count, ">", 0), say` ${who} more than chance explains.`),
    figures: [
      { label: "Assets", value: all, format: "whole" },
      { label: "Assets that stand out", value: count, format: "whole" },
    ],
    cautions: [
      when(
        op(all, "<", FEW_ASSETS),
        say`With only ${whole(all)} assets, the curves are less sure than their dashed bounds suggest.`,
      ),
      when(
        mayLackSome,
        "Only assets with a record are counted. If others ran without one, add a list of all the assets, or the MTBF will look too short.",
      ),
    ],
  };
}

function assetTable(assets: Expr, { costs }: Events): Table {
  const formats: Format[] = [
    "text",
    "number",
    "whole",
    "number",
    "p-value",
    "text",
    ...(costs ? (["number"] as const) : []),
  ];
  return {
    title: "Assets, the most surprising first",
    value: corner(assets, call("ROWS", assets), formats.length),
    formats,
  };
}

function verdictInWords({ verdict, grounds }: Evidence): Expr {
  const says = when(
    op(verdict, "=", WORSENING),
    "Getting worse: repairs come ever sooner",
    when(
      op(verdict, "=", IMPROVING),
      "Getting better: repairs come ever less often",
      "No clear trend in the repairs",
    ),
  );
  return say`${says} (${grounds}).`;
}

function disagreement({ verdict, fit }: Evidence): Expr {
  const contrary = when(op(lookUp(fit, "shape"), ">", 1), IMPROVING, WORSENING);
  const warning =
    "The power law points the other way than the verdict, as when newer assets differ from older ones. Go by the verdict, and not by the MTBF today or the forecast.";
  return when(op(verdict, "=", contrary), warning);
}

function report(study: Study): Report {
  const [record, isFromNew] = [recordOf(study), arrangementOf(study).isFromNew(study)];
  const events = "history" in record ? record : undefined;
  const evidence = "history" in record ? fromEvents(study, record) : fromCounts(study, record);
  const { fit, trend, assets } = evidence;
  const fleet = events?.isFleet ? events : undefined;
  const parts = [
    outlook(study, evidence, fleet !== undefined),
    ...(isFromNew ? [overhaul(study, evidence)] : []),
    ...(fleet && assets ? [worstAssets(assets, fleet)] : []),
  ];
  const groups = fleet?.groups?.length
    ? byGroup(study, fleet, evidence, study.answer(COMPARE_BY) === "cost" ? fleet.costs : undefined)
    : undefined;
  const noStart =
    "Ages count from the start of the records and not from new, so today's MTBF and the forecast are rough.";
  const noOverhaul = when(op(evidence.verdict, "=", WORSENING), " An overhaul age needs the true ages.");
  const how = events
    ? "The trend test, at 5%, compares each asset with itself and allows for clustered repairs."
    : "The verdict is by the 95% bounds on the shape.";
  return {
    headline: joined([verdictInWords(evidence), ...parts.map(({ sentence }) => sentence)]),
    cautions: [
      trend ? lookUp(trend, "note") : "",
      lookUp(fit, "note"),
      disagreement(evidence),
      isFromNew ? "" : when(op(evidence.verdict, "=", NO_TREND), "", say`${noStart}${noOverhaul}`),
      ...parts.flatMap(({ cautions }) => cautions),
    ],
    method: say`${how} The MTBF and the forecast follow the power law (Crow-AMSAA), or a steady rate where no trend is shown.${fleet ? " The curves are mean cumulative functions. An asset is named only if it stands out among so many." : ""} Bounds have ${percent(study.input(CONFIDENCE))} confidence.`,
    figures: [
      { label: "Repairs", value: lookUp(fit, "failures"), format: "whole" },
      { label: "Shape (above 1 is worsening)", value: lookUp(fit, "shape"), format: "number" },
      { label: "Shape, lower bound", value: orElse(lookUp(fit, "shape", 4)), format: "number" },
      { label: "Shape, upper bound", value: orElse(lookUp(fit, "shape", 5)), format: "number" },
      ...parts.flatMap(({ figures }) => figures),
    ],
    charts: [
      fleet ? meanChart(study, fleet, evidence) : countChart(study, evidence),
      crowChart(study, evidence, fleet ? "Repairs per asset" : "Repairs"),
      ...(events?.costs ? [meanChart(study, events, evidence, events.costs)] : []),
      ...(groups ? [groups.chart] : []),
    ],
    tables: [
      ...(trend
        ? [
            {
              title: "Trend tests",
              value: corner(trend, 5, 3),
              formats: ["text", "number", "p-value"] as const,
              rows: 5,
            },
          ]
        : []),
      ...(groups ? [groups.table] : []),
      ...(fleet && assets ? [assetTable(assets, fleet)] : []),
    ],
  };
}

function options(study: Study): Field[] {
  return [
    horizonField(study),
    ...(arrangementOf(study).isFromNew(study) ? [OVERHAUL] : []),
    ...(hasCostsAndGroups(study) ? [COMPARE_BY] : []),
    unitField(study),
    CONFIDENCE,
  ];
}

export const repairTrend: Analysis = {
  id: "repair-trend",
  question: "Is it getting better or worse?",
  name: "Repair trend",
  about: "Repaired equipment or a prototype: trend, MTBF and the worst assets",
  arrangements: [repairOrders, repairOrdersAndAssets, testLog, countsByPeriod],
  options,
  report,
};
