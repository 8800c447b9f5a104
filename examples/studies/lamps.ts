import { readData, type CaseStudy } from "../caseStudy";
import csv from "../data/lamps.csv";
import { ANY_SIZE, columnTable, modelTable, PERCENT, pick, WHOLE } from "../results";

const HOURS = "A2:A21";
const median = (column: number) => `INDEX(LIFE.QUANTILE([fit],0.5,0.9,${HOURS}),1,${column})`;
const surviving = (column: number) => `INDEX(LIFE.SURV([fit],1500,0.9,${HOURS}),1,${column})`;

const B3_REMARK =
  "3% lies below the first of the 20 ranks, so any bound there is an extrapolation, and the report does not say how it made its own. The lot passes by either.";

export const lamps: CaseStudy = {
  id: "lamps",
  title: "Headlamps: does the lot meet its standard?",
  sheetName: "Lamps",
  about: "20 H4 headlamps burned until they failed. NBR-11152 sets minimums for scale, B3 and shape.",
  credit: "Data: a factory test report of April 1997, author unknown.",
  data: readData(csv),
  figures: [
    { label: "Shape", formula: pick("fit", "shape"), published: 9.75, numberFormat: "0.00" },
    { label: "Scale (hours)", formula: pick("fit", "scale"), published: 1758, numberFormat: WHOLE },
    { label: "R-squared", formula: pick("fit", "r-squared"), published: 0.917, numberFormat: "0.000" },
    { label: "B3 life (hours)", formula: pick("accept", "B3", 3), published: 1229, numberFormat: WHOLE },
    {
      label: "B3 life, lower bound",
      formula: pick("accept", "B3", 4),
      published: 982,
      numberFormat: WHOLE,
      remark: B3_REMARK,
    },
    { label: "Median life, lower 90% bound", formula: median(2), published: 1595, numberFormat: WHOLE },
    { label: "Median life, upper 90% bound", formula: median(3), published: 1781, numberFormat: WHOLE },
    { label: "Reliability at 1,500 h, lower", formula: surviving(2), published: 0.64, numberFormat: "0.00" },
    { label: "Reliability at 1,500 h, upper", formula: surviving(3), published: 0.92, numberFormat: "0.00" },
    {
      label: "Reliability at first failure, lower",
      formula: "1-INDEX([ranks],2,5)",
      published: 0.8608,
      numberFormat: "0.0000",
    },
    {
      label: "Reliability at first failure, upper",
      formula: "1-INDEX([ranks],2,4)",
      published: 0.9974,
      numberFormat: "0.0000",
    },
    {
      label: "Widest 90% interval from 20 lamps",
      formula: "PLAN.WIDTH(20,0.9)",
      published: 0.3511,
      numberFormat: "0.0000",
    },
  ],
  results: [
    columnTable(
      {
        id: "accept",
        heading: "Against the standard, at 95% confidence",
        formula: `LIFE.ACCEPT([fit],{"scale";"B3";"shape"},{800;500;4},0.95,${HOURS})`,
      },
      3,
      ["", WHOLE, ANY_SIZE, ANY_SIZE, ""],
    ),
    modelTable({
      id: "fit",
      heading: "Weibull fit by rank regression",
      formula: `LIFE.FIT("weibull",${HOURS},,,"rry",0.9)`,
    }),
    columnTable(
      { id: "ranks", heading: "Ranks and their 90% limits", formula: `LIFE.RANKS(${HOURS},,,,0.9)` },
      20,
      [WHOLE, "0", PERCENT, PERCENT, PERCENT, "0.00000", "0.00000"],
    ),
  ],
};
