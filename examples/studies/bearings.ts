import { readData, type CaseStudy } from "../caseStudy";
import csv from "../data/bearings.csv";
import { columnTable, modelTable, pick, WHOLE } from "../results";

const [FACTORS, LIVES] = ["B1:D161", "E1:E161,F1:F161"];
const P_VALUE = "[<0.001]0.0E+00;0.000";

export const bearings: CaseStudy = {
  id: "bearings",
  title: "Bearings: what makes them last longer?",
  sheetName: "Bearings",
  about: "A register of 160 bearings from three suppliers, at two sites and under many loads.",
  credit: "Generated data: the bearings are made up.",
  data: readData(csv),
  dataFormats: [undefined, undefined, undefined, "0", WHOLE],
  inputs: [
    { id: "supplier", label: "What if: supplier", value: "B" },
    { id: "site", label: "What if: site", value: "Mill" },
    { id: "load", label: "What if: load (kN)", value: 20 },
  ],
  figures: [
    { label: "Supplier B's life over A's", formula: pick("terms", "Supplier: B", 7), numberFormat: "0.00" },
    { label: "What if: B10 (hours)", formula: pick("model", "B10"), numberFormat: WHOLE },
  ],
  results: [
    columnTable(
      {
        id: "ranking",
        heading: "The factors, strongest first",
        formula: `LIFE.EFFECTS("weibull",${FACTORS},${LIVES})`,
      },
      4,
      ["", "", "", "0.00", "0.00", "0.00", P_VALUE],
    ),
    columnTable(
      {
        id: "terms",
        heading: "The regression",
        formula: `LIFE.REGRESS("weibull",${FACTORS},${LIVES})`,
        notes: "row",
      },
      10,
      ["", "0.000", "0.000", "0.000", "0.000", P_VALUE, "0.000"],
    ),
    modelTable({
      id: "model",
      heading: "The what-if bearing",
      formula: `LIFE.AT("weibull",${FACTORS},CHOOSE({1,2,3},[supplier],[site],[load]),${LIVES})`,
    }),
  ],
};
