import reference from "../../fixtures/decisions/reference.json";
import { call, caseStudy, cellAt, column } from "../../support/formula";

const rowsOf = (table) => table.slice(1).map((row) => row.slice(0, 3));

describe("WARRANTY.DATA", () => {
  const sales = [column(["2024-01", "2024-02", "2024-04"]), column([3, 1, 20])];
  const fleet = (dates, ages, ...options) =>
    call("WARRANTY.DATA", ...sales, column(dates), column(ages), "2024-04", ...options);

  test("suspends each month's unclaimed units at their age", () => {
    expect(rowsOf(fleet(["jan/24", "2024-02-20"], [250, 40], 100))).toEqual([
      [250, "F", 1],
      [40, "F", 1],
      [300, "S", 2],
      [50, "S", 20],
    ]);
  });

  test("no survivor passes the limit, and the claims stay as given", () => {
    const rows = rowsOf(fleet(["2024-01", "2024-01"], [2.5, 2], null, 2));
    expect(rows).toEqual([
      [2.5, "F", 1],
      [2, "F", 1],
      [2, "S", 1],
      [2, "S", 1],
      [0.5, "S", 20],
    ]);
  });

  test.each([0, "", null])("takes headers, daily sales, no claims, and blanks of %p", (_) => {
    const dates = column(["Sales", "Sold", 45300, _, "2024-01-31", "2024-07", _]);
    const units = column([_, "Units", "1 200", _, 5, _, _]);
    const table = call("WARRANTY.DATA", dates, units, column(["Sold", _]), column(["Age", _]), "Mar/24");
    expect(rowsOf(table)).toEqual([[2, "S", 1205]]);
  });

  // survreg(Surv(c(claims, months * 12891.96), rep(1:0, c(35, 29))) ~ 1, weights = c(rep(1, 35), unclaimed))
  test("the engines' sales and claims give R's fit", () => {
    const ranges = [
      ["sales", "month"],
      ["sales", "sold"],
      ["claims", "sold"],
      ["claims", "km"],
    ];
    const columns = ranges.map(([name, heading]) => caseStudy(`engines-${name}`, heading));
    const fit = call("WEIBULL.MLE", call("WARRANTY.DATA", ...columns, "1999-05", 12891.96));
    expect([cellAt(fit, "shape"), cellAt(fit, "suspensions")]).toBeNear([0.412420616741, 51346]);
  });

  test.each([
    [["2024-02", "2024-02"], [1, 1], /claimSaleDates row 2 makes more claims than sales in 2024-02/],
    [["2024-01", "2024-03"], [1, 1], /claimSaleDates row 2 is in 2024-03, a month with no sales/],
    [["2024-01", "01/02/2024"], [1, 1], /claimSaleDates row 2 .*ambiguous/],
    [["someday", "2024-01"], [1, 1], /claimSaleDates row 1 .*not a date/],
    [["2024-01", 0], [1, 1], /claimSaleDates row 2 is empty/],
    [["2024-01", "2024-01"], [1, 0], /claimAges row 2 is empty or 0/],
    [["2024-01", "2024-01"], [1, 5200], /claimAges row 2 is 5200.*give usagePerMonth/],
    [["2024-01"], [1, 1], /claimAges has 2 cells/],
  ])("refuses the claims %j at %j", (dates, ages, message) => {
    expect(() => fleet(dates, ages)).toThrow(message);
  });

  const spansOf = (table) => table.slice(1).map((row) => row.slice(0, 4));

  test.each([
    ["end", [3, 2, 0.5]],
    ["middle", [3.5, 2.5, 0.5]],
    ["interval", [4, 3, 1]],
  ])("under the timing %s, survivors are %j months old", (timing, ages) => {
    expect(rowsOf(fleet([""], [""], null, null, timing)).map(([age]) => age)).toEqual(ages);
  });

  test("records may end within a month, and sales in a total", () => {
    const totalled = [column(["2024-03", "2024-04", "Total"]), column([5, 7, 12])];
    expect(rowsOf(call("WARRANTY.DATA", ...totalled, "", "", "2024-04-15", null, null, "middle"))).toEqual([
      [1, "S", 5],
      [0.25, "S", 7],
    ]);
  });

  test.each([[["2024-04-01", "2024-04-16"]], [[45383, 45398]]])(
    "claim dates such as %j are refused as ages, and the way out gives the ages",
    (dates) => {
      const sold = ["2024-01-01", "2024-04-16"];
      for (const usage of [null, 1000])
        expect(() => fleet(sold, dates, usage)).toThrow(/claimAges row 1 .*Set claimsAre to "dates"/);
      expect(rowsOf(fleet(sold, dates, 600, null, null, "dates")).slice(0, 2)).toEqual([
        [1800, "F", 1],
        [10, "L", 1],
      ]);
    },
  );

  test("beside exact claims, survivors are spread over their month, and some outlive the oldest claim", () => {
    const table = call("WARRANTY.DATA", "2024-01", 17, "2024-01", 2.99, "2024-03", null, null, "middle");
    expect(rowsOf(table).slice(1)).toEqual(
      [...[1, 3, 5, 7, 9, 11, 13].map((k) => 2 + k / 16), 3].map((age) => [age, "S", 2]),
    );
    expect(call("KM.SURV", table, null, null, 2.995)).toBeNear(2 / 3);
  });

  test("a row may stand for several claims", () => {
    const counted = (counts) =>
      fleet(["2024-01", "2024-04"], [2, 0.4], ...Array(5).fill(null), column(counts));
    expect(rowsOf(counted([0, 5])).map(([, , count]) => count)).toEqual([5, 3, 1, 15]);
    expect(() => counted([4, 1])).toThrow(/more claims than sales/);
    expect(() => counted([1, ""])).toThrow(/claimCounts row 2 must be a whole number/);
  });

  test("ages that only look like dates can be declared", () => {
    expect(rowsOf(fleet(["2024-01"], [45383], 20000, null, null, "ages"))[0]).toEqual([45383, "F", 1]);
  });

  test("claims by month, or in whole months, are spans", () => {
    const sold = ["2024-01", "2024-04"];
    const spans = (claims, form) => spansOf(fleet(sold, claims, null, null, "middle", form)).slice(0, 2);
    const wanted = [
      [1.5, "I", 1, 2.5],
      [0.5, "L", 1, ""],
    ];
    expect(spans(["Mar 2024", "Apr 2024"], "dates")).toEqual(wanted);
    expect(() => fleet(sold, [2, 0])).toThrow(/set claimsAre to "rounded"/);
    expect(spans([2, 0], "rounded")).toEqual(wanted);
    expect(spans([3, 1], "rounded up")).toEqual(spans([2, 0], "rounded down"));
    expect(spans([3, 1], "rounded up")[0]).toEqual([2, "I", 1, 3]);
  });

  test("dates of the 1904 system give what those of 1900 do", () => {
    const read = (shift, system) => {
      const [sold, claimed, asOf] = [45292 - shift, 45324 - shift, 45383 - shift];
      return call("WARRANTY.DATA", sold, 9, sold + 4, claimed, asOf, null, null, null, "dates", system);
    };
    expect(read(1462, 1904)).toEqual(read(0, null));
    expect(read(0, null)[1][0]).toBeNear(27 / 31 + 1 / 29);
  });

  test.each([
    ["2024-01-05", /before its unit was sold/],
    ["2024-05-02", /after asOf/],
    ["", /claimAges row 1 is empty/],
  ])("refuses a claim dated %j", (date, message) => {
    expect(() => fleet(["2024-01-20"], [date], null, null, null, "dates")).toThrow(message);
  });

  test("refuses sales after asOf", () => {
    expect(() => call("WARRANTY.DATA", ...sales, "2024-01", 1, "2024-03")).toThrow(
      /saleDates row 3 .*after asOf/,
    );
  });
});

const SHIPPED = [200, 240, 260];
const returnsWith = (_) => [
  [2, 5, 9],
  [_, 3, 6],
  [_, _, 4],
];
const NEVADA = call("WARRANTY.NEVADA", column(SHIPPED), returnsWith(""));

describe("WARRANTY.NEVADA", () => {
  test("gathers the returns by age", () => {
    expect(rowsOf(NEVADA)).toEqual([
      [1, "F", 9],
      [2, "F", 11],
      [3, "F", 9],
      [1, "S", 256],
      [2, "S", 231],
      [3, "S", 184],
    ]);
  });

  test.each([0, "", null])("takes headers and spare rows, with blanks of %p", (_) => {
    const spare = [_, _, _];
    const layouts = [
      [[SHIPPED], returnsWith(_)],
      [[SHIPPED], returnsWith("-")],
      [column(["Shipped", ...SHIPPED]), returnsWith(_)],
      [column(SHIPPED), [["Jan", "Feb", "Mar"], ...returnsWith(_)]],
      [column(["Shipped", ...SHIPPED]), [[45292, 45323, 45352], ...returnsWith(_)]],
      [column([_, ...SHIPPED, _]), [spare, ...returnsWith(_), spare]],
    ];
    for (const ranges of layouts) expect(call("WARRANTY.NEVADA", ...ranges)).toEqual(NEVADA);
  });

  test.each([
    [
      "interval",
      [
        [1, "L", 9, ""],
        [1, "I", 11, 2],
        [2, "I", 9, 3],
        [1, "S", 256, ""],
      ],
    ],
    [
      "middle",
      [
        [0.5, "L", 9, ""],
        [0.5, "I", 11, 1.5],
        [1.5, "I", 9, 2.5],
        [0.5, "S", 256, ""],
      ],
    ],
  ])("the timing %s gives spans", (timing, wanted) => {
    const table = call("WARRANTY.NEVADA", column(SHIPPED), returnsWith(""), timing);
    expect(table.slice(1, 5).map((row) => row.slice(0, 4))).toEqual(wanted);
  });

  test.each([0, "", null])("either layout, with any totals, is the same chart, with blanks of %p", (_) => {
    const byAge = [
      [2, 5, 9],
      [3, 6, _],
      [4, _, _],
    ];
    const total = (cells) => cells.reduce((all, cell) => all + Number(cell), 0);
    const withColumn = (chart) => chart.map((row) => [...row, total(row)]);
    const withRow = (chart) => [...chart, chart[0].map((cell, j) => total(chart.map((row) => row[j])))];
    for (const chart of [returnsWith(_), byAge]) {
      const layouts = [
        [SHIPPED, chart],
        [SHIPPED, withColumn(chart)],
        [SHIPPED, withRow(chart)],
        [["Shipped", ...SHIPPED], withRow(chart)],
        ...[700, "Total", _].map((last) => [[...SHIPPED, last], withRow(chart)]),
        [[...SHIPPED, 700], withRow(withColumn(chart))],
        [
          SHIPPED,
          [["Summe", "1 month", "2 months", "3 months"], ...chart.map((row) => [total(row), ...row])],
        ],
      ];
      for (const [shipped, returns] of layouts)
        expect(call("WARRANTY.NEVADA", column(shipped), returns)).toEqual(NEVADA);
    }
  });

  test("a chart by age may stop at the warranty's end, or go on after the last shipment", () => {
    const survivorsOf = (...args) =>
      rowsOf(call("WARRANTY.NEVADA", ...args)).filter(([, status]) => status === "S");
    expect(
      survivorsOf(column([10, 20, 30]), [
        [1, 1],
        [1, 1],
        [1, ""],
      ]).map(([age]) => age),
    ).toEqual([1, 2, 2]);
    const late = [
      column([10, 20]),
      [
        [1, 1, 1],
        [1, 1, 1],
      ],
    ];
    expect(() => survivorsOf(...late)).toThrow(/give the layout "age"/);
    expect(survivorsOf(...late, null, "age")).toEqual([
      [3, "S", 17],
      [3, "S", 7],
    ]);
  });

  test("months put the shipments in order, merge them and fill the gaps", () => {
    const months = column(["01/03/2024", "01/01/2024", "01/03/2024", "01/04/2024"]);
    const returns = [
      ["", "", 1, 2],
      [1, 1, 1, 1],
      ["", "", 2, 0],
      ["", "", "", 5],
    ];
    const inOrder = [
      [1, 1, 1, 1],
      [0, 0, 0, 0],
      [0, 0, 3, 2],
      [0, 0, 0, 5],
    ];
    expect(call("WARRANTY.NEVADA", column([10, 20, 30, 50]), returns, null, null, null, months)).toEqual(
      call("WARRANTY.NEVADA", column([20, 0, 40, 50]), inOrder),
    );
  });

  test("nothing is known of a unit past the limit", () => {
    const table = call("WARRANTY.NEVADA", column(SHIPPED), returnsWith(""), "middle", null, 1);
    expect(table.slice(2).map(([time, status, count, end]) => `${time}${status}${end} ×${count}`)).toEqual([
      "0.5I1 ×11",
      "1S ×9",
      "0.5S ×256",
      "1S ×231",
      "1S ×184",
    ]);
  });

  test("a period with no shipment keeps its place", () => {
    const table = call("WARRANTY.NEVADA", column([0, 50, 0, 30]), [
      [0, 0, 0, 0],
      [0, 1, 0, 2],
      [0, 0, 0, 0],
      [0, 0, 0, 0],
    ]);
    expect(rowsOf(table)).toEqual([
      [1, "F", 1],
      [3, "F", 2],
      [1, "S", 30],
      [3, "S", 47],
    ]);
  });

  test.each([
    [[200, 8, 260], returnsWith(0), /returns row 2 has 9 returns, more than the 8 shipped/],
    [SHIPPED, returnsWith(1), /returns row 2, column 1 is a return before its shipment/],
    [SHIPPED, returnsWith(-1), /returns row 2, column 1 must be a whole number/],
    [[200, 240], returnsWith(0), /returns has 3 rows, but shipped has 2/],
    [[0], [[0]], /shipped holds no units/],
  ])("refuses %j with %j", (shipped, returns, message) => {
    expect(() => call("WARRANTY.NEVADA", column(shipped), returns)).toThrow(message);
  });
});

describe("WARRANTY.FORECAST", () => {
  const given = call("LIFE.MODEL", "weibull", 2, 12);
  const running = (ages, counts) =>
    call("LIFE.DATA", column(ages), column(ages.map(() => "S")), column(counts));
  const reliability = (age) => Math.exp(-((Math.min(age, 4) / 12) ** 2));

  test("expects the claims of each age, and none past the limit", () => {
    const claimsIn = (k) =>
      [256, 231, 184].reduce(
        (all, n, i) => all + (n * (reliability(i + k) - reliability(i + k + 1))) / reliability(i + 1),
        0,
      );
    const table = call("WARRANTY.FORECAST", given, NEVADA, 4, 1, 4);
    expect([1, 2, 3].map((k) => cellAt(table, k, "expected"))).toBeNear([1, 2, 3].map(claimsIn), 1e-12);
    expect(table[4]).toBeNear([4, 0, 0, 0, claimsIn(1) + claimsIn(2) + claimsIn(3)], 1e-12);
  });

  // qbinom(c(0.05, 0.95), n, 1 - exp(-(6^2 - 3^2) / 144))
  test.each([
    [10, 0, 4],
    [1000, 152, 191],
    [1e9, 170951299, 170990465],
  ])("known parameters give binomial bounds for %p units", (units, ...bounds) => {
    expect(call("WARRANTY.FORECAST", given, running([3], [units]), 1, 3, null, 0.9)[1].slice(2, 4)).toEqual(
      bounds,
    );
  });

  test("a fit's uncertainty widens the bounds, in any unit of time", () => {
    const boundsIn = (unit) => {
      const data = NEVADA.map((row, i) => (i > 0 ? [row[0] * unit, ...row.slice(1)] : row));
      return call("WARRANTY.FORECAST", call("WEIBULL.MLE", data), data, 2, unit)[2].slice(2, 4);
    };
    const fit = call("WEIBULL.MLE", NEVADA);
    const known = call("LIFE.MODEL", "weibull", cellAt(fit, "shape"), cellAt(fit, "scale"));
    const [, , lower, upper] = call("WARRANTY.FORECAST", known, NEVADA, 2)[2];
    expect(boundsIn(1)[1] - boundsIn(1)[0]).toBeGreaterThan(2 * (upper - lower));
    expect(boundsIn(1e12)).toEqual(boundsIn(1));
  });

  test("a fit's bounds are within a claim of those that R simulates", () => {
    const { time, status, count, periods, bounds } = reference.forecast;
    const data = call("LIFE.DATA", ...[time, status, count].map(column));
    const table = call("WARRANTY.FORECAST", call("WEIBULL.MLE", data), data, 6, 1, null, 0.9);
    const gaps = periods.flatMap((k, i) => bounds[i].map((bound, side) => table[k][2 + side] - bound));
    expect(Math.max(...gaps.map(Math.abs))).toBeLessThanOrEqual(1);
  });

  test("many distinct ages give the bounds of the few that they scatter about", () => {
    const scattered = Array.from({ length: 3000 }, (_, i) => 1 + (i % 3) + i * 1e-9);
    const fit = call("WEIBULL.MLE", NEVADA);
    const forecast = (data) => call("WARRANTY.FORECAST", fit, data, 3).slice(1);
    expect(
      forecast(
        running(
          scattered,
          scattered.map(() => 2),
        ),
      ),
    ).toBeNear(forecast(running([1, 2, 3], [2000, 2000, 2000])), 0.005);
  });

  test("a model that carries no uncertainty gives no bounds", () => {
    const table = call("WARRANTY.FORECAST", call("KM.SURV", NEVADA), NEVADA, 1, 1, 3);
    expect(table[1][1]).toBeNear((256 * 11) / 435 + (231 * 9) / 193);
    expect(table[1].slice(2, 4)).toEqual(["", ""]);
    const unfailed = running([3], [100]);
    const assumed = call("WEIBULL.WEIBAYES", 2, unfailed);
    expect(call("WARRANTY.FORECAST", assumed, unfailed, 1)[1].slice(2, 4)).toEqual(["", ""]);
  });

  test.each([
    [[column([1, 2]), 3], /data has no suspended units/],
    [[NEVADA, 0], /periods must be a whole number from 1 to 1,200/],
    [[NEVADA, 2, -1], /periodLength/],
  ])("refuses case %#", (args, message) => {
    expect(() => call("WARRANTY.FORECAST", given, ...args)).toThrow(message);
  });
});
