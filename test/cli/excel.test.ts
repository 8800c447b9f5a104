// No Excel, registry or keychain is here: these tests check what we ask of them.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { get } from "node:https";
import { homedir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { getHttpsServerOptions } from "office-addin-dev-certs";
import { localCertificate } from "../../cli/certificate";
import { removeFromExcel, startForExcel } from "../../cli/excel";
import { DIST, readText, temporaryFolder } from "../support/build";

jest.mock("node:child_process");
jest.mock("node:os", () => ({ ...jest.requireActual("node:os"), homedir: jest.fn(() => "") }));
jest.mock("office-addin-dev-certs", () => ({
  generateCertificates: jest.requireActual("office-addin-dev-certs").generateCertificates,
  getHttpsServerOptions: jest.fn(),
}));

const home = temporaryFolder();
const manifest = join(home, ".wearout/site/manifest.xml");
const certificates = join(home, ".wearout/certificate");
const ID = "6275311a-dd3f-4727-8f9c-a9d3f85784cf";
const KEY = "HKCU\\SOFTWARE\\Microsoft\\Office\\16.0\\Wef\\Developer";
const log = jest.spyOn(console, "log").mockImplementation(() => {});
const printed = () => log.mock.calls.join("\n");
const realPlatform = process.platform;
const onPlatform = (value) => Object.defineProperty(process, "platform", { value });
let server;

const download = (url) =>
  new Promise((resolve, reject) => {
    const ca = readFileSync(join(certificates, "ca.crt"));
    get(url, { ca }, (response) => resolve(text(response))).on("error", reject);
  });

beforeEach(async () => {
  jest.clearAllMocks();
  homedir.mockReturnValue(home);
  getHttpsServerOptions.mockResolvedValue(await localCertificate(certificates));
});

afterEach(async () => {
  onPlatform(realPlatform);
  await server?.close();
  server = undefined;
});

test("on Windows, trusts the certificate and puts the manifest in the registry", async () => {
  onPlatform("win32");
  server = await startForExcel(DIST, 0);
  expect(getHttpsServerOptions).toHaveBeenCalled();
  const [[program, args]] = execFileSync.mock.calls;
  expect([program, ...args]).toEqual(["reg.exe", "add", KEY, "/v", ID, "/t", "REG_SZ", "/d", manifest, "/f"]);
  expect(printed()).toContain("Developer Add-ins");

  spawnSync.mockReturnValue({ status: 0 });
  removeFromExcel(DIST);
  expect(execFileSync.mock.lastCall[1]).toEqual(["delete", KEY, "/v", ID, "/f"]);
});

test("on a Mac, copies the manifest to Excel's folder, and removes it", async () => {
  onPlatform("darwin");
  server = await startForExcel(DIST, 0);
  const copy = join(home, "Library/Containers/com.microsoft.Excel/Data/Documents/wef", `${ID}.manifest.xml`);
  expect(readText(copy)).toContain(`"${server.url}/taskpane.html"`);
  removeFromExcel(DIST);
  expect(existsSync(copy)).toBe(false);
});

test("elsewhere, serves over HTTPS, changes no trust and prints the steps", async () => {
  onPlatform("linux");
  server = await startForExcel(DIST, 0);
  expect(getHttpsServerOptions).not.toHaveBeenCalled();
  expect(await download(`${server.url}/functions.json`)).toContain(`"${server.url}/help/`);
  expect(printed()).toContain("Excel on the web");
  expect(printed()).toContain(manifest);
});

test("keeps a certificate, which the user may have trusted, until it expires", async () => {
  const { cert } = await localCertificate(certificates);
  expect((await localCertificate(certificates)).cert).toEqual(cert);
  const clock = jest.spyOn(Date, "now").mockReturnValue(Date.now() + 365 * 86_400_000);
  expect((await localCertificate(certificates)).cert).not.toEqual(cert);
  clock.mockRestore();
});

test("a busy port registers nothing", async () => {
  onPlatform("linux");
  server = await startForExcel(DIST, 0);
  onPlatform("win32");
  await expect(startForExcel(DIST, Number(new URL(server.url).port))).rejects.toThrow(/in use/);
  expect(execFileSync).not.toHaveBeenCalled();
});

test("explains a certificate that the user declined", async () => {
  onPlatform("win32");
  getHttpsServerOptions.mockRejectedValue(new Error("Cancelled."));
  await expect(startForExcel(DIST, 0)).rejects.toThrow(/trusted certificate.*Cancelled/);
});
