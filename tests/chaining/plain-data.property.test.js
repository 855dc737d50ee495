// On plain objects, arrays and Maps, a write gives the same with `assumePlainData` as without it, and needs no helper.
const fc = require("fast-check");
const { compile, run } = require("../support/compile");
const { check, spelledOut } = require("../support/properties");

const INDEXES = [0, 1, 3, "0", "2", -1, "-1", 1.5, NaN, "01", "", undefined, null];
const NAMES = ["a", "b", "__proto__", "constructor"];

/** `holders` are the sorts of parent that a step can be in, each with the arguments that it is tried with. */
const STEPS = [
  { code: () => ".a", holders: { object: ["a"] } },
  { code: () => ".__proto__", holders: { object: ["__proto__"] } },
  ...[0, 2, -1].map((index) => ({ code: () => `[${index}]`, holders: { object: [index], array: [index] } })),
  ...Array(3).fill({ code: (key) => `[${key}]`, holders: { object: [...NAMES, 0, -1], array: INDEXES } }),
  { code: (key) => `.find((item) => item !== ${key})`, holders: { array: [7] } },
  ...[1, -1].map((index) => ({ code: () => `.at(${index})`, holders: { array: [index] } })),
  { code: (key) => `.at(${key})`, holders: { array: [0, 1, 5, -1, -2, -9, 1.5, NaN, Infinity] } },
  { code: (key) => `.get(${key})`, holders: { map: ["a", NaN] } },
];
const LAST = { setIn: ", 9", updateIn: ", (old) => (old === 1 ? old : 4)", removeIn: "" };

/** A value that mostly has something at each of the steps. */
function valueFor([step, ...rest], pick) {
  if (!step) return pick([1, 9, null, undefined]);
  const child = pick([true, true, true, false]) ? valueFor(rest, pick) : pick([null, undefined]);
  const entries = pick([
    [],
    [["z", 7]],
    [[step.key, child]],
    [
      [step.key, child],
      ["z", 7],
    ],
  ]);
  if (step.holder === "array") return pick([[], [child], [child, child, child]]);
  return step.holder === "map" ? new Map(entries) : Object.fromEntries(entries);
}

const path = fc.array(fc.tuple(fc.constantFrom(...STEPS), fc.constantFrom(false, false, true)), {
  minLength: 1,
  maxLength: 3,
});

test.each(Object.keys(LAST))("%s", async (helper) => {
  const seen = { unchanged: 0, written: 0 };
  await check(
    fc.property(path, fc.noShrink(fc.integer()), (parts, seed) => {
      const body = parts.reduce((code, [step, hasFallback], at) => {
        const longer = code + step.code(`keys[${at}]`);
        return hasFallback && (helper !== "removeIn" || at < parts.length - 1)
          ? `orElse(${longer}, fallbacks[${at}])`
          : longer;
      }, "p");
      const source = `import { ${helper}, orElse } from "record.macro";
        export const write = (base, keys, fallbacks) => ${helper}(base, (p) => ${body}${LAST[helper]});`;
      const [careful, assuming] = [false, true].map(
        (assumePlainData) => compile(source, { options: { assumePlainData, helpers: "import" } }).code,
      );
      expect(assuming).not.toMatch(/\b(import|function)\b/);
      const writes = [careful, assuming].map((code) => run(code).write);

      let state = seed;
      const pick = (choices) =>
        choices[((state = Math.imul(state, 1664525) + 1013904223) >>> 12) % choices.length];
      for (let count = 0; count < 30; count++) {
        const steps = parts.map(([{ holders }]) => {
          const holder = pick(Object.keys(holders));
          return { holder, key: pick(holders[holder]) };
        });
        const base = valueFor(steps, pick);
        const fallbacks = steps.map((_, at) => valueFor(steps.slice(at + 1), pick));
        const before = spelledOut([base, fallbacks]);
        const [expected, actual] = writes.map((write) => {
          const result = write(
            base,
            steps.map(({ key }) => key),
            fallbacks,
          );
          return result === base ? "unchanged" : spelledOut(result);
        });
        expect({ body, actual, inputs: spelledOut([base, fallbacks]) }).toEqual({
          body,
          actual: expected,
          inputs: before,
        });
        seen[actual === "unchanged" ? actual : "written"]++;
      }
    }),
    60,
  );
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(100);
});
