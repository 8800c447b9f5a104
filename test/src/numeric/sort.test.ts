import fc from "fast-check";
import { sortedOrder } from "../../../src/numeric/sort";

const KEYS = {
  "any doubles": fc.double({ noNaN: true }),
  "many sizes": fc.double({ min: 0, max: 1e30, noNaN: true }),
  "many ties": fc.integer({ min: -3, max: 9 }),
  "close together": fc.nat(500).map((step) => 1 + step * Number.EPSILON),
};

test.each(Object.entries(KEYS))("sorts as the built-in stable sort does: %s", (_, key) => {
  fc.assert(
    fc.property(fc.array(key, { maxLength: 3000, size: "max" }), (keys) => {
      const wanted = keys
        .map((_, i) => i)
        .sort((a, b) => Number(keys[a] > keys[b]) - Number(keys[a] < keys[b]));
      expect(sortedOrder(Float64Array.from(keys)).join()).toBe(wanted.join());
    }),
    { seed: 1, numRuns: 25 },
  );
});
