import reference from "../../fixtures/fits/reference.json";
import { drawSample, titled } from "../../fixtures/fits/samples";
import { call, cellAt } from "../../support/formula";
import { boundsOf, estimates, parameterRows } from "../../support/modelTable";

describe("maximum likelihood agrees with R", () => {
  test("the reference covers the promised range", () => {
    const answered = reference.samples.filter(({ fits }) => Object.keys(fits).length > 0);
    const span = (key) => [
      Math.min(...answered.map((r) => r[key])),
      Math.max(...answered.map((r) => r[key])),
    ];
    expect(answered.length).toBeGreaterThan(300);
    expect(["size", "censored", "shape"].map(span)).toEqual([
      [2, 10_000],
      [0, 0.999],
      [0.2, 50],
    ]);
    expect(new Set(answered.flatMap(({ fits }) => Object.keys(fits))).size).toBe(11);
  });

  test.each(titled(reference.samples))("%s", (_, recipe) => {
    const { table, total } = drawSample(recipe);
    expect(total).toBeNear(recipe.total, 1e-12);
    for (const [name, wanted] of Object.entries(recipe.fits)) {
      const fitted = call("LIFE.FIT", name, table);
      const logLikelihood = cellAt(fitted, "log-likelihood");
      expect(logLikelihood).toBeGreaterThan(
        wanted.logLikelihood - 1e-11 * Math.abs(wanted.logLikelihood) - 1e-10,
      );
      expect(logLikelihood).toBeNear(wanted.logLikelihood, 1e-8);
      expect(estimates(fitted)).toBeNear(wanted.parameters, 1e-6);
      // R's errors for a searched fit come from differences.
      expect(parameterRows(fitted).map((row) => row[2])).toBeNear(wanted.errors, wanted.b10 ? 1e-5 : 1e-3);
      if (wanted.b10) expect([cellAt(fitted, "B10"), ...boundsOf(fitted, "B10")]).toBeNear(wanted.b10, 1e-5);
    }
  });
});

test.each(titled(reference.profiles))("likelihood bounds agree with a profile in R: %s", (_, recipe) => {
  const fitted = call("WEIBULL.MLE", drawSample(recipe).table, null, null, 0.9, "likelihood");
  expect(boundsOf(fitted, "shape")).toBeNear(recipe.shapeLimits);
  expect(boundsOf(fitted, "B10")).toBeNear(recipe.b10Limits);
});

test.each(titled(reference.lines))("rank regression agrees with R's lm: %s", (_, recipe) => {
  for (const method of ["rry", "rrx"]) {
    const { table } = drawSample(recipe);
    const fitted = call(
      "LIFE.FIT",
      recipe.distribution,
      table,
      null,
      null,
      method,
      null,
      null,
      recipe.positions,
    );
    expect(estimates(fitted)).toBeNear(recipe[method]);
    expect(cellAt(fitted, "r-squared")).toBeNear(recipe.rSquared);
  }
});
