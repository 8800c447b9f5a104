import { evaluate } from "../../../functions/runtime/evaluate";
import { finish } from "../../../src/work";
import { call, column } from "../../support/formula";

const LIVES = [16, 34, 53, 75, 93, 120];

const plotOf = (model, data, confidence = null) => plotBy("LIFE.PLOT", model, data, confidence);

function plotBy(id, ...args) {
  const [header, ...rows] = finish(evaluate(id, args)) as unknown[][];
  const points = (...headings) =>
    rows
      .map((row) => headings.map((heading) => row[header.indexOf(heading)]))
      .filter((cells) => cells.every((cell) => typeof cell !== "object" && cell !== ""));
  return { rows, points };
}

/** Reads a Weibull plot as a person would, between the first and last labels of each axis. */
function reader({ points }) {
  const scale = (ticks, straighten) => {
    const [[from, first], [to, last]] = [ticks[0], ticks.at(-1)].map(([at, label]) => [
      at,
      straighten(parseFloat(label)),
    ]);
    return (at) => first + ((at - from) / (to - from)) * (last - first);
  };
  const x = scale(points("age x", "age"), Math.log);
  const y = scale(points("percent y", "percent"), (percent) => Math.log(-Math.log(1 - percent / 100)));
  return ([across, up]) => [Math.exp(x(across)), 1 - Math.exp(-Math.exp(y(up)))];
}

test("read against its labels, the plot has the failures at Benard's ranks and the model's line", () => {
  const plot = plotOf(call("LIFE.MODEL", "weibull", 1.9, 73), column(LIVES));
  const read = reader(plot);
  expect(plot.points("failure x", "failure y").map(read)).toBeNear(
    LIVES.map((life, i) => [life, (i + 0.7) / 6.4]),
  );
  const line = plot.points("line x", "line y").map(read);
  expect(line.length).toBeGreaterThan(100);
  expect(line.map(([, fraction]) => fraction)).toBeNear(
    line.map(([age]) => 1 - Math.exp(-((age / 73) ** 1.9))),
  );
});

test("the bounds lie on either side of the line", () => {
  const across = plotOf(call("WEIBULL.MLE", column(LIVES)), column(LIVES), 0.9).points(
    "lower x",
    "line x",
    "upper x",
  );
  expect(across.length).toBeGreaterThan(50);
  expect(across.filter(([lower, line, upper]) => !(lower < line && line < upper))).toEqual([]);
});

test.each([
  ["two lives", [5, 6]],
  ["tiny ages", LIVES.map((life) => life * 1e-9)],
  ["huge ages", LIVES.map((life) => life * 1e12)],
  ["20,000 lives", Array.from({ length: 20_000 }, (_, i) => -Math.log((i + 0.5) / 20_000))],
])("with %s the table keeps its size, and both axes have labels", (_, lives) => {
  for (const distribution of ["weibull", "normal", "gamma"]) {
    const { rows, points } = plotOf(call("LIFE.FIT", distribution, column(lives)), column(lives));
    expect(rows).toHaveLength(200);
    expect(Math.min(points("age").length, points("percent").length)).toBeGreaterThanOrEqual(2);
    expect(
      points("failure x", "failure y")
        .flat()
        .filter((at) => !(at >= 0 && at <= 1)),
    ).toEqual([]);
  }
});

test("with no failures it says so", () => {
  const data = [
    ["time", "status"],
    [5, "S"],
  ];
  expect(() => call("LIFE.PLOT", call("LIFE.MODEL", "weibull", 2, 9), data)).toThrow(
    "#N/A There are no failures",
  );
});

describe("LIFE.PAPER", () => {
  const weibull = (shape, scale) => call("LIFE.MODEL", "weibull", shape, scale);

  test("has the points of LIFE.PLOT, and no error", () => {
    const args = [call("WEIBULL.MLE", column(LIVES)), column(LIVES), 0.9];
    const [paper, plot] = [plotBy("LIFE.PAPER", ...args), plotOf(...args)];
    for (const headings of [
      ["failure x", "failure y"],
      ["lower x", "line y"],
      ["grid x", "grid y"],
      ["age x", "age"],
    ])
      expect(paper.points(...headings)).toEqual(plot.points(...headings));
    expect(paper.rows.flat().filter((cell) => typeof cell === "object")).toEqual([]);
  });

  test("draws inspections at the fraction failed by then", () => {
    const inspected = call(
      "LIFE.DATA",
      column([0, 10, 20]),
      column(["I", "I", "S"]),
      column([1, 3, 6]),
      column([10, 20, ""]),
    );
    const plot = plotBy("LIFE.PAPER", weibull(2, 28), inspected);
    expect(plot.points("failure x", "failure y").map(reader(plot))).toBeNear([
      [10, 0.1],
      [20, 0.4],
    ]);
  });

  test("puts each sample's failures and line on one scale, and leaves off what is missing", () => {
    const later = [300, 520, 910];
    const survivors = call("LIFE.DATA", column([50, 60]), column(["S", "S"]));
    const samples = [
      [weibull(1.9, 73), column(LIVES), null],
      [[[""]], column(later)],
      [weibull(3, 5000), null],
      [null, survivors],
    ];
    const plot = plotBy("LIFE.PAPER", ...samples.flat());
    const read = reader({
      points: (...headings) => plot.points(...headings).map(([at, label]) => [at, label.replace("k", "000")]),
    });
    expect(plot.points("failure x", "failure y").map(read)).toBeNear(
      LIVES.map((life, i) => [life, (i + 0.7) / 6.4]),
    );
    expect(plot.points("failure x 2", "failure y 2").map(read)).toBeNear(
      later.map((life, i) => [life, (i + 0.7) / 3.4]),
    );
    const line = plot.points("line x 3", "line y").map(read);
    expect(line).toHaveLength(200);
    expect(line.map(([, fraction]) => fraction)).toBeNear(
      line.map(([age]) => 1 - Math.exp(-((age / 5000) ** 3))),
    );
    expect(["line x 2", "failure x 3", "failure x 4"].flatMap((heading) => plot.points(heading))).toEqual([]);
  });
});
