// Packs the build and installs it outside the checkout. npm fetches the runtime dependencies unless it has them.
import { execFileSync, execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readText, registeredFunctions, ROOT, temporaryFolder } from "../support/build";
import { caseStudy, cellAt } from "../support/formula";

const project = join(temporaryFolder(), "a project");
const installed = join(project, "node_modules/wearout");
const { version, dependencies } = JSON.parse(readText(ROOT, "package.json"));

const shell = (line, cwd = project) => execSync(line, { cwd, encoding: "utf8", stdio: "pipe" }).trim();
const node = (...args) => execFileSync(process.execPath, args, { cwd: project, encoding: "utf8" }).trim();

beforeAll(() => {
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "private": true }');
  shell(`npm pack --ignore-scripts --pack-destination "${project}"`, ROOT);
  shell(`npm install ./wearout-${version}.tgz --prefer-offline --no-audit --no-fund`);
}, 600_000);

test("it brings the build and the manual, and one dependency", () => {
  const own = readdirSync(installed).filter((name) => !["README.md", "node_modules"].includes(name));
  expect(own).toEqual(["LICENSE", "dist", "docs", "lib", "package.json"]);
  expect(Object.keys(dependencies)).toEqual(["office-addin-dev-certs"]);
});

test("wearout --version and --help answer", () => {
  expect(shell("npx --no -- wearout --version")).toBe(version);
  expect(shell("npx --no -- wearout --help")).toContain("wearout site --url URL");
});

test("wearout serves the playground", async () => {
  const server = spawn(process.execPath, [join(installed, "lib/cli.js"), "--port", "0"], { cwd: project });
  const exited = once(server, "exit");
  try {
    const [printed] = await once(server.stdout, "data");
    const page = await fetch(String(printed).match(/http:\/\/127\.0\.0\.1:\d+\//)[0]);
    const scripts = (await page.text()).match(/(?<=src=")[^"]+\.js/g);
    expect(scripts).toContain("playground.js");
    for (const name of [...scripts, "../taskpane.html", "../functions.js", "../worker.js"]) {
      expect([name, (await fetch(new URL(name, page.url), { method: "HEAD" })).status]).toEqual([name, 200]);
    }
  } finally {
    server.kill();
    await exited;
  }
});

test("wearout site writes a site whose functions calculate", async () => {
  shell("npx --no -- wearout site --url https://example.com/wearout --out site");
  const site = join(project, "site");
  expect(readText(site, "manifest.xml")).toContain('"https://example.com/wearout/functions.json"');
  const weibullMle = new Map(registeredFunctions(site)).get("WEIBULL.MLE");
  const fit = await weibullMle(caseStudy("tyres", "months"), null, null, null, null, {});
  expect(cellAt(fit, "scale").toFixed(2)).toBe("34.24");
});

test.each([
  ["import.mjs", 'import { fit, InputError } from "wearout";'],
  ["require.cjs", 'const { fit, InputError } = require("wearout");'],
])("the library loads in %s", (name, header) => {
  const months = JSON.stringify(caseStudy("tyres", "months").flat());
  const program = `${header}
    console.log(fit("weibull", ${months}).parameters.shape.toFixed(2));
    try { fit("weibull", [-1]); } catch (error) { console.log(error instanceof InputError); }`;
  writeFileSync(join(project, name), program);
  expect(node(name).split(/\s+/)).toEqual(["3.40", "true"]);
});

test("its types hold a program to the right names, with no other types installed", () => {
  const program = `import { analyse, bestReplacement, fit, worksheet, type Life } from "wearout";
    const lives: Life[] = [{ time: 5, status: "failed" }];
    const model = fit("weibull", lives);
    export const lower: number = model.estimates.shape.lower + model.parameters.scale;
    bestReplacement(model, { plannedCost: 1, failureCost: 3 });
    // @ts-expect-error A Weibull has no mu.
    model.parameters.mu;
    // @ts-expect-error There is no such distribution.
    fit("weibul", lives);
    export const table: unknown[][] = worksheet.LIFE.BY("weibull", ["a", "a"], [5, 9]);
    // @ts-expect-error It needs the times.
    worksheet.LIFE.BY("weibull", ["a", "a"]);
    export const said = analyse("kaplan-meier", [{ hours: 5 }]).then(({ reading }) => reading.length);`;
  const files = ["typed.mts", "typed.cts"];
  for (const name of files) writeFileSync(join(project, name), program);
  const flags = "--noEmit --strict --module nodenext --lib es2022".split(" ");
  expect(node(require.resolve("typescript/lib/tsc.js"), ...flags, ...files)).toBe("");
});

test("nothing in it names the folder where it was built, and the lock file names no registry", () => {
  const files = readdirSync(installed, { recursive: true }).filter((name) =>
    /\.(js|ts|json|html|css|txt)$/.test(name),
  );
  expect(files.filter((name) => readText(installed, name).includes(`${ROOT}/node_modules`))).toEqual([]);
  expect(readText(ROOT, "package-lock.json")).not.toContain('"resolved"');
});
