import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { dirname, join, posix, win32 } from "node:path";
import { chromium } from "playwright-core";

const ON_PATH = ["google-chrome", "google-chrome-stable", "microsoft-edge", "chromium", "chromium-browser"];
const ON_WINDOWS = [
  "Google/Chrome/Application/chrome.exe",
  "Microsoft/Edge/Application/msedge.exe",
  "Chromium/Application/chrome.exe",
];
const ON_MAC = ["Google Chrome", "Microsoft Edge", "Chromium"];

const NO_BROWSER = `The browser tests need Chrome, Edge or Chromium, and none was found or could be fetched.
Do one of these, and run the tests again:
  - install Chrome or Edge
  - on Debian: sudo apt-get install chromium
  - set WEAROUT_BROWSER to the full path of a browser that is installed elsewhere`;

const thisMachine = {
  platform: process.platform as string,
  env: process.env,
  isRoot: process.getuid?.() === 0,
  exists: existsSync as (path: string) => boolean,
  playwrightPath: () => chromium.executablePath(),
  run: (command, args) =>
    spawnSync(command, args, { stdio: ["ignore", 2, 2], timeout: 600_000 }).status === 0,
};

function usualPlaces({ platform, env }) {
  if (platform === "win32") {
    const roots = [env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA].filter(Boolean);
    return ON_WINDOWS.flatMap((name) => roots.map((root) => win32.join(root, name)));
  }
  if (platform === "darwin") {
    const roots = ["/Applications", `${env.HOME}/Applications`];
    return ON_MAC.flatMap((name) => roots.map((root) => `${root}/${name}.app/Contents/MacOS/${name}`));
  }
  const folders = (env.PATH ?? "").split(":").filter(Boolean);
  return ON_PATH.flatMap((name) => folders.map((folder) => posix.join(folder, name)));
}

/** The path of a browser to test in: one that is installed, else Playwright's download, else Debian's package. */
export function findBrowser(machine = thisMachine): string {
  const { env, exists, run } = machine;
  if (env.WEAROUT_BROWSER) {
    if (exists(env.WEAROUT_BROWSER)) return env.WEAROUT_BROWSER;
    throw new Error(`WEAROUT_BROWSER is ${env.WEAROUT_BROWSER}, and there is no such file.`);
  }
  const installed = () => [...usualPlaces(machine), machine.playwrightPath()].find((path) => exists(path));
  const playwright = join(dirname(require.resolve("playwright-core")), "cli.js");
  const hasApt = machine.platform === "linux" && machine.isRoot && exists("/usr/bin/apt-get");
  if (!installed()) run(process.execPath, [playwright, "install", "--no-shell", "chromium"]);
  if (!installed() && hasApt) {
    run("apt-get", ["update"]);
    run("apt-get", ["install", "--yes", "--no-install-recommends", "chromium", "fonts-liberation"]);
  }
  const path = installed();
  if (!path) throw new Error(NO_BROWSER);
  return path;
}
