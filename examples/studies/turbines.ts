import { readData, type CaseStudy } from "../caseStudy";
import csv from "../data/turbines.csv";
import { columnTable, ksTest, modelTable, PERCENT, pick, WHOLE } from "../results";

const DATA = "A2:A56,B2:B56,C2:C56";
const PUBLISHED = 'LIFE.MODEL("weibull+exponential",0.004109,1.145,66.03)';

const FIT_REMARK =
  "The published estimates are not the most likely ones: their log-likelihood is −736.26. The likelihood is greatest with no constant-rate failures at all, which is a plain Weibull.";
const KS_REMARK =
  "The published curve does lie closer to the Kaplan-Meier steps. LIFE.MODEL enters it as given.";

export const turbines: CaseStudy = {
  id: "turbines",
  title: "Air-conditioner turbines: chance failures, wear, or both?",
  sheetName: "Turbines",
  about:
    "205 turbines followed in whole weeks. Those still running when the warranty ended at week 79 are marked S.",
  credit: "Data: Santos, Fogliatto, Ribeiro and Rausand.",
  data: readData(csv),
  figures: [
    {
      label: "Constant rate (per week)",
      formula: pick("fit", "rate"),
      published: 0.004109,
      numberFormat: "0.000000",
      remark: FIT_REMARK,
    },
    {
      label: "Shape",
      formula: pick("fit", "shape"),
      published: 1.145,
      numberFormat: "0.000",
      remark: FIT_REMARK,
    },
    {
      label: "Scale (weeks)",
      formula: pick("fit", "scale"),
      published: 66.03,
      numberFormat: "0.00",
      remark: FIT_REMARK,
    },
    {
      label: "Log-likelihood at the maximum",
      formula: pick("fit", "log-likelihood"),
      numberFormat: "0.00",
      remark: FIT_REMARK,
    },
    { label: "KS distance of our curve", formula: pick("test", "statistic"), numberFormat: "0.000" },
    {
      label: "KS distance of the published curve",
      formula: `INDEX(KS.TEST(${PUBLISHED},${DATA}),1,2)`,
      numberFormat: "0.000",
      remark: KS_REMARK,
    },
  ],
  results: [
    modelTable(
      {
        id: "fit",
        heading: "Weibull and a constant rate, competing",
        formula: `LIFE.FIT("weibull+exponential",${DATA})`,
      },
      { parameters: 3 },
    ),
    ksTest({ id: "test", heading: "Does a Weibull fit?", formula: `KS.TEST("weibull",${DATA})` }),
    columnTable(
      { id: "table", heading: "Life table by quarter", formula: `LIFE.TABLE({0;13;26;39;52;65;78},${DATA})` },
      6,
      ["0", "0", WHOLE, WHOLE, WHOLE, PERCENT, "0.0000", "0.0000"],
    ),
  ],
};
