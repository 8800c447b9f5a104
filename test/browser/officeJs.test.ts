// The one test with Microsoft's own `CustomFunctions`. With no Excel behind it, it can register but not call.
import { newContext, siteUrl } from "./support/browser";
import { DIST, readText } from "../support/build";

test("Microsoft's runtime takes every registration without a warning, and our errors are its own", async () => {
  const page = await (await newContext()).newPage();
  const warnings = [];
  page.on("console", (message) => message.type() === "warning" && warnings.push(message.text()));
  await page.goto(`${await siteUrl()}/LICENSE.txt`);
  const runtime = "custom-functions-runtime.js";
  await page.route(`**/${runtime}`, (route) =>
    route.fulfill({ path: require.resolve(`@microsoft/office-js/dist/${runtime}`) }),
  );
  await page.addScriptTag({ url: runtime });
  await page.evaluate(() => {
    const { associate } = CustomFunctions;
    window.bodies = {};
    CustomFunctions.associate = (id, body) => associate(id, (window.bodies[id] = body));
  });
  await page.addScriptTag({ url: "functions.js" });

  const ids = JSON.parse(readText(DIST, "functions.json")).functions.map(({ id }) => id);
  expect(await page.evaluate(() => Object.keys(bodies))).toEqual(ids);
  expect(warnings).toEqual([]);
  const refusal = await page.evaluate(() =>
    bodies["WEIBULL.MLE"]([[5], [5]], null, null, null, null, {}).catch((error) => [
      error instanceof CustomFunctions.Error,
      error.code,
      error.message,
    ]),
  );
  expect(refusal).toEqual([true, "#N/A", expect.stringContaining("no maximum")]);
});
