import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { serve } from "../../cli/server";

const folder = mkdtempSync(join(tmpdir(), "wearout-server-"));
const root = join(folder, "site");
let server;

beforeAll(async () => {
  mkdirSync(join(root, "playground"), { recursive: true });
  mkdirSync(join(folder, "site-private"));
  writeFileSync(join(root, "playground/index.html"), "<p>playground");
  writeFileSync(join(root, "functions.json"), "{}");
  writeFileSync(join(root, "a b.js"), "1");
  writeFileSync(join(root, ".hidden"), "private");
  writeFileSync(join(folder, "site-private/file.txt"), "private");
  symlinkSync(join(folder, "site-private"), join(root, "link"), "junction");
  server = await serve({ root });
});

afterAll(async () => {
  await server.close();
  rmSync(folder, { recursive: true });
});

/** Sends the path as it is written, where `fetch` would tidy it first. */
const statusOf = (path) =>
  new Promise((resolve, reject) =>
    get(server.url, { path }, (response) => resolve(response.resume().statusCode)).on("error", reject),
  );

test("listens on loopback", () => {
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
});

test.each(["/", "/playground", "/playground/"])(
  "%s leads to the playground, with its query",
  async (path) => {
    const response = await fetch(`${server.url}${path}?a=1`);
    expect(await response.text()).toBe("<p>playground");
    expect(response.url).toMatch(/\/playground\/(index\.html)?\?a=1$/);
  },
);

test("lets Excel on the web fetch the metadata", async () => {
  const { headers } = await fetch(`${server.url}/functions.json?version=2`);
  expect(headers.get("content-type")).toBe("application/json");
  expect(headers.get("access-control-allow-origin")).toBe("*");
});

test("sends a file again only when it has changed", async () => {
  const url = `${server.url}/a%20b.js`;
  const headers = { "If-None-Match": (await fetch(url)).headers.get("etag") };
  expect((await fetch(url, { headers })).status).toBe(304);
  writeFileSync(join(root, "a b.js"), "12");
  expect(await (await fetch(url, { headers })).text()).toBe("12");
});

test.each([
  "/missing.js",
  "/.hidden",
  "/../site-private/file.txt",
  "/..%2fsite-private/file.txt",
  "/..%5csite-private%5cfile.txt",
  "/link/file.txt",
  "/%00",
  "/%",
])("%s is not found", async (path) => {
  expect(await statusOf(path)).toBe(404);
});

test("only reads", async () => {
  expect((await fetch(`${server.url}/functions.json`, { method: "PUT" })).status).toBe(405);
});

test("explains a busy port", async () => {
  const port = Number(new URL(server.url).port);
  await expect(serve({ root, port })).rejects.toThrow(new RegExp(`Port ${port} is in use.*--port`));
});
