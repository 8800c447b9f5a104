import { readData, type CaseStudy } from "../caseStudy";
import covarianceCsv from "../data/machines-covariance.csv";
import livesCsv from "../data/machines-synthetic.csv";
import { columnTable, PERCENT, pick, WHOLE } from "../results";

const PARTS = 18;
const LIVES = "[data]";
const MATRIX = '[data],"matrix"';

const eigenvalues = (source: string) =>
  columnTable({ id: "eigen", heading: "Components", formula: `PCA.EIGEN(${source})` }, PARTS, [
    "",
    WHOLE,
    PERCENT,
    PERCENT,
    "",
    "",
    "",
  ]);

const GENERATED_REMARK =
  "These lives are generated and rounded to whole hours, so they come near the study's figures without meeting them.";
const FIRST_FAILURE_REMARK =
  "The first component is typical wear. A machine stops when its first part fails, which is much sooner.";

export const machines: CaseStudy = {
  id: "machines",
  title: "Machines whose parts wear together: how long does the machine last?",
  sheetName: "Machines",
  about: "Lives in hours of 18 parts (columns) in 38 machines (rows).",
  credit:
    "Generated data, with the means and covariance published by L. F. D. Lopes, Federal University of Santa Catarina, 2001.",
  data: readData(livesCsv),
  figures: [
    {
      label: "First eigenvalue",
      formula: pick("eigen", "PC1"),
      published: 337828,
      numberFormat: WHOLE,
      remark: GENERATED_REMARK,
    },
    {
      label: "Its share of the variance",
      formula: pick("eigen", "PC1", 3),
      published: 0.681557,
      numberFormat: PERCENT,
    },
    { label: "B10 of the first component (hours)", formula: pick("compare", "PC1", 3), numberFormat: WHOLE },
    { label: "B10 of the average part", formula: pick("compare", "parts average", 3), numberFormat: WHOLE },
    {
      label: "B10 of the first failure",
      formula: pick("compare", "first failure", 3),
      numberFormat: WHOLE,
      remark: FIRST_FAILURE_REMARK,
    },
  ],
  results: [
    columnTable(
      {
        id: "compare",
        notes: "column",
        heading: "Each part, the first component and the first failure",
        formula: `PCA.COMPARE(${LIVES},,"weibull")`,
      },
      PARTS + 3,
      ["", WHOLE, WHOLE, WHOLE, WHOLE, "0.000", "0.000", ""],
    ),
    eigenvalues(LIVES),
  ],
};

const WEIGHTS_REMARK =
  "Weights that sum to more than 1 give a score, not hours, and the study also counts suspended lives as failures. PCA.LIFE scales the weights to sum to 1.";
const loadings = (id: string, heading: string, options: string) =>
  columnTable({ id, heading, formula: `PCA.LOADINGS(${MATRIX},${options})` }, PARTS, [
    "",
    "0.000",
    "0.000",
    "0.000",
  ]);

export const machineCovariance: CaseStudy = {
  id: "machine-covariance",
  title: "Machines: the published covariance of 18 parts' lives",
  sheetName: "Machine covariance",
  about: "The covariance matrix, in hours squared, of the parts' lives over 38 machines.",
  credit: "Data: L. F. D. Lopes, Federal University of Santa Catarina, 2001.",
  data: readData(covarianceCsv),
  dataFormats: Array<string>(PARTS).fill(WHOLE),
  figures: [
    { label: "First eigenvalue", formula: pick("eigen", "PC1"), published: 337828, numberFormat: WHOLE },
    { label: "Second eigenvalue", formula: pick("eigen", "PC2"), published: 45332, numberFormat: WHOLE },
    {
      label: "Share of the first",
      formula: pick("eigen", "PC1", 3),
      published: 0.681557,
      numberFormat: "0.0000%",
    },
    {
      label: "Weight of G01B in PC1",
      formula: pick("vectors", "G01B"),
      published: 0.265494,
      numberFormat: "0.000000",
    },
    {
      label: "Weight of G10A in PC2",
      formula: pick("vectors", "G10A", 3),
      published: 0.803769,
      numberFormat: "0.000000",
    },
    {
      label: "Sum of the weights in PC1",
      formula: "SUM(INDEX([vectors],0,2))",
      numberFormat: "0.00",
      remark: WEIGHTS_REMARK,
    },
    {
      label: "Correlation of G01B with PC1",
      formula: pick("correlations", "G01B"),
      published: 0.987,
      numberFormat: "0.000",
    },
    {
      label: "Correlation of G02B with PC3",
      formula: pick("correlations", "G02B", 4),
      published: 0.671,
      numberFormat: "0.000",
    },
  ],
  results: [
    eigenvalues(MATRIX),
    loadings("vectors", "Weights of the first three components", "3"),
    loadings("correlations", "Each part's correlation with them", '3,"correlation"'),
  ],
};
