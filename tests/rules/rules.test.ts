import { codec, custom, equals, record, schema } from "record.macro";
import type {
  Above,
  Below,
  Email,
  Int,
  LowerCase,
  Max,
  Min,
  Pattern,
  Trim,
  Url,
  Uuid,
} from "record.macro/rules";
import { EMAIL, UUID, WEB_URL } from "../../dist/runtime/schema/formats";
import { codeOf } from "../support/refusal";
import { outcome, read } from "../support/schema-results";

/** For each input, its value or its one message. */
const results = (checked, ...inputs) =>
  inputs.map((input) => {
    const { value, issues } = checked.validate(input);
    return issues ? issues.map(({ message }) => `! ${message}`).join() : value;
  });

describe("Min and Max", () => {
  test("count a string's code points", () => {
    expect(
      results(schema<string & Min<2> & Max<3>>(), "a", "😀", "ab", "😀😀😀", "abcd", "😀😀😀😀", 1),
    ).toEqual([
      "! must have at least 2 characters",
      "! must have at least 2 characters",
      "ab",
      "😀😀😀",
      "! must have at most 3 characters",
      "! must have at most 3 characters",
      "! expected string, got number",
    ]);
    expect(results(schema<string & Min<1> & Max<1>>(), "", " ", "ab")).toEqual([
      "! must not be empty",
      " ",
      "! must have at most 1 character",
    ]);
  });

  test("count a form's line break once, as the browser did", () => {
    type Note = { text: string & Max<3> };
    expect(read(schema<Note>({ from: "form" }), { text: "a\r\nb" })).toEqual({ text: "a\r\nb" });
    expect(outcome(schema<Note>(), { text: "a\r\nb" })).toEqual(["text: must have at most 3 characters"]);
  });

  test("bound numbers and bigints", () => {
    expect(results(schema<number & Min<-1.5> & Max<2>>(), -2, -1.5, 2, 2.1)).toEqual([
      "! must be -1.5 or more",
      -1.5,
      2,
      "! must be 2 or less",
    ]);
    expect(
      results(
        schema<bigint & Min<1> & Max<9007199254740993n>>({ from: "json" }),
        "0",
        "9007199254740993",
        "9007199254740994",
      ),
    ).toEqual(["! must be 1 or more", 9007199254740993n, "! must be 9007199254740993 or less"]);
  });

  test("count the items of a list, beside the faults inside it", () => {
    const tags = schema<{ tags: string[] & Min<1> & Max<2> }>();
    expect([[], ["a"], ["a", 1, "c"]].map((list) => outcome(tags, { tags: list }))).toEqual([
      ["tags: must have at least 1 item"],
      { tags: ["a"] },
      ["tags.1: expected string, got number", "tags: must have at most 2 items"],
    ]);
    expect(results(schema<[number, ...number[]] & Max<2>>(), [1, 2, 3])).toEqual([
      "! must have at most 2 items",
    ]);
    expect(read(schema<{ days: ("mo" | "tu")[] & Min<1, "Pick a day"> }>({ from: "form" }), "")).toEqual([
      "days: Pick a day",
    ]);
  });

  test("count a set's distinct items", () => {
    expect(results(schema<Set<number> & Min<2>>({ from: "json" }), [1, 1], [1, 2], ["a", "b"])).toEqual([
      "! must have at least 2 items",
      new Set([1, 2]),
      "! expected number, got string,! expected number, got string",
    ]);
  });

  test("weigh a file", () => {
    const fileOf = (size) => new File([new Uint8Array(size)], "a.png");
    expect(results(schema<File & Min<1> & Max<1_048_576>>(), fileOf(0), fileOf(1_048_577))).toEqual([
      "! must not be empty",
      "! must be at most 1 MB",
    ]);
    const form = schema<{ photo?: (File & Max<2000>) | "keep" }>({ from: "form" });
    expect([fileOf(2001), "keep", new File([], "")].map((photo) => read(form, { photo }))).toEqual([
      ["photo: must be at most 2 KB"],
      { photo: "keep" },
      {},
    ]);
  });
});

test("Above, Below and Int", () => {
  expect(results(schema<number & Above<0> & Below<1>>(), 0, 0.5, 1)).toEqual([
    "! must be more than 0",
    0.5,
    "! must be less than 1",
  ]);
  expect(results(schema<number & Int>(), 1, 1.5, 2 ** 53)).toEqual([
    1,
    "! must be a whole number",
    "! must be a whole number",
  ]);
});

test("Email, Url and Uuid", () => {
  const mail = "! must be an email address";
  expect(results(schema<string & Email>(), "a.b+c@d-e.org", "a@b", "a b@c.d", "a@-b.c", "a@b.c\n")).toEqual([
    "a.b+c@d-e.org",
    mail,
    mail,
    mail,
    mail,
  ]);
  const address = "! must be a web address that starts with http:// or https://";
  expect(
    results(schema<string & Url>(), "https://a.b/c?d", "javascript:alert(1)", "/path", "http://"),
  ).toEqual(["https://a.b/c?d", address, address, address]);
  const id = "123e4567-E89B-12d3-a456-426614174000";
  expect(results(schema<string & Uuid>(), id, `${id}0`)).toEqual([id, "! must be a UUID"]);
});

test("the test of each format is the one that JSON Schema states", () => {
  const { jsonSchema } = schema<[string & Email, string & Url, string & Uuid]>({ jsonSchema: true });
  expect(jsonSchema.prefixItems.map(({ pattern }) => new RegExp(pattern))).toEqual([EMAIL, WEB_URL, UUID]);
});

test("a Pattern matches somewhere, with the u flag, and stays text", () => {
  expect(results(schema<string & Pattern<"\\p{Lu}/">>(), "aÄ/b", "ä/")).toEqual([
    "aÄ/b",
    "! is not in the right format",
  ]);
  expect(results(schema<string & Pattern<"^a/\n`[${]$", '"</script>${b}'>>(), "a/\n`{", "")).toEqual([
    "a/\n`{",
    '! "</script>${b}',
  ]);
  expect(results(schema<string & Pattern<"^[</script>]$">>(), "/", "x")).toEqual([
    "/",
    "! is not in the right format",
  ]);
  const source =
    'import type { Pattern } from "record.macro/rules"; schema<string & Pattern<"[</script>]", "</script>">>().validate;';
  expect(codeOf(source)).toMatch(/^(?![^]*<\/script)[^]*new RegExp/);
});

describe("Trim and LowerCase", () => {
  type Account = {
    mail: string & Email & Trim & LowerCase;
    nick?: string & Trim & Min<2>;
    plan: ("free" | "pro") & LowerCase;
  };
  const given = { mail: " Ada@Example.com ", plan: "PRO" };

  test.each([
    ["a value", schema<Account>()],
    ["JSON", schema<Account>({ from: "json" })],
    ["a form", schema<Account>({ from: "form" })],
  ])("change %s before any rule sees it", (_from, account) => {
    expect(outcome(account, given)).toEqual({ mail: "ada@example.com", plan: "pro" });
    expect(outcome(account, { ...given, nick: " a ", plan: "Gold" })).toEqual([
      "nick: must have at least 2 characters",
      'plan: expected "free" or "pro", got "Gold"',
    ]);
  });

  test("leave an optional input of spaces absent", () => {
    for (const account of [schema<Account>({ from: "form" }), schema<Account>({ blanks: "absent" })])
      expect(outcome(account, { ...given, nick: "  " })).toEqual({ mail: "ada@example.com", plan: "pro" });
  });

  test("give a value of the type", () => {
    expect(results(schema<`id-${number}` & Trim>(), " id-1 ", "id- ")).toEqual([
      "id-1",
      '! expected `id-${number}`, got "id-"',
    ]);
  });
});

test("a value gets the issue of its first failing rule, and a check runs only after all hold", () => {
  const check = jest.fn((text) => text !== "taken1" || "is taken");
  const user = schema<{ name: string & Min<4, "Too short"> & Pattern<"\\d", "Needs a digit"> }>({
    fields: { name: { check } },
  });
  expect(["a", "abcd", "taken1"].map((name) => outcome(user, { name }))).toEqual([
    ["name: Too short"],
    ["name: Needs a digit"],
    ["name: is taken"],
  ]);
  expect(check.mock.calls).toEqual([["taken1"]]);
});

test("a custom's rules come between its decode and its check", () => {
  type Code = string & { brand: "Code" };
  const code = custom<Code>({
    decode: (json) => `${String(json)} `,
    check: (text) => text !== "00" || "is zero",
  });
  expect(results(schema<Code & Trim & Max<2>>({ from: "json", types: [code] }), 12, 123, "00")).toEqual([
    "12",
    "! must have at most 2 characters",
    "! is zero",
  ]);
});

describe("in a union", () => {
  type Contact = {
    to: (string & Email) | (string & Uuid) | "" | null;
    n: (number & Max<0>) | (number & Min<10>) | "many";
  };
  const id = "123e4567-e89b-12d3-a456-426614174000";

  test.each([
    ["a value", schema<Contact>(), (value) => value],
    ["a form", schema<Contact>({ from: "form" }), String],
  ])("any member may take %s", (_from, contact, sent) => {
    for (const [to, n] of [
      ["a@b.c", 0],
      [id, 10],
      [id, "many"],
    ])
      expect(outcome(contact, { to, n: sent(n) })).toEqual({ to, n });
    expect(outcome(contact, { to: "x", n: sent(5) })).toEqual([
      expect.stringMatching(/^to: must be (an email|a UUID)/),
      expect.stringMatching(/^n: must be /),
    ]);
  });

  test("a literal that is changed leaves other text to the other members", () => {
    type When = ("now" & LowerCase) | Date | bigint;
    expect(results(schema<When>({ from: "json" }), "NOW", "2024-01-01", "5")).toEqual([
      "now",
      new Date("2024-01-01"),
      5n,
    ]);
    const form = schema<{ n: ("all" & LowerCase) | number }>({ from: "form" });
    expect(["n=All", "n=1", "n=z"].map((query) => read(form, query))).toEqual([
      { n: "all" },
      { n: 1 },
      ['n: expected "all" or a number, got "z"'],
    ]);
  });

  test("a tag is changed too", () => {
    type Move = { k: "a" & LowerCase; x: number } | { k: "b" & LowerCase; y: number };
    expect(outcome(schema<Move>(), { k: "B", y: 1 })).toEqual({ k: "b", y: 1 });
  });

  test("the member that breaks only a rule is blamed", () => {
    expect(results(schema<(number[] & Max<1>) | (string[] & Min<2>)>(), ["a"])).toEqual([
      "! must have at least 2 items",
    ]);
  });

  test("a smaller member does not win by dropping a broken rule", () => {
    expect(
      outcome(schema<{ id: number } | { id: number; mail: string & Email }>(), { id: 1, mail: "x" }),
    ).toEqual(["mail: must be an email address"]);
  });
});

test("rules hold at any depth, in keys, and through mapped types", () => {
  interface Line {
    title: string & Min<1>;
    count: number & Int;
  }
  interface Order {
    lines: Partial<Line>[];
    by: Record<string & Max<2>, Pick<Line, "count">>;
    next?: Order;
  }
  expect(
    outcome(schema<Order>(), {
      lines: [],
      by: {},
      next: { lines: [{}, { title: "" }], by: { abc: { count: 1 }, a: { count: 0.5 } } },
    }),
  ).toEqual([
    "next.lines.1.title: must not be empty",
    "next.by.abc: must have at most 2 characters",
    "next.by.a.count: must be a whole number",
  ]);
});

test("types that differ only in their rules share no code", () => {
  const [short, long, plain] = [
    schema<{ a: (string & Max<1>)[] }>(),
    schema<{ a: (string & Max<2>)[] }>(),
    schema<{ a: string[] }>(),
  ];
  expect([short, long, plain].map((one) => one.validate({ a: ["ab", "abc"] }).issues?.length)).toEqual([
    2,
    1,
    undefined,
  ]);
});

test("only a schema reads rules", () => {
  type Row = { name: string & Trim & Min<5> };
  const row = { name: " a" };
  expect([codec<Row>().decode(row), codec<Row>().encode(row), record<Row>().make(row)]).toEqual([
    row,
    row,
    row,
  ]);
  expect(equals<Row>(row, { name: "a" })).toBe(false);
});
