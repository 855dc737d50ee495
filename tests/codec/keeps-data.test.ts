// Input that holds data never gives a result that lacks it.
import { runInNewContext } from "node:vm";
import { codec, equals, record } from "record.macro";
import type { Tagged } from "type-fest";
import type { z } from "zod";
import { refusalOf } from "../support/refusal";

const fault = (message) => new TypeError(message);

describe("built-ins", () => {
  const BUILT_INS = {
    URLSearchParams: new URLSearchParams("q=hi"),
    FormData: new FormData(),
    Map: new Map([["q", "hi"]]),
    Set: new Set(["hi"]),
    Response: new Response("{}"),
    Promise: Promise.resolve({ q: "hi" }),
    Date: new Date(0),
    Error: new Error("hi"),
    Uint8Array: new Uint8Array(1),
    Generator: (function* () {})(),
  };

  test.each(Object.entries(BUILT_INS))("a %s is no object", (name, value) => {
    const got = `expected object, got ${name}`;
    expect(() => codec<{ q?: string }>().decode(value)).toThrow(fault(got));
    expect(() => codec<{ size: number; q?: string }>().decode(value)).toThrow(fault(got));
    expect(() => codec<Record<string, string>>().decode(value)).toThrow(fault(got));
    expect(() => codec<{ a: { q?: string }[] }>().decode({ a: [value] })).toThrow(fault(`a[0]: ${got}`));
    expect(() => codec<{ k?: "a" } | { k: "b" }>().decode(value)).toThrow(fault(got));
    expect(() => codec<{ k?: "a" } | { k: "b" }>().encode(value)).toThrow(
      `expected plain object, got ${name}`,
    );
    expect(() => codec<Record<string, string>>().encode(value)).toThrow(`expected plain object, got ${name}`);
  });

  test("instances, objects with no prototype and other realms still decode", () => {
    class Query {
      q = "hi";
    }
    class Named extends Query {
      get [Symbol.toStringTag]() {
        return "Named";
      }
    }
    const bare = Object.assign(Object.create(null), { q: "hi" });
    for (const input of [
      new Query(),
      new Named(),
      bare,
      runInNewContext('({ q: "hi" })'),
      { q: "hi", constructor: 1 },
    ])
      expect(codec<{ q?: string }>().decode(input)).toStrictEqual({ q: "hi" });
  });

  test("process.env is a dictionary, and an instance that may hide its data is not", () => {
    const { encode } = codec<Record<string, string | undefined>>();
    expect(encode(process.env)).toStrictEqual({ ...process.env });
    expect(encode(Object.assign(Object.create({ constructor() {} }), { a: "1" }))).toStrictEqual({ a: "1" });
    class Secret {
      #value = "1";
      read() {
        return this.#value;
      }
    }
    expect(() => encode(new Secret())).toThrow(fault("expected plain object, got object"));
  });

  test("a built-in that has a record's required fields is still written", () => {
    expect(codec<{ message: string }>().encode(new Error("no"))).toStrictEqual({ message: "no" });
  });
});

describe("a union with no tag", () => {
  test("does not fall back to a member that would drop the faulty data", () => {
    type Cart = { id: number } | { id: number; items: { n: number }[] };
    expect(() => codec<Cart>().decode({ id: 1, items: [{ n: 1 }, { n: "2" }] })).toThrow(
      fault("items[1].n: expected number, got string"),
    );
    expect(() => codec<Cart>().decode({ id: 1, items: [{}] })).toThrow("items[0].n");
    expect(() => codec<Cart>().decode({ id: 1, items: null })).toThrow("items: expected array, got null");
    expect(() =>
      codec<{ id: string } | { id: string; score: number }>().encode({ id: "a", score: NaN }),
    ).toThrow(fault("score: expected number, got NaN"));
    expect(() => codec<{ data?: { n: number } } | { error?: string }>().decode({ data: { n: "1" } })).toThrow(
      "data.n",
    );
  });

  test("nor where the key is dropped further in, under a rename, in a list, or by another union", () => {
    type Small = { a: number };
    type Large = { a: number; b: string };
    const damaged = { a: 1, b: 2 };
    expect(() => codec<{ d: Small } | { d: Large }>().decode({ d: damaged })).toThrow("d.b:");
    expect(() => codec<Small[] | Large[]>().decode([damaged])).toThrow("[0].b:");
    expect(() => codec<{ s: Set<Small> } | { s: Set<Large> }>().decode({ s: [damaged] })).toThrow("s[0].b:");
    expect(() => codec<{ s: Set<Small> } | { s: Set<Large> }>().encode({ s: new Set([damaged]) })).toThrow(
      "s[0].b:",
    );
    type Renamed = { /** @as w */ d: Small } | { /** @as w */ d: Large };
    expect(() => codec<Renamed>().decode({ w: damaged })).toThrow("w.b:");
    expect(() => codec<Renamed>().encode({ d: damaged })).toThrow("d.b:");
    expect(() => codec<{ x?: 1 } | { d: Small | Large }>().decode({ d: damaged })).toThrow("d.b:");
    expect(() => codec<Small | Large>({ absent: "null" }).encode(damaged)).toThrow("b:");
  });

  test("still drops keys where the larger member lacks a required one, or fails elsewhere too", () => {
    type Row = { id: number | string } | { id: number; a: number; b: number };
    expect(codec<Row>().decode({ id: 1, a: "x" })).toStrictEqual({ id: 1 });
    expect(codec<Row>().decode({ id: "1", a: "x", b: 1 })).toStrictEqual({ id: "1" });
    type Renamed = { /** @as w */ v: string } | { /** @as w */ v: number };
    expect(codec<Renamed>().decode({ w: 1 })).toStrictEqual({ v: 1 });
    expect(codec<{ a: 1 } | { a: 1; constructor: string }>().decode({ a: 1 })).toStrictEqual({ a: 1 });
  });

  test("blames the member that fits best", () => {
    type Message = { data: { type: 1 }; ch: { id: string } } | { data: { type: 4 }; ch: { id: string } };
    expect(() => codec<Message>().decode({ data: { type: 4 }, ch: {} })).toThrow(
      fault("ch.id: expected string, got undefined"),
    );
    type Deeper = { data: { meta: { type: 1 } }; id: string } | { data: { meta: { type: 4 } }; id: string };
    expect(() => codec<Deeper>().decode({ data: { meta: { type: 4 } } })).toThrow(/^id:/);
  });
});

describe("index signatures", () => {
  test("admit only the keys of their pattern", () => {
    const { encode, decode } = codec<{ id: number; [k: `x-${string}`]: string }>();
    const input = { id: 1, "x-a": "a", password: "secret", other: 5 };
    expect([encode(input), decode(input)]).toStrictEqual(Array(2).fill({ id: 1, "x-a": "a" }));
    expect(() => decode({ id: 1, "x-a": 1 })).toThrow('["x-a"]: expected string, got number');
  });

  test("work side by side", () => {
    type Mixed = { [k: `on${string}`]: boolean; [k: `${number}px`]: Date; [n: number]: bigint };
    expect(
      codec<Mixed>().decode({ onA: true, "1.5px": "1970-01-01", 7: "7", apx: 1, "07": 1 }),
    ).toStrictEqual({
      7: 7n,
      onA: true,
      "1.5px": new Date(0),
    });
    const { decode } = codec<{ [k: string]: string | number; [n: number]: number }>();
    expect(decode({ a: "a", 1: 1 })).toStrictEqual({ a: "a", 1: 1 });
    expect(() => decode({ 1: "a" })).toThrow("expected number, got string");
  });

  test("keep the fields of the narrower one", () => {
    const { encode, decode } = codec<{ [k: string]: { a: 1 }; [n: number]: { a: 1; b: 2 } }>();
    expect(encode({ 0: { a: 1, b: 2 }, x: { a: 1 } })).toStrictEqual({ 0: { a: 1, b: 2 }, x: { a: 1 } });
    expect(decode({ 0: { a: 1 } })).toStrictEqual({ 0: { a: 1 } });
    expect(refusalOf("codec<{ [k: `a${string}`]: { a: 1 }; [k: `${string}b`]: { b: 1 } }>();")).toMatch(
      /The type has two index signatures for objects that can admit the same key\. Give them patterns that differ\.$/,
    );
  });
});

describe("record, codec and equals agree on what a record is", () => {
  test("a class that holds only data", () => {
    class Point {
      x = 0;
      y = 0;
    }
    const made = () => record<Point>().make({ x: 1, y: 2 });
    expect([equals<Point>(made(), made()), equals<Point>(made(), new Point())]).toEqual([true, false]);
    expect(codec<{ at: Point }>().decode(codec<{ at: Point }>().encode({ at: new Point() }))).toStrictEqual({
      at: { x: 0, y: 0 },
    });
    expect(refusalOf("class Failure extends Error { code = 1 } codec<Failure>();")).toContain(
      "an instance of `Failure`",
    );
  });

  test("an object with a brand", () => {
    type ByZod = { id: number } & z.$brand<"User">;
    type ByTypeFest = Tagged<{ id: number }, "User">;
    type Own = { id: number; readonly [mark]: "User" };
    const given = { id: 1, other: 2 };
    expect([
      [record<ByZod>().make(given), codec<ByZod>().decode(given), equals<ByZod>(given, { id: 1 })],
      [
        record<ByTypeFest>().make(given),
        codec<ByTypeFest>().decode(given),
        equals<ByTypeFest>(given, { id: 1 }),
      ],
      [record<Own>().make(given), codec<Readonly<Own>>().decode(given), equals<Own>(given, { id: 1 })],
    ]).toStrictEqual(Array(3).fill([{ id: 1 }, { id: 1 }, true]));
  });

  test("but not one with data under a symbol", () => {
    expect(refusalOf("const tag = Symbol(); codec<{ id: 1; [tag]: 1 }>();")).toContain(
      "has the symbol key `[tag]`",
    );
  });
});
declare const mark: unique symbol;

describe("what has a JSON form", () => {
  test("an absent last element of a tuple that allows null", () => {
    const { encode } = codec<[number, (number | null)?, number?]>();
    expect([encode([1, undefined]), encode([1, undefined, undefined]), encode([1, null, undefined])]).toEqual(
      [[1], [1], [1, null, null]],
    );
    expect(() => encode([1, undefined, 2])).toThrow("[1]: undefined cannot be written here");
  });

  test("a field of type never", () => {
    const { encode, decode } = codec<{ a: string; n: never }>();
    expect([encode({ a: "x" }), decode({ a: "x" })]).toStrictEqual([{ a: "x" }, { a: "x", n: undefined }]);
    expect(() => decode({ a: "x", n: 1 })).toThrow("n: expected no value, got number");
  });

  test("a union that can be written but not read, if it is only written", () => {
    const { encode } = codec<{ at: Date | string; list: Set<1> | 1[] }>();
    expect(encode({ at: new Date(0), list: new Set([1]) })).toEqual({
      at: "1970-01-01T00:00:00.000Z",
      list: [1],
    });
    expect(refusalOf("codec<Set<1> | 1[]>().decode;")).toContain("can be an array or a Set");
    expect(refusalOf("codec<URL | string>().decode;")).toContain("can be a string or a URL");
  });

  test("sets, maps and URLs, in unions too", () => {
    const { encode, decode } =
      codec<(ReadonlySet<Date> | URL | Date | bigint | { m: Readonly<Map<string, 1>> })[]>();
    const value = [
      new Set([new Date(0)]),
      new URL("a:b"),
      new Date(1),
      2n,
      { m: new Map([["__proto__", 1]]) },
    ];
    expect(decode(encode(value))).toStrictEqual(value);
    expect(() => decode(["/relative"])).toThrow('[0]: expected absolute URL, got "/relative"');
    expect(() => encode([{ m: {} }])).toThrow("[0].m: expected Map, got object");
    const twice = [
      ["a", 1],
      ["a", 1],
    ];
    expect(() => decode([{ m: twice }])).toThrow("[0].m[1]: repeats the key of an earlier entry");
  });

  test("a bigint is also read from a safe integer", () => {
    const { decode } = codec<{ a: bigint; b: bigint | null; c: bigint | number; d: 5n }>();
    expect(decode({ a: -7, b: 1, c: 2, d: 5 })).toStrictEqual({ a: -7n, b: 1n, c: 2, d: 5n });
    for (const a of [1.5, 2 ** 53])
      expect(() => decode({ a })).toThrow(`a: expected decimal string, got ${a}`);
  });
});

test("the error has the path as data", () => {
  expect(() => codec<{ items: { "a b": 1 }[] }>().decode({ items: [{}] })).toThrow(
    expect.objectContaining({
      name: "TypeError",
      message: 'items[0]["a b"]: expected 1, got undefined',
      path: ["items", 0, "a b"],
    }),
  );
});

test("an iterator is no object, and an error of one's own class is", () => {
  expect(() => codec<{ a?: 1 }>().decode([1].values())).toThrow("expected object, got Array Iterator");
  class Failure extends Error {
    code = 1;
  }
  expect(codec<{ message: string; code: number }>().decode(new Failure("no"))).toStrictEqual({
    message: "no",
    code: 1,
  });
});

test("a symbol that only sounds like a brand holds data", () => {
  const type = "const brandColor = Symbol(); type A = { id: 1; [brandColor]: { r: number } };";
  expect(refusalOf(`${type} codec<A>();`)).toContain("has the symbol key `[brandColor]`");
  expect(refusalOf('const brand = Symbol(); codec<{ id: 1; [brand]: "A" }>();')).toBeUndefined();
});

test("a repeated undefined key of a map is a fault too", () => {
  expect(() =>
    codec<Map<string | undefined, 1>>().decode([
      [null, 1],
      [null, 1],
    ]),
  ).toThrow("[1]: repeats the key");
});

test("a module may have a globalThis of its own", () => {
  expect(refusalOf("const globalThis = 1; export const { decode } = codec<{ a?: 1 }>();")).toBeUndefined();
});
