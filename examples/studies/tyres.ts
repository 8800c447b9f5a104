import { readData, type CaseStudy } from "../caseStudy";
import csv from "../data/tyres.csv";
import { columnTable, costOptimum, modelTable, PERCENT, pick, WHOLE } from "../results";

const MONTHS = "A2:A128";
const CAUSES = "B2:B128";
const CAUSE_COUNT = 16;
const RETREAD = "1320 retread separation";
const SIDEWALL = "1203 sidewall separation";

const fit = modelTable({ id: "fit", heading: "Weibull fit", formula: `WEIBULL.MLE(${MONTHS})` });
const byMethod = (options: string, row: number) =>
  `INDEX(LIFE.FIT("weibull",${MONTHS},,,${options}),${row},2)`;
const ageBy = (method: string) => `INDEX(COST.OPT([fit],[planned],[failure],"${method}"),1,2)`;

const COST_REMARK =
  "The study spreads the cost over the replacement age, though some tyres fail before it. Spreading it over the time they really serve gives the earlier, cheaper age.";
const LOSS_REMARK =
  "The study's loss turns negative for a cause that strikes late, yet curing a fault never shortens life. The gain is the rise in mean life once the cause is gone.";

export const tyres: CaseStudy = {
  id: "tyres",
  title: "Truck tyres: how long do they last, and when should they come off?",
  sheetName: "Tyres",
  about: "127 scrapped tyres, each with its age in months and the cause of scrapping by TMC code.",
  credit: "Data: G. J. Haviaras, University of São Paulo, 2005. Ages are restored to quarter months.",
  data: readData(csv),
  dataFormats: ["0.00"],
  tryIt: fit,
  inputs: [
    { id: "planned", label: "Cost of a planned replacement", value: 1 },
    { id: "failure", label: "Cost of a failure on the road", value: 3 },
  ],
  figures: [
    {
      label: "Shape, maximum likelihood",
      formula: pick("fit", "shape"),
      published: 3.4,
      numberFormat: "0.0",
    },
    {
      label: "Scale, maximum likelihood",
      formula: pick("fit", "scale"),
      published: 34.2,
      numberFormat: "0.0",
    },
    {
      label: "Shape, regression on mean ranks",
      formula: byMethod('"rry",,,"mean"', 2),
      published: 3.7,
      numberFormat: "0.0",
    },
    {
      label: "Scale, regression on mean ranks",
      formula: byMethod('"rry",,,"mean"', 3),
      published: 34.1,
      numberFormat: "0.0",
    },
    { label: "Shape, CV formula", formula: byMethod('"cv"', 2), published: 3.5, numberFormat: "0.0" },
    { label: "Scale, CV formula", formula: byMethod('"cv"', 3), published: 34.2, numberFormat: "0.0" },
    {
      label: "Replace at, closed form (months)",
      formula: ageBy("approximate"),
      published: 19,
      numberFormat: "0",
    },
    {
      label: "Replace at, the study's cost curve",
      formula: ageBy("simple"),
      published: 24,
      numberFormat: "0",
    },
    {
      label: "Replace at, least cost per month",
      formula: pick("cost", "age"),
      numberFormat: "0.0",
      remark: COST_REMARK,
    },
    {
      label: "Retread separation: shape",
      formula: pick("modes", RETREAD, 4),
      published: 3.8,
      numberFormat: "0.0",
    },
    {
      label: "Retread separation: scale",
      formula: pick("modes", RETREAD, 5),
      published: 52.9,
      numberFormat: "0.0",
    },
    {
      label: "Retread separation: loss",
      formula: pick("loss", RETREAD, 6),
      published: -0.011,
      numberFormat: PERCENT,
    },
    {
      label: "Retread separation: gain if cured",
      formula: pick("modes", RETREAD, 7),
      numberFormat: PERCENT,
      remark: LOSS_REMARK,
    },
    {
      label: "Sidewall separation: shape",
      formula: pick("modes", SIDEWALL, 4),
      published: 2.8,
      numberFormat: "0.0",
    },
    {
      label: "Sidewall separation: scale",
      formula: pick("modes", SIDEWALL, 5),
      published: 71.9,
      numberFormat: "0.0",
    },
    {
      label: "Sidewall separation: loss",
      formula: pick("loss", SIDEWALL, 6),
      published: 0.015,
      numberFormat: PERCENT,
    },
  ],
  results: [
    fit,
    costOptimum({
      id: "cost",
      heading: "Best replacement age",
      formula: "COST.OPT([fit],[planned],[failure])",
    }),
    columnTable(
      {
        id: "loss",
        heading: "Causes, most frequent first",
        formula: `MODES.LOSS(${MONTHS},${CAUSES})`,
        spareRows: 4,
      },
      CAUSE_COUNT,
      ["", WHOLE, PERCENT, PERCENT, "0.0", PERCENT],
    ),
    columnTable(
      {
        id: "modes",
        notes: "column",
        heading: "A Weibull for each cause",
        formula: `MODES.FIT("weibull",${MONTHS},${CAUSES})`,
      },
      CAUSE_COUNT,
      ["", "", WHOLE, "0.00", "0.0", "0.0", PERCENT, ""],
    ),
  ],
};
