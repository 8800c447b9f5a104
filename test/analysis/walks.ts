import { join } from "node:path";
import { readData } from "../../examples/caseStudy";
import repairs from "../fixtures/repairs/reference.json";
import expected from "../fixtures/taskpane/expected.json";
import { readText, ROOT } from "../support/build";

export const TWELVE_PARTS = readData(readText(join(ROOT, "test/fixtures/sheets"), "twelve-parts.csv"));

/** The walks of the analyses that a workbook of the first release holds. */
export const RELEASED_WALKS = [
  {
    ...expected.lifeDistribution,
    id: "life-distribution",
    question: "How long does it last?",
    figure: "B10 life (months)",
    headline: "Wear-out. 10% fail by 17.7 months.",
  },
  {
    ...expected.kaplanMeier,
    id: "kaplan-meier",
    question: "What share survives to each age?",
    options: { "Age of interest": 26 },
    figure: "Still working at that age",
    headline: "still work at 26 weeks.",
  },
  {
    ...expected.lotAcceptance,
    id: "lot-acceptance",
    question: "Does the lot pass?",
    options: {
      "B-life that the standard names": "B3",
      "Minimum B-life": 500,
      "Minimum scale": 800,
      "Minimum shape": 4,
    },
    figure: "B3 life (hours)",
    headline: "The lot passes.",
  },
  {
    ...expected.failureModes,
    id: "failure-modes",
    question: "Which failure mode costs most?",
    figure: "Greatest gain in mean life",
    headline: "costs most.",
  },
  {
    ...expected.replacementAge,
    id: "replacement-age",
    question: "When should I replace it?",
    options: { "Cost of a planned replacement": 1, "Cost of a failure": 3 },
    figure: "Best replacement age (months)",
    headline: "Wear-out. 10% fail by 17.7 months. Replacing at 21.7 months saves 32%.",
  },
  {
    ...expected.warrantyForecast,
    id: "warranty-forecast",
    question: "How many claims are coming?",
    options: { "Age gained in a period": 1 },
    figure: "Claims to come",
    headline: "more claims in the next 12 periods.",
  },
  {
    ...expected.componentLives,
    id: "component-lives",
    question: "How long does the machine last?",
    figure: "B10 of typical wear",
    headline: "One common wear pattern explains",
  },
  {
    ...expected.groups,
    id: "groups",
    question: "Are these groups different?",
    figure: "Log-rank statistic",
    headline: "“South” lasts longest",
  },
  {
    ...expected.acceleratedTest,
    id: "accelerated-test",
    question: "What does my accelerated test say about normal use?",
    options: { "Stress in normal use": 60 },
    figure: "B10 in normal use (hours)",
    headline: "In normal use, 10% fail by",
  },
];

/** For each analysis of data: its question, the options to give, and the figure that R has calculated. */
const { asset, age, failed, cost } = repairs.fleet;
const REPAIRS = failed.filter(Boolean).length;
const FLEET = [
  ["Pump", "Hours", "Status", "Cost", "Site"],
  ...asset.map((pump, i) => [
    `P-${pump}`,
    age[i],
    failed[i] ? "Failed" : "Running",
    cost[i],
    pump % 2 ? "Mill" : "Quarry",
  ]),
];

export const WALKS = [
  ...RELEASED_WALKS,
  {
    id: "repair-trend",
    question: "Is it getting better or worse?",
    data: FLEET,
    changed: [...FLEET, ["P-1", 5, "Failed", 300, "Mill"]],
    figure: "Repairs",
    before: REPAIRS,
    after: REPAIRS + 1,
    headline: "Getting worse",
  },
  {
    id: "many-parts",
    question: "Which parts should I look at first?",
    data: TWELVE_PARTS,
    changed: [...TWELVE_PARTS.with(1, [expected.worstPart.name, 20, "Failed"]), ["PN-2000", 700, "Failed"]],
    figure: "Parts",
    before: 12,
    after: 13,
    headline: `Look at “${expected.worstPart.name}” first`,
  },
];
