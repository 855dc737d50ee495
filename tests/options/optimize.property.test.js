const fc = require("fast-check");
const { compile, run } = require("../support/compile");
const { conversionFor, outcomeOf } = require("../support/conversions");
const { check } = require("../support/properties");

const INPUTS = 60;

/** The exports of `source`, or nothing if its type is refused. */
function build(source, optimize) {
  try {
    const { code } = compile(source, { options: { optimize } });
    return { ...run(code), hasFastPath: code.includes("function _fast") };
  } catch (error) {
    if (error.name !== "MacroError") throw error;
  }
}

test("a fast path changes no value, key order or issue, and no call of the user's functions", async () => {
  const seen = { good: 0, faulty: 0 };
  await check(
    fc.property(fc.noShrink(fc.noBias(fc.nat())), (seed) => {
      const { source, inputs } = conversionFor(seed, INPUTS);
      const fast = build(source, "speed");
      fc.pre(fast?.hasFastPath === true);
      const small = build(source, "size");
      expect(small.hasFastPath).toBe(false);
      for (const input of inputs) {
        const { isGood, text } = outcomeOf(small, input);
        expect([source, input, outcomeOf(fast, input).text]).toEqual([source, input, text]);
        seen[isGood ? "good" : "faulty"]++;
      }
    }),
    60,
  );
  expect(Math.min(seen.good, seen.faulty)).toBeGreaterThan(1000);
});
