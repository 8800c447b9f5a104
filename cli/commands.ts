import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { ANALYSES } from "../analysis/questions";
import project from "../package.json";
import { analyseFiles } from "./analyse";
import { BUILT_URL, readNamespace, readUrl } from "./deployment";
import { removeFromExcel, startForExcel } from "./excel";
import { startPlayground } from "./playground";
import { Problem } from "./problem";
import { writeSite } from "./site";

const PLAYGROUND_PORT = "3100";
const EXCEL_PORT = new URL(BUILT_URL).port;

const USAGE = `Wearout ${project.version}: reliability (life data) analysis for Excel

wearout [--port N] [--no-open]
    Serve the playground, a workbook in your browser with Wearout in it.
    --port N            Default ${PLAYGROUND_PORT}; 0 takes any free port
    --no-open           Do not open a browser

wearout excel [--port N] [--remove]
    Try Wearout in Excel: serve it over HTTPS and, on Windows and Mac, sideload it.
    --port N            Default ${EXCEL_PORT}
    --remove            Undo the sideloading, and serve nothing

wearout site --url URL --out DIR [--namespace PREFIX]
    Write a static site, to deploy in the Microsoft 365 admin centre.
    --url URL           The HTTPS address at which you will host it
    --out DIR           A new or empty folder, or one that this command wrote
    --namespace PREFIX  Name the functions PREFIX.WEIBULL.MLE and so on

wearout analyse FILE... --question ID [--sheet NAME] [--answer ID=VALUE]... [--accept] [--json] [--out FILE.xlsx]
    Answer one of the wizard's questions from .csv or .xlsx files. Exits with 2 if it must ask something.
    --question ID       One of those below
    --sheet NAME        The sheet to read; otherwise the one that suits the question
    --answer ID=VALUE   Answer a question, or set an option
    --accept            Take every suggested answer
    --json              Print JSON, for other programs
    --out FILE.xlsx     Also write a new workbook with the data and the report

${ANALYSES.map(({ id, question }) => `    ${id.padEnd(20)}${question}`).join("\n")}

wearout --help
wearout --version

The servers answer this machine only.`;

export const FLAGS = {
  port: { type: "string" },
  "no-open": { type: "boolean" },
  remove: { type: "boolean" },
  url: { type: "string" },
  out: { type: "string" },
  namespace: { type: "string" },
  question: { type: "string" },
  sheet: { type: "string" },
  answer: { type: "string", multiple: true },
  accept: { type: "boolean" },
  json: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

const misuse = (message: string) => new Problem(`${message} See wearout --help.`);

function parse(args: string[]) {
  const { tokens } = parseArgs({ args, options: FLAGS, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind === "option" && !Object.hasOwn(FLAGS, token.name)) {
      throw misuse(`There is no option ${token.rawName}.`);
    }
  }
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (error) {
    throw misuse((error as Error).message.replace(/\.?$/, "."));
  }
}

function readPort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new Problem(`--port must be a whole number from 0 to 65535, not "${text}".`);
}

interface Command {
  readonly flags: readonly string[];
  readonly takesFiles?: true;
  run(build: string, flags: ReturnType<typeof parse>["values"], files: string[]): unknown;
}

const PLAYGROUND: Command = {
  flags: ["port", "no-open"],
  run: (build, flags) => startPlayground(build, readPort(flags.port ?? PLAYGROUND_PORT), !flags["no-open"]),
};

const EXCEL: Command = {
  flags: ["port", "remove"],
  run: (build, { port = EXCEL_PORT, remove }) =>
    remove ? removeFromExcel(build) : startForExcel(build, readPort(port)),
};

const SITE: Command = {
  flags: ["url", "out", "namespace"],
  run(build, flags) {
    if (!flags.url || !flags.out) throw misuse(`wearout site needs ${flags.url ? "--out" : "--url"}.`);
    const url = readUrl(flags.url);
    const namespace = flags.namespace === undefined ? undefined : readNamespace(flags.namespace);
    const out = resolve(flags.out);
    writeSite(build, out, { url, namespace });
    console.log(`Wrote the site to ${out}
  1. Host that folder at ${url}/
  2. Have the host send "Access-Control-Allow-Origin: *" with functions.json.
  3. In the Microsoft 365 admin centre, choose Settings > Integrated apps > Upload custom apps,
     and upload ${join(out, "manifest.xml")}`);
  },
};

const ANALYSE: Command = {
  flags: ["question", "sheet", "answer", "accept", "json", "out"],
  takesFiles: true,
  run(_, { question, ...flags }, files) {
    if (!question) throw misuse("wearout analyse needs --question.");
    return analyseFiles(files, { ...flags, question });
  },
};

export const COMMANDS = new Map([
  ["wearout", PLAYGROUND],
  ["wearout excel", EXCEL],
  ["wearout site", SITE],
  ["wearout analyse", ANALYSE],
]);

/** Runs a command line on the add-in built in the folder `build`. */
export async function runCommand(build: string, args: string[]): Promise<void> {
  const { values, positionals } = parse(args);
  if (values.help) return console.log(USAGE);
  if (values.version) return console.log(project.version);
  const files = COMMANDS.get(`wearout ${positionals[0]}`)?.takesFiles ? positionals.splice(1) : [];
  const name = ["wearout", ...positionals].join(" ");
  const command = COMMANDS.get(name);
  if (!command) throw misuse(`There is no command "${name}".`);
  const stray = Object.keys(values).find((flag) => !command.flags.includes(flag));
  if (stray) throw misuse(`"${name}" does not take --${stray}.`);
  await command.run(build, values, files);
}
