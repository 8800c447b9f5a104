expect.extend({
  /** Passes when a number, or each number of a list, is within a relative tolerance (absolute at 0). */
  toBeNear(received, expected, tolerance = 1e-6) {
    const [actual, wanted] = [received, expected].map((value) => [value].flat(2));
    const isNear = (value, i) =>
      typeof value === "number" && Math.abs(value - wanted[i]) <= tolerance * (Math.abs(wanted[i]) || 1);
    return {
      pass: actual.length === wanted.length && actual.every(isNear),
      message: () =>
        `expected ${JSON.stringify(received)} to be within ${tolerance} of ${JSON.stringify(expected)}`,
    };
  },
});
