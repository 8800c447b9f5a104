import { execFileSync, spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";

/** How desktop Excel is told of an add-in under test. It reads these places when it starts. */
export interface Sideloader {
  add(id: string, manifestPath: string): void;
  remove(id: string): void;
}

const DEVELOPER_KEY = String.raw`HKCU\SOFTWARE\Microsoft\Office\16.0\Wef\Developer`;

const windows: Sideloader = {
  add(id, manifestPath) {
    const args = ["add", DEVELOPER_KEY, "/v", id, "/t", "REG_SZ", "/d", manifestPath, "/f"];
    execFileSync("reg.exe", args, { stdio: "pipe" });
  },
  remove(id) {
    const isRegistered = spawnSync("reg.exe", ["query", DEVELOPER_KEY, "/v", id]).status === 0;
    if (isRegistered) execFileSync("reg.exe", ["delete", DEVELOPER_KEY, "/v", id, "/f"], { stdio: "pipe" });
  },
};

const placeOnMac = (id: string) =>
  join(homedir(), "Library/Containers/com.microsoft.Excel/Data/Documents/wef", `${id}.manifest.xml`);

const mac: Sideloader = {
  add(id, manifestPath) {
    mkdirSync(dirname(placeOnMac(id)), { recursive: true });
    copyFileSync(manifestPath, placeOnMac(id));
  },
  remove: (id) => rmSync(placeOnMac(id), { force: true }),
};

/** The systems that have a desktop Excel. */
export const SIDELOADERS: Partial<Record<NodeJS.Platform, Sideloader>> = { win32: windows, darwin: mac };
