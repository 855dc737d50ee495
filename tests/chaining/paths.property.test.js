// Runs writes through every sort of value. The model works on descriptions of values, so it copies nothing real.
const vm = require("node:vm");
const fc = require("fast-check");
const { evaluate } = require("../support/compile");
const { check } = require("../support/properties");

class Cart {
  total() {
    return this.a;
  }
}
class Stack extends Array {}
class Bitmap extends Int16Array {}
class Index extends Map {}
class Secret {
  #value = 1;
  reveal() {
    return this.#value;
  }
}
const DEFAULTS = { inherited: 1 };
const foreign = vm.runInNewContext("({ object: () => ({}), array: () => [], map: () => new Map() })");
/** Stands beside the path, and has to come through as the very same object. */
const SIBLING = { isSibling: true };

/** For each family of values, ways to make an empty one. A typed array is told its length. */
const FAMILIES = {
  object: {
    plain: () => ({}),
    bare: () => Object.create(null),
    heir: () => Object.create(DEFAULTS),
    instance: () => new Cart(),
    ownConstructor: () => ({ constructor: Array }),
    foreign: foreign.object,
  },
  array: { plain: () => [], subclass: () => new Stack(), foreign: foreign.array },
  typed: {
    bytes: (length) => new Uint8Array(length),
    buffer: (length) => Buffer.alloc(length),
    subclass: (length) => new Bitmap(length),
  },
  map: { plain: () => new Map(), subclass: () => new Index(), foreign: foreign.map },
  opaque: {
    date: () => new Date(0),
    set: () => new Set([1]),
    url: () => new URL("file:///a"),
    error: () => new Error("failed"),
    secret: () => new Secret(),
    function: () => function named() {},
  },
};

class Description {
  constructor({ family, sort, fields = [], items = [], entries = [], isFrozen }) {
    Object.assign(this, {
      family,
      sort,
      fields: new Map(fields),
      items: items.slice(),
      entries: new Map(entries),
      isFrozen,
    });
  }

  get isList() {
    return this.family === "array" || this.family === "typed";
  }
}

function build(description) {
  if (!(description instanceof Description)) return description;
  const { family, sort, fields, items, entries, isFrozen } = description;
  const built = FAMILIES[family][sort](items.length);
  if (family === "array") built.length = items.length;
  items.forEach((item, index) => (built[index] = build(item)));
  for (const [key, entry] of entries) built.set(key, build(entry));
  for (const [key, field] of fields)
    Object.defineProperty(built, key, {
      value: build(field),
      writable: true,
      enumerable: true,
      configurable: true,
    });
  return isFrozen && family !== "typed" ? Object.freeze(built) : built;
}

const prototypes = new Map();
/** All that can be seen of a value, in a form for `toEqual`. */
function picture(value) {
  if (value === SIBLING) return "the sibling";
  if (Object(value) !== value) return [typeof value, value];
  const prototype = Object.getPrototypeOf(value);
  if (!prototypes.has(prototype)) prototypes.set(prototype, prototypes.size);
  const kind = {}.toString.call(value);
  return {
    kind,
    prototype: prototypes.get(prototype),
    length: value.length,
    isFrozen: !ArrayBuffer.isView(value) && Object.isFrozen(value),
    fields: Object.entries(value).map(([key, field]) => [key, picture(field)]),
    entries: kind === "[object Map]" ? [...value].map(([key, entry]) => [key, picture(entry)]) : [],
  };
}

const REFUSED = new TypeError("refused");
const UNCHANGED = Symbol("unchanged");
const REMOVED = Symbol("removed");
const INDEXES = new Map(
  [0, 1, 2, 3, 5].flatMap((index) => [
    [index, index],
    [String(index), index],
  ]),
);
const NO_INDEXES = [-1, "-1", 1.5, NaN, Infinity, 2 ** 32, undefined, null];
const NAMES = ["a", "b", "__proto__"];
const isWanted = (item) => item !== SIBLING && item !== 7;

/** Where a step leads in a description: `{ part, key }`, or nothing. */
function slotOf(parent, { kind, argument, fallback }) {
  const { family, items, isList } = parent;
  if (kind === "get" ? family !== "map" : (kind === "find" || kind === "at") && !isList) throw REFUSED;
  if (kind === "get") return { part: "entries", key: argument };
  if (!isList || NAMES.includes(argument)) return { part: "fields", key: String(argument) };
  let index = INDEXES.get(argument);
  if (kind === "find") index = [...items, ...(fallback ? [0] : [])].findIndex(isWanted);
  if (kind === "at") {
    const positions = Array.from(
      { length: fallback && argument >= 0 ? 9 : items.length },
      (_, position) => position,
    );
    index = fallback && argument === -1 && items.length === 0 ? 0 : positions.at(argument);
    if (fallback && Number.isNaN(argument)) index = 0;
  }
  return index >= 0 && (family === "array" || index < items.length)
    ? { part: "items", key: index }
    : undefined;
}

/** The description after a write, or `UNCHANGED`. `change` gives `REMOVED` to remove. */
function model(parent, [step, ...rest], change, hasFallenBack = false) {
  if (parent == null) return UNCHANGED;
  const described = parent instanceof Description ? parent : new Description({ family: "opaque" });
  const slot = slotOf(described, step);
  if (!slot) return UNCHANGED;
  const { part, key } = slot;
  const old = part === "items" ? described.items[key] : described[part].get(key);
  const start = old ?? step.fallback ?? old;
  const next =
    rest.length > 0 ? model(start, rest, change, hasFallenBack || !Object.is(start, old)) : change(start);
  const isThere = part === "items" ? key < described.items.length : described[part].has(key);
  if (next === UNCHANGED || (next === REMOVED && !isThere) || (Object.is(next, old) && !hasFallenBack))
    return UNCHANGED;

  const { family } = described;
  if (family === "opaque" || (family === "map" && part !== "entries")) throw REFUSED;
  if (family === "typed" && part === "items" && next === REMOVED) throw REFUSED;
  const copy = Object.assign(new Description(described), { isFrozen: false });
  if (next === REMOVED && part === "items") copy.items.splice(key, 1);
  else if (next === REMOVED) copy[part].delete(key);
  else if (part === "items") copy.items[key] = next;
  else copy[part].set(key, next);
  return copy;
}

const STEPS = [
  { kind: "name", code: () => ".a", arguments: ["a"] },
  ...[0, 2, -1, 1.5].map((literal) => ({ kind: "key", code: () => `[${literal}]`, arguments: [literal] })),
  ...Array(3).fill({
    kind: "key",
    code: (name) => `[${name}]`,
    arguments: [...INDEXES.keys(), ...NO_INDEXES, ...NAMES],
  }),
  ...Array(2).fill({ kind: "find", code: (name) => `.find(${name})`, arguments: [isWanted] }),
  ...[1, -1].map((literal) => ({ kind: "at", code: () => `.at(${literal})`, arguments: [literal] })),
  { kind: "at", code: (name) => `.at(${name})`, arguments: [0, 1, 5, -1, -2, -9, 1.5, NaN] },
  ...Array(2).fill({ kind: "get", code: (name) => `.get(${name})`, arguments: ["a", "b", NaN, SIBLING] }),
];
const SUITED = {
  name: ["object"],
  key: ["object", "array", "typed"],
  find: ["array", "typed"],
  at: ["array", "typed"],
  get: ["map"],
};

/** A value that mostly, but not always, has something at each of the steps. `random(n)` is below `n`. */
function describe([step, ...rest], random) {
  const pick = (choices) => choices[random(choices.length)];
  if (!step || random(12) === 0) return pick([1, 2, 9, null, undefined, true]);
  let family = pick(random(5) === 0 ? Object.keys(FAMILIES) : SUITED[step.kind]);
  if (family === "typed" && rest.length > 0) family = "array";
  const child = describe(rest, random);
  const parts = { fields: random(3) === 0 ? [["z", SIBLING]] : [], isFrozen: random(4) === 0 };
  const isHeld = random(5) > 0;
  if (family === "typed") parts.items = [7, 1, 2].slice(random(4));
  if (family === "array") {
    // oxlint-disable-next-line no-sparse-arrays -- a hole is one of the cases
    parts.items = pick([[], [child], [7, child], [child, child, child], [7, child, , child]]);
  }
  if (family === "map") parts.entries = [["y", SIBLING], ...(isHeld ? [[step.argument, child]] : [])];
  const isField = family === "object" || NAMES.includes(step.argument);
  if (isHeld && isField) parts.fields.unshift([String(step.argument), child]);
  return new Description({ family, sort: pick(Object.keys(FAMILIES[family])), ...parts });
}

const WRITES = {
  setIn: { last: ", 9", change: () => 9 },
  updateIn: {
    last: ", (old) => (old === 1 ? old : old === 2 ? 3 : 4)",
    change: (old) => (old === 1 ? old : old === 2 ? 3 : 4),
  },
  removeIn: { last: "", change: () => REMOVED },
};

function outcomeOf(run) {
  try {
    return run();
  } catch (error) {
    if (error !== REFUSED && !/^(Cannot (copy|remove)|A path can write through)/.test(error.message))
      throw error;
    return "refused";
  }
}

const shape = fc.array(
  fc.record({ step: fc.constantFrom(...STEPS), hasFallback: fc.constantFrom(false, false, true) }),
  {
    minLength: 1,
    maxLength: 3,
  },
);

test.each(Object.keys(WRITES))(
  "%s agrees with the model on any value, and changes no input",
  async (helper) => {
    const { last, change } = WRITES[helper];
    const seen = { refused: 0, unchanged: 0, written: 0 };
    await check(
      fc.property(shape, fc.noShrink(fc.integer()), (parts, seed) => {
        const falls = parts.map(
          ({ hasFallback }, at) => hasFallback && (helper !== "removeIn" || at < parts.length - 1),
        );
        const body = parts.reduce((code, { step }, at) => {
          const longer = code + step.code(`keys[${at}]`);
          return falls[at] ? `orElse(${longer}, fallbacks[${at}])` : longer;
        }, "p");
        const { write } = evaluate(`import { ${helper}, orElse } from "record.macro";
        export const write = (base, keys, fallbacks) => ${helper}(base, (p) => ${body}${last});`);
        // Drawing each choice from fast-check would make a failure take minutes to shrink.
        let state = seed;
        const random = (limit) => ((state = Math.imul(state, 1664525) + 1013904223) >>> 12) % limit;

        for (let count = 0; count < 30; count++) {
          const steps = parts.map(({ step }) => ({
            kind: step.kind,
            argument: step.arguments[random(step.arguments.length)],
          }));
          steps.forEach(
            (step, at) =>
              (step.fallback = falls[at] ? (describe(steps.slice(at + 1), random) ?? 2) : undefined),
          );
          const description = describe(steps, random);
          const [base, fallbacks] = [build(description), steps.map(({ fallback }) => build(fallback))];
          const before = picture([base, fallbacks]);

          const expected = outcomeOf(() => {
            const result = model(description, steps, change);
            return result === UNCHANGED ? "unchanged" : picture(build(result));
          });
          const actual = outcomeOf(() => {
            const result = write(
              base,
              steps.map(({ argument }) => argument),
              fallbacks,
            );
            return Object.is(result, base) ? "unchanged" : picture(result);
          });
          expect({ body, actual, inputs: picture([base, fallbacks]) }).toEqual({
            body,
            actual: expected,
            inputs: before,
          });
          seen[typeof actual === "string" ? actual : "written"]++;
        }
      }),
      70,
    );
    for (const count of Object.values(seen)) expect(count).toBeGreaterThan(100);
  },
);
