// Makes a checkout ready to run: installs the packages if some are missing, and builds if the build is stale.
// It needs nothing but Node.js, and writes to stderr alone, since `npm pack` prints its result on stdout.
const { spawnSync } = require("node:child_process");
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");

const ROOT = path.join(__dirname, "..");
const SOURCES = [
  ...[
    "analysis",
    "assets",
    "cli",
    "examples",
    "functions",
    "library",
    "playground",
    "scripts",
    "src",
    "taskpane",
    "workbook",
  ],
  ...["manifest.xml", "package.json", "package-lock.json", "tsconfig.json", "webpack.config.js"],
];
const OUTPUTS = ["dist", "lib"];
const STAMP = "node_modules/.cache/wearout-build";

const inRoot = (...names) => path.join(ROOT, ...names);
const read = (name) => (fs.existsSync(inRoot(name)) ? fs.readFileSync(inRoot(name), "utf8") : undefined);

function run(command, args, options) {
  const { status } = spawnSync(command, args, { cwd: ROOT, stdio: ["ignore", 2, 2], ...options });
  if (status !== 0) process.exit(status ?? 1);
}

function arePackagesInstalled() {
  const { packages } = JSON.parse(read("package-lock.json"));
  const { dependencies, devDependencies } = packages[""];
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const installed = JSON.parse(read(`node_modules/${name}/package.json`) ?? "{}");
    return installed.version === packages[`node_modules/${name}`].version;
  });
}

function install() {
  console.error("Installing packages…");
  // The flags undo what an outer `npm install --global` or `npm pack --dry-run` leaves in the environment.
  const flags = "--include=dev --global=false --dry-run=false --ignore-scripts --no-audit --no-fund";
  // On Windows npm is a batch file, which only a shell can start.
  run(`npm ci ${flags}`, [], { shell: true });
}

function filesUnder(name) {
  const stats = fs.statSync(inRoot(name), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [name] : [];
  const children = fs.readdirSync(inRoot(name)).sort();
  return children.flatMap((child) => filesUnder(`${name}/${child}`));
}

function fingerprint(names) {
  const hash = createHash("sha256");
  for (const file of names.flatMap(filesUnder))
    hash.update(`${file}\0`).update(fs.readFileSync(inRoot(file)));
  return hash.digest("hex");
}

function buildIfStale() {
  const sources = fingerprint(SOURCES);
  const state = () => `${sources} ${fingerprint(OUTPUTS)}`;
  if (read(STAMP) === state()) return;
  console.error("Building…");
  for (const output of OUTPUTS) fs.rmSync(inRoot(output), { recursive: true, force: true });
  run(process.execPath, [inRoot("node_modules/webpack/bin/webpack.js")]);
  fs.mkdirSync(path.dirname(inRoot(STAMP)), { recursive: true });
  fs.writeFileSync(inRoot(STAMP), state());
}

if (!arePackagesInstalled()) install();
buildIfStale();
