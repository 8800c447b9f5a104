import { readData, type CaseStudy } from "../caseStudy";
import csv from "../data/treads.csv";
import { columnTable, modelTable, pick, WHOLE } from "../results";

const READINGS = "A1:A87,B1:B87,C1:C87,[limit]";

export const treads: CaseStudy = {
  id: "treads",
  title: "Treads: when will they wear out?",
  sheetName: "Treads",
  about: "The tread depth of 12 tyres, read about every 10,000 km. None has yet worn out.",
  credit: "Generated data: the tyres are made up.",
  data: readData(csv),
  dataFormats: [undefined, WHOLE, "0.0"],
  inputs: [{ id: "limit", label: "Worn out at (mm)", value: 3 }],
  figures: [
    { label: "B10 (km)", formula: pick("fit", "B10"), numberFormat: WHOLE },
    { label: "Least life left (km)", formula: "INDEX([next],2,5)", numberFormat: WHOLE },
  ],
  results: [
    columnTable({ id: "next", heading: "First to reach the limit", formula: `WEAR.NEXT(${READINGS})` }, 12, [
      "",
      "0.0",
      WHOLE,
      WHOLE,
      WHOLE,
    ]),
    modelTable({
      id: "fit",
      heading: "The lives, taken as exact",
      formula: `WEIBULL.MLE(WEAR.LIVES(${READINGS}))`,
    }),
  ],
};
