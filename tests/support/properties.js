const fc = require("fast-check");

/** Seeded, so that a failure repeats. Set PROPERTY_RUNS and PROPERTY_SEED to look further. */
const check = (property, runs) =>
  fc.assert(property, {
    seed: Number(process.env.PROPERTY_SEED ?? 1),
    numRuns: Number(process.env.PROPERTY_RUNS ?? runs),
  });

/** Ways to evaluate an expression once and hand it to `done`. Some names in them are traps. */
const PLACES = {
  constant: (code) => `const result = ${code}; done(result);`,
  argument: (code) => `done(${code});`,
  arrow: (code) => `const get = () => (${code}); done(get());`,
  parameterDefault: (code) => `function take({ inner = ${code} } = {}) { done(inner); } take();`,
  classField: (code) => `class Holder { field = ${code}; } done(new Holder().field);`,
  staticBlock: (code) => `class Holder { static { done(${code}); } }`,
  loopTest: (code) => `while (void done(${code}));`,
  loopBody: (code) => `outer: for (const _value of [1]) done(${code});`,
  switchCase: (code) => `switch (0) { case done(${code}): }`,
  shortCircuit: (code) => `false && done(${code}); true && done(${code});`,
  awaiting: (code) => `await (async () => done(${code.replaceAll("/*pause*/", "await ")}))();`,
  yielding: (code) =>
    `const steps = (function* () { done(${code.replaceAll("/*pause*/", "yield ")}); })();
     for (let step = steps.next(); !step.done; ) step = steps.next(step.value);`,
  shadowed: (code) =>
    `((Object, Array, Set, Error, undefined, globalThis, _record, _key) => done(${code}))(1, 2, 3, 4, 5, 6, 7, 8);`,
};

const place = fc.constantFrom(...Object.keys(PLACES));

/** A function that runs `code` in a place, and gives its value and the side effects in order. */
const probe = (placeName, code, setUp) => `async () => {
  const log = [];
  let n = 0, outcome;
  const note = (value) => (log.push(["call", n++]), value);
  const source = { get member() { log.push(["getter", n++]); return n % 3 ? n : void 0; } };
  const done = (value) => { outcome = { value }; return 1; };
  ${setUp}
  try { ${PLACES[placeName](code)} } catch (error) { outcome = { error: error.message }; }
  return { ...outcome, log, n };
}`;

/** Expressions with every sort of effect. */
const value = fc.constantFrom(
  "0",
  "null",
  '""',
  "false",
  "void 0",
  "n",
  "++n",
  "n + 1",
  "`${n}`",
  "source.member",
  "note(7)",
  "note(void 0)",
  "note(n)",
  "(/*pause*/note(8))",
  "[n]",
  "{ at: source.member }",
  "n ? void 0 : 1",
  "(n as number)",
  "n > 1 && void 0",
);

/** Data with its key order and its `undefined` keys made visible to `toEqual`. */
function spelledOut(data) {
  if (typeof data === "function") return "function";
  if (typeof data !== "object" || data === null) return [typeof data, data];
  if (data instanceof Map) return ["Map", spelledOut([...data])];
  return [Array.isArray(data), Object.entries(data).map(([key, inner]) => [key, spelledOut(inner)])];
}

module.exports = { check, place, probe, value, spelledOut };
