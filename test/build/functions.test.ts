import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { calculateFormula, outerArguments } from "../../scripts/reference/formula";
import { SHAPED } from "../contract/calls";
import { caseStudy, cellAt } from "../support/formula";
import { DIST, readText, registeredFunctions } from "../support/build";

const { functions } = JSON.parse(readText(DIST, "functions.json"));
const registered = registeredFunctions(DIST);
const bodyOf = (id) => new Map(registered).get(id);
const oneLine = (longest) => expect.stringMatching(new RegExp(`^.{10,${longest}}$`));

test("functions.js registers just what functions.json declares, each once", () => {
  const ids = functions.map(({ id }) => id);
  expect(registered.map(([id]) => id)).toEqual(ids);
  // Workbook files write the dots of a name as underscores.
  expect(new Set(ids.map((id) => id.replaceAll(".", "_"))).size).toBe(ids.length);
});

test.each(functions)("$id is declared within Excel's rules, with a help page", (declared) => {
  expect(declared).toMatchObject({
    id: expect.stringMatching(/^[A-Z][A-Z\d.]{2,63}$/),
    name: declared.id,
    description: oneLine(1024),
    result: { type: "any", dimensionality: "matrix" },
  });
  const { parameters } = declared;
  for (const parameter of parameters) {
    expect(parameter).toMatchObject({
      name: expect.stringMatching(/^[a-z]\w{0,63}$/),
      description: oneLine(512),
    });
  }
  expect(new Set(parameters.map(({ name }) => name)).size).toBe(parameters.length);
  expect(parameters.map(({ optional }) => (optional ? "o" : "r")).join("")).toMatch(/^r+o*$/);
  expect(readText(DIST, declared.helpUrl.replace("https://localhost:3000/", ""))).toContain(
    `${declared.id}</h1>`,
  );
});

test("every link of the help pages leads to a file of the build", () => {
  const help = join(DIST, "help");
  const targets = readdirSync(help).flatMap((page) => readText(help, page).match(/(?<= (href|src)=")[^"]+/g));
  expect([...new Set(targets)].filter((target) => !existsSync(join(help, target)))).toEqual([]);
});

test("functions.js calculates with no global but CustomFunctions", async () => {
  const fit = await bodyOf("WEIBULL.MLE")(caseStudy("tyres", "months"), null, null, null, null, {});
  // Published by Haviaras (2005).
  expect(["shape", "scale"].map((label) => cellAt(fit, label).toFixed(2))).toEqual(["3.40", "34.24"]);
  await expect(bodyOf("WEIBULL.MLE")([[-1]], null, null, null, null, {})).rejects.toMatchObject({
    code: "#VALUE!",
  });
});

// The build cuts texts out of the source, and all other tests of the functions run on the source.
test.each(SHAPED)("the built %s gives what its source does", async (formula) => {
  const plain = (table) => JSON.stringify(table.map((row) => row.map((cell) => cell?.code ?? cell)));
  const built = await bodyOf(formula.split("(")[0])(...outerArguments(formula), {});
  expect(plain(built)).toBe(plain(calculateFormula(formula)));
});

test("a long simulation needs neither timers nor a worker", async () => {
  const result = await bodyOf("KS.TEST")([["weibull"]], caseStudy("tyres", "months"), null, null, 1999, {});
  expect(cellAt(result, "replicates")).toBe(1999);
});

describe("the invocation", () => {
  const tyres = caseStudy("tyres", "months");

  test("is found after fewer arguments than the script knows, as cached metadata send", async () => {
    const invocation = {};
    expect(cellAt(await bodyOf("WEIBULL.MLE")(tyres, invocation), "shape").toFixed(2)).toBe("3.40");
    expect(invocation.onCanceled).toBeDefined();
  });

  test("of a value preview gets a quick result, and words in place of a simulation", async () => {
    const preview = (id, ...args) => bodyOf(id)(...args, { isInValuePreview: true });
    expect(await preview("PLAN.UNITS", 0.9, 0.9)).toEqual([[22]]);
    expect(await preview("KS.TEST", [["weibull"]], tyres)).toEqual([["Press Enter to calculate"]]);
  });
});

test("an option that Excel passes as text takes any spelling, and an empty cell's 0", async () => {
  const [distribution] = functions.find(({ id }) => id === "LIFE.FIT").parameters;
  expect(distribution).toMatchObject({ type: "string", customEnumId: expect.any(String) });
  const fit = await bodyOf("LIFE.FIT")("Log-Normal", [[1], [2], [4]], null, null, "0", {});
  expect([fit[0][0], cellAt(fit, "method")]).toEqual(["lognormal", "mle"]);
});

test("functions.js is under 200 kB gzipped, and functions.json under the 1 MB that Windows takes", () => {
  expect(gzipSync(readText(DIST, "functions.js")).length).toBeLessThan(200_000);
  expect(statSync(join(DIST, "functions.json")).size).toBeLessThan(1_000_000);
});
