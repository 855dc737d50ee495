// Ajv, given a schema's JSON Schema in either draft, accepts just what `validate` accepts.
// In OpenAPI 3.0, which has fewer keywords, it accepts at least that.
const fc = require("fast-check");
const { evaluate } = require("../support/compile");
const { openApiValidatorOf, validatorsOf } = require("../support/json-schema");
const { shownByCode } = require("../support/generated-types");
const { check } = require("../support/properties");

const PRELUDE = `import { schema } from "record.macro";
  import type { Above, Below, Email, Int, IsoDate, IsoDateTime, Max, Min, MultipleOf, Pattern, Url, Uuid } from "record.macro/rules";
  interface Tree { id: number & Int; kids?: Tree[] & Max<2> }
  type Nest = (number & Min<0>) | (Nest[] & Max<2>);
  interface Point { /** @as X */ x: number & Max<5>; y?: string }`;

// A generated type is { code, inputs }. Its inputs are JSON that lies on both sides of what it accepts.
const typeOf = (code, ...inputs) => ({ code: `(${code})`, inputs: fc.constantFrom(...inputs) });
const STRAYS = fc.constantFrom(null, "", "a", 0, 1.5, true, [], {}, [null], { a: 1 });
const near = ({ inputs }) => fc.oneof({ arbitrary: inputs, weight: 14 }, { arbitrary: STRAYS, weight: 1 });

const ID = "123e4567-E89B-12d3-a456-426614174000";
const TEXTS = ["", "a", "ab", "a1", "abc", "abcd", "😀", "😀😀", "a😀b", "é", "a\r\n", " a", "12"];
const NUMBERS = [-1, 0, 0.5, 1, 2, 2.5, 3, 4, 2 ** 53 - 1, 2 ** 53, -(2 ** 53), 1e300];
const ruled = (base, rules, inputs) =>
  fc
    .shuffledSubarray(rules, { maxLength: Math.min(3, rules.length) })
    .map((chosen) => typeOf([base, ...chosen].join(" & "), ...inputs));

const LEAVES = [
  ruled("string", ["Min<1>", "Min<2>", "Max<2>", "Max<3>", 'Pattern<"^a">', 'Pattern<"\\\\d|^.$">'], TEXTS),
  ruled("number", ["Min<0>", "Min<1>", "Above<0.5>", "Max<3>", "Below<3>", "Int"], NUMBERS),
  // Ajv divides, so it is right only for a step that is exact in binary.
  ruled("number", ["MultipleOf<0.5>", "MultipleOf<2>", "Above<0>"], [0, 0.25, 0.5, -1, 2, 3, 4]),
  ruled('("a" | "ab" | "abc")', ["Min<2>", "Max<2>"], TEXTS.slice(0, 6)),
  ruled("(1 | 2.5 | 4)", ["Int", "Below<4>"], [1, 2, 2.5, 4, "1"]),
  fc.constantFrom(
    typeOf(
      "string & Email",
      "a@b.co",
      ".a..b@c.d",
      "a+b@c-d.e",
      "a@b",
      "a@-b.c",
      "a b@c.d",
      "é@b.c",
      "a@b.c\n",
    ),
    typeOf(
      "string & Url",
      "https://a.b/c?d#e",
      "HTTP://é.fr/ü|",
      "http://[::1]:80",
      "http://a:65536",
      "ftp://a.b",
      "http://",
      "/a",
    ),
    typeOf("string & Uuid", ID, ID.toLowerCase(), `urn:uuid:${ID}`, ID.slice(1)),
    typeOf("string & IsoDate", "2024-02-29", "2023-02-29", "2031-5-1", "2031-05-01T00:00Z"),
    typeOf(
      "string & IsoDateTime",
      "2031-05-01T09:30Z",
      "2024-02-29T09:30:00.5-01:00",
      "2023-02-29T09:30Z",
      "2031-05-01T09:30",
    ),
    typeOf('"" | (string & Email) | (string & Uuid)', "", "a@b.co", ID, "a"),
    typeOf("(string | number | 1[]) & Min<2>", "a", "ab", 1, 2, [1], [1, 1]),
    typeOf("boolean", true, false),
    typeOf('"a" | 3 | true | null', "a", 3, true, null, false, "3"),
    typeOf("unknown", 1, { a: [null] }),
    typeOf("object", {}, [], { a: 1 }),
    typeOf("`${number}px`", "1px", "-.5e3px", "0x1Fpx", " 1 px", " px", "px", "1", "1e3.px", "-0x1px"),
    typeOf("`${string}.${bigint}` & Max<5>", "a.1", ".-1", "a.b.1", "a.01", "a1", "abcd.1"),
    typeOf("Lowercase<string>", "abc", "aBc", "é1", "É", ""),
    typeOf("`#${Capitalize<string>}`", "#Ab", "#ab", "#", "#1", "Ab"),
    typeOf(
      "Tree",
      { id: 1 },
      { id: 1, kids: [{ id: 2, kids: null }] },
      { id: 1, kids: [{ id: 0.5 }] },
      { id: 1, kids: [{ id: 1 }, { id: 1 }, { id: 1 }] },
    ),
    typeOf("Nest", 1, [[1], []], [[[-1]]], [[1, 1, 1]]),
    typeOf(
      "[Point, Point?]",
      [{ X: 1, x: 1 }],
      [{ X: 1, x: 1 }, null],
      [{ X: 9, x: 1 }],
      [
        { x: 9, X: 1 },
        { X: 1, x: 1, y: 1 },
      ],
      [],
    ),
    typeOf("Record<`k${string}`, 1>", { k: 1, ka: 1 }, { a: 1 }, { k: 2 }),
    typeOf("Record<string & Min<2>, 1>", { ab: 1 }, { a: 1 }, { ab: 2 }),
    typeOf("Record<number, 1>", { 1: 1, "-0.5": 1 }, { "01": 1 }, { a: 2 }, { 1: 2 }),
    typeOf(
      "{ ka: 1; [key: `k${string}`]: 1 | 2; [key: `${string}z`]: 2 | 3 }",
      { ka: 1, kb: 2, other: 9 },
      { ka: 2 },
      { ka: 1, kb: 3 },
      { ka: 1, az: 3 },
      { ka: 1, az: 1 },
    ),
    typeOf(
      "{ /** @as A */ a: 1; [key: string]: 1 | 2 }",
      { A: 1, b: 2 },
      { A: 1, a: 1 },
      { a: 1, b: 3 },
      { a: 1 },
    ),
  ),
];

/** Types that only `from: "json"` reads from JSON. */
const READ_LEAVES = fc.constantFrom(
  typeOf(
    "Date",
    "2024-02-29",
    "2023-02-29",
    "1900-02-29",
    "2000-02-29",
    "2024-04-31",
    "+012024-12-31",
    "2024-01-01T23:59:59.123Z",
    "2024-01-01 01:00+0230",
    "2024-01-01t01:00z",
    "2024-01-01T01:00",
    "2024-01-01T24:00Z",
    "2016-12-31T23:59:60Z",
  ),
  typeOf("bigint", "1", "-007", "1.5", 3, 1.5, 2 ** 53),
  typeOf("bigint | (number & Min<2>)", "1", 1, 2.5),
  typeOf("5n | false", "5", 5, "6", false),
  typeOf("Set<number & Int> & Min<1> & Max<2>", [], [1], [1, 2], [1, 2, 3], [0.5]),
  typeOf(
    "Map<string & Min<1>, boolean>",
    [],
    [
      ["a", true],
      ["b", false],
    ],
    [["", true]],
    [["a"]],
    [["a", true, 1]],
  ),
);

const DEFAULTED = { ...typeOf("number & Min<1>", 0, 1, 2), fallback: "2" };

function objectOf(fields, from, extra) {
  const keyOf = ({ name, isRenamed }) => (isRenamed && from === "json" ? `${name}_wire` : name);
  const declare = ({ name, type, optional, isRenamed }) =>
    `/** A "field". ${isRenamed ? `@as ${name}_wire` : ""} */ "${name}"${optional ? "?" : ""}: ${type.code};`;
  const entries = fields.map((field) =>
    fc.option(
      near(field.type).map((input) => [keyOf(field), input]),
      { freq: field.optional || field.type.fallback ? 3 : 15 },
    ),
  );
  const options = fields.flatMap(({ name, type }) =>
    type.fallback
      ? `"${name}": { default: ${type.fallback} }`
      : type.options
        ? `"${name}": { fields: ${type.options} }`
        : [],
  );
  return {
    code: `{ ${fields.map(declare).join("\n")} }`,
    inputs: fc.tuple(...entries, extra).map((all) => Object.fromEntries(all.filter(Boolean))),
    options: options.length > 0 ? `{ ${options.join(", ")} }` : undefined,
  };
}

function typesFor(from, isStrict) {
  // A strict schema refuses every input that has one.
  const extra = fc.integer({ min: 0, max: 19 }).map((roll) => roll >= (isStrict ? 19 : 4) && ["extra", 1]);
  const { root } = fc.letrec((tie) => {
    const field = fc.record({
      name: fc.constantFrom("a", "b", "constructor", "x-y", "$ref", "items"),
      type: fc.oneof({ arbitrary: tie("type"), weight: 6 }, { arbitrary: fc.constant(DEFAULTED), weight: 1 }),
      optional: fc.boolean(),
      isRenamed: fc.boolean(),
    });
    const fields = fc.uniqueArray(field, { selector: ({ name }) => name, minLength: 1, maxLength: 3 });
    const marked = (name, mark) =>
      fields.map((rest) => objectOf([{ name, type: typeOf(`"${mark}"`, mark) }, ...rest], from, extra));
    const listOf = (item, most) => fc.array(near(item), { maxLength: most });
    return {
      root: fields.map((own) => objectOf(own, from, extra)),
      type: fc.oneof(
        { maxDepth: 3, depthSize: "large" },
        {
          arbitrary: fc.oneof(
            ...LEAVES,
            LEAVES.at(-1),
            LEAVES.at(-1),
            ...(from === "json" ? [READ_LEAVES] : []),
          ),
          weight: 6,
        },
        tie("root"),
        fc.tuple(tie("type"), fc.subarray([" & Min<1>", " & Max<2>"])).map(([item, rules]) => ({
          code: `(Array<${item.code}>${rules.join("")})`,
          inputs: listOf(item, 3),
          options: item.options,
        })),
        fc.tuple(tie("type"), tie("type")).map(([first, rest]) => ({
          code: `([${first.code}, ...Array<${rest.code}>] & Max<2>)`,
          inputs: fc.tuple(near(first), listOf(rest, 2)).map(([head, tail]) => [head, ...tail]),
        })),
        tie("type").map((item) => ({
          code: `Record<string, ${item.code}>`,
          inputs: fc
            .array(fc.tuple(fc.constantFrom("k", "toString", "a b"), near(item)), { maxLength: 2 })
            .map(Object.fromEntries),
        })),
        fc.tuple(tie("type"), fc.constantFrom("null", "undefined")).map(([item, missing]) => ({
          code: `(${item.code} | ${missing})`,
          inputs: fc.option(item.inputs),
        })),
        fc.tuple(marked("kind", "one"), marked("kind", "two")).map(([a, b]) => ({
          code: `(${a.code} | ${b.code})`,
          inputs: fc.oneof(a.inputs, b.inputs),
        })),
      ),
    };
  });
  return root;
}

test.each([
  ["json", ""],
  ["value", ""],
  ["json", 'blanks: "absent", absent: "omit",'],
  ["json", "strict: true, codes: true,"],
  ["json", 'strict: true, blanks: "absent",'],
])("from %s, with { %s }", async (from, options) => {
  const seen = { accepted: 0, refused: 0 };
  const cases = typesFor(from, options.includes("strict")).chain((type) =>
    fc.tuple(fc.constant(shownByCode(type)), fc.array(near(type), { minLength: 60, maxLength: 60 })),
  );
  await check(
    fc.property(fc.noShrink(cases), ([type, inputs]) => {
      const { made } = evaluate(`${PRELUDE} type T = ${type.code};
        export const made = schema<T>({ from: "${from}", ${options} jsonSchema: true, fields: ${type.options ?? "{}"} });`);
      const validators = validatorsOf(made);
      const isValidInOpenApi = openApiValidatorOf(made);
      for (const input of inputs) {
        const isAccepted = !made.validate(input).issues;
        seen[isAccepted ? "accepted" : "refused"]++;
        expect([input, ...validators.map((accepts) => accepts(input))]).toEqual([
          input,
          isAccepted,
          isAccepted,
        ]);
        if (isAccepted) expect([input, isValidInOpenApi(input)]).toEqual([input, true]);
      }
    }),
    50,
  );
  // Agreeing only to refuse would show little.
  expect(Math.min(seen.accepted, seen.refused)).toBeGreaterThan((seen.accepted + seen.refused) / 5);
});
