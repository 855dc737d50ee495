import { custom, schema } from "record.macro";
import type { Above, Email, Int, Max, Min, MultipleOf, Pattern, Trim, Uuid } from "record.macro/rules";
import { validatorsOf } from "../support/json-schema";
import { codeOf, refusalOf } from "../support/refusal";

const $schema = "https://json-schema.org/draft/2020-12/schema";
const inDraft07 = (made) => made["~standard"].jsonSchema.input({ target: "draft-07" });

/** A heading. */
type Title = string & Min<1> & Max<80>;
/** Where to meet. */
interface Place {
  /** @as zip_code */
  zip: string & Pattern<"^\\d+$"> & Pattern<"0">;
}
/** A talk. */
interface Talk {
  title: Title;
  /**
   * How many may come.
   * @deprecated
   */
  seats: number & Int & Above<0> & Max<99>;
  level: "low" | "high";
  /** The first choice. */
  place: Place;
  spare?: Place;
  slot: [number, ...Talk[]];
}

test("describes rules, comments, wire names, defaults and recursion, in both drafts", () => {
  const made = schema<Talk>({
    from: "json",
    jsonSchema: true,
    fields: { level: { default: "low" }, place: { default: { zip: "10" } }, seats: { default: Number("1") } },
  });
  const shared = {
    title: { type: "string", minLength: 1, maxLength: 80, description: "A heading." },
    seats: {
      type: "integer",
      minimum: Number.MIN_SAFE_INTEGER,
      exclusiveMinimum: 0,
      maximum: 99,
      description: "How many may come.",
    },
    level: { type: "string", enum: ["high", "low"], default: "low" },
  };
  const Place = {
    type: "object",
    description: "Where to meet.",
    properties: { zip_code: { type: "string", pattern: "^\\d+$", allOf: [{ pattern: "0" }] } },
    required: ["zip_code"],
  };
  const talk = { type: "object", description: "A talk.", required: ["title", "slot"] };
  const first = { description: "The first choice.", default: { zip_code: "10" } };
  expect(made.jsonSchema).toStrictEqual({
    $schema,
    ...talk,
    properties: {
      ...shared,
      place: { anyOf: [{ $ref: "#/$defs/Place" }], ...first },
      spare: { anyOf: [{ $ref: "#/$defs/Place" }, { type: "null" }] },
      slot: { type: "array", prefixItems: [{ type: "number" }], items: { $ref: "#" }, minItems: 1 },
    },
    $defs: { Place },
  });
  expect(inDraft07(made)).toStrictEqual({
    $schema: "http://json-schema.org/draft-07/schema#",
    ...talk,
    properties: {
      ...shared,
      place: { anyOf: [{ $ref: "#/definitions/Place" }], ...first },
      spare: { anyOf: [{ $ref: "#/definitions/Place" }, { type: "null" }] },
      slot: { type: "array", items: [{ type: "number" }], additionalItems: { $ref: "#" }, minItems: 1 },
    },
    definitions: { Place },
  });
});

test("a schema of values has field names, and takes no `null` for `undefined`", () => {
  const { jsonSchema } = schema<{ /** @as b */ a?: string }>({ jsonSchema: true });
  expect(jsonSchema).toStrictEqual({ $schema, type: "object", properties: { a: { type: "string" } } });
});

test("types with one name, and one type with other options, get definitions of their own", () => {
  interface Box<T> {
    value: T;
  }
  const made = schema<{ a: [Box<1>, Box<1>]; b: [Box<2>, Box<2>]; c: [Box<1>, Box<1>] }>({
    jsonSchema: true,
    fields: { c: { fields: { value: { default: 1 } } } },
  });
  expect(Object.keys(made.jsonSchema.$defs)).toEqual(["Box", "Box2", "Box3"]);
  const [one, two] = [{ value: 1 }, { value: 2 }];
  for (const accepts of validatorsOf(made)) {
    expect(accepts({ a: [one, one], b: [two, two], c: [{}, one] })).toBe(true);
    expect(accepts({ a: [{}, one], b: [two, two], c: [one, one] })).toBe(false);
  }
});

test("a `custom` that only checks is described as its type, with the rules of its place", () => {
  type Id = string & { brand: "Id" } & Uuid;
  const { jsonSchema } = schema<Id & Max<36>>({
    jsonSchema: true,
    types: [custom<Id>({ check: () => false })],
  });
  expect(jsonSchema).toMatchObject({ type: "string", format: "uuid", maxLength: 36 });
});

test("the converter gives a new object each time, and refuses a target that it does not know", () => {
  const { input, output } = schema<{ a: 1 }>({ jsonSchema: true })["~standard"].jsonSchema;
  const target = "draft-2020-12";
  delete input({ target }).properties.a;
  expect(output({ target }).properties).toEqual({ a: { type: "number", const: 1 } });
  expect(() => input({ target: "draft-04" })).toThrow(
    new TypeError(
      'The target of a JSON Schema must be "draft-2020-12", "draft-07" or "openapi-3.0", not "draft-04".',
    ),
  );
});

test("users' text stays text", () => {
  interface Odd {
    /** "); throw 1; ${oops} `x` </script> \u2028 %%a%% */
    "</script>": "'\"\\${a}\n";
    $ref: Record<string, { $ref: string; items: 1[] }>;
  }
  const made = schema<Odd>({
    jsonSchema: true,
    fields: { $ref: { default: { ["__proto__"]: { $ref: "#/$defs/A", items: [1] } } } },
  });
  for (const { properties } of [made.jsonSchema, inDraft07(made)]) {
    expect(properties["</script>"]).toEqual({
      type: "string",
      const: "'\"\\${a}\n",
      description: '"); throw 1; ${oops} `x` </script> \\u2028 %%a%%',
    });
    expect(JSON.stringify(properties.$ref.default)).toBe('{"__proto__":{"$ref":"#/$defs/A","items":[1]}}');
  }
});

test("nothing is emitted for a description that is not used", () => {
  const code = (members, options) =>
    codeOf(`interface T { a: 1 } export const ${members} = schema<T>({ ${options} });`);
  expect(code("{ validate }", "jsonSchema: true")).toBe(code("{ validate }", ""));
  expect(code("{ jsonSchema }", "jsonSchema: true")).not.toMatch(/validate|draft-07/);
  expect(Object.keys(schema<1>()["~standard"])).toEqual(["version", "vendor", "validate"]);
  expect(Object.keys(schema<1>({ jsonSchema: true }))).toEqual([
    "validate",
    "~standard",
    "validateOrThrow",
    "jsonSchema",
  ]);
});

test("the two differ where the docs say so", () => {
  const verdicts = (made, input) => [validatorsOf(made)[0](input), !made.validate(input).issues];
  const [onlyAjv, onlyValidate] = [
    [true, false],
    [false, true],
  ];
  expect(verdicts(schema<1>({ jsonSchema: true, check: () => false }), 1)).toEqual(onlyAjv);
  expect(verdicts(schema<string & Trim & Email>({ jsonSchema: true }), " a@b.c")).toEqual(onlyValidate);
  expect(verdicts(schema<Set<1> & Min<2>>({ from: "json", jsonSchema: true }), [1, 1])).toEqual(onlyAjv);
  expect(
    verdicts(schema<Map<1, 1>>({ from: "json", jsonSchema: true }), [
      [1, 1],
      [1, 1],
    ]),
  ).toEqual(onlyAjv);
  expect(verdicts(schema<bigint & Min<2>>({ from: "json", jsonSchema: true }), "1")).toEqual(onlyAjv);
  expect(verdicts(schema<{ a: 1 } | { a: 1; b: 1 }>({ jsonSchema: true }), { a: 1, b: 2 })).toEqual(onlyAjv);
  expect(
    verdicts(schema<{ a?: { b: 1 } }>({ blanks: "absent", jsonSchema: true }), { a: { b: "" } }),
  ).toEqual(onlyValidate);
  expect(verdicts(schema<URL>({ from: "json", jsonSchema: true }), "http://é.fr")).toEqual(onlyValidate);
  type Twice = { [key: `a${string}`]: 1 | 2; [key: `${string}z`]: 2 };
  expect(verdicts(schema<Twice>({ jsonSchema: true }), { az: 1 })).toEqual(onlyValidate);
  expect(verdicts(schema<`${string}--${number}`>({ jsonSchema: true }), "a--b--1")).toEqual(onlyAjv);
  expect(verdicts(schema<number & MultipleOf<0.01>>({ jsonSchema: true }), 19.99)).toEqual(onlyValidate);
  expect(verdicts(schema<`${number}`>({ jsonSchema: true }), "1e999")).toEqual(onlyAjv);
  expect(verdicts(schema<Date>({ from: "json", jsonSchema: true }), "+999999-01-01")).toEqual(onlyAjv);
});

test.each([
  ["{ at: Date }", "", '`at` is a Date, which JSON holds only in another form. Add `from: "json"`.'],
  ["{ a: RegExp }", "", "`a` is an instance of a class, which JSON cannot hold. Leave it out with `Omit`."],
  [
    "{ at: Date }",
    'from: "json", types: [custom<Date>({ decode: (n) => new Date(n) })]',
    "`at` is a `Date`, and only its `custom` knows what that takes. Describe a type that has its JSON form.",
  ],
  [
    "[...1[], 2]",
    "",
    "The type is a tuple with elements after its rest, which no keyword reaches. Put the rest last.",
  ],
  [
    "Uppercase<Lowercase<string>>",
    "",
    "The type has the form Uppercase<Lowercase<string>>, which has no regular expression here. Use `string` with a `Pattern`.",
  ],
])("%s with { %s } stops the build", (type, options, problem) => {
  expect(refusalOf(`type T = ${type}; schema<T>({ jsonSchema: true, ${options} });`)).toBe(
    `\`T\` has no JSON Schema.\n  ${problem}`,
  );
});
