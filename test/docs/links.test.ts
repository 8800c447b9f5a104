import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { readText, ROOT } from "../support/build";

const MANUAL = readdirSync(join(ROOT, "docs"), { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".md"))
  .map((file) => join("docs", file));

const withoutCodeBlocks = (page) => readText(ROOT, page).replace(/^```[^]*?^```/gm, "");

/** The targets of a page's links and pictures, except those on the web. */
function linksIn(page) {
  const prose = withoutCodeBlocks(page).replace(/`[^`\n]*`/g, "");
  const targets = [...prose.matchAll(/\]\(([^)\s]+)/g)].map(([, target]) => target);
  return targets.filter((target) => !/^[a-z]+:/.test(target));
}

/** As GitHub makes them from headings: a repeat gets `-1`, then `-2`. */
function anchorsIn(page) {
  const anchors = new Set();
  for (const [, heading] of withoutCodeBlocks(page).matchAll(/^#+ (.+)$/gm)) {
    const plain = heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-");
    let anchor = plain;
    for (let repeat = 1; anchors.has(anchor); repeat++) anchor = `${plain}-${repeat}`;
    anchors.add(anchor);
  }
  return anchors;
}

function fileOf(page, link) {
  const [path] = link.split("#");
  return path ? join(dirname(page), decodeURI(path)) : page;
}

test.each(["README.md", "examples/README.md", ...MANUAL])("every link of %s leads somewhere", (page) => {
  const anchors = new Map();
  const isBroken = (link) => {
    const [file, anchor] = [fileOf(page, link), link.split("#")[1]];
    if (!existsSync(join(ROOT, file))) return true;
    if (anchor === undefined) return false;
    if (!anchors.has(file)) anchors.set(file, anchorsIn(file));
    return !anchors.get(file).has(decodeURI(anchor));
  };
  expect(linksIn(page).filter(isBroken)).toEqual([]);
});

test("every page of the manual can be reached from the README", () => {
  const reached = new Set(["README.md"]);
  for (const page of reached) {
    const files = linksIn(page).map((link) => fileOf(page, link));
    for (const file of files) if (MANUAL.includes(file)) reached.add(file);
  }
  expect(MANUAL.filter((page) => !reached.has(page))).toEqual([]);
});
