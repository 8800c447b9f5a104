import fc from "fast-check";
import { call, cellAt } from "../../support/formula";

const NAMES = [..."abcdef"];
const rateOf = (name) => 0.1 * (1 + NAMES.indexOf(name));
const PARTS = NAMES.map((name) => [name, "exponential", rateOf(name)]);
const system = (structure, parts: unknown[][] = PARTS) => call("SYSTEM.MODEL", structure, parts);
const one = (id, ...args) => call(id, ...args)[0][0];
const alike = (count) => Array.from({ length: count }, (_, i) => [`p${i}`, "exponential", 1]);
const block = (kind, parts) => `${kind}(${parts.map(([name]) => name)})`;

test("any structure, with shared parts, agrees with a sum over all 64 states", () => {
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...NAMES),
      fc.record({ pick: fc.nat(), members: fc.array(tie("tree"), { minLength: 1, maxLength: 4 }) }),
    ),
  }));
  const needed = ({ pick, members }) => 1 + (pick % members.length);
  const kindOf = (node) =>
    needed(node) === node.members.length ? "series" : needed(node) === 1 ? "parallel" : `${needed(node)}of`;
  const text = (node) => (node.members ? `${kindOf(node)}(${node.members.map(text).join(", ")})` : node);
  const works = (node, up) =>
    node.members ? node.members.filter((m) => works(m, up)).length >= needed(node) : up.includes(node);
  const property = fc.property(tree, (node) => {
    // The density is minus the slope of each working state's chance.
    let [reliability, density] = [0, 0];
    for (let state = 0; state < 64; state++) {
      const up = NAMES.filter((_, i) => state & (1 << i));
      if (!works(node, up)) continue;
      const survive = (name) => Math.exp(-2 * rateOf(name));
      const chance = NAMES.reduce(
        (all, name) => all * (up.includes(name) ? survive(name) : 1 - survive(name)),
        1,
      );
      const fall = (name) => rateOf(name) * (up.includes(name) ? 1 : -survive(name) / (1 - survive(name)));
      reliability += chance;
      density += chance * NAMES.reduce((all, name) => all + fall(name), 0);
    }
    const model = system(text(node));
    expect([one("LIFE.SURV", model, 2), one("LIFE.PDF", model, 2)]).toBeNear([reliability, density], 1e-10);
  });
  fc.assert(property, { seed: 7, numRuns: 150 });
});

test("k of n alike has the mean of an order statistic", () => {
  const parts = alike(60);
  const mean = parts.slice(19).reduce((all, _, i) => all + 1 / (20 + i), 0);
  expect(one("LIFE.MEAN", system(block("20of", parts), parts))).toBeNear(mean, 1e-9);
});

test("forty pumps shared between two blocks are solved exactly", () => {
  const parts = alike(80);
  const pumps = parts.slice(0, 40);
  const trains = pumps.map(([pump], i) => `series(${pump}, p${40 + i})`);
  // A working train has a working pump, so the first block adds nothing.
  const model = system(`series(${block("parallel", pumps)}, parallel(${trains}))`, parts);
  expect(one("LIFE.SURV", model, 2)).toBeNear(1 - (1 - Math.exp(-4)) ** 40, 1e-12);
});

test("both far tails keep their digits", () => {
  expect(one("LIFE.CDF", system("parallel(a, b, c)"), 1e-12)).toBeNear(0.006e-36, 1e-9);
  expect(one("LIFE.HAZARD", system("2of(a, b, c)"), 1e6)).toBeNear(0.3, 1e-9);
  expect(one("LIFE.HAZARD", system("parallel(series(f, e), d)"), 1e200)).toBeNear(0.4, 1e-9);
});

test("a series of like Weibulls is a Weibull, for B-lives and for replacement", () => {
  const pair = system("series(x, y)", [
    ["x", "weibull", 3, 100],
    ["y", "weibull", 3, 100],
  ]);
  const single = call("LIFE.MODEL", "weibull", 3, 100 / 2 ** (1 / 3));
  expect(one("LIFE.QUANTILE", pair, 0.1)).toBeNear(one("LIFE.QUANTILE", single, 0.1), 1e-10);
  for (const method of ["renewal", "simple", "minimal repair"]) {
    const ageOf = (model) => cellAt(call("COST.OPT", model, 1, 5, method), "age");
    expect(ageOf(pair)).toBeNear(ageOf(single), 1e-9);
  }
});

test.each([0, "", null])("names, headers and pasted tables, with blanks of %p", (_) => {
  const parts = [
    ["Part", "Distribution", "p1", "p2"],
    ["Main Pump", "Weibull", "2", "1 000"],
    ["fan (left), old", "exponential", "0,001", _],
    [7, "lognormal", 0, 9],
    ["unused", "none", _, _],
    [_, _, _, _],
  ];
  const table = system(` Series( main  pump; 1 of 2("Fan (left), old", 7), 2oo2(7, 7) ) `, parts);
  const pasted = [...table, [_, _, _, _]].map((row) => [...row, _].map((cell) => (cell === "" ? _ : cell)));
  expect(one("LIFE.SURV", pasted, 1)).toBeNear(Math.exp(-1e-6) / 2, 1e-12);
});

test.each([
  ["series(a, b", /character 12: expected a comma, or the "\)"/],
  ["series(a,, b)", /character 10: expected a part's name/],
  ["series()", /character 8/],
  ["series(a) b", /character 11: expected the end/],
  ["series(a, paralel(b, c))", /character 11: "paralel" is no kind of block/],
  ["4of(a, b, c)", /character 1: "4of" has 3 members/],
  ["0of(a)", /from 1 to 1/],
  ["2of4(a, b, c)", /has 3 members/],
  ["series(a, valve)", /character 11: unknown part "valve"/],
  ["", /structure is empty/],
])("points to the mistake in %p", (structure, message) => {
  expect(() => system(structure)).toThrow(message);
});

test.each([
  [[["a", "weibull", 2, ""]], /parts row 1 \("a"\) has no scale/],
  [[["a", "weibull", 2, 0]], /parts row 1 .*scale must be a number above 0/],
  [[["a", "exponential", 2, 5]], /too many numbers/],
  [[["a", "wiebull", 2, 5]], /distribution in parts row 1.*weibull/],
  [[["a", "weibull", "two", 5]], /parts row 1, column 3/],
  [[PARTS[0], ["A", "exponential", 1]], /parts row 2 defines "A" twice/],
])("refuses the parts %j", (parts, message) => {
  expect(() => system("a", parts)).toThrow(message);
});

test("refuses what is past its limits, and takes what is at them", () => {
  const nested = (depth) => `${"series(".repeat(depth)}a${")".repeat(depth)}`;
  expect(one("LIFE.MEAN", system(nested(64)))).toBeNear(10);
  expect(() => system(nested(4000))).toThrow(/nesting is too deep/);
  expect(one("LIFE.MEAN", system(block("series", alike(500)), alike(500)))).toBeNear(1 / 500);
  expect(() => system(block("series", alike(501)), alike(501))).toThrow(/Too many parts/);
  expect(() => system(block("250of", alike(500)), alike(500))).toThrow(/too complex/);
});

test("arbitrary text gives a model or a message about the structure, never a crash", () => {
  const token = fc.constantFrom(
    "series",
    "parallel",
    "2of",
    "(",
    "(",
    ")",
    ")",
    ",",
    ";",
    " ",
    "a",
    "b",
    '"',
    "'",
  );
  const text = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.array(token, { maxLength: 14 }).map((tokens) => tokens.join("")),
  );
  const property = fc.property(text, (structure) => {
    let outcome;
    try {
      outcome = system(structure)[0][0];
    } catch (error) {
      outcome = error.message;
    }
    expect(outcome).toMatch(/^system$|^#VALUE! structure/);
  });
  fc.assert(property, { seed: 3, numRuns: 3000 });
});
