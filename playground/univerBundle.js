// Bundles Univer apart from our code. Webpack takes about a minute over it, and esbuild a few seconds, once.
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");
const esbuild = require("esbuild");
const { licenseNotices } = require("../scripts/licenses");
const { repairs } = require("./univerRepairs");

const ROOT = path.join(__dirname, "..");
const ENTRY = path.join(__dirname, "univer.ts");
const CACHE = path.join(ROOT, "node_modules/.cache/wearout-univer.json");
const PAGE_FILES = ["index.html", "playground.css"];
const GLOBAL = "UniverBundle";

/** Univer loads hyphenation patterns for its word processor on demand: 5 MB that a spreadsheet never asks for. */
const withoutHyphenation = {
  name: "without-hyphenation",
  setup(build) {
    build.onResolve({ filter: /^\.\// }, ({ kind, importer }) =>
      kind === "dynamic-import" && importer.includes("engine-render") ? { external: true } : undefined,
    );
  },
};

async function build() {
  const { outputFiles, metafile } = await esbuild.build({
    absWorkingDir: ROOT,
    entryPoints: [ENTRY],
    outdir: "out",
    bundle: true,
    minify: true,
    target: "es2022",
    globalName: GLOBAL,
    define: { "process.env.NODE_ENV": '"production"' },
    plugins: [withoutHyphenation, repairs],
    metafile: true,
    write: false,
    logLevel: "error",
  });
  const files = Object.fromEntries(
    outputFiles.map((file) => [`playground/${path.basename(file.path)}`, file.text]),
  );
  const modules = Object.keys(metafile.inputs).map((input) => ({ resource: path.join(ROOT, input) }));
  return { ...files, "licenses/univer.txt": licenseNotices({ modules }) };
}

/** The bundle's files, as { path in the site: text }. */
async function univerBundle() {
  const hash = createHash("sha256");
  for (const file of [
    __filename,
    require.resolve("./univerRepairs"),
    ENTRY,
    path.join(ROOT, "package-lock.json"),
  ]) {
    hash.update(fs.readFileSync(file));
  }
  const key = hash.digest("hex");
  const cached = fs.existsSync(CACHE) && fs.readFileSync(CACHE, "utf8");
  if (cached && cached.endsWith(`"key":"${key}"}`)) return JSON.parse(cached).files;
  const files = await build();
  fs.mkdirSync(path.dirname(CACHE), { recursive: true });
  // The key comes last, so that a half-written cache never passes for a whole one.
  fs.writeFileSync(CACHE, JSON.stringify({ files, key }));
  return files;
}

/** For webpack's `externals`: an import of univer.ts reads the bundle's global. */
function univerExternal({ context, request }, done) {
  done(null, `${path.resolve(context, request)}.ts` === ENTRY ? `var ${GLOBAL}` : undefined);
}

/** A webpack plugin that adds Univer and the playground's page to the output. */
function playgroundFiles(compiler) {
  const { RawSource } = compiler.webpack.sources;
  compiler.hooks.thisCompilation.tap("playground", (compilation) =>
    // Added last, so that webpack does not minify Univer a second time.
    compilation.hooks.processAssets.tapPromise(
      { name: "playground", stage: compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_REPORT },
      async () => {
        const page = PAGE_FILES.map((name) => [
          `playground/${name}`,
          fs.readFileSync(path.join(__dirname, name)),
        ]);
        for (const [name, text] of [...Object.entries(await univerBundle()), ...page]) {
          compilation.emitAsset(name, new RawSource(text), { minimized: true });
        }
      },
    ),
  );
}

module.exports = { playgroundFiles, univerExternal };
