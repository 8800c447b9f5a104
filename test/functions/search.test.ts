import { FUNCTIONS } from "../../functions/catalog";
import { matches } from "../../functions/search";

test.each([
  ["MTBF", ["LIFE.MEAN", "PLAN.MTBF", "REPAIR.FIT"]],
  ["zero failures", ["WEIBULL.WEIBAYES", "PLAN.UNITS"]],
  ["nevada CHART", ["WARRANTY.NEVADA"]],
])("a search for %s", (query, wanted) => {
  const found = FUNCTIONS.filter((entry) => matches(entry, query)).map(({ id }) => id);
  expect(found).toEqual(expect.arrayContaining(wanted));
  expect(found).not.toContain("PCA.EIGEN");
});
