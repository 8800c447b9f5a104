import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { readText, ROOT } from "../support/build";

const FOLDERS = [
  "src",
  "functions",
  "analysis",
  "workbook",
  "library",
  "taskpane",
  "playground",
  "cli",
  "examples",
];

/** An import of types alone is gone from the build, and so closes no circle. */
const IMPORT = /^(?:import|export) (?!type )[^;]*?from "(\.[^"]*)";/gm;

/** A chain of imports that leads back to where it started, if there is one. */
function circleIn(imports: Map<string, string[]>) {
  const cleared = new Set();
  const follow = (chain) => {
    const file = chain.at(-1);
    if (chain.indexOf(file) < chain.length - 1) return chain.slice(chain.indexOf(file));
    if (cleared.has(file)) return undefined;
    for (const next of imports.get(file) ?? []) {
      const circle = follow([...chain, next]);
      if (circle) return circle;
    }
    cleared.add(file);
    return undefined;
  };
  return [...imports.keys()].map((file) => follow([file])).find(Boolean);
}

test("a circle is found where there is one", () => {
  expect(circleIn(new Map(Object.entries({ a: ["b"], b: ["c", "d"], d: ["b"] })))).toEqual(["b", "d", "b"]);
});

test("no files import each other in a circle", () => {
  const files = FOLDERS.flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(folder, name)),
  ).filter((file) => /\.tsx?$/.test(file));
  const resolve = (base) =>
    [`${base}.ts`, `${base}.tsx`, join(base, "index.ts")].find((file) => files.includes(file));
  const importsOf = (file) =>
    [...readText(ROOT, file).matchAll(IMPORT)].flatMap(
      ([, path]) => resolve(join(dirname(file), path)) ?? [],
    );
  expect(files.flatMap(importsOf).length).toBeGreaterThan(files.length);
  expect(circleIn(new Map(files.map((file) => [file, importsOf(file)])))).toBeUndefined();
});
