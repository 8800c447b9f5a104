import { readData, type CaseStudy } from "../caseStudy";
import csv from "../data/pumps.csv";
import { ANY_SIZE, columnTable, pick, WHOLE } from "../results";

const HISTORY = "B2:B154,D2:D154,[until],,B2:C154";
const DATE = "yyyy-mm-dd";

export const pumps: CaseStudy = {
  id: "pumps",
  title: "Repaired pumps: are they getting worse?",
  sheetName: "Pumps",
  about: "A work order for each of 153 breakdowns of 24 pumps, which are repaired and put back to work.",
  credit: "Generated data: the pumps are made up.",
  data: readData(csv),
  dataFormats: ["0", undefined, DATE, DATE, undefined, WHOLE],
  inputs: [
    { id: "until", label: "Records run until", value: 46_022, numberFormat: DATE },
    { id: "overhaul", label: "Cost of an overhaul", value: 4000, numberFormat: WHOLE },
    { id: "repair", label: "Cost of a repair", value: 1100, numberFormat: WHOLE },
  ],
  figures: [
    { label: "Shape (above 1: getting worse)", formula: pick("fit", "shape"), numberFormat: "0.00" },
    { label: "MTBF of the oldest pump (days)", formula: pick("fit", "mtbf"), numberFormat: WHOLE },
    {
      label: "Overhaul at (days)",
      formula: 'INDEX(COST.OPT([fit],[overhaul],[repair],"minimal repair"),1,2)',
      numberFormat: WHOLE,
    },
  ],
  results: [
    columnTable(
      { id: "trend", heading: "Is there a trend?", formula: `REPAIR.TREND(${HISTORY})`, notes: "row" },
      5,
      ["", "0.00", "[<0.001]0.0E+00;0.000"],
    ),
    {
      id: "fit",
      heading: "The power law (Crow-AMSAA)",
      formula: `REPAIR.FIT(${HISTORY})`,
      rows: 12,
      columns: 5,
      hasHeader: true,
      notes: "row",
      formats: [
        { row: 1, column: 1, rows: 10, columns: 4, numberFormat: ANY_SIZE },
        { row: 3, column: 1, rows: 1, columns: 4, numberFormat: "0.00E+00" },
        { row: 6, column: 1, rows: 2, columns: 1, numberFormat: WHOLE },
      ],
    },
    columnTable(
      {
        id: "assets",
        heading: "Which pumps fail more than chance explains?",
        formula: `REPAIR.ASSETS(${HISTORY},F2:F154)`,
      },
      24,
      ["", WHOLE, WHOLE, "0.0", "[<0.001]0.0E+00;0.000", "", WHOLE, DATE],
    ),
  ],
};
