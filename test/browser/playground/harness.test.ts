import { newContext, staysOnThisMachine, takeProblems } from "../support/browser";
import { findBrowser } from "../support/findBrowser";

/** A machine that has `files`, and on which a command that holds a key of `installs` adds that key's file. */
function machine({ files = [], installs = {}, ...rest }) {
  const commands = [];
  const run = (command, args) => {
    commands.push([command, ...args].join(" "));
    for (const [word, file] of Object.entries(installs)) if (commands.at(-1).includes(word)) files.push(file);
    return true;
  };
  const exists = (path) => files.includes(path);
  const linux = { platform: "linux", env: { PATH: "/bin:/usr/bin" }, isRoot: false };
  return { ...linux, exists, run, commands, playwrightPath: () => "/cache/chrome", ...rest };
}

test.each([
  ["linux", { PATH: "/bin:/usr/bin" }, "/usr/bin/google-chrome"],
  ["darwin", { HOME: "/Users/a" }, "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge"],
  ["win32", { "PROGRAMFILES(X86)": "C:\\Apps" }, "C:\\Apps\\Microsoft\\Edge\\Application\\msedge.exe"],
  ["linux", { WEAROUT_BROWSER: "/opt/mine" }, "/opt/mine"],
])("on %s an installed browser is found, and nothing is fetched", (platform, env, path) => {
  const here = machine({ platform, env, files: [path] });
  expect([findBrowser(here), here.commands]).toEqual([path, []]);
});

test("without a browser, Playwright's is fetched, or as root Debian's, or else the steps are given", () => {
  expect(findBrowser(machine({ installs: { "cli.js install": "/cache/chrome" } }))).toBe("/cache/chrome");
  const debian = () => ({
    files: ["/usr/bin/apt-get"],
    installs: { "apt-get install": "/usr/bin/chromium" },
  });
  expect(findBrowser(machine({ ...debian(), isRoot: true }))).toBe("/usr/bin/chromium");
  expect(() => findBrowser(machine(debian()))).toThrow("sudo apt-get install chromium");
});

test("only loopback counts as this machine", () => {
  const addresses = ["http://127.0.0.1:1/", "ws://localhost/", "data:,", "https://localhost.invalid/"];
  expect(addresses.map(staysOnThisMachine)).toEqual([true, true, true, false]);
});

test("what a page throws is held against the test", async () => {
  const page = await (await newContext()).newPage();
  const thrown = page.context().waitForEvent("weberror");
  await page.setContent("<script>throw new Error('on purpose')</script>");
  await thrown;
  expect(takeProblems()).toEqual([expect.stringContaining("on purpose")]);
});
