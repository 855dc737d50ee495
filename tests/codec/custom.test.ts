import { codec, custom, schema } from "record.macro";
import { codeOf, refusalOf } from "../support/refusal";

class Decimal {
  constructor(private readonly text: string) {
    if (!/^\d+(\.\d+)?$/.test(text)) throw new Error(`${text} is no decimal`);
  }
  toString() {
    return this.text;
  }
}
const decimal = custom<Decimal>({
  encode: (value) => value.toString(),
  decode: (json) => new Decimal(String(json)),
  check: (value) => value instanceof Decimal || "must be a Decimal",
});

interface Invoice {
  total: Decimal;
  lines: { price: Decimal | null | ""; rates?: Map<string, Decimal> }[];
}
const invoice = {
  total: new Decimal("1.50"),
  lines: [
    { price: null, rates: new Map([["a", new Decimal("2")]]) },
    { price: new Decimal("3"), rates: undefined },
  ],
};
const json = { total: "1.50", lines: [{ price: null, rates: [["a", "2"]] }, { price: "3" }] };

test("a class is converted wherever it occurs", () => {
  const { encode, decode } = codec<Invoice>({ types: [decimal] });
  expect([encode(invoice), decode(json)]).toStrictEqual([json, invoice]);
  expect(() => decode({ ...json, lines: [{ price: "x" }] })).toThrow(
    expect.objectContaining({
      name: "TypeError",
      message: "lines[0].price: x is no decimal",
      path: ["lines", 0, "price"],
    }),
  );
  expect(() => decode({})).toThrow("total: expected Decimal, got undefined");
});

test("a schema decodes it from JSON and from a form, and checks a value", () => {
  expect(schema<Invoice>({ from: "json", types: [decimal] }).validate(json)).toStrictEqual({
    value: invoice,
  });
  const form = schema<{ a: Decimal; b?: Decimal; c: Decimal }>({ from: "form", types: [decimal] });
  expect(form.validate({ a: "1", b: "", c: "2" }).value).toStrictEqual({
    a: new Decimal("1"),
    b: undefined,
    c: new Decimal("2"),
  });
  expect(form.validate({ a: "x", c: "" }).issues).toEqual([
    { path: ["a"], message: "x is no decimal" },
    { path: ["c"], message: "is required" },
  ]);
  const { validate } = schema<Invoice>({ types: [decimal] });
  expect(validate(invoice)).toStrictEqual({ value: invoice });
  expect(validate({ ...invoice, total: "1" }).issues).toEqual([
    { path: ["total"], message: "must be a Decimal" },
  ]);
});

test("a Date, a built-in, a brand and a union can each have one", () => {
  type Email = string & { readonly brand: "Email" };
  enum Level {
    Low,
    High,
  }
  const scale = 1000;
  const { encode, decode } = codec<{
    at: Readonly<Date>[];
    match: RegExp | number;
    to: Email | null;
    level?: Level;
  }>({
    types: [
      custom<Date>({
        encode: (date) => date.getTime() / scale,
        decode: (seconds) => new Date(seconds * scale),
      }),
      custom<RegExp>({ encode: ({ source }) => source, decode: RegExp }),
      custom<Email>({ check: (text) => text.includes("@") || "is no address" }),
      custom<Level>({ encode: (level) => Level[level], decode: (name) => Level[name] }),
    ],
  });
  const value = { at: [new Date(2000)], match: /a/, to: "a@b", level: Level.High };
  const written = { at: [2], match: "a", to: "a@b", level: "High" };
  expect([encode(value), decode(written), decode({ ...written, match: 1 }).match]).toStrictEqual([
    written,
    value,
    1,
  ]);
  expect(() => decode({ ...written, to: "a" })).toThrow("to: is no address");
  expect(() => decode({ ...written, to: 1 })).toThrow("to: expected string or null, got number");
});

test("what encode gives has to be JSON, and has to read back as the same member", () => {
  const { encode } = codec<{ a: Decimal }>({ types: [custom<Decimal>({ encode: (value) => value })] });
  expect(() => encode({ a: new Decimal("1") })).toThrow("a: expected plain JSON data, got object");
  const either = codec<(string | Decimal | { a: 1 })[]>({ types: [decimal] });
  expect(either.encode(["1", { a: 1 }])).toEqual(["1", { a: 1 }]);
  expect(() => either.encode([new Decimal("1")])).toThrow(
    "[0]: the JSON of this Decimal would be read back as another member of the union",
  );
});

test("only the direction that is used is emitted", () => {
  expect(
    codeOf("export const { encode } = codec<RegExp>({ types: [custom<RegExp>({ encode: String })] });"),
  ).not.toMatch(/decode|_read/);
});

test.each([
  [
    "type Id = string; codec<{ a: Id }>({ types: [custom<Id>({ check: Boolean })] });",
    '`Id` is a bare primitive, so `custom<Id>` would apply to every value of that type. Give it a brand, as in `type Email = string & { readonly brand: "Email" }`.',
  ],
  [
    "codec<{ a: 1 }>({ types: [custom<Date>({ check: Boolean })] });",
    "`{ a: 1 }` holds no `Date`, so `custom<Date>` would do nothing. Remove it, or give the type as the field declares it.",
  ],
  [
    "codec<Date>({ types: [custom<Date>({}), custom<Date>({})] });",
    "`types` has two entries for `Date`. Keep one.",
  ],
  [
    "codec<{ a: RegExp }>({ types: [custom<RegExp>({ encode: String })] });",
    "`{ a: RegExp }` has no JSON form.\n  `a` is a `RegExp`, whose `custom` has no `decode`. Add one.",
  ],
  [
    "schema<{ a: RegExp }>({ types: [custom<RegExp>({ decode: RegExp })] });",
    "`{ a: RegExp }` cannot be checked.\n  `a` is a `RegExp`, whose `custom` has no `check`. Add one, such as `(value) => value instanceof RegExp`.",
  ],
  [
    "codec<RegExp | { a: 1 }>({ types: [custom<RegExp>({ encode: String })] }).encode;",
    "`RegExp | { a: 1 }` has no JSON form.\n  The type has a member that looks like `RegExp`. Give its `custom` a `check` that tells them apart.",
  ],
  [
    'import { shared } from "./other"; codec<RegExp>({ types: [shared] });',
    "`types` is read at compile time, so it lists calls of `custom<U>()`, written here or in a const of this file. To share one between files, export its functions.",
  ],
  [
    "custom<Date>({ parse: Date });",
    "`parse` is not an option of `custom`. Use `encode`, `decode` or `check`.",
  ],
])("%s stops the build", (body, message) => expect(refusalOf(body)).toBe(message));

test("it takes no other member's values, and gives no null that would be read as missing", () => {
  const types = "{ types: [custom<RegExp>({ encode: String, decode: RegExp })] }";
  for (const rival of ["number", "Date", '""'])
    expect(refusalOf(`codec<{ v: RegExp } | { v: ${rival} }>(${types});`)).toContain(
      "`v` can be a `RegExp` or another value",
    );
  const asNull = custom<Decimal>({ encode: () => null });
  const value = { v: new Decimal("1") };
  expect(codec<{ v: Decimal }>({ types: [asNull] }).encode(value)).toEqual({ v: null });
  expect(() => codec<{ v?: Decimal }>({ types: [asNull] }).encode(value)).toThrow(
    "v: the JSON of this Decimal is null, which would be read back as no value",
  );
});
