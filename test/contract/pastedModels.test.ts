import pasted from "../fixtures/models/pasted-from-0.1.json";
import { call, cellAt } from "../support/formula";
import { boundsOf } from "../support/modelTable";

describe("a table pasted from release 0.1", () => {
  test.each(pasted.fits.map((table) => [table[0][0], table]))(
    "of a %s fit gives the B10 and bounds that it shows",
    (_, table) => {
      expect(call("LIFE.QUANTILE", table, 0.1, 0.95)).toBeNear([
        cellAt(table, "B10"),
        ...boundsOf(table, "B10"),
      ]);
    },
  );

  test.each([
    ["rank regression", cellAt(pasted["rank regression"], "median"), 0.5],
    ["given", 50, Math.exp(-0.25)],
    ["curve", 35, 0.375],
    ["modes", 50, Math.exp(-1.5)],
    ["system", 50, Math.exp(-0.25) * (1 - Math.expm1(-0.5) * Math.expm1(-1))],
  ])("of the kind %s gives its reliability", (kind, age, reliability) => {
    expect(call("LIFE.SURV", pasted[kind], age)).toBeNear(reliability);
  });
});
