const fs = require("node:fs");
const path = require("node:path");

/** The folder of the package that a file belongs to, if it is in one. */
const packageFolder = (file) => /^.*[/\\]node_modules[/\\](@[^/\\]+[/\\])?[^/\\]+/.exec(file)?.[0];

function noticeOf(folder) {
  const read = (name) => fs.readFileSync(path.join(folder, name), "utf8").trim();
  const { name, version, license } = JSON.parse(read("package.json"));
  const texts = fs
    .readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|copying|notice)/i.test(entry.name))
    .map((entry) => read(entry.name));
  return {
    title: `${name} ${version}${typeof license === "string" ? ` (${license})` : ""}`,
    text: texts.join("\n\n") || "Published under the licence named above, with no licence file.",
  };
}

/** The licences and notices of the packages in a webpack compilation, each text once; "" if there are none. */
function licenseNotices({ modules }) {
  const folders = new Set([...modules].flatMap(({ resource }) => packageFolder(resource ?? "") ?? []));
  const titlesByText = new Map();
  for (const { title, text } of [...folders].sort().map(noticeOf)) {
    titlesByText.set(text, [...(titlesByText.get(text) ?? []), title]);
  }
  const rule = "-".repeat(80);
  return [...titlesByText]
    .map(([text, titles]) => [rule, ...titles, rule, "", text, "\n"].join("\n"))
    .join("");
}

module.exports = { licenseNotices };
