import { CASE_STUDIES, layOut } from "../../examples";
import { cellAddress } from "../../workbook/address";
import { openPlayground } from "./support/playground";

/** Figures that differ from the published one, or have none. The values are from R's survival package and base R. */
const FROM_R = {
  Tyres: { "Replace at, least cost per month": 21.735946, "Retread separation: gain if cured": 0.065813758 },
  Lamps: { "B3 life, lower bound": 916.5538 },
  Turbines: {
    "Constant rate (per week)": 0,
    Shape: 1.1045022,
    "Scale (weeks)": 60.206034,
    "Log-likelihood at the maximum": -734.64178,
    "KS distance of our curve": 0.12695377,
    "KS distance of the published curve": 0.10544774,
  },
  "Engine warranty": {
    "Claims alone: shape": 0.5597055,
    "Claims alone: scale (km)": 54804.504,
    "Claims alone: failed by 100,000 km": 0.7534491,
    "All engines: failed by 100,000 km": 0.00052765654,
  },
  "Engine fleet": {
    "Running at 300,000 km, Kaplan-Meier": 0.9991597,
    "Running at 300,000 km, Weibull": 0.99916952,
  },
  "Engine bench": { "Its lower 95% bound": 128601.71 },
  Machines: {
    "First eigenvalue": 337838.69,
    "B10 of the first component (hours)": 297.37332,
    "B10 of the average part": 263.27467,
    "B10 of the first failure": 70.876917,
  },
  "Machine covariance": { "Sum of the weights in PC1": 4.1140292 },
  Parts: {
    "Bearings' share of the cost": 0.41959203,
    "Their shape": 3.1937412,
    "Their B10 (hours)": 2844.318,
  },
  Bearings: { "Supplier B's life over A's": 1.56700074, "What if: B10 (hours)": 3287.3756 },
  Treads: { "B10 (km)": 86811.633, "Least life left (km)": 5137.4093 },
  Pumps: {
    "Shape (above 1: getting worse)": 1.72356224,
    "MTBF of the oldest pump (days)": 120.41397,
    "Overhaul at (days)": 1425.71983,
  },
};

let playground;

beforeAll(async () => {
  playground = await openPlayground();
});

/** One unit in the last place that a number format shows. */
function lastPlace(numberFormat) {
  return 10 ** -((/\.(0+)/.exec(numberFormat)?.[1].length ?? 0) + (numberFormat.endsWith("%") ? 2 : 0));
}

describe.each(CASE_STUDIES)("$sheetName", (study) => {
  const { blocks } = layOut(study);
  const addressOf = ({ row, column }, offset = 0) =>
    `${study.sheetName}!${cellAddress(row, column + offset)}`;

  test("shows no error, and each table fills the room laid out for it", async () => {
    expect(await playground.errors(study.sheetName)).toEqual([]);
    for (const block of blocks.filter(({ formula, merged }) => formula && !merged)) {
      const table = await playground.spill(addressOf(block));
      expect([block.formula, table.length, table[0].length]).toEqual([
        block.formula,
        block.rows,
        block.columns,
      ]);
    }
  });

  test.each(study.figures)("$label", async ({ label, published, numberFormat, remark }) => {
    const row = blocks.find(({ value }) => String(value).replace(/ [¹²³⁴]$/, "") === label);
    const ours = await playground.value(addressOf(row, 1));
    const reference = FROM_R[study.sheetName]?.[label];
    if (reference !== undefined) expect(ours).toBeNear(reference, 1e-6);
    const isAsPublished = Math.abs(ours - published) <= lastPlace(numberFormat);
    if (reference === undefined) expect({ ours, isAsPublished }).toEqual({ ours, isAsPublished: true });
    else if (published !== undefined && !isAsPublished) expect(remark).toBeDefined();
  });
});
