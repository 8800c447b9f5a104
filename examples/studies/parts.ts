import { readData, type CaseStudy } from "../caseStudy";
import csv from "../data/parts.csv";
import { columnTable, PERCENT, pick, WHOLE } from "../results";

const [PARTS, LIVES] = ["A2:A200", "B2:B200,C2:C200"];
const SHAPE = "0.00";

export const parts: CaseStudy = {
  id: "parts",
  title: "Six parts: which to look at first?",
  sheetName: "Parts",
  about: "The hours run by 199 units of six parts, and the cost of each failure.",
  credit: "Generated data: the parts are made up.",
  data: readData(csv),
  dataFormats: [undefined, WHOLE, undefined, WHOLE],
  figures: [
    { label: "Bearings' share of the cost", formula: pick("ranking", "Bearing", 4), numberFormat: PERCENT },
    { label: "Their shape", formula: pick("fits", "Bearing", 4), numberFormat: SHAPE },
    { label: "Their B10 (hours)", formula: pick("fits", "Bearing", 10), numberFormat: WHOLE },
  ],
  results: [
    columnTable(
      {
        id: "ranking",
        heading: "By the cost of their failures",
        formula: `LIFE.PARETO(${PARTS},${LIVES},,D2:D200)`,
        notes: "column",
      },
      6,
      ["", WHOLE, WHOLE, PERCENT, PERCENT, WHOLE, ""],
    ),
    columnTable(
      {
        id: "fits",
        heading: "A Weibull fit to each",
        formula: `LIFE.BY("weibull",${PARTS},${LIVES},,,"likelihood")`,
        notes: "column",
      },
      6,
      ["", WHOLE, WHOLE, SHAPE, SHAPE, SHAPE, ...new Array<string>(7).fill(WHOLE), ""],
    ),
  ],
};
