// Converts valid data, and data that is damaged at one place, under unions whose members overlap. A plain model
// says what has to come back.
const fc = require("fast-check");
const { evaluate } = require("../support/compile");
const { check } = require("../support/properties");

const TYPES_IN_A_MODULE = 6;
const MOST_RECURSIONS = 3;

// A type is "string", "number", "unknown", a literal { value }, a list { kind, item }, { fields }, { members }, or
// "Self", which is the whole union. `kinds` are those of its lists. With `keepsUnknownApart`, no other member has a
// type of its own where one has `unknown`.
const unionsOf = (kinds, keepsUnknownApart) =>
  fc.letrec((tie) => {
    const kind = fc.constantFrom(...kinds);
    // "Self" stands only where a value can do without it.
    const field = (name) =>
      fc
        .oneof(
          { arbitrary: fc.record({ type: tie("type"), optional: fc.boolean() }), weight: 5 },
          fc.constant({ type: "Self", optional: true }),
          fc.boolean().map((optional) => ({
            name: keepsUnknownApart ? `${name}Open` : name,
            type: "unknown",
            optional,
          })),
        )
        .map((rest) => ({ name, ...rest }));
    const fieldsOf = (names, minLength) =>
      fc.subarray(names, { minLength }).chain((chosen) => fc.tuple(...chosen.map(field)));
    const item = fc.oneof(
      { arbitrary: tie("type"), weight: 4 },
      fc.constantFrom("Self", keepsUnknownApart ? "Self" : "unknown"),
    );
    // The members have fields in common, so that one can pass for another.
    const overlapping = fc
      .tuple(fieldsOf(["id"], 0), fc.array(fieldsOf(["a", "b", "c"], 1), { minLength: 1, maxLength: 2 }))
      .map(([shared, owns]) =>
        [shared.length > 0 ? [] : [{ name: "z", type: "number", optional: true }], ...owns].map((own) => ({
          fields: [...shared, ...own],
        })),
      );
    return {
      type: fc.oneof(
        { maxDepth: 2, depthSize: "large" },
        { arbitrary: fc.constantFrom("string", "number", { value: 1 }, { value: "x" }), weight: 3 },
        fc.record({ kind, item }),
        fieldsOf(["a", "b"], 1).map((fields) => ({ fields })),
        tie("union"),
      ),
      union: fc.oneof(
        { arbitrary: overlapping.map((members) => ({ members })), weight: 2 },
        fc
          .tuple(kind, overlapping)
          .map(([chosen, items]) => ({ members: items.map((one) => ({ kind: chosen, item: one })) })),
      ),
    };
  }).union;

// JSON writes every list as an array, so a set or a map at the place of another kind, or of an `unknown`, stops the build.
const jsonUnion = fc.oneof(...["Array", "Set", "Map"].map((kind) => unionsOf([kind], kind !== "Array")));
const valueUnion = unionsOf(["Array", "Set", "Map"]);

function codeOf(type, self) {
  const inner = (one) => codeOf(one, self);
  if (typeof type === "string") return type === "Self" ? self : type;
  if (type.item) return `${type.kind}<${type.kind === "Map" ? "string, " : ""}${inner(type.item)}>`;
  if (type.members) return `(${type.members.map(inner).join(" | ")})`;
  if (!type.fields) return JSON.stringify(type.value);
  return `{ ${type.fields.map((field) => `${field.name}${field.optional ? "?" : ""}: ${inner(field.type)}`).join("; ")} }`;
}

const LISTS = {
  Array: (items) => items,
  Set: (items) => new Set(items),
  Map: (items) => new Map(items.map((item, index) => [`key${index}`, item])),
};
const LEAVES = {
  string: fc.constantFrom("s", "x"),
  number: fc.constantFrom(1, 2),
  unknown: fc.constantFrom("s", 1, { id: 1, a: "x", more: { deep: [2] } }, { a: { b: 1 } }),
};

function valuesOf(root) {
  const selves = [];
  const within = (type, depth) => {
    const inner = (one) => within(one, depth);
    const ends = (one) => one === "Self" && depth === MOST_RECURSIONS;
    if (type === "Self") return (selves[depth] ??= within(root, depth + 1));
    if (typeof type === "string") return LEAVES[type];
    if (type.item)
      return (ends(type.item) ? fc.constant([]) : fc.array(inner(type.item), { maxLength: 2 })).map(
        LISTS[type.kind],
      );
    if (type.members) return fc.oneof(...type.members.map(inner));
    if (!type.fields) return fc.constant(type.value);
    const fields = type.fields.filter((field) => !ends(field.type));
    return fc.record(Object.fromEntries(fields.map((field) => [field.name, inner(field.type)])), {
      requiredKeys: fields.filter(({ optional }) => !optional).map(({ name }) => name),
      noNullPrototype: true,
    });
  };
  return within(root, 0);
}

const kindOf = (value) => Object.prototype.toString.call(value).slice(8, -1);

const isJson = (value) =>
  typeof value !== "object" || (/Object|Array/.test(kindOf(value)) && Object.values(value).every(isJson));

/** Whether some member at each level declares all of `data`, and nothing in it is wrong. */
function fitsWhole(root, data, way) {
  const fits = (type, value) => {
    if (type === "Self") return fits(root, value);
    if (type === "unknown") return !way.toJson || isJson(value);
    if (typeof type === "string") return typeof value === type;
    if (type.members) return type.members.some((member) => fits(member, value));
    if (type.item) {
      if (kindOf(value) !== (way.fromJson ? "Array" : type.kind)) return false;
      const fitsEntry = (entry) =>
        Array.isArray(entry) &&
        entry.length === 2 &&
        typeof entry[0] === "string" &&
        fits(type.item, entry[1]);
      return [...value].every(type.kind === "Map" ? fitsEntry : (item) => fits(type.item, item));
    }
    if (!type.fields) return value === type.value;
    return (
      kindOf(value) === "Object" &&
      Object.keys(value).every((key) => type.fields.some(({ name }) => name === key)) &&
      type.fields.every((field) =>
        field.name in value
          ? fits(field.type, value[field.name])
          : field.optional || field.type === "unknown",
      )
    );
  };
  return fits(root, data);
}

/** The parts of an object or a list. Those of a map are its values. */
const partsOf = (value) => (kindOf(value) === "Object" ? value : [...value.values()]);

/** A copy of `value` with `change` applied to each part, and without the keys of absent fields. */
function mapParts(value, change) {
  if (typeof value !== "object") return value;
  const kind = kindOf(value);
  if (kind === "Map") return new Map([...value].map(([key, item], index) => [key, change(item, index)]));
  if (kind !== "Object") return LISTS[kind]([...value].map(change));
  const present = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(present.map(([key, item]) => [key, change(item, key)]));
}

const defined = (value) => mapParts(value, defined);
const toJson = (value) =>
  JSON.parse(JSON.stringify(value, (_key, item) => (/Set|Map/.test(kindOf(item)) ? [...item] : item)));

const placesIn = (value) =>
  typeof value === "object"
    ? Object.entries(partsOf(value)).flatMap(([key, inner]) => [
        [key],
        ...placesIn(inner).map((place) => [key, ...place]),
      ])
    : [];

const valueAt = (value, place) =>
  place.reduce((data, key) => (typeof data === "object" ? partsOf(data)[key] : undefined), value);

const replaced = (value, [key, ...rest], wrong) =>
  key === undefined
    ? wrong
    : mapParts(value, (item, at) => (String(at) === key ? replaced(item, rest, wrong) : item));

/** Each way to convert: the call that gives it, and whether its input and its result are JSON. */
const WAYS = {
  encode: { call: (type) => `codec<${type}>().encode`, fromJson: false, toJson: true },
  decode: { call: (type) => `codec<${type}>().decode`, fromJson: true, toJson: false },
  json: {
    call: (type) => `schema<${type}>({ from: "json" }).validateOrThrow`,
    fromJson: true,
    toJson: false,
  },
  value: { call: (type) => `schema<${type}>().validateOrThrow`, fromJson: false, toJson: false },
};

function checkSample(type, convert, way, [value, choice, wrong], seen) {
  const input = way.fromJson ? toJson(value) : value;
  const whole = defined(convert(input));
  expect(whole).toEqual(way.toJson ? toJson(value) : value);
  // Sets and maps are equal in any order.
  expect(toJson(whole)).toEqual(toJson(value));

  const places = placesIn(value);
  if (places.length === 0) return;
  const place = places[choice % places.length];
  const changed = replaced(value, place, wrong);
  const damaged = way.fromJson ? toJson(changed) : changed;
  const isValid = fitsWhole(type, damaged, way);
  let result;
  try {
    result = defined(convert(damaged));
  } catch (error) {
    expect([error.name, isValid]).toEqual(["TypeError", false]);
    // A crash is a `TypeError` too.
    expect(error.message).toMatch(/^(\S+: )?expected /);
    seen.thrown++;
    return;
  }
  // The damage may have made it a value of another member, which then holds the new value.
  if (isValid) expect(toJson(result)).toEqual(toJson(damaged));
  else if (!way.toJson) expect(fitsWhole(type, result, WAYS.value)).toBe(true);
  if (!way.toJson) expect(toJson([valueAt(result, place)])).toEqual([wrong]);
  seen.kept++;
}

async function checkUnions(union, ways, runs) {
  const seen = { thrown: 0, kept: 0 };
  const sample = (type) => fc.tuple(valuesOf(type), fc.nat(), fc.constantFrom(true, "y", 3, [], [true]));
  const withSamples = union.chain((type) =>
    fc.tuple(fc.constant(type), fc.array(sample(type), { minLength: 15, maxLength: 15 })),
  );
  const cases = fc.array(withSamples, { minLength: TYPES_IN_A_MODULE, maxLength: TYPES_IN_A_MODULE });
  await check(
    // Each step of shrinking would compile a module. The error names the one type and sample that failed.
    fc.property(fc.noShrink(cases), fc.constantFrom("fixed", "sparse"), (list, layout) => {
      const declarations = list.map(([type], index) => {
        const name = `Union${index}`;
        const calls = ways.map((way) => `${way}: ${WAYS[way].call(name)}`).join(", ");
        return `type ${name} = ${codeOf(type, name)}; export const of${index} = { ${calls} };`;
      });
      const module = evaluate(`import { codec, schema } from "record.macro"; ${declarations.join("\n")}`, {
        options: { layout },
      });
      list.forEach(([type, samples], index) => {
        for (const one of samples) {
          for (const way of ways) {
            try {
              checkSample(type, module[`of${index}`][way], WAYS[way], one, seen);
            } catch (error) {
              error.message = `${way}, ${codeOf(type, "Self")}, ${fc.stringify(one)}\n${error.message}`;
              throw error;
            }
          }
        }
      });
    }),
    runs,
  );
  expect(Math.min(seen.thrown, seen.kept)).toBeGreaterThan(100);
}

test("valid data comes back whole, and damaged data is refused or kept as a member declares it", () =>
  checkUnions(jsonUnion, Object.keys(WAYS), 8));

test("the same holds for values, where one union has arrays, sets and maps", () =>
  checkUnions(valueUnion, ["encode", "value"], 5));
