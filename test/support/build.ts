import { mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { SaxesParser } from "saxes";

export const ROOT = join(__dirname, "../..");
export const DIST = join(ROOT, "dist");

export const readText = (...path) => readFileSync(join(...path), "utf8");

/** A new folder that is removed after the file's tests. */
export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "wearout-")));
  afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

/** Runs a site's functions.js with no global but `CustomFunctions`, and gives the [id, function] it registers. */
export function registeredFunctions(site) {
  const registered = [];
  const CustomFunctions = {
    associate: (id, body) => registered.push([id, body]),
    ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
    Error: function (code, message) {
      Object.assign(this, { code, message });
    },
  };
  runInNewContext(readText(site, "functions.js"), { CustomFunctions });
  return registered;
}

/** Every element of a site's manifest, with its attributes, its text, its parent's name and its children's names. */
export function manifestElements(site) {
  const [all, open] = [[], []];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    const element = { name, ...attributes, parent: open.at(-1)?.name, children: [] };
    open.at(-1)?.children.push(name);
    all.push(element);
    open.push(element);
  });
  parser.on("text", (text) => open.length && (open.at(-1).text = text));
  parser.on("closetag", () => open.pop());
  parser.write(readText(site, "manifest.xml")).close();
  return all;
}
