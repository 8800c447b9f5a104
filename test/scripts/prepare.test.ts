import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { readText, ROOT, temporaryFolder } from "../support/build";

const project = join(temporaryFolder(), "a project");

function write(name, text) {
  mkdirSync(dirname(join(project, name)), { recursive: true });
  writeFileSync(join(project, name), text, { mode: 0o755 });
}

const lock = (version) =>
  JSON.stringify({
    packages: { "": { devDependencies: { webpack: "*" } }, "node_modules/webpack": { version } },
  });

/** Runs the script in a small project whose npm and webpack only say that they ran. */
function prepare() {
  const env = { ...process.env, PATH: join(project, "tools") + delimiter + process.env.PATH };
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(project, "scripts/prepare.js")], {
    env,
  });
  expect(String(stdout)).toBe("");
  return [...(String(stderr).match(/^ran \w+/gm) ?? []), ...(status ? ["failed"] : [])];
}

beforeEach(() => {
  rmSync(project, { recursive: true, force: true });
  write("scripts/prepare.js", readText(ROOT, "scripts/prepare.js"));
  write("tools/npm", "#!/bin/sh\necho ran npm");
  write("tools/npm.cmd", "@echo ran npm");
  write("package-lock.json", lock("5.0.0"));
  write("node_modules/webpack/package.json", '{"version":"5.0.0"}');
  write(
    "node_modules/webpack/bin/webpack.js",
    `console.log("ran webpack");
    require("node:fs").cpSync("src", "dist", { recursive: true });`,
  );
  write("src/a.ts", "1");
  expect(prepare()).toEqual(["ran webpack"]);
});

test("does nothing when no source has changed", () => {
  write("docs/page.md", "new");
  expect(prepare()).toEqual([]);
});

test.each([
  ["a source changes", () => write("src/a.ts", "2")],
  ["a source is added", () => write("functions/b.ts", "")],
  ["part of the build is gone", () => rmSync(join(project, "dist/a.ts"))],
])("builds again when %s", (_, change) => {
  change();
  expect(prepare()).toEqual(["ran webpack"]);
});

test("never takes a failed build for a current one", () => {
  rmSync(join(project, "src"), { recursive: true });
  expect(prepare()).toEqual(["ran webpack", "failed"]);
  expect(prepare()).toEqual(["ran webpack", "failed"]);
});

test.each([
  ["missing", () => rmSync(join(project, "node_modules/webpack/package.json"))],
  ["of another version", () => write("package-lock.json", lock("6.0.0"))],
])("installs when a package is %s", (_, change) => {
  change();
  expect(prepare()[0]).toBe("ran npm");
});
