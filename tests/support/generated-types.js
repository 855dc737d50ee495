const fc = require("fast-check");

// A generated type is { code, values, places }. `places(json)` lists the places in encoded data, as paths of
// keys, where a wrong value must be reported; it stops at untagged unions, which report their best guess.
const leaf = (code, values) => ({ code, values, places: () => [[]] });
const LEAVES = [
  leaf("string", fc.string()),
  leaf("number", fc.double({ noNaN: true, noDefaultInfinity: true })),
  leaf("boolean", fc.boolean()),
  leaf("bigint", fc.bigInt()),
  leaf("Date", fc.date({ noInvalidDate: true })),
  leaf('("a" | "b" | 3 | 5n)', fc.constantFrom("a", "b", 3, 5n)),
  leaf("Color", fc.constantFrom("r", "g")),
  leaf("(number | string | null)", fc.oneof(fc.integer(), fc.string(), fc.constant(null))),
  leaf(
    "(Date | bigint | false)",
    fc.oneof(fc.date({ noInvalidDate: true }), fc.bigInt(), fc.constant(false)),
  ),
  {
    code: "{ open: unknown }",
    values: fc.jsonValue({ maxDepth: 2 }).map((open) => ({ open })),
    places: () => [[]],
  },
  {
    code: "Tree",
    values: fc.letrec((tie) => ({
      tree: fc.record({
        kids: fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie("tree"), { maxLength: 2 })),
      }),
    })).tree,
    places: () => [[], ["kids"]],
  },
];
const PRELUDE = 'enum Color { Red = "r", Green = "g" } interface Tree { kids: Tree[] }';

const under = (key, type, json) =>
  json[key] == null ? [] : type.places(json[key]).map((place) => [key, ...place]);
const eachKey = (typeAt) => (json) => [
  [],
  ...Object.keys(json).flatMap((key) => under(Array.isArray(json) ? Number(key) : key, typeAt(key), json)),
];

function objectOf(fields) {
  const wireName = (field) => (field.isRenamed ? `${field.name}_wire` : field.name);
  const declare = (field) =>
    `/** ${field.isRenamed ? `@as ${wireName(field)}` : ""} ${field.isSparse && field.optional ? "@sparse" : ""} */ "${field.name}"${field.optional ? "?" : ""}: ${field.type.code};`;
  // A `null` that stands for `undefined` reads back as `null` where the type allows both.
  const valuesOf = ({ type, optional }) =>
    optional && !type.code.endsWith("null)") ? fc.option(type.values, { nil: undefined }) : type.values;
  return {
    code: `{ ${fields.map(declare).join("\n")} }`,
    values: fc
      .tuple(...fields.map(valuesOf), fc.boolean())
      .map((values) =>
        Object.fromEntries(
          fields
            .map(({ name }, index) => [name, values[index]])
            .filter(([, item]) => item !== undefined || values.at(-1)),
        ),
      ),
    places: eachKey((key) => fields.find((field) => wireName(field) === key).type),
  };
}

const { type: anyType } = fc.letrec((tie) => {
  const fields = fc.uniqueArray(
    fc.record({
      name: fc.constantFrom("a", "b", "c", "constructor", "x-y"),
      type: tie("type"),
      optional: fc.boolean(),
      isRenamed: fc.boolean(),
      isSparse: fc.boolean(),
    }),
    { selector: ({ name }) => name, minLength: 1, maxLength: 4 },
  );
  const marked = (name, code, mark) =>
    fields.map((rest) =>
      objectOf([{ name, type: { ...leaf(code, fc.constant(mark)), places: () => [] } }, ...rest]),
    );
  const either = (a, b, places) => ({
    code: `(${a.code} | ${b.code})`,
    values: fc.oneof(a.values, b.values),
    places,
  });
  return {
    type: fc.oneof(
      { maxDepth: 3, depthSize: "large" },
      { arbitrary: fc.constantFrom(...LEAVES), weight: 4 },
      { arbitrary: fields.map(objectOf), weight: 2 },
      tie("type").map((item) => ({
        code: `Array<${item.code}>`,
        values: fc.array(item.values, { maxLength: 3 }),
        places: eachKey(() => item),
      })),
      fc.tuple(tie("type"), tie("type")).map(([first, rest]) => ({
        code: `[${first.code}, ...Array<${rest.code}>]`,
        values: fc
          .tuple(first.values, fc.array(rest.values, { maxLength: 2 }))
          .map(([head, tail]) => [head, ...tail]),
        places: eachKey((key) => (key === "0" ? first : rest)),
      })),
      tie("type").map((item) => ({
        code: `Record<string, ${item.code}>`,
        values: fc
          .array(fc.tuple(fc.constantFrom("k", "__proto__", "toString", "a b", "1"), item.values), {
            maxLength: 3,
          })
          .map(Object.fromEntries),
        places: eachKey(() => item),
      })),
      fc
        .tuple(marked("kind", '"one"', "one"), marked("kind", '"two"', "two"))
        .map(([a, b]) => either(a, b, (json) => (json.kind === "one" ? a : b).places(json))),
      fc
        .tuple(marked("left", "number", 1), marked("right", "number", 2))
        .map(([a, b]) => either(a, b, () => [[]])),
      fields.map((own) =>
        either(objectOf(own), objectOf([...own, { name: "more", type: LEAVES[0] }]), () => [[]]),
      ),
    ),
  };
});

function isEqual(a, b) {
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null)
    return a === b || Object.is(a, b);
  if (a instanceof Date || b instanceof Date)
    return a instanceof Date && b instanceof Date && a.getTime() === b.getTime();
  if (Array.isArray(a) !== Array.isArray(b) || (Array.isArray(a) && a.length !== b.length)) return false;
  const own = (object, key) => (Object.hasOwn(object, key) ? object[key] : undefined);
  return [...Object.keys(a), ...Object.keys(b)].every((key) => isEqual(own(a, key), own(b, key)));
}

/** A copy in which the value at `place` is `wrong()`, which by default fits no type. */
function damaged(json, [key, ...rest], wrong = Symbol) {
  if (key === undefined) return wrong();
  return Object.defineProperty(Array.isArray(json) ? [...json] : { ...json }, key, {
    value: damaged(json[key], rest, wrong),
  });
}

/** So that a failure shows the type, and not its generators. */
const shownByCode = (type) => ({ ...type, [fc.toStringMethod]: () => type.code });

/** A type with some of its values. */
const typeWithValues = anyType.chain((type) =>
  fc.tuple(fc.constant(shownByCode(type)), fc.array(type.values, { minLength: 5, maxLength: 5 })),
);

module.exports = { damaged, isEqual, PRELUDE, shownByCode, typeWithValues };
