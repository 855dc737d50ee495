// Forms as browsers, React and Express really send them.
import { custom, schema } from "record.macro";
import { codeOf } from "../support/refusal";
import { read } from "../support/schema-results";

describe("a skipped index", () => {
  const order = schema<{
    rows: { sku: string; count?: number }[];
    notes: { text?: string }[];
    ids: number[];
  }>({ from: "form" });

  test("is a row that was deleted", () => {
    expect(read(order, "rows[2].sku=c&rows[0].sku=a&notes[3].text=n&ids[1]=1&ids[7]=7")).toEqual({
      rows: [{ sku: "a" }, { sku: "c" }],
      notes: [{ text: "n" }],
      ids: [1, 7],
    });
  });

  test("may be any, and is kept in a path", () => {
    const indexes = ["90071992547409931", "1700000000000", "4294967295", "10", "9"];
    const { rows } = read(order, indexes.map((index) => `rows[${index}].sku=${index}`).join("&"));
    expect(rows.map(({ sku }) => sku)).toEqual(indexes.toReversed());
    expect(order.validate(new URLSearchParams("rows[0].sku=a&rows[1700000000000].count=x")).issues).toEqual([
      { path: ["rows", 1700000000000, "sku"], message: "is required" },
      { path: ["rows", 1700000000000, "count"], message: 'expected a number, got "x"' },
    ]);
  });

  test("is kept in the path that a check gives", () => {
    const form = schema<{ rows: { tags: { name: string }[] }[]; days: boolean[] }>({
      from: "form",
      check: () => [
        { path: ["rows", 0, "tags", 1, "name"], message: "repeats" },
        { path: ["days", 0], message: "is off" },
      ],
    });
    expect(read(form, "rows[0].tags[2].name=a&rows[0].tags[5].name=a&days[3]=on")).toEqual([
      "rows.0.tags.5.name: repeats",
      "days.0: is off",
    ]);
  });

  test("is no entry of a set or a map", () => {
    const form = schema<{ s: Set<string>; m: Map<string, number> }>({ from: "form" });
    expect(read(form, "s[4]=a&m[2][0]=k&m[2][1]=1")).toEqual({ s: new Set("a"), m: new Map([["k", 1]]) });
    expect(read(form, "m[2][0]=k&m[2][1]=1&m[5][0]=k&m[5][1]=2")).toEqual([
      "m.5: repeats the key of an earlier entry",
    ]);
  });

  test("is still a row where a row may send nothing", () => {
    const form = schema<{
      rows: { done: boolean; tags: string[]; more: { on?: boolean } }[];
      n: (number | null)[];
    }>({ from: "form" });
    expect(read(form, "rows[1].done=on&n[1]=1")).toEqual({
      rows: [
        { done: false, tags: [], more: {} },
        { done: true, tags: [], more: {} },
      ],
      n: [null, 1],
    });
  });

  test("is a box that was not ticked, up to an allowance", () => {
    type Week = [boolean, boolean, boolean, boolean, boolean, boolean, boolean];
    const [list, week] = [
      schema<{ days: boolean[] }>({ from: "form" }),
      schema<{ days: Week }>({ from: "form" }),
    ];
    for (const form of [list, week])
      expect(read(form, "days[6]=on")).toEqual({ days: [...Array(6).fill(false), true] });
    expect(read(list, "days[1000]=on").days).toHaveLength(1001);
    expect(read(list, "days[4294967294]=on")).toEqual(["days: has an index out of range"]);
    expect(read(week, "days[7]=on")).toEqual(["days: expected 7 elements, got 8"]);
  });

  test("within a tuple costs nothing of that allowance", () => {
    const form = schema<{ all: boolean[]; pair: [boolean, boolean] }>({ from: "form" });
    expect(read(form, "all[1088]=on&pair[1]=on").pair).toEqual([false, true]);
    expect(read(form, "all[1089]=on&pair[1]=on")).toEqual(["all: has an index out of range"]);
  });
});

describe("a default on checkboxes", () => {
  const warningsFor = (type, options) => {
    const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
    codeOf(`schema<${type}>({ from: "form", fields: ${options} });`);
    const warnings = warn.mock.calls.map(([text]) => text.replace(/^.*?:\d+: /, ""));
    warn.mockRestore();
    return warnings;
  };

  test("gets a warning that names the hidden input", () => {
    expect(warningsFor("{ news: boolean }", "{ news: { default: true } }")).toEqual([
      'A checkbox that is not ticked sends nothing, so `news` would get its default again. Put `<input type="hidden" name="news" value="off">` before the box. Once it is there, or if the field is no checkbox, give it `defaultWarning: false`.',
    ]);
    const inputsOf = (...args) => warningsFor(...args).map((text) => /<input.*>/.exec(text)[0]);
    expect([
      ...inputsOf('{ days: ("mo" | "tu")[] }', '{ days: { default: ["mo"] } }'),
      ...inputsOf("{ ids: number[] }", "{ ids: { default: [1] } }"),
      ...inputsOf(
        "{ rows: { on?: boolean }[] }",
        "{ rows: { fields: { on: { default: Math.random() > 0 } } } }",
      ),
    ]).toEqual([
      '<input type="hidden" name="days" value="">',
      '<input type="hidden" name="ids[]" value="">',
      '<input type="hidden" name="rows[0].on" value="off">',
    ]);
  });

  test("gets none if it is meant, or is what unticking gives", () => {
    const fields =
      "{ a: { default: true, defaultWarning: false }, b: { default: false }, c: { default: [] } }";
    expect(warningsFor("{ a: boolean; b: boolean; c: string[] }", fields)).toEqual([]);
  });

  test("gives way to that input", () => {
    const form = schema<{ news: boolean; days: ("mo" | "tu")[]; tags: string[] }>({
      from: "form",
      fields: {
        news: { default: true, defaultWarning: false },
        days: { default: ["mo"], defaultWarning: false },
        tags: { default: ["new"], defaultWarning: false },
      },
    });
    expect(
      ["", "tags=", "news=off&days=&tags[]=", "news=off&news=on&days=&days=tu&tags[]=&tags=a"].map((query) =>
        read(form, query),
      ),
    ).toEqual([
      { news: true, days: ["mo"], tags: ["new"] },
      { news: true, days: ["mo"], tags: ["new"] },
      { news: false, days: [], tags: [] },
      { news: true, days: ["tu"], tags: ["a"] },
    ]);
  });
});

test("brackets make a list of their own name alone", () => {
  expect(read(schema<{ a: (string | string[])[] }>({ from: "form" }), "a[]=x")).toEqual({ a: ["x"] });
});

test("React's own entries are no data", () => {
  const query = "$ACTION_ID_1f=&$ACTION_REF_1=&$ACTION_1:0={}&$ACTION_KEY=k1&a=1";
  expect(read(schema<Record<string, string>>({ from: "form" }), query)).toStrictEqual({ a: "1" });
  expect(read(schema<{ a: number; [name: string]: number }>({ from: "form" }), query)).toStrictEqual({
    a: 1,
  });
  expect(read(schema<Record<`a${string}`, string>>({ from: "form" }), query)).toStrictEqual({ a: "1" });
});

describe("a number", () => {
  const form = schema<{ id: number | "none" }>({ from: "form" });

  test.each(["1234567890123456789", "9007199254740993", "-9007199254740992.5", "1e-999"])(
    "is not rounded from %s",
    (text) =>
      expect(read(form, { id: text })).toEqual([`id: the digits of "${text}" do not fit in a number`]),
  );

  test.each(["9007199254740992", "1e21", "1000000000000000000000", "0.00", "0e5", "3.14159265358979323846"])(
    "is read from %s",
    (text) => expect(read(form, { id: text })).toEqual({ id: Number(text) }),
  );
});

test("an object that Express has parsed is read as its entries were", () => {
  const form = schema<{
    f: { min: number; tags: string[] };
    rows: { sku: string }[];
    by: Record<string, string>;
  }>({ from: "form" });
  const query = {
    f: { min: "3", tags: ["a", "b"], max: undefined },
    rows: [{ sku: "x" }, { sku: "y" }],
    by: { "a.b": "1", "c]": "2" },
  };
  expect(read(form, query)).toEqual({ ...query, f: { min: 3, tags: ["a", "b"] } });
  expect(read(form, { f: { min: "x" }, rows: { 25: {}, 30: { sku: ["a", "b"] } } })).toEqual([
    'f.min: expected a number, got "x"',
    "rows.30.sku: expected one value, got 2",
  ]);
  const cyclic = { f: {} };
  cyclic.f = cyclic;
  expect(form.validate(cyclic).issues).toHaveLength(1);
});

test("a tag chooses a member that has a custom", () => {
  type Circle = { kind: "circle"; r: number };
  const form = schema<Circle | { kind: "label"; text: string }>({
    from: "form",
    types: [custom<Circle>({ check: ({ r }) => r > 0 || "needs a radius" })],
  });
  expect(
    ["kind=circle&r=1", "kind=circle&r=0", "kind=label&text=a"].map((query) => read(form, query)),
  ).toEqual([{ kind: "circle", r: 1 }, [": needs a radius"], { kind: "label", text: "a" }]);
});
