const fc = require("fast-check");
const { evaluate } = require("../support/compile");
const { check, place, probe, spelledOut, value } = require("../support/properties");

const REFUSED = "refused";

/** The key of a step in `parent`, or nothing. With `or`, the key where a new item would go. */
function keyIn(parent, { name, key, method, argument, or }) {
  if (!method) return Array.isArray(parent) && key < 0 ? undefined : (name ?? key);
  if (method === "get" ? !(parent instanceof Map) : !Array.isArray(parent)) throw new Error(REFUSED);
  if (method === "get") return argument;
  const fromEnd = or && parent.length === 0 ? 1 : parent.length;
  const index = method === "find" ? parent.findIndex(argument) : argument < 0 ? fromEnd + argument : argument;
  if (or && method === "find" && index < 0) return parent.length;
  return index >= 0 && (or || index < parent.length) ? index : undefined;
}

/** For plain objects, arrays and maps. Other values are the subject of paths.test.js. */
function write(base, steps, { change, startsFromFallback }) {
  const trail = [];
  let found = base;
  let hasFallenBack = false;
  for (const step of steps) {
    const parent = found;
    const key = parent == null ? undefined : keyIn(parent, step);
    if (key === undefined) return base;
    const isEntry = step.method === "get";
    trail.push({ parent, key, isEntry });
    found = isEntry ? parent.get(key) : parent[key];
    if (found == null && step.or && step !== steps.at(-1)) [found, hasFallenBack] = [step.or(), true];
  }
  const end = trail.at(-1);
  const { or } = steps.at(-1);
  const next = change?.(or && startsFromFallback ? (found ?? or()) : found);
  const isThere = end.isEntry
    ? end.parent.has(end.key)
    : Object.hasOwn(end.parent, end.key) || (Array.isArray(end.parent) && end.key < end.parent.length);
  if (change ? Object.is(found, next) && !hasFallenBack : !isThere) return base;
  return trail.reduceRight((inner, slot) => {
    const { parent, key, isEntry } = slot;
    if (typeof parent !== "object" || (parent instanceof Map && !isEntry)) throw new Error(REFUSED);
    const copy = isEntry
      ? new Map(parent)
      : Object.assign(Array.isArray(parent) ? parent.slice() : {}, parent);
    if (change || slot !== end) return isEntry ? copy.set(key, inner) : Object.assign(copy, { [key]: inner });
    if (isEntry) copy.delete(key);
    else if (Array.isArray(copy) && typeof key === "number") copy.splice(key, 1);
    else delete copy[key];
    return copy;
  }, next);
}

// The helpers as plain functions. A fallback is passed as a function, since only fallbacks are lazy.
const PLAIN = {
  chain(base, steps, fallback) {
    const read = (object, { name, key, method, argument, or }) =>
      (method ? object?.[method]?.(argument()) : object?.[name ?? key()]) ?? or?.();
    return steps.reduce(read, base) ?? fallback?.();
  },
  updateIn: (base, steps, change) => write(base, steps, { change, startsFromFallback: true }),
  setIn: (base, steps, next) => write(base, steps, { change: () => next }),
  removeIn: (base, steps) => write(base, steps, {}),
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

const named = (name, mark = "") => ({ code: `${mark}.${name}`, name });
const keyed = (key) => ({ code: `[${key}]`, key });
const called = (method, argument) => ({ code: `.${method}(${argument})`, method, argument });
const FIELDS = [named("a"), named("b"), named("none", "!"), keyed('note("a")'), keyed("field")];
const ITEMS = [
  ...["0", "n % 2", "n - 1"].map(keyed),
  ...["0", "-1", "n - 1", "note(2)"].map((index) => called("at", index)),
  ...["note", "note(note)", "(item) => item?.a === 1", "() => (current = null, field = 'b', n++ % 2)"].map(
    (test) => called("find", test),
  ),
];
const ENTRIES = ['"a"', "field", 'note("new")'].map((key) => called("get", key));
const FALLBACKS = [
  "{ a: 1, b: n }",
  "note(data.a)",
  "[source.member]",
  "(field = 'b', current = data)",
  "null",
];

const anyOf = (steps) => fc.constantFrom(...steps);
const stretch = fc.oneof(
  { arbitrary: fc.tuple(anyOf(FIELDS)), weight: 3 },
  { arbitrary: fc.tuple(fc.constant(named("list", "?")), anyOf(ITEMS)), weight: 3 },
  { arbitrary: fc.tuple(fc.constant(named("map")), anyOf(ENTRIES)), weight: 1 },
  { arbitrary: fc.tuple(anyOf([...ITEMS, ...ENTRIES])), weight: 1 },
);
const fallback = fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, anyOf(FALLBACKS));

/** A path, as an arrow and as data. `chain` evaluates a key only when it gets there, and a write does so first. */
const pathFor = (helper) =>
  fc
    .tuple(
      fc.array(stretch, { minLength: 1, maxLength: 2 }),
      fc.array(fallback, { minLength: 4, maxLength: 4 }),
    )
    .map(([stretches, fallbacks]) => {
      const steps = stretches.flat().map((step, index) => ({ ...step, or: fallbacks[index] }));
      if (helper === "removeIn") steps.at(-1).or = undefined;
      const body = steps.reduce(
        (code, step) => (step.or ? `orElse(${code}${step.code}, ${step.or})` : code + step.code),
        "p",
      );
      const operand = (code) => code && (helper === "chain" ? `() => (${code})` : code);
      const data = steps.map(
        ({ name, key, method, argument, or }) =>
          `{ name: ${JSON.stringify(name)}, key: ${operand(key)}, method: ${JSON.stringify(method)},
            argument: ${operand(argument)}, or: ${or && `() => (${or})`} }`,
      );
      return { arrow: `(p) => ${body}`, steps: `[${data.join().replaceAll("undefined", "void 0")}]` };
    });

const { expression } = fc.letrec((tie) => {
  const inner = tie("expression");
  const lazy = inner.map(unpaused);
  const base = fc.oneof(
    { arbitrary: fc.constantFrom("data", "current", "note(data)").map(same), weight: 3 },
    inner,
  );
  const callback = (...names) =>
    fc.oneof(
      fc
        .constantFrom(
          "note",
          "note(note)",
          `(${names.join()}) => () => x`,
          `(${names.join()}) => (current = null, x)`,
          "function (x) { return [x]; }",
          "function () { return [typeof this, arguments.length]; }",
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
  const withPath = (name, ...last) =>
    pathFor(name).chain(({ arrow, steps }) =>
      both(
        fc.tuple(base, ...last),
        (b, ...v) => `${name}(${[b, arrow, ...v].join()})`,
        (b, v) => `plain.${name}(${b}, ${steps}, ${name === "chain" ? `() => (${v})` : (v ?? "")})`,
      ),
    );
  return {
    expression: fc.oneof(
      { maxDepth: 3, depthSize: "large" },
      { arbitrary: fc.oneof(value, fc.constantFrom("x", "y", "current")).map(same), weight: 3 },
      withPath("chain", lazy),
      { arbitrary: withPath("setIn", inner), weight: 3 },
      { arbitrary: withPath("updateIn", callback("x")), weight: 3 },
      { arbitrary: withPath("removeIn"), weight: 2 },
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

const SET_UP = `const map = () => new Map([["a", { a: 1 }], ["b", null]]);
  const data = { a: { b: 1, a: null, list: [{ a: 1 }, null], map: map() }, list: [{ b: 0 }, 2], none: null, map: map() };
  let current = data.a, x = 5, field = "a"; const y = null;
  watch(data);`;

test("chain, setIn, updateIn, removeIn and Nullable agree with plain functions, and change no input", () =>
  check(
    fc.asyncProperty(place, expression, async (placeName, pair) => {
      const inputs = [];
      const watch = (data) => inputs.push({ data, before: spelledOut(data) });
      const [compiled, plain] = pair.map((code) => probe(placeName, code, SET_UP));
      const { runs } = evaluate(
        `import { chain, Nullable, orElse, removeIn, setIn, updateIn } from "record.macro";
        export const runs = [${compiled}, ${plain}];`,
        { globals: { plain: PLAIN, watch } },
      );
      const outcome = await runs[0]();
      if (/^(Cannot copy this|A path can write through)/.test(outcome.error)) outcome.error = REFUSED;
      expect(spelledOut(outcome)).toEqual(spelledOut(await runs[1]()));
      expect(spelledOut(inputs[0].data)).toEqual(inputs[0].before);
    }),
    400,
  ));
