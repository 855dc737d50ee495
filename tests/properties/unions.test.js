// Damages valid data at one place, under unions whose members overlap, and compares `decode` with a plain model.
const fc = require("fast-check");
const { evaluate } = require("../support/compile");
const { check } = require("./support");

// A type is "string", "number", a literal { value }, { item }, { fields } or { members }.
const { union } = fc.letrec((tie) => {
  const field = (name) => fc.record({ name: fc.constant(name), type: tie("type"), optional: fc.boolean() });
  const fieldsOf = (names, minLength) =>
    fc.subarray(names, { minLength }).chain((chosen) => fc.tuple(...chosen.map(field)));
  return {
    type: fc.oneof(
      { maxDepth: 2, depthSize: "large" },
      { arbitrary: fc.constantFrom("string", "number", { value: 1 }, { value: "x" }), weight: 3 },
      tie("type").map((item) => ({ item })),
      fieldsOf(["a", "b"], 1).map((fields) => ({ fields })),
      tie("union"),
    ),
    // The members have fields in common, so that one can pass for another.
    union: fc
      .tuple(fieldsOf(["id"], 0), fc.array(fieldsOf(["a", "b", "c"], 1), { minLength: 1, maxLength: 2 }))
      .map(([shared, owns]) => ({
        members: [
          ...(shared.length > 0 ? [[]] : [[{ name: "z", type: "number", optional: true }]]),
          ...owns,
        ].map((own) => ({ fields: [...shared, ...own] })),
      })),
  };
});

function codeOf(type) {
  if (typeof type === "string") return type;
  if (type.item) return `Array<${codeOf(type.item)}>`;
  if (type.members) return `(${type.members.map(codeOf).join(" | ")})`;
  if (!type.fields) return JSON.stringify(type.value);
  return `{ ${type.fields.map((field) => `${field.name}${field.optional ? "?" : ""}: ${codeOf(field.type)}`).join("; ")} }`;
}

function valuesOf(type) {
  if (typeof type === "string") return type === "string" ? fc.constantFrom("s", "x") : fc.constantFrom(1, 2);
  if (type.item) return fc.array(valuesOf(type.item), { maxLength: 2 });
  if (type.members) return fc.oneof(...type.members.map(valuesOf));
  if (!type.fields) return fc.constant(type.value);
  return fc.record(Object.fromEntries(type.fields.map((field) => [field.name, valuesOf(field.type)])), {
    requiredKeys: type.fields.filter(({ optional }) => !optional).map(({ name }) => name),
  });
}

/** Whether some member at each level declares all of `value`, and nothing in it is wrong. */
function fitsWhole(type, value) {
  if (typeof type === "string") return typeof value === type;
  if (type.item) return Array.isArray(value) && value.every((item) => fitsWhole(type.item, item));
  if (type.members) return type.members.some((member) => fitsWhole(member, value));
  if (!type.fields) return value === type.value;
  return (
    typeof value === "object" &&
    !Array.isArray(value) &&
    Object.keys(value).every((key) => type.fields.some(({ name }) => name === key)) &&
    type.fields.every((field) =>
      field.name in value ? fitsWhole(field.type, value[field.name]) : field.optional,
    )
  );
}

const placesIn = (value) =>
  typeof value === "object"
    ? Object.entries(value).flatMap(([key, inner]) => [
        [key],
        ...placesIn(inner).map((place) => [key, ...place]),
      ])
    : [];

function replaced(value, [key, ...rest], wrong) {
  if (key === undefined) return wrong;
  return Object.assign(Array.isArray(value) ? [...value] : { ...value }, {
    [key]: replaced(value[key], rest, wrong),
  });
}

const plain = (value) => JSON.parse(JSON.stringify(value));

test("decode and encode of damaged data either throw, or keep it as a member declares it", async () => {
  const seen = { thrown: 0, kept: 0 };
  const samples = (type) =>
    fc.array(fc.tuple(valuesOf(type), fc.nat(), fc.constantFrom(true, "y", 3, [], [true])), {
      minLength: 20,
      maxLength: 20,
    });
  await check(
    fc.property(
      union.chain((type) => fc.tuple(fc.constant(type), fc.constantFrom("fixed", "sparse"), samples(type))),
      ([type, layout, cases]) => {
        const { encode, decode } = evaluate(
          `import { codec } from "record.macro"; export const { encode, decode } = codec<${codeOf(type)}>();`,
          { options: { layout } },
        );
        for (const [value, choice, wrong] of cases) {
          expect([plain(decode(value)), encode(value)]).toEqual([plain(value), plain(value)]);
          const places = placesIn(value);
          if (places.length === 0) continue;
          const place = places[choice % places.length];
          const damaged = plain(replaced(value, place, wrong));
          for (const convert of [decode, encode]) {
            let result;
            try {
              result = convert(damaged);
            } catch (error) {
              expect([error.name, fitsWhole(type, damaged)]).toEqual(["TypeError", false]);
              seen.thrown++;
              continue;
            }
            // The damage may have made it a value of another member, which then holds the new value.
            expect(place.reduce((data, key) => data?.[key], result)).toEqual(wrong);
            expect(fitsWhole(type, plain(result))).toBe(true);
            if (fitsWhole(type, damaged)) expect(plain(result)).toEqual(damaged);
            seen.kept++;
          }
        }
      },
    ),
    60,
  );
  expect(Math.min(seen.thrown, seen.kept)).toBeGreaterThan(20);
});
