const fc = require("fast-check");
const { evaluate } = require("../support/compile");
const { check, place, probe, spelledOut, value } = require("./support");

// The helpers as plain functions. A fallback is passed as a function, since only fallbacks are lazy.
const PLAIN = {
  chain(base, keys, fallback) {
    return keys.reduce((object, key) => object?.[key()], base) ?? fallback?.();
  },
  updateIn(base, keys, change) {
    if (base == null) return base;
    const [step, ...rest] = keys;
    const key = step.name ?? step;
    const old = Object.hasOwn(Object(base), key) ? base[key] : undefined;
    const next = rest.length > 0 ? PLAIN.updateIn(old, rest, change) : change(old);
    if (Object.is(old, next)) return base;
    return Object.defineProperty(Array.isArray(base) && !step.name ? base.slice() : { ...base }, key, {
      value: next,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  },
  setIn: (base, keys, next) => PLAIN.updateIn(base, keys, () => next),
  isNullable: (v) => v === null || v === undefined,
  getOr: (v, fallback) => v ?? fallback(),
  getOrThrow(v, message) {
    if (v == null) throw new Error(message);
    return v;
  },
  map: (v, f) => (v == null ? v : f(v)),
  mapOr: (v, fallback, f) => (v == null ? fallback() : f(v)),
  forEach: (v, f) => void PLAIN.map(v, f),
  toOption: (v) => v ?? undefined,
  toNull: (v) => v ?? null,
  getUnsafe: (v) => v,
  equal: (a, b, eq) => (a == null || b == null ? a == null && b == null : eq(a, b)),
  compare: (a, b, cmp) => (a == null || b == null ? Number(b == null) - Number(a == null) : cmp(a, b)),
};

// Each expression is generated twice over: [with the macros, with the plain functions].
const same = (code) => [code, code];
const unpaused = (pair) => pair.map((code) => code.replaceAll("/*pause*/", ""));
const both = (parts, macro, plain) =>
  parts.map((pairs) => [macro(...pairs.map(([one]) => one)), plain(...pairs.map(([, other]) => other))]);

// A step that is written as a name is taken to be on an object, as docs/chaining.md says.
const STEPS = [
  [".a", '{ name: "a" }'],
  [".b", '{ name: "b" }'],
  ["?.list", '{ name: "list" }'],
  ["!.none", '{ name: "none" }'],
  ["[0]", "0"],
  ["[n % 2]", "n % 2"],
  ['[note("a")]', 'note("a")'],
];
const path = fc.array(fc.constantFrom(...STEPS), { minLength: 1, maxLength: 3 }).map((steps) => ({
  arrow: `(p) => p${steps.map(([code]) => code).join("")}`,
  keys: steps.map(([, key]) => key),
}));

const { expression } = fc.letrec((tie) => {
  const inner = tie("expression");
  const lazy = inner.map(unpaused);
  const base = fc.oneof(fc.constantFrom("data", "current", "note(data)", "null").map(same), inner);
  const callback = (...names) =>
    fc.oneof(
      fc
        .constantFrom(
          "note",
          "note(note)",
          `(${names.join()}) => () => x`,
          `(${names.join()}) => (current = null, x)`,
          "function (x) { return [x]; }",
        )
        .map(same),
      fc
        .tuple(lazy, fc.constantFrom(...names))
        .map(([pair, name]) => pair.map((code) => `(${names.join()}) => [${code}, { ${name} }, x]`)),
    );
  const member = (name, ...args) =>
    both(
      fc.tuple(...args),
      (...codes) => `Nullable.${name}(${codes.join(", ")})`,
      (...codes) =>
        `plain.${name}(${codes.map((code, index) => (args[index] === lazy ? `() => (${code})` : code)).join(", ")})`,
    );
  const write = (name, last) =>
    path.chain(({ arrow, keys }) =>
      both(
        fc.tuple(base, last),
        (b, v) => `${name}(${b}, ${arrow}, ${v})`,
        (b, v) => `plain.${name}(${b}, [${keys.join()}], ${v})`,
      ),
    );
  return {
    expression: fc.oneof(
      { maxDepth: 3, depthSize: "large" },
      { arbitrary: fc.oneof(value, fc.constantFrom("x", "y", "current")).map(same), weight: 3 },
      path.chain(({ arrow, keys }) =>
        both(
          fc.tuple(base, lazy),
          (b, f) => `chain(${b}, ${arrow}, ${f})`,
          (b, f) =>
            `plain.chain(${b}, [${keys.map((key) => `() => ${key.replace(/^{ name: (.*) }$/, "$1")}`).join()}], () => (${f}))`,
        ),
      ),
      write("setIn", inner),
      write("updateIn", callback("x")),
      ...["isNullable", "toOption", "toNull", "getUnsafe"].map((name) => member(name, inner)),
      member("getOr", inner, lazy),
      member(
        "getOr",
        member(
          "map",
          inner,
          fc.constantFrom("(x) => [x]", "(x) => (x ? null : 1)", "(x) => x && 1").map(same),
        ),
        lazy,
      ),
      member("getOrThrow", inner, fc.constantFrom('"gone"', 'note("noted")', "`at ${n}`").map(same)),
      member("map", inner, callback("x")),
      member("forEach", inner, callback("x")),
      member(
        "mapOr",
        inner,
        lazy,
        fc.constantFrom("note", "(x) => [n++, x]", "(x) => [source.member, x]").map(same),
      ),
      member("equal", inner, inner, callback("y", "x")),
      member("compare", inner, inner, callback("x", "y")),
    ),
  };
});

test("chain, setIn, updateIn and Nullable agree with plain functions", () =>
  check(
    fc.asyncProperty(place, expression, async (placeName, pair) => {
      const setUp = `const data = { a: { b: 1, a: null, list: [{ a: 1 }, null] }, list: [{ b: 0 }, 2], none: null };
        let current = data.a, x = 5; const y = null;`;
      const [compiled, plain] = pair.map((code) => probe(placeName, code, setUp));
      const { runs } = evaluate(
        `import { chain, Nullable, setIn, updateIn } from "record.macro"; export const runs = [${compiled}, ${plain}];`,
        { globals: { plain: PLAIN } },
      );
      expect(spelledOut(await runs[0]())).toEqual(spelledOut(await runs[1]()));
    }),
    600,
  ));
