// The figures in the page are from R: survreg, survfit, eigen, and a profile likelihood.
import * as library from "../../library";
import { librarySignatures } from "../../scripts/reference/signatures";
import { readText, ROOT } from "../support/build";

const page = readText(ROOT, "docs/library.md");
const examples = page.match(/(?<=```js\n).*?(?=```)/gs);
const CLAIM = /^ *(.+); \/\/ → (.+)$/gm;

test.each(examples.map((code, i) => [i + 1, code]))("example %i gives what it shows", async (_, code) => {
  const check = (actual, shown) => {
    const digits = shown.split(".")[1]?.length ?? 0;
    expect(typeof actual === "number" ? actual.toFixed(digits) : JSON.stringify(actual)).toBe(shown);
  };
  const body = code
    .replace(/^import (\{.+?\}) from "wearout";/, "const $1 = library;")
    .replace(CLAIM, (_, expression, shown) => `check(${expression}, ${JSON.stringify(shown)});`);
  expect.assertions(code.match(CLAIM).length);
  await new Function("library", "check", `return (async () => {${body}})()`)(library, check);
});

test("the page lists every export", () => {
  expect(Object.keys(library).filter((name) => !new RegExp(`^\\|.*\`${name}\\b`, "m").test(page))).toEqual(
    [],
  );
});

test("library/signatures.ts is current (npm run docs rewrites it)", () => {
  expect(readText(ROOT, "library/signatures.ts")).toBe(librarySignatures());
});
