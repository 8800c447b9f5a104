import { runCommand } from "../../cli/commands";
import { Problem } from "../../cli/problem";

test.each([
  ["publish", /no command "wearout publish"/],
  ["site extra", /no command "wearout site extra"/],
  ["--colour", /no option --colour/],
  ["--port", /--port.*missing/],
  ["--port http", /whole number/],
  ["excel --port 70000", /whole number/],
  ["--url https://example.com", /"wearout" does not take --url/],
  ["excel --namespace ACME", /does not take --namespace/],
  ["site --out site", /needs --url/],
  ["site --url https://example.com", /needs --out/],
  ["site --url http://example.com --out site", /HTTPS/],
  ["site --url https://example.com --out site --namespace=", /--namespace must be/],
])("wearout %s is refused with the reason", async (line, reason) => {
  const error = await runCommand("no build", line.split(" ")).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(Problem);
  expect(error.message).toMatch(reason);
});
