const { readFileSync } = require("node:fs");
const path = require("node:path");
const { EsbuildPlugin } = require("esbuild-loader");
const { require: requireTypeScript } = require("tsx/cjs/api");
const { BannerPlugin, Compilation, DefinePlugin, sources } = require("webpack");
const { playgroundFiles, univerExternal } = require("./playground/univerBundle");
const { libraryTypes } = require("./scripts/libraryTypes");
const { licenseNotices } = require("./scripts/licenses");

const TARGET = "es2022";

/** Licence comments are dropped, since `withLicenses` writes each text once beside the bundle. */
const minifier = (options) => new EsbuildPlugin({ target: TARGET, legalComments: "none", ...options });

function bundle(name, entry, plugins = []) {
  return {
    name,
    entry,
    mode: "production",
    output: { path: path.join(__dirname, "dist"), publicPath: "" },
    resolve: { extensions: [".ts", ".tsx", ".js"] },
    module: {
      rules: [
        { test: /\.tsx?$/, loader: "esbuild-loader", options: { target: TARGET } },
        { test: /\.csv$/, type: "asset/source" },
      ],
    },
    optimization: { minimizer: [minifier()] },
    cache: { type: "filesystem", buildDependencies: { config: [__filename] } },
    performance: false,
    stats: "errors-warnings",
    plugins,
  };
}

/** A plugin that adds generated files, given as { path: text }, to the output. */
function generated(makeFiles) {
  return (compiler) =>
    compiler.hooks.thisCompilation.tap("generated", (compilation) =>
      compilation.hooks.processAssets.tap(
        { name: "generated", stage: Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL },
        () => {
          for (const [name, text] of Object.entries(makeFiles(compilation))) {
            compilation.emitAsset(name, new sources.RawSource(text));
          }
        },
      ),
    );
}

const siteFiles = generated(() => requireTypeScript("./scripts/siteFiles.ts", __filename).addInFiles());
const helpPages = generated(() => requireTypeScript("./scripts/reference/pages.ts", __filename).helpPages());

/** Beside each bundle go the licences of the packages in it. */
function withLicenses(config) {
  const notices = generated((compilation) => {
    const text = licenseNotices(compilation);
    return text ? { [`licenses/${config.name}.txt`]: text } : {};
  });
  return { ...config, plugins: [...config.plugins, notices] };
}

/** zip.js reads import.meta.url, which would put the build folder's path into the bundle. */
const withoutBuildFolder = (url) => new DefinePlugin({ "import.meta.url": url });

const command = {
  ...bundle("cli", { cli: "./cli/main.ts" }, [
    new BannerPlugin({ banner: "#!/usr/bin/env node", raw: true }),
    withoutBuildFolder('"file:///"'),
  ]),
  externals: { "office-addin-dev-certs": "commonjs office-addin-dev-certs" },
  optimization: { minimize: false },
  target: "node20",
  output: { path: path.join(__dirname, "lib") },
};

/** One CommonJS file, written so that Node.js finds its named exports for `import` too. */
const library = {
  ...bundle("library", { index: "./library/index.ts" }, [
    generated(() => ({ "index.d.ts": libraryTypes() })),
  ]),
  // Names stay, for the sake of stack traces.
  optimization: { minimizer: [minifier({ minifyWhitespace: true })] },
  target: TARGET,
  output: { path: path.join(__dirname, "lib"), library: { type: "commonjs-static" }, chunkFormat: false },
};

const playground = {
  ...bundle(
    "playground",
    { "playground/playground": "./playground/main.ts", "playground/office": "./playground/office/index.ts" },
    [playgroundFiles, withoutBuildFolder("document.baseURI")],
  ),
  output: { path: path.join(__dirname, "dist"), publicPath: "../", chunkFilename: "[name].js" },
  optimization: { minimizer: [minifier()], splitChunks: false },
  externals: univerExternal,
};

const functions = bundle(
  "functions",
  { functions: "./functions/index.ts", worker: "./functions/runtime/worker.ts" },
  [siteFiles],
);
// Loaders run from the last, so this one sees the TypeScript.
functions.module.rules.push({
  include: path.join(__dirname, "functions/worksheet"),
  loader: require.resolve("./scripts/withoutHelp"),
});

module.exports = [
  command,
  library,
  playground,
  bundle("taskpane", { taskpane: "./taskpane/index.tsx" }, [
    generated(() => ({ "taskpane.html": readFileSync(path.join(__dirname, "taskpane/taskpane.html")) })),
  ]),
  functions,
  bundle("help", {}, [helpPages]),
].map(withLicenses);
