import { readData, type CaseStudy, type DataRows } from "../caseStudy";
import claimsCsv from "../data/engines-claims.csv";
import benchCsv from "../data/engines-dynamometer.csv";
import fieldCsv from "../data/engines-field.csv";
import salesCsv from "../data/engines-sales.csv";
import {
  columnTable,
  HUGE,
  labelledValues,
  modelTable,
  PERCENT,
  pick,
  restrictedMean,
  WHOLE,
} from "../results";

const credit = "Data: N. R. Spall, Federal University of Rio Grande do Sul, 1999.";

/** The claims, an empty column, and each month's sales. */
function claimsBesideSales(): DataRows {
  const sales = readData(salesCsv).slice(1);
  const claims = readData(claimsCsv).slice(1);
  return [
    ["sold", "failed", "km", "", "month", "units sold"],
    ...claims.map((claim, row) => [...claim, "", ...(sales[row]?.slice(0, 2) ?? ["", ""])]),
  ];
}

const KM = "C2:C36";
const FLEET = `WARRANTY.DATA(E2:E30,F2:F30,A2:A36,${KM},[asOf],[usage])`;
const CLAIMS_REMARK = "The published search stopped just short of the maximum.";
const SURVIVORS_REMARK =
  "The claims alone describe only the engines that broke. Counting the 51,000 that did not changes the answer altogether, and puts it far beyond the data.";

export const engineWarranty: CaseStudy = {
  id: "engine-warranty",
  title: "Diesel engines under warranty: how many claims are coming?",
  sheetName: "Engine warranty",
  about: "35 claims with the distance at failure, beside the sales of the 29 months to May 1999.",
  credit,
  data: claimsBesideSales(),
  dataFormats: [undefined, undefined, WHOLE, undefined, undefined, WHOLE],
  inputs: [
    { id: "asOf", label: "Last month observed", value: "1999-05", numberFormat: "@" },
    { id: "usage", label: "Distance a month (km)", value: 12891.96, numberFormat: "#,##0.00" },
  ],
  figures: [
    {
      label: "Claims alone: shape",
      formula: pick("claims", "shape"),
      published: 0.5595,
      numberFormat: "0.0000",
      remark: CLAIMS_REMARK,
    },
    {
      label: "Claims alone: scale (km)",
      formula: pick("claims", "scale"),
      published: 54789,
      numberFormat: WHOLE,
      remark: CLAIMS_REMARK,
    },
    {
      label: "Exponential: KS distance",
      formula: `INDEX(KS.TEST("exponential",${KM}),1,2)`,
      published: 0.29397,
      numberFormat: "0.00000",
    },
    {
      label: "Exponential: chi-square",
      formula: pick("chi", "statistic"),
      published: 6.81,
      numberFormat: "0.00",
    },
    { label: "Exponential: degrees of freedom", formula: pick("chi", "df"), published: 4, numberFormat: "0" },
    {
      label: "Exponential: p-value",
      formula: pick("chi", "p-value"),
      published: 0.146,
      numberFormat: "0.000",
    },
    {
      label: "Claims alone: failed by 100,000 km",
      formula: "LIFE.CDF([claims],100000)",
      numberFormat: "0.00%",
    },
    {
      label: "All engines: failed by 100,000 km",
      formula: "LIFE.CDF([fleet],100000)",
      numberFormat: "0.00%",
      remark: SURVIVORS_REMARK,
    },
  ],
  results: [
    columnTable(
      {
        id: "forecast",
        heading: "Claims to expect in the next six months",
        formula: `WARRANTY.FORECAST([fleet],${FLEET},6,[usage])`,
      },
      6,
      ["0", "0.00", "0", "0", "0.00"],
    ),
    modelTable(
      {
        id: "fleet",
        heading: "Weibull fit to all engines sold",
        formula: `WEIBULL.MLE(${FLEET})`,
      },
      { lives: HUGE },
    ),
    modelTable({ id: "claims", heading: "Weibull fit to the claims alone", formula: `WEIBULL.MLE(${KM})` }),
    labelledValues(
      {
        id: "chi",
        heading: "Are the claims exponential? The study's six classes",
        formula: `CHISQ.GOF("exponential",${KM},,,{58657.742;117315.484;175973.226;234630.968;293288.71})`,
      },
      ["0.00", "0", "0.000", "0", "0.00", "", ""],
    ),
  ],
};

const FIELD = "A2:A65,B2:B65,C2:C65";
const LIMIT_REMARK =
  "This mean stops counting at the longest distance observed. With so few failures it says how long the engines were watched, not how long they last.";

export const engineFleet: CaseStudy = {
  id: "engine-fleet",
  title: "Diesel engines in service: 35 failures among 51,356",
  sheetName: "Engine fleet",
  about: "Each row is a failure (F), or a group of engines still running at that distance (S).",
  credit,
  data: readData(fieldCsv),
  dataFormats: [WHOLE, undefined, WHOLE],
  figures: [
    {
      label: "Kaplan-Meier mean (km)",
      formula: pick("mean", "mean"),
      published: 360751.57,
      numberFormat: WHOLE,
      remark: LIMIT_REMARK,
    },
    { label: "Its standard error", formula: pick("mean", "mean", 3), published: 38.06, numberFormat: "0.0" },
    {
      label: "Running at 300,000 km, Kaplan-Meier",
      formula: `KM.SURV(${FIELD},300000)`,
      numberFormat: "0.000%",
    },
    { label: "Running at 300,000 km, Weibull", formula: "LIFE.SURV([fit],300000)", numberFormat: "0.000%" },
  ],
  results: [
    restrictedMean({ id: "mean", heading: "Kaplan-Meier mean", formula: `KM.MEAN(${FIELD})` }),
    modelTable({ id: "fit", heading: "Weibull fit", formula: `WEIBULL.MLE(${FIELD})` }, { lives: HUGE }),
  ],
};

const BENCH = "A2:A7,B2:B7";
const ROUNDING_REMARK = "The study rounds the normal quantile to 1.96.";

export const engineBench: CaseStudy = {
  id: "engine-bench",
  title: "Diesel engines on the test bench: what can one failure tell?",
  sheetName: "Engine bench",
  about: "Six engines on a dynamometer. One failed (F), and five were running when the test ended (S).",
  credit,
  data: readData(benchCsv),
  dataFormats: [WHOLE],
  figures: [
    {
      label: "Kaplan-Meier mean (km)",
      formula: pick("mean", "mean"),
      published: 178424.73,
      numberFormat: WHOLE,
      remark: LIMIT_REMARK,
    },
    {
      label: "Its standard error",
      formula: pick("mean", "mean", 3),
      published: 25420.383,
      numberFormat: WHOLE,
    },
    {
      label: "Its lower 95% bound",
      formula: pick("mean", "mean", 4),
      published: 128600.78,
      numberFormat: WHOLE,
      remark: ROUNDING_REMARK,
    },
  ],
  results: [
    restrictedMean({ id: "mean", heading: "Kaplan-Meier mean", formula: `KM.MEAN(${BENCH})` }),
    columnTable({ id: "curve", heading: "Kaplan-Meier curve", formula: `KM.SURV(${BENCH})` }, 2, [
      WHOLE,
      "0",
      "0",
      "0",
      PERCENT,
      PERCENT,
      PERCENT,
      PERCENT,
    ]),
  ],
};
