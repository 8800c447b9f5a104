import fc from "fast-check";
import { settleTies, settleWhole } from "../../../src/data/ties";
import { call, column } from "../../support/formula";

const settled = (ages) => {
  const list = Float64Array.from(ages);
  settleTies(list);
  return [...list];
};

test("a difference is the age that was meant", () => {
  expect(settled([1500.3 - 1400.2, NaN, 0, 7])).toEqual([100.1, NaN, 0, 7]);
  expect([0.07 * 100, 7.001].map(settleWhole)).toEqual([7, 7.001]);
});

test("near twins become one and all others stay apart, in any order and at any size", () => {
  const twins = fc.array(fc.tuple(fc.integer({ min: 0, max: 30 }), fc.integer({ min: -4, max: 4 })), {
    minLength: 1,
    maxLength: 80,
    size: "max",
  });
  fc.assert(
    fc.property(
      twins,
      fc.constantFrom(Math.PI * 1e-7, 1 - 3e-8, 1024 - 1e-5, Math.E * 1e11),
      (picks, size) => {
        const ages = picks.map(([step, noise]) => size * (1 + step * 5e-9 + noise * 1e-10));
        const found = settled(ages);
        expect(found.map((age) => found.indexOf(age))).toEqual(
          picks.map(([step]) => picks.findIndex(([other]) => other === step)),
        );
        expect(settled([...ages].reverse()).reverse()).toEqual(found);
      },
    ),
    { seed: 3, numRuns: 300 },
  );
});

test("a time ties with its end, and with the limit of a test", () => {
  const [third, twin] = [100 / 3, 100 / 3 + 1e-9];
  expect(call("LIFE.DATA", third, null, null, twin)[1][1]).toBe("F");
  expect(call("LIFE.CENSOR", column([third]), "time", twin)[1][1]).toBe("S");
});

test("in a long list too, a suspension just short of a failure is at risk of it", () => {
  const later = Array.from({ length: 10_000 }, (_, i) => 100 + i * Math.PI);
  const ages = column([100 / 3, 100 / 3 - 1e-9, ...later]);
  const status = column([1, 0, ...later.map(() => 0)]);
  expect(call("KM.SURV", ages, status, null, 50)).toEqual([[10_001 / 10_002]]);
});
