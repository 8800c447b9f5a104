import fc from "fast-check";
import { DISTRIBUTION_NAMES } from "../../../src/distributions";
import { drawSample } from "../../fixtures/fits/samples";
import { call, cellAt } from "../../support/formula";
import { boundsOf, estimates, parameterRows } from "../../support/modelTable";

const KIND_FOR = {
  weibull3: "shifted",
  "weibull+exponential": "competing",
  "defective weibull": "defective",
  "weibull mixture": "mixed",
};

/** Tables of lives of a kind that suits the distribution. */
const samplesFor = (name) =>
  fc
    .record({
      kind:
        name in KIND_FOR
          ? fc.constant(KIND_FOR[name])
          : fc.constantFrom("plain", "counted", "late", "inspected"),
      seed: fc.integer({ min: 1000, max: 2e9 }),
      size: fc.integer({ min: 120, max: 160 }),
      shape: fc.double({ min: 2.5, max: 4, noNaN: true }),
    })
    .map((recipe) => drawSample({ ...recipe, scale: 100, censoring: "time", censored: 0.02 }).table);

const forSamples = (name, check, ...more) =>
  fc.assert(fc.property(samplesFor(name), ...more, check), { seed: 7, numRuns: 6 });
const mapRows = ([header, ...rows], map) => [header, ...map(rows)];
const lives = (fitted) => [cellAt(fitted, "B10"), ...boundsOf(fitted, "B10")];

describe.each(DISTRIBUTION_NAMES)("%s", (name) => {
  const fit = (table, ...options) => call("LIFE.FIT", name, table, null, null, null, ...options);

  test("a change of unit scales the lives and their bounds", () => {
    const check = (table, unit) => {
      const scaled = mapRows(table, (rows) =>
        rows.map(([time, status, count, end, entry]) => [
          time * unit,
          status,
          count,
          end && end * unit,
          entry && entry * unit,
        ]),
      );
      expect(lives(fit(scaled))).toBeNear(lives(fit(table)).map((life) => life * unit));
    };
    forSamples(name, check, fc.constantFrom(1e-30, 1 / 3600, 1e9, 1e30));
  });

  test("row order does not matter, and a count is as good as repeated rows", () => {
    forSamples(name, (table) => {
      const doubled = mapRows(table, (rows) => rows.map((row) => row.with(2, 2 * row[2])));
      const repeated = mapRows(table, (rows) => [...rows, ...rows].reverse());
      expect(estimates(fit(repeated))).toBeNear(estimates(fit(doubled)));
      expect(cellAt(fit(repeated), "AICc")).toBeNear(cellAt(fit(doubled), "AICc"), 1e-10);
    });
  });

  test("the likelihood, summed from LIFE.PDF and LIFE.SURV, is level at the estimate", () => {
    forSamples(name, (table) => {
      const fitted = fit(table);
      const logLikelihood = (parameters) => {
        const model = call("LIFE.MODEL", name, ...parameters);
        const at = (id, index) =>
          call(
            id,
            model,
            table.slice(1).map((row) => [row[index] || 0]),
          ).flat();
        const [density, from, to, entered] = [
          at("LIFE.PDF", 0),
          at("LIFE.SURV", 0),
          at("LIFE.SURV", 3),
          at("LIFE.SURV", 4),
        ];
        return table.slice(1).reduce((total, [time, status, count, , entry], i) => {
          const chance = { F: density[i], S: from[i], I: (time ? from[i] : 1) - to[i] }[status];
          return total + count * Math.log(chance / (entry ? entered[i] : 1));
        }, 0);
      };
      const top = estimates(fitted);
      expect(logLikelihood(top)).toBeNear(cellAt(fitted, "log-likelihood"), 1e-10);
      parameterRows(fitted).forEach(([, estimate, error], i) => {
        if (error === "") return;
        const [far, down, up, beyond] = [-2, -1, 1, 2].map((steps) =>
          logLikelihood(top.with(i, estimate + 1e-4 * steps * error)),
        );
        expect(Math.abs(8 * (up - down) - (beyond - far)) / 12e-4).toBeLessThan(1e-6);
      });
    });
  });

  test("the quantile inverts the unreliability, and bounds on reliability stay in order from 0 to 1", () => {
    forSamples(name, (table) => {
      const fitted = fit(table);
      const fractions = ["normal", "gumbel"].includes(name) ? [[0.3], [0.999]] : [[1e-6], [0.01], [0.2]];
      expect(call("LIFE.CDF", fitted, call("LIFE.QUANTILE", fitted, fractions))).toBeNear(fractions, 1e-9);
      for (const [estimate, lower, upper] of call(
        "LIFE.SURV",
        fitted,
        [[0], [1e-3], [90], [300], [1e4]],
        0.95,
      )) {
        expect([0, lower, estimate, upper, 1]).toEqual(
          [0, lower, estimate, upper, 1].map(Number).sort((a, b) => a - b),
        );
      }
    });
  });

  test("likelihood bounds lie around the estimate", () => {
    fc.assert(
      fc.property(samplesFor(name), (table) => {
        const [estimate, lower, upper] = lives(fit(table, 0.9, "likelihood"));
        expect(lower).toBeLessThan(estimate);
        expect(upper).toBeGreaterThan(estimate);
      }),
      { seed: 7, numRuns: 2 },
    );
  });
});
