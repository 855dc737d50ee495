import { schema } from "record.macro";
import type { Min } from "record.macro/rules";
import { refusalOf } from "../support/refusal";
import { outcome, read } from "../support/schema-results";

const UNKNOWN = "is not a known field";

test("a key that is no field is an issue at its own path, at any depth", () => {
  interface Order {
    id: number;
    lines: { sku: string }[];
    byName: Record<string, { n?: number }>;
  }
  const Order = schema<Order>({ from: "json", strict: true, codes: true });
  const good = { id: 1, lines: [{ sku: "a" }], byName: { any: { n: 1 } } };
  expect(Order.validate(good)).toEqual({ value: good });
  const json = '{"id":"1","lines":[{"sku":"a","constructor":1}],"byName":{"a":{"m":1}},"__proto__":{}}';
  expect(Order.validate(JSON.parse(json)).issues).toStrictEqual([
    { code: "type", path: ["id"], message: "expected number, got string" },
    { code: "unknown", path: ["lines", 0, "constructor"], message: UNKNOWN },
    { code: "unknown", path: ["byName", "a", "m"], message: UNKNOWN },
    { code: "unknown", path: ["__proto__"], message: UNKNOWN },
  ]);
});

test("a renamed field is known by its name in JSON alone", () => {
  const Renamed = schema<{ /** @as A */ a?: 1 }>({ from: "json", strict: true });
  expect([outcome(Renamed, { A: 1 }), outcome(Renamed, { a: 1 })]).toEqual([{ a: 1 }, [`a: ${UNKNOWN}`]]);
});

test("a `null` that the type does not allow is an issue, under `blanks` too", () => {
  interface Nulls {
    a?: string;
    b: Record<string, 1 | undefined>;
    c?: string | null;
    d: { kind?: "x" } | { kind: "y" };
  }
  const input = { a: null, b: { k: null }, c: null, d: { kind: null } };
  expect(schema<Nulls>({ from: "json" }).validate(input).issues).toBeUndefined();
  const { issues } = schema<Nulls>({ from: "json", strict: true, codes: true }).validate(input);
  expect(issues.map(({ code, path }) => `${code} ${path.join(".")}`)).toEqual([
    "type a",
    "type b.k",
    "type d.kind",
  ]);
  const Blank = schema<{ a?: string }>({ strict: true, blanks: "absent" });
  expect([outcome(Blank, { a: "" }), outcome(Blank, { a: null })]).toEqual([
    {},
    ["a: expected string, got null"],
  ]);
});

test("an open type keeps the keys that it admits", () => {
  const Open = schema<{ id: 1; [key: `x-${string}`]: string }>({ strict: true });
  expect(outcome(Open, { id: 1, "x-a": "b" })).toEqual({ id: 1, "x-a": "b" });
  expect(outcome(Open, { id: 1, y: "b" })).toEqual([`y: ${UNKNOWN}`]);
  expect(outcome(schema<{ id: 1; [key: string]: 1 }>({ strict: true }), { id: 1, y: 1 })).toEqual({
    id: 1,
    y: 1,
  });
});

test("a union blames the member that knows the most keys", () => {
  const Payment = schema<{ iban: string } | { card: string & Min<2>; cvc: number }>({ strict: true });
  expect(outcome(Payment, { card: "42", cvc: 1 })).toEqual({ card: "42", cvc: 1 });
  expect(outcome(Payment, { card: "42", cvc: 1, iban: null, x: 1 })).toEqual([
    `iban: ${UNKNOWN}`,
    `x: ${UNKNOWN}`,
  ]);
  expect(outcome(Payment, { card: "4", cvc: 1 })).toEqual(["card: must have at least 2 characters"]);
});

test("a recursive type is strict only in the schema that asks for it", () => {
  interface Tree {
    kids: Tree[];
  }
  const input = { kids: [{ kids: [], x: 1 }] };
  expect(outcome(schema<Tree>(), input)).toEqual({ kids: [{ kids: [] }] });
  expect(outcome(schema<Tree>({ strict: true }), input)).toEqual([`kids.0.x: ${UNKNOWN}`]);
});

test("a form may have React's entries, and no other that would be ignored", () => {
  interface Post {
    title: string;
    note?: string;
    ok: boolean;
    tags: string[];
    votes: Record<string, number>;
  }
  const Post = schema<Post>({ from: "form", strict: true });
  expect(read(Post, "title=a&$ACTION_ID_1=&tags[]=b&votes[c]=1&note=")).toEqual({
    title: "a",
    ok: false,
    tags: ["b"],
    votes: { c: 1 },
  });
  expect(
    read(Post, "title=a&title.x=1&note[y]=2&ok.z=3&tags[0].w=4&votes[c][v]=5&extra=&__proto__=6"),
  ).toEqual(
    ["title.x", "note.y", "ok.z", "tags.0.w", "votes.c.v", "extra", "__proto__"].map(
      (path) => `${path}: ${UNKNOWN}`,
    ),
  );
  expect(read(schema<{ a: string }>({ from: "form", strict: true }), "a=&$ACTION_KEY=1&b=")).toEqual([
    `b: ${UNKNOWN}`,
  ]);
});

test("a stray entry under a form's tag is an issue, and the member is still checked", () => {
  const User = schema<{ role: "admin"; key: string } | { role: "guest" }>({ from: "form", strict: true });
  expect(read(User, "role=admin&role.z=1")).toEqual([`role.z: ${UNKNOWN}`, "key: is required"]);
  expect(read(User, "role.z=1")).toEqual([`role.z: ${UNKNOWN}`]);
  const Rows = schema<{ rows: ({ on: true; n: 1 } | { on: false })[] }>({ from: "form", strict: true });
  expect(read(Rows, "rows[0].on.z=1")).toEqual([`rows.0.on.z: ${UNKNOWN}`]);
});

test("so is an entry with no name in a dictionary", () => {
  const Form = schema<{ byName: Record<string, { n?: number }> }>({ from: "form", strict: true });
  expect(read(Form, "byName[][n]=1")).toEqual([`byName.: ${UNKNOWN}`]);
  expect(read(schema<Record<string, string>>({ from: "form", strict: true }), "=1&a=2")).toEqual([
    `: ${UNKNOWN}`,
  ]);
});

test.each([
  ['strict: "yes"', 'The option `strict` must be true or false, not "yes".'],
  [
    'strict: true, from: "env"',
    "The environment holds other programs' variables too, so it cannot be read strictly. Remove `strict`.",
  ],
])("{ %s } stops the build", (options, problem) => {
  expect(refusalOf(`schema<{ a: 1 }>({ ${options} });`)).toBe(problem);
});

test("a type with no fields takes no key, and a dictionary of numbers no other key", () => {
  const Both = schema<{ none: {}; byId: Record<number, 1> }>({
    from: "json",
    strict: true,
    jsonSchema: true,
  });
  expect(outcome(Both, { none: {}, byId: { 1: 1 } })).toEqual({ none: {}, byId: { 1: 1 } });
  expect(outcome(Both, { none: { admin: true }, byId: { a: 1 } })).toEqual([
    `none.admin: ${UNKNOWN}`,
    "byId.a: expected a key like number",
  ]);
  expect(Both.jsonSchema.properties).toMatchObject({
    none: { additionalProperties: false },
    byId: { propertyNames: { pattern: expect.any(String) } },
  });
  expect(read(schema<{}>({ from: "form", strict: true }), "a=1")).toEqual([`a: ${UNKNOWN}`]);
});

test("an optional object that looks untouched hides no unknown `false` or `[]`", () => {
  const Blank = schema<{ home?: { city: string } }>({ strict: true, blanks: "absent" });
  expect(outcome(Blank, { home: { city: "" } })).toEqual({});
  expect(outcome(Blank, { home: { isAdmin: false, roles: [] } })).toEqual([
    "home.city: is required",
    `home.isAdmin: ${UNKNOWN}`,
    `home.roles: ${UNKNOWN}`,
  ]);
});
