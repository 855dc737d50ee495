// Messages, options at any depth, and what clients need.
import { codec, schema } from "record.macro";
import type { Email, Int, Min } from "record.macro/rules";
import { outcome, read } from "../support/schema-results";

describe("a field's message", () => {
  interface Order {
    count: number & Min<1>;
    size: "s" | "m";
    to: { city: string };
    pay: { by: "card" } | { by: "cash" };
  }
  const fields = { count: "Enter a number", size: "Pick a size", to: "Say where", pay: "Say how" };

  test("is for a value that is missing or of the wrong type, and not for a rule or a fault inside", () => {
    const order = schema<Order>({
      fields: {
        count: { message: "Enter a number" },
        size: { message: "Pick a size" },
        to: { message: "Say where" },
        pay: { message: "Say how", fields: { by: { message: "Card or cash" } } },
      },
    });
    expect(outcome(order, { count: "1", size: "xl", pay: 1 })).toEqual(
      Object.entries(fields).map((entry) => entry.join(": ")),
    );
    expect(outcome(order, { count: 0, size: "s", to: {}, pay: { by: "iou" } })).toEqual([
      "count: must be 1 or more",
      "to.city: expected string, got undefined",
      "pay.by: Card or cash",
    ]);
  });

  test("holds in a form, beside a check", () => {
    const order = schema<Omit<Order, "to">>({
      from: "form",
      fields: {
        count: { message: "Enter a number", check: (n) => n < 9 || "Too many" },
        size: { message: "Pick a size" },
        pay: { fields: { by: { message: "Card or cash" } } },
      },
    });
    expect(read(order, "count=x")).toEqual([
      "count: Enter a number",
      "size: Pick a size",
      "pay.by: Card or cash",
    ]);
    expect(read(order, "count=9&size=s&pay.by=card")).toEqual(["count: Too many"]);
  });

  test("holds in a member of a union that is tried, and stays text", () => {
    type Thread = { reply: Thread[]; a: 1 } | { b: 1 };
    const thread = schema<Thread>({ fields: { reply: { message: "</script> `${x}` $& path" } } });
    expect(outcome(thread, { reply: {}, a: 1 })).toEqual(["reply: </script> `${x}` $& path"]);
  });
});

describe("messages", () => {
  test("sees every issue last, with its code", () => {
    const seen = [];
    const form = schema<{
      a: string;
      b: number;
      c: "x";
      d: number;
      e: number & Min<2>;
      f: string & Email;
      g: number;
      h: number;
    }>({
      from: "form",
      fields: { g: { check: () => false }, h: { message: "Own" } },
      messages: (issue) => (seen.push(issue), issue.code === "min" ? `mindestens ${issue.limit}` : undefined),
    });
    const { issues } = form.validate(new URLSearchParams("b=x&c=y&d=1,5&e=1&f=x&g=1"));
    expect(seen.map(({ code }) => code)).toEqual([
      "required",
      "type",
      "choice",
      "ambiguous",
      "min",
      "email",
      "check",
      "required",
    ]);
    expect([seen[4], seen[7]]).toStrictEqual([
      { code: "min", path: ["e"], message: "must be 2 or more", limit: 2, subject: "value" },
      { code: "required", path: ["h"], message: "Own" },
    ]);
    expect(issues.slice(4, 6)).toStrictEqual([
      { path: ["e"], message: "mindestens 2" },
      { path: ["f"], message: "must be an email address" },
    ]);
  });

  test("gets the same codes for values", () => {
    const codes = schema<{ a: string; b: number; c: "x" | "y"; d: number & Int; e: { k: 1 } | { k: 2 } }>({
      messages: ({ code }) => code,
    });
    expect(outcome(codes, { b: "1", c: "z", d: 0.5, e: {} })).toEqual([
      "a: required",
      "b: type",
      "c: choice",
      "d: int",
      "e.k: required",
    ]);
  });

  test("cannot make validate throw", () => {
    const broken = schema<string>({
      messages() {
        throw new Error("no catalogue");
      },
    });
    expect(outcome(broken, 1)).toEqual([": expected string, got number"]);
  });
});

describe("options at any depth", () => {
  interface Address {
    city: string;
    zip?: string;
  }
  interface Trip {
    from: Address;
    stops: Address[];
  }

  test("hold at their own path alone", () => {
    const trip = schema<Trip>({
      from: "json",
      fields: {
        stops: {
          fields: { city: { as: "town", check: (city) => city !== "" || "is empty" }, zip: { default: "0" } },
        },
      },
    });
    expect(outcome(trip, { from: { city: "" }, stops: [{ town: "a" }] })).toEqual({
      from: { city: "" },
      stops: [{ city: "a", zip: "0" }],
    });
    expect(outcome(trip, { from: { city: "" }, stops: [{ town: "" }] })).toEqual(["stops.0.town: is empty"]);
  });

  test("take any expression as a default, each time that it is needed", () => {
    let count = 0;
    type Row = { id: number; at?: Date; rows: { n: number }[] };
    const checked = schema<Row>({
      fields: {
        id: { default: ++count },
        at: { default: new Date(0) },
        rows: { fields: { n: { default: ++count } } },
      },
    });
    const { decode } = codec<Row>({
      layout: "sparse",
      fields: { id: { default: ++count }, at: { default: new Date(0) } },
    });
    const form = schema<Row>({ from: "form", fields: { id: { default: ++count } } });
    expect(count).toBe(0);
    expect([outcome(checked, { rows: [{}, { n: 0 }, {}] }), decode({ rows: [] }), read(form, "id=")]).toEqual(
      [
        { id: 1, at: new Date(0), rows: [{ n: 2 }, { n: 0 }, { n: 3 }] },
        { id: 4, at: new Date(0), rows: [] },
        { id: 5, rows: [] },
      ],
    );
  });
});

describe('blanks: "absent"', () => {
  interface Profile {
    name: string;
    age: number;
    born: Date;
    plan: "free" | "pro";
    nick?: string & Min<2>;
    height?: number;
    died?: Date;
    role?: "a" | "b";
  }
  const profile = schema<Profile>({
    blanks: "absent",
    fields: { plan: { default: "free" }, born: { message: "Enter a date" } },
  });
  const blank = {
    name: "",
    age: NaN,
    born: new Date(NaN),
    plan: null,
    nick: "",
    height: NaN,
    died: new Date(NaN),
    role: null,
  };

  test("takes what an untouched input holds for missing", () => {
    expect(outcome(profile, blank)).toEqual(["name: is required", "age: is required", "born: Enter a date"]);
    expect(outcome(profile, { ...blank, name: " ", age: 0, born: new Date(0) })).toEqual({
      name: " ",
      age: 0,
      born: new Date(0),
      plan: "free",
    });
  });

  test("keeps a blank that the type names, and an item of a list", () => {
    const input = { a: null, b: "", c: [""], d: false };
    expect(
      outcome(
        schema<{ a: string | null; b: "" | "x"; c: string[]; d: boolean }>({ blanks: "absent" }),
        input,
      ),
    ).toStrictEqual(input);
    expect(outcome(schema<{ n: number[] }>({ blanks: "absent" }), { n: [1, NaN] })).toEqual([
      "n.1: is required",
    ]);
  });

  test("leaves an optional group of untouched inputs absent, and no group that holds data", () => {
    const order = schema<{
      gift?: { to: string; more: { n: number }; wrap?: boolean };
      note?: { by: string | null };
    }>({ blanks: "absent" });
    expect(outcome(order, { gift: { to: "", more: { n: NaN } }, note: { by: null } })).toEqual({
      note: { by: null },
    });
    expect(outcome(order, { gift: { to: "", more: { n: 1 } } })).toEqual(["gift.to: is required"]);
  });

  test("counts a box that is not ticked as untouched, where the group could not be valid", () => {
    const order = schema<{
      gift?: { to: string; wrap: boolean; tags: string[] };
      mail?: { note?: string; on: boolean };
    }>({ blanks: "absent" });
    expect(
      outcome(order, { gift: { to: "", wrap: false, tags: [] }, mail: { note: "", on: false } }),
    ).toEqual({ mail: { on: false } });
  });

  test("takes `false` for a group of checkboxes that nobody has touched", () => {
    const order = schema<{ extras?: ("bike" | "sauna")[]; days: string[] }>({ blanks: "absent" });
    expect([false, []].map((days) => outcome(order, { extras: false, days }))).toEqual([
      ["days: is required"],
      { days: [] },
    ]);
  });

  test("holds in the choice of a union's member, and in a dictionary of optional values", () => {
    expect(
      outcome(schema<{ mail: string } | { phone: string }>({ blanks: "absent" }), { mail: "", phone: "1" }),
    ).toEqual({ phone: "1" });
    expect(
      outcome(schema<Record<string, number | undefined>>({ blanks: "absent" }), { a: NaN, b: 1 }),
    ).toStrictEqual({ b: 1 });
  });

  test("does not take another member's untouched group for data", () => {
    const either = schema<{ mail: string } | { post: { street: string } }>({ blanks: "absent" });
    expect(outcome(either, { mail: "m", post: { street: "" } })).toEqual({ mail: "m" });
  });

  test("gives a blank the user's own words for Min<1>", () => {
    interface Post {
      title: string & Min<1, "Enter a title">;
      body: string & Min<9, "Too short">;
      tags: string[] & Min<1, "Pick a tag">;
    }
    const issues = ["title: Enter a title", "body: is required", "tags: Pick a tag"];
    expect(outcome(schema<Post>({ blanks: "absent" }), { title: "", body: "", tags: false })).toEqual(issues);
    expect(read(schema<Post>({ from: "form", blanks: "absent" }), "title=&body=")).toEqual(issues);
  });

  test("holds for a tag, and in a form", () => {
    expect(outcome(schema<{ by: "a" } | { by: "b" }>({ blanks: "absent" }), { by: "" })).toEqual([
      "by: is required",
    ]);
    const form = schema<{ a: string; b: string }>({
      from: "form",
      blanks: "absent",
      fields: { b: { default: "B" } },
    });
    expect([read(form, "a=&b="), read(form, "a=A&b=")]).toEqual([["a: is required"], { a: "A", b: "B" }]);
  });

  test("changes no schema without it", () => {
    expect(outcome(schema<Pick<Profile, "name">>({ blanks: "absent" }), blank)).toEqual([
      "name: is required",
    ]);
    expect(outcome(schema<Pick<Profile, "name">>(), blank)).toEqual({ name: "" });
  });
});

test('absent: "omit" leaves no key for an absent field, at any depth', () => {
  interface Patch {
    name?: string;
    note: string | undefined;
    owner?: string | null;
    rows?: { id: number; tag?: string }[];
  }
  const input = { name: undefined, owner: null, rows: [{ id: 1 }] };
  for (const patch of [schema<Patch>({ absent: "omit" }), schema<Patch>({ from: "json", absent: "omit" })])
    expect(outcome(patch, input)).toStrictEqual({ owner: null, rows: [{ id: 1 }] });
  expect(
    read(schema<Omit<Patch, "owner">>({ from: "form", absent: "omit" }), "name=&rows[0].id=1"),
  ).toStrictEqual({ rows: [{ id: 1 }] });
  expect(Object.keys(outcome(schema<Patch>(), input))).toEqual(["name", "note", "owner", "rows"]);
});

test("validateOrThrow gives the value, or a TypeError with the issues", () => {
  const { validateOrThrow } = schema<{ port: number; hosts: string[] }>({ check: () => true });
  expect(validateOrThrow({ port: 1, hosts: [] })).toEqual({ port: 1, hosts: [] });
  expect(() => validateOrThrow({ hosts: [1] })).toThrow(
    expect.objectContaining({
      name: "TypeError",
      message: "port: expected number, got undefined\nhosts.0: expected string, got number",
      issues: [
        { path: ["port"], message: "expected number, got undefined" },
        { path: ["hosts", 0], message: "expected string, got number" },
      ],
    }),
  );
});
