import { codec, record, schema } from "record.macro";
import { refusalOf } from "../support/refusal";

interface Address {
  city: string;
  zip?: string;
}

describe("`fields` inside `fields`", () => {
  test("reach their own path, and not the same type at another", () => {
    const { encode, decode } = codec<{ home: Address; work: Address; other: Address }>({
      fields: {
        home: { fields: { city: { as: "town" }, zip: { layout: "sparse" } } },
        work: { fields: { city: { default: "Oslo" } } },
      },
    });
    const value = decode({ home: { town: "a" }, work: {}, other: { city: "c" } });
    expect(value).toStrictEqual({
      home: { city: "a" },
      work: { city: "Oslo", zip: undefined },
      other: { city: "c", zip: undefined },
    });
    expect(encode(value)).toEqual({ home: { town: "a" }, work: { city: "Oslo" }, other: { city: "c" } });
    expect(() => decode({ home: { town: "a" }, work: {}, other: {} })).toThrow("other.city");
    expect(codec<Address>().encode({ city: "a" })).toEqual({ city: "a" });
  });

  test("pass through optional values, unions, lists, sets, maps and dictionaries", () => {
    interface All {
      maybe?: Address | null;
      either: Address | { po: number } | string;
      rows: Address[][];
      pair: [Address, number];
      set: Set<Address>;
      map: Map<Address, Address>;
      byName: Record<string, Address>;
    }
    const { encode } = codec<All>({
      fields: {
        maybe: { fields: { city: { as: "a" } } },
        either: { fields: { city: { as: "b" }, po: { as: "box" } } },
        rows: { fields: { city: { as: "c" } } },
        pair: { fields: { city: { as: "d" } } },
        set: { fields: { city: { as: "e" } } },
        map: { fields: { city: { as: "f" } } },
        byName: { fields: { city: { as: "g" } } },
      },
    });
    const one = { city: "x" };
    expect(
      encode({
        maybe: one,
        either: one,
        rows: [[one]],
        pair: [one, 1],
        set: new Set([one]),
        map: new Map([[one, one]]),
        byName: { one },
      }),
    ).toEqual({
      maybe: { a: "x" },
      either: { b: "x" },
      rows: [[{ c: "x" }]],
      pair: [{ d: "x" }, 1],
      set: [{ e: "x" }],
      map: [[{ city: "x" }, { f: "x" }]],
      byName: { one: { g: "x" } },
    });
  });

  test("stop at their own depth in a type that holds itself", () => {
    interface Link {
      id: number;
      next?: Link;
    }
    const { encode } = codec<{ head: Link }>({
      fields: { head: { fields: { next: { fields: { id: { as: "second" } } } } } },
    });
    expect(encode({ head: { id: 1, next: { id: 2, next: { id: 3 } } } })).toEqual({
      head: { id: 1, next: { second: 2, next: { id: 3 } } },
    });
  });

  test("hold wherever the call's own type recurs, where the deeper option wins", () => {
    interface Tree {
      id: number;
      at: Address;
      left?: Tree;
      right?: Tree;
    }
    const { encode } = codec<Tree>({
      fields: {
        id: { as: "key" },
        at: { fields: { city: { as: "town" } } },
        left: { fields: { id: { as: "low" } } },
      },
    });
    const leaf = { id: 2, at: { city: "b" } };
    expect(encode({ id: 1, at: { city: "a" }, left: leaf, right: leaf })).toEqual({
      key: 1,
      at: { town: "a" },
      left: { low: 2, at: { town: "b" } },
      right: { key: 2, at: { town: "b" } },
    });
  });

  test("take checks", () => {
    const { validate } = schema<{ stops: Address[]; city: string }>({
      fields: {
        city: { check: () => true },
        stops: { fields: { city: { check: (city) => city !== "" || "is empty" } } },
      },
    });
    expect(validate({ stops: [{ city: "a" }, { city: "" }], city: "" }).issues).toEqual([
      { path: ["stops", 1, "city"], message: "is empty" },
    ]);
  });
});

test('`absent: "omit"` leaves out every absent field', () => {
  interface Patch {
    name: string | undefined;
    /** @fixed */
    note?: string;
    stops?: Address[];
  }
  const input = { name: undefined, stops: [{ city: "a", zip: undefined }] };
  expect(schema<Patch>({ absent: "omit" }).validate(input).value).toStrictEqual({ stops: [{ city: "a" }] });
  expect(schema<Patch>().validate(input).value).toStrictEqual({ ...input, note: undefined });
});

test("a schema takes an input type, which changes nothing at run time", () => {
  const { validate } = schema<{ n: number }, { n?: number }>({ fields: { n: { default: 1 } } });
  expect(validate({})).toEqual({ value: { n: 1 } });
});

test("a default that holds a macro is evaluated each time, and only when it is needed", () => {
  let count = 0;
  const next = () => String(++count);
  const { decode } = codec<{ stops: { at: Address }[] }>({
    fields: { stops: { fields: { at: { default: record<Address>().make({ zip: next(), city: next() }) } } } },
  });
  expect(count).toBe(0);
  expect(decode({ stops: [{}, { at: { city: "a" } }, {}] }).stops.map(({ at }) => at)).toEqual([
    { city: "2", zip: "1" },
    { city: "a" },
    { city: "4", zip: "3" },
  ]);
});

const T = "type T = { a: { b: number; c?: string }[]; n: number };";
test.each([
  [
    "schema<T>({ fields: { a: { fields: { d: {} } } } })",
    "`d` is not a field of `a` in `T`. Use `b` or `c`.",
  ],
  ["codec<T>({ fields: { n: { fields: { b: {} } } } })", "`b` is not a field of `n` in `T`. Remove it."],
  [
    'codec<T>({ fields: { a: { fields: { b: { default: "1" } } } } })',
    "This default is not of the type of `a.b` in `T`. Give a value that the field allows.",
  ],
  [
    'codec<T>({ fields: { a: { fields: { b: { layout: "sparse" } } } } })',
    "`b` is required, so it cannot be omitted. Declare it with `?`, or remove this option.",
  ],
  [
    'codec<T>({ fields: { a: { fields: { b: { as: "c" } } } } }).encode',
    '`T` has no JSON form.\n  `a[].b` and `a[].c` are both written as "c". Rename one with @as.',
  ],
  [
    'codec<T>({ fields: { n: { message: "" } } })',
    "`message` is not an option. Use `as`, `layout`, `default` or `fields`.",
  ],
  ["record<T>({ fields: { a: { fields: {} } } })", "`fields` is not an option. Use `layout`."],
  [
    "schema<T>({ fields: { n: { default: 1 + (await 1) } } })",
    "A default is evaluated later, when it is needed, so it cannot `await`. Put the value in a const first.",
  ],
  [
    "function* () { schema<T>({ fields: { n: { default: yield } } }); }",
    "A default is evaluated later, when it is needed, so it cannot `yield`. Put the value in a const first.",
  ],
  [
    "schema<T>({ fields: { n: { default: () => 1 } } })",
    "A default is evaluated each time that it is needed, so it takes no function. Write the expression itself, as in `default: new Date()`.",
  ],
  [
    "schema<T>({ fields: { n: { default: undefined } } })",
    "A default of `undefined` would leave the field missing. Remove it.",
  ],
  [
    'schema<{ k: "a" } | { k: "b" }>({ fields: { k: { default: String("a") } } })',
    '`k` in `{ k: "a" } | { k: "b" }` has another type in each member of a union, and only a literal shows which one a default is for. Write a literal; for a member of an enum, its value, as in `"low" as Level`.',
  ],
  ['schema<T>({ messages: "text" })', "`messages` must be a function."],
  ['schema<T>({ absent: "null" })', 'The option `absent` must be "omit", not "null".'],
  ["schema<T>().jsonSchema", "This schema has no `jsonSchema`. Give it the option `jsonSchema: true`."],
  ["schema<T, T, T>()", "`schema` takes a type and an input type. Remove the rest."],
])("%s stops the build", (call, message) =>
  expect(refusalOf(`${T} export const made = ${call};`)).toBe(message),
);
