import { createReadStream } from "node:fs";
import { realpath, stat } from "node:fs/promises";
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { extname, join, sep } from "node:path";
import { pipeline } from "node:stream/promises";

const MEDIA_TYPES: Record<string, string> = {
  ".css": "text/css; charset=utf-8",
  ".csv": "text/csv; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
  ".xml": "application/xml",
};

const HEADERS = {
  // Excel on the web fetches functions.json from its own origin.
  "Access-Control-Allow-Origin": "*",
  "Cache-Control": "no-cache",
  "X-Content-Type-Options": "nosniff",
};

/** The file that a URL path names, unless it is missing, hidden or, by `..` or a link, outside `root`. */
async function fileAt(root: string, urlPath: string) {
  try {
    const name = decodeURIComponent(urlPath.endsWith("/") ? `${urlPath}index.html` : urlPath);
    if (/[/\\]\./.test(name)) return undefined;
    const [top, path] = await Promise.all([realpath(root), realpath(join(root, name))]);
    return path.startsWith(top + sep) ? { path, stats: await stat(path) } : undefined;
  } catch {
    return undefined;
  }
}

async function answer(root: string, home: string, request: IncomingMessage, response: ServerResponse) {
  const reply = (status: number, headers: Record<string, string>, text = "") =>
    void response
      .writeHead(status, { ...HEADERS, "Content-Type": MEDIA_TYPES[".txt"], ...headers })
      .end(text);

  if (request.method !== "GET" && request.method !== "HEAD") return reply(405, { Allow: "GET, HEAD" });
  const { pathname, search } = new URL(request.url ?? "/", "http://localhost");
  if (pathname === "/") return reply(302, { Location: `/${home}${search}` });
  const file = await fileAt(root, pathname);
  if (!file) return reply(404, {}, "Not found\n");
  if (file.stats.isDirectory()) return reply(302, { Location: `${pathname.replace(/^\/+/, "/")}/${search}` });

  const version = `"${file.stats.size}-${file.stats.mtimeMs}"`;
  if (request.headers["if-none-match"] === version) return reply(304, {});
  response.writeHead(200, {
    ...HEADERS,
    "Content-Type": MEDIA_TYPES[extname(file.path)] ?? "application/octet-stream",
    "Content-Length": file.stats.size,
    ETag: version,
  });
  return pipeline(createReadStream(file.path), response);
}

/** Answers with the files under `root`, and sends `/` on to the page `home`. */
export function staticFiles(root: string, home: string): RequestListener {
  return (request, response) => void answer(root, home, request, response).catch(() => response.destroy());
}
