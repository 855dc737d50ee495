import { schema } from "record.macro";
import { refusalOf } from "../support/refusal";
import { read } from "../support/schema-results";

test("FormData, URLSearchParams and an object of strings are read alike", () => {
  const form = schema<{ q: string; tags: string[]; page?: number }>({ from: "form" });
  const data = new FormData();
  for (const [name, value] of new URLSearchParams("q=a&tags=x&tags=y&$ACTION_ID_1=&other.deep[9]=1"))
    data.append(name, value);
  for (const input of [data, "tags=x&q=a&tags=y", { q: "a", tags: ["x", "y"], page: undefined, getAll: "1" }])
    expect(read(form, input)).toStrictEqual({ q: "a", tags: ["x", "y"], page: undefined });
  for (const input of [null, 1, [], Promise.resolve({ q: "a" }), new Map()])
    expect(read(form, input)).toEqual([": expected a form"]);
  expect(read(form, { q: 1 })).toEqual(["q: expected text"]);
});

describe("names", () => {
  const order = schema<{
    address: { city: string };
    items: { name: string; tags: string[] }[];
    gift?: { to: string };
  }>({ from: "form" });

  test("nest with dots and brackets", () => {
    expect(
      read(order, "items.1.name=b&address[city]=Oslo&items[0].name=a&items[0][tags][]=x&gift.to="),
    ).toStrictEqual({
      address: { city: "Oslo" },
      items: [
        { name: "a", tags: ["x"] },
        { name: "b", tags: [] },
      ],
      gift: undefined,
    });
    expect(order.validate(new URLSearchParams("items[1].tags=b")).issues).toEqual([
      { path: ["address", "city"], message: "is required" },
      { path: ["items", 1, "name"], message: "is required" },
    ]);
  });

  test.each([
    ["items[-1].name=a", "items: has an index out of range"],
    ["items[].name=a", "items: needs an index before each field"],
    ["items[x].name=a", "items: needs an index before each field"],
    ["gift=yes", "gift: expected fields, got a value"],
    [
      "items[0].name=a&items[0].tags=x&items[0].tags[0]=y",
      "items.0.tags: has values both with and without an index",
    ],
  ])("%s is an issue", (query, issue) => expect(read(order, `address.city=&${query}`)).toEqual([issue]));

  test("may have dots of their own", () => {
    expect(read(schema<{ "a.b": 1; a: { c: 2 } }>({ from: "form" }), "a.b=1&a.c=2")).toEqual({
      "a.b": 1,
      a: { c: 2 },
    });
    expect(
      read(schema<{ by: Record<string, number> }>({ from: "form" }), "by.a=1&by.a.b=2&by[c.d]=3&by.e="),
    ).toStrictEqual({
      by: { a: 1, "a.b": 2, "c.d": 3 },
    });
  });

  test("reach no prototype", () => {
    const value = read(
      schema<Record<string, Record<string, string>>>({ from: "form" }),
      "__proto__.admin=1&constructor[prototype]=2",
    );
    expect([Object.keys(value), value.admin, {}.admin]).toEqual([
      ["__proto__", "constructor"],
      undefined,
      undefined,
    ]);
    expect(read(schema<{ constructor?: string }>({ from: "form" }), "")).toStrictEqual({
      constructor: undefined,
    });
  });

  test("cannot ask for more than the form's size", () => {
    interface Tree {
      next?: Tree;
      name?: string;
    }
    expect(read(schema<Tree>({ from: "form" }), `${"next.".repeat(50_000)}name=a`)).toEqual([
      ": the data is cyclic, or nested more than 1024 levels deep",
    ]);
    const grid = Array.from({ length: 1000 }, (_, row) => `rows[${row}][1000]=on`).join("&");
    expect(read(schema<{ rows: boolean[][] }>({ from: "form" }), grid)).toContain(
      "rows.40: has an index out of range",
    );
  });
});

test("a boolean is read as a checkbox", () => {
  const form = schema<{ on: boolean; maybe?: boolean }>({ from: "form" });
  const on = (text) => read(form, `on=${text}`).on;
  expect(["on", "TRUE", "Yes", "+1+", "off&on=on"].map(on)).toEqual(Array(5).fill(true));
  expect(["OFF", "false", "no", "0", "", "on&on=off"].map(on)).toEqual(Array(6).fill(false));
  expect([read(form, ""), read(form, "maybe=no").maybe]).toStrictEqual([
    { on: false, maybe: undefined },
    false,
  ]);
  expect(read(form, "on=2")).toEqual(['on: expected on or off, got "2"']);
  const terms = schema<{ agree: true }>({ from: "form" });
  expect([read(terms, "agree=on"), read(terms, "")]).toEqual([{ agree: true }, ["agree: is required"]]);
});

test("an empty value is absent, or null, or text", () => {
  const form = schema<{
    text: string;
    a?: string;
    b: string | null;
    c?: number | null;
    d: number | null;
    plan: "free" | "pro";
    ids: number[];
  }>({
    from: "form",
    fields: { plan: { default: "free" } },
  });
  expect(read(form, "text=&a=&b=&c=+&d=&plan=&ids=&ids=1")).toStrictEqual({
    text: "",
    a: undefined,
    b: null,
    c: undefined,
    d: null,
    plan: "free",
    ids: [1],
  });
  expect(read(form, "text=+a+&a=+&plan=+pro+")).toMatchObject({ text: " a ", a: " ", b: null, plan: "pro" });
  expect(read(schema<{ n: number; s: string; c: "a" | "b" }>({ from: "form" }), "n=&c=")).toEqual([
    "n: is required",
    "s: is required",
    "c: is required",
  ]);
});

test("an empty file input is absent", () => {
  const form = schema<{ cv: File; photo?: File; more: File[] }>({ from: "form" });
  const [file, blank] = [new File(["x"], "cv.txt"), new File([], "blank.txt")];
  const data = new FormData();
  for (const name of ["cv", "photo", "more"]) data.append(name, new File([], ""));
  expect(read(form, data)).toEqual(["cv: is required"]);
  data.set("cv", file);
  data.append("more", blank);
  const { cv, photo, more } = read(form, data);
  expect([cv.name, photo, more.map(({ name }) => name)]).toEqual(["cv.txt", undefined, ["blank.txt"]]);
  expect(read(form, "cv=cv.txt")).toEqual(['cv: expected a file, got "cv.txt"']);
});

describe("numbers, dates and choices", () => {
  const form = schema<{
    n?: number;
    big?: bigint;
    at?: Date;
    link?: URL;
    size?: 1 | 2 | "auto";
    text?: string;
    width?: number | `${number}%`;
  }>({ from: "form" });

  test.each([
    ["n=+-1.5e2+", -150],
    ["n=.5", 0.5],
    ["big=12345678901234567890", 12345678901234567890n],
    ["at=+2024-02-29+", new Date("2024-02-29")],
    ["link=https://example.com", new URL("https://example.com")],
    ["size=+2", 2],
    ["size=auto", "auto"],
    ["width=5", 5],
    ["width=5%25", "5%"],
  ])("%s is read", (query, value) => expect(read(form, query)[query.split("=")[0]]).toStrictEqual(value));

  test.each([
    ["n=1,5", 'n: ambiguous number "1,5": write it as 1234.5'],
    ["n=0x10", 'n: expected a number, got "0x10"'],
    ["n=1e999", 'n: expected a number, got "1e999"'],
    ["big=1.5", 'big: expected a whole number, got "1.5"'],
    ["at=03/04/2025", 'at: ambiguous date "03/04/2025": write it as YYYY-MM-DD'],
    ["at=2025-03-04T10:00", 'at: ambiguous date "2025-03-04T10:00": it has a time but no Z or offset'],
    ["at=2025-02-30", 'at: impossible date "2025-02-30"'],
    ["link=example.com", 'link: expected absolute URL, got "example.com"'],
    ["size=3", 'size: expected "auto", 1 or 2, got "3"'],
    ["text=a&text=b", "text: expected one value, got 2"],
    ["n=1&n=2", "n: expected one value, got 2"],
  ])("%s is an issue", (query, issue) => expect(read(form, query)).toEqual([issue]));
});

test("sets, maps, tuples, and a value or a list", () => {
  const form = schema<{ s: Set<number>; m: Map<string, number>; t: [number, boolean]; q: string | string[] }>(
    { from: "form" },
  );
  expect(read(form, "s=1&s=2&m[0][0]=a&m[0][1]=1&t[0]=1&q=a")).toStrictEqual({
    s: new Set([1, 2]),
    m: new Map([["a", 1]]),
    t: [1, false],
    q: "a",
  });
  expect(["q=a&q=b", "q[]=a", ""].map((query) => read(form, `t=1&${query}`).q)).toEqual([
    ["a", "b"],
    ["a"],
    [],
  ]);
});

test("a tag chooses the member", () => {
  const form = schema<{
    pay:
      { by: "card"; number: string } | { by: "bank"; sepa: true; iban: string } | { by: "bank"; sepa: false };
  }>({ from: "form" });
  expect(read(form, "pay.by=+card&pay.number=1&pay.iban=2")).toStrictEqual({
    pay: { by: "card", number: "1" },
  });
  expect(read(form, "pay.by=bank&pay.sepa=on")).toEqual(["pay.iban: is required"]);
  expect(read(form, "pay.by=bank")).toStrictEqual({ pay: { by: "bank", sepa: false } });
  expect(read(form, "pay.by=cash")).toEqual([
    expect.stringMatching(/^pay\.by: expected "\w+" or "\w+", got "cash"$/),
  ]);
});

test("a sparse record has only what was filled in, in the form's order", () => {
  const form = schema<{ a?: number; b?: string; c?: number }>({ from: "form", layout: "sparse" });
  expect(Object.entries(read(form, "c=1&b=&a=2"))).toEqual([
    ["c", 1],
    ["a", 2],
  ]);
});

test.each([
  [
    "string | number",
    "can be a string or a number, and a form writes them alike. Keep one, or put each in an object with a tag.",
  ],
  [
    "number | boolean",
    "can be a number or a boolean, and a form writes them alike. Keep one, or put each in an object with a tag.",
  ],
  [
    '1 | "1"',
    "can be two choices with the same text, and a form writes them alike. Keep one, or put each in an object with a tag.",
  ],
  [
    "{ a: boolean } | { b: 1 }",
    "is a union of objects with no tag, and a form leaves out empty lists and unchecked boxes, so the member would be a guess. Give each a tag.",
  ],
])("%s cannot be read from a form", (type, problem) =>
  expect(refusalOf(`type T = { v: ${type} }; schema<T>({ from: "form" });`)).toBe(
    `\`T\` cannot be read from a form.\n  \`v\` ${problem}`,
  ),
);
