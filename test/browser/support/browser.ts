import { existsSync } from "node:fs";
import { join } from "node:path";
import { chromium, type Browser, type BrowserContext, type BrowserContextOptions } from "playwright-core";
import { serve } from "../../../cli/server";

export const ROOT = join(__dirname, "../../..");

/** Long, since a wait ends as soon as its condition holds, and the machine may be loaded. */
export const PATIENCE_MS = 60_000;

let browser: Promise<Browser> | undefined;
let server: ReturnType<typeof serve> | undefined;
let problems: string[] = [];
/** The contexts that the running test has opened; undefined between tests. */
let ofThisTest: BrowserContext[] | undefined;

export function staysOnThisMachine(address: string | URL): boolean {
  const { protocol, hostname } = new URL(address);
  return (
    ["data:", "blob:", "about:"].includes(protocol) || ["localhost", "127.0.0.1", "[::1]"].includes(hostname)
  );
}

/** The address of the built site, which is served once for each test file. */
export async function siteUrl(): Promise<string> {
  if (!existsSync(join(ROOT, "dist/playground/index.html")))
    throw new Error("dist/ is missing: run npm run build");
  server ??= serve({ root: join(ROOT, "dist") });
  return (await server).url;
}

/**
 * A fresh browser profile. The test fails if a page in it throws, or reaches for anything but loopback.
 * One opened in a test is closed after it; one opened in `beforeAll` lasts for the file.
 */
export async function newContext(options: BrowserContextOptions = {}): Promise<BrowserContext> {
  browser ??= chromium.launch({
    executablePath: process.env.WEAROUT_BROWSER,
    args: ["--disable-gpu", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1"],
  });
  const context = await (await browser).newContext({ locale: "en-US", ...options });
  ofThisTest?.push(context);
  context.setDefaultTimeout(PATIENCE_MS);
  const watch = (address) => staysOnThisMachine(address) || problems.push(`A page reached for ${address}`);
  context.on("request", (request) => watch(request.url()));
  context.on("page", (page) => page.on("websocket", (socket) => watch(socket.url())));
  context.on("weberror", (thrown) =>
    problems.push(`A page threw ${thrown.error().stack || thrown.error().message}`),
  );
  await context.route(
    (url) => !staysOnThisMachine(url),
    (route) => route.abort(),
  );
  return context;
}

/** Hands over what would fail the test, for a test that expects it. */
export function takeProblems(): string[] {
  const taken = problems;
  problems = [];
  return taken;
}

export function startTest() {
  ofThisTest = [];
}

export async function endTest() {
  await Promise.all((ofThisTest ?? []).map((context) => context.close()));
  ofThisTest = undefined;
  const found = takeProblems();
  if (found.length) throw new Error(found.join("\n"));
}

export async function closeBrowser() {
  await (await browser)?.close();
  await (await server)?.close();
}
