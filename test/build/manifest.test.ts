import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { DIST, manifestElements, readText, ROOT } from "../support/build";

const SITE = "https://localhost:3000/";

const elements = manifestElements(DIST);
const resources = new Map(elements.filter((e) => e.id && e.DefaultValue).map((e) => [e.id, e]));
const valueOf = ({ resid, DefaultValue }) => DefaultValue ?? resources.get(resid).DefaultValue;
const find = (name, parent?) => elements.find((e) => e.name === name && (!parent || e.parent === parent));

test("is a task pane add-in for Excel, in a version that Office takes", () => {
  expect(find("OfficeApp")["xsi:type"]).toBe("TaskPaneApp");
  expect(find("Host").Name).toBe("Workbook");
  expect(find("Version").text).toBe(`1.${JSON.parse(readText(ROOT, "package.json")).version}`);
});

// Office rejects a manifest whose elements are out of the schema's order.
test.each([
  [
    "OfficeApp",
    "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl Hosts Requirements DefaultSettings Permissions VersionOverrides",
  ],
  ["VersionOverrides", "Hosts Resources"],
  ["Host", "Runtimes AllFormFactors DesktopFormFactor"],
  ["DesktopFormFactor", "GetStarted FunctionFile ExtensionPoint ExtensionPoint"],
  ["Group", "Label Icon Control"],
  ["Control", "Label Supertip Icon Action"],
  ["Resources", "bt:Images bt:Urls bt:ShortStrings bt:LongStrings"],
])("%s has its children in order", (name, order) => {
  expect(elements.findLast((e) => e.name === name).children.join(" ")).toBe(order);
});

test("the functions have no namespace", () => {
  expect(find("ExtensionPoint", "AllFormFactors").children).toEqual(["Script", "Page", "Metadata"]);
});

test("one long-lived page serves the functions, the ribbon and the pane", () => {
  const users = [
    find("Runtime"),
    find("FunctionFile"),
    find("SourceLocation", "Page"),
    find("SourceLocation", "Action"),
  ];
  expect(new Set(users.map(({ resid }) => resid)).size).toBe(1);
  expect(valueOf(users[0])).toBe(`${SITE}taskpane.html`);
  expect(users[0].lifetime).toBe("long");
  // A shared runtime has one pane, and must not name it.
  expect(find("TaskpaneId")).toBeUndefined();
  expect(readText(DIST, "taskpane.html")).toMatch(/hosted\/office\.js.*src="functions\.js"/s);
});

test("the cell menu's command is one that the pane registers", () => {
  expect(find("OfficeMenu").id).toBe("ContextMenuCell");
  expect(valueOf(elements.findLast((e) => e.name === "Label"))).toBe("Analyse with Wearout");
  expect(readText(DIST, "taskpane.js")).toContain(`associate("${find("FunctionName").text}"`);
});

test("every resource is used and defined, within Office's limits of length", () => {
  expect(new Set(elements.flatMap(({ resid }) => resid ?? []))).toEqual(new Set(resources.keys()));
  for (const { id, parent, DefaultValue } of resources.values()) {
    expect(id.length).toBeLessThanOrEqual(32);
    expect(DefaultValue.length).toBeLessThanOrEqual(parent === "bt:ShortStrings" ? 125 : 250);
  }
});

const addresses = elements.filter(
  ({ name, DefaultValue }) => DefaultValue && /Url|Location|Image/.test(name),
);

test.each([...new Set(addresses.map(valueOf))])("%s is in the build", (url) => {
  expect(existsSync(join(DIST, url.replace(SITE, "")))).toBe(true);
});

test("each icon is a PNG of the size declared", () => {
  const icons = [
    ...elements.filter(({ size }) => size),
    { ...find("IconUrl"), size: 32 },
    { ...find("HighResolutionIconUrl"), size: 64 },
  ];
  for (const icon of icons) {
    const png = readFileSync(join(DIST, valueOf(icon).replace(SITE, "")));
    const header = [png.toString("ascii", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)];
    expect(header).toEqual(["PNG", Number(icon.size), Number(icon.size)]);
  }
});
