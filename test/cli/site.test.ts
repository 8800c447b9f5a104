import { existsSync, mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readNamespace, readUrl } from "../../cli/deployment";
import { writeSite } from "../../cli/site";
import { DIST, manifestElements, readText, temporaryFolder } from "../support/build";

const scratch = temporaryFolder();
const url = "https://example.com/tools/wearout";

describe("a site written from the build", () => {
  const [plain, prefixed] = [join(scratch, "plain"), join(scratch, "new/prefixed")];
  const inManifest = (site, name) => manifestElements(site).find((element) => element.name === name);

  beforeAll(() => {
    writeSite(DIST, plain, { url });
    writeSite(DIST, prefixed, { url: "https://example.com/r&d/$&", namespace: "ACME" });
  });

  test("points at its host alone", () => {
    expect(inManifest(plain, "SourceLocation").DefaultValue).toBe(`${url}/taskpane.html`);
    expect(readText(plain, "functions.json")).toContain(`"${url}/help/weibull-mle.html"`);
    for (const name of ["manifest.xml", "functions.json", "taskpane.html", "functions.js", "taskpane.js"]) {
      expect(readText(plain, name)).not.toContain("localhost:");
    }
  });

  test("keeps an address whole, whatever marks it holds", () => {
    expect(inManifest(prefixed, "SupportUrl").DefaultValue).toBe(
      "https://example.com/r&d/$&/help/index.html",
    );
    expect(readText(prefixed, "functions.json")).toContain("https://example.com/r&d/$&/help/");
  });

  test("has no prefix unless asked", () => {
    expect(readText(plain, "manifest.xml")).not.toContain("Namespace");
    expect(readText(plain, "taskpane.html")).toContain('name="wearout-namespace" content=""');
  });

  test("gives a prefix to the manifest, the pane, the playground and the help", () => {
    const manifest = readText(prefixed, "manifest.xml");
    expect(manifest).toMatch(/<\/Metadata>\s*<Namespace resid="Wearout.Namespace"\/>\s*<\/ExtensionPoint>/);
    expect(manifest).toMatch(/<bt:ShortStrings>\s*<bt:String id="Wearout.Namespace" DefaultValue="ACME"\/>/);
    expect(readText(prefixed, "taskpane.html")).toContain('name="wearout-namespace" content="ACME"');
    const help = readText(prefixed, "help/life-surv.html").replace(/<[^>]*>/g, "");
    expect(help).toMatch(/=ACME\.LIFE\.SURV\(ACME\./);
  });

  test("is the same add-in at any address, and another for each prefix", () => {
    expect(inManifest(plain, "Id").text).toBe("6275311a-dd3f-4727-8f9c-a9d3f85784cf");
    // From Python: uuid.uuid5(uuid.UUID("6275311a-…"), "ACME").
    expect(inManifest(prefixed, "Id").text).toBe("1d8a00ec-f8ab-5bf3-89a6-a1a81d611949");
  });
});

describe("writing over a folder", () => {
  const [build, out] = [join(scratch, "build"), join(scratch, "out")];
  const write = (folder = out) => writeSite(build, folder, { url });

  beforeEach(() => {
    for (const folder of [build, out]) rmSync(folder, { recursive: true, force: true });
    for (const folder of [join(build, "help"), out]) mkdirSync(folder, { recursive: true });
    writeFileSync(join(build, "help/a.html"), "first");
  });

  test("replaces its own files, removes those it no longer has, and keeps the user's", () => {
    writeFileSync(join(build, "old.js"), "");
    write();
    writeFileSync(join(out, "CNAME"), "example.com");
    writeFileSync(join(build, "help/a.html"), "second");
    rmSync(join(build, "old.js"));
    write();
    expect(readText(out, "help/a.html")).toBe("second");
    expect(readText(out, "CNAME")).toBe("example.com");
    expect(existsSync(join(out, "old.js"))).toBe(false);
  });

  test("takes a folder written by the first release", () => {
    writeFileSync(join(out, ".wearout-site.json"), '{"version":1,"files":["gone.js"]}');
    writeFileSync(join(out, "gone.js"), "");
    write();
    expect(readdirSync(out).sort()).toEqual([".wearout-site.json", "help"]);
  });

  test.each(["manifest.xml", ".wearout-site.json"])("refuses another's folder, holding %s", (name) => {
    writeFileSync(join(out, name), "theirs");
    expect(write).toThrow(/did not write it/);
    expect(readdirSync(out)).toEqual([name]);
    expect(readText(out, name)).toBe("theirs");
  });

  test("refuses to replace a file that the user added to a site", () => {
    write();
    writeFileSync(join(out, "new.js"), "theirs");
    writeFileSync(join(build, "new.js"), "ours");
    expect(write).toThrow(/holds new\.js/);
    expect(readText(out, "new.js")).toBe("theirs");
  });

  test("neither follows a link nor a recorded path out of the folder", () => {
    write();
    writeFileSync(join(scratch, "outside.txt"), "theirs");
    writeFileSync(join(out, ".wearout-site.json"), '{"version":1,"files":["../outside.txt","help/a.html"]}');
    write();
    expect(readText(scratch, "outside.txt")).toBe("theirs");
    rmSync(join(out, "help"), { recursive: true });
    symlinkSync(join(build, "help"), join(out, "help"), "junction");
    expect(write).toThrow(/holds help/);
  });

  test("refuses a file, and the build itself", () => {
    writeFileSync(join(out, "file"), "");
    expect(() => write(join(out, "file"))).toThrow(/is a file/);
    expect(() => write(join(build, "site"))).toThrow(/own build/);
  });
});

test.each([
  ["https://Example.com", "https://example.com"],
  ["https://example.com:8443/a b//", "https://example.com:8443/a%20b"],
  ['https://example.com/"<x>', "https://example.com/%22%3Cx%3E"],
])("reads the address %s", (given, expected) => {
  expect(readUrl(given)).toBe(expected);
});

test.each([
  "http://example.com",
  "example.com",
  "https://a:b@example.com",
  "https://example.com/?a",
  'https://a"b',
])("refuses the address %s", (given) => expect(() => readUrl(given)).toThrow(/--url/));

test("writes a prefix in capitals, as Excel does", () => {
  expect(readNamespace("Acme.Q2")).toBe("ACME.Q2");
});

test.each(["", "2A", "A B", "A.", "A_B", '"><b>', "A".repeat(33)])("refuses the prefix %j", (given) => {
  expect(() => readNamespace(given)).toThrow(/--namespace/);
});
