// Which member of a union `codec` and `schema` take a value for, and what that costs.
import { codec, custom, schema } from "record.macro";
import { outcome } from "../support/schema-results";

describe("sets and maps keep what a member declares", () => {
  type Short = { id: number };
  type Long = { id: number; name: string };
  const long = { id: 1, name: "n" };

  test("in a set", () => {
    const { encode, decode } = codec<Set<Short> | Set<Long>>();
    expect([encode(new Set([long])), decode([long])]).toEqual([[long], new Set([long])]);
    expect(outcome(schema<Set<Short> | Set<Long>>(), new Set([long]))).toEqual(new Set([long]));
    expect(() => encode(new Set([{ id: 1, name: 2 }]))).toThrow("[0].name: expected string, got number");
  });

  test("in a map's keys and values", () => {
    type Either = Map<Short, Short> | Map<Long, Short> | Map<Long, Long> | null;
    const map = new Map([[long, long]]);
    expect([codec<Either>().encode(map), outcome(schema<Either>(), map)]).toEqual([[[long, long]], map]);
  });

  test("where an item is repeated", () => {
    expect(codec<Set<string> | Set<"a" | 1>>().decode(["a", "a", "b"])).toEqual(new Set("ab"));
  });

  test("whichever comes first", () => {
    const ids = schema<{ ids: Set<string> | Set<number> }>();
    for (const items of [[1], ["a"], []])
      expect(outcome(ids, { ids: new Set(items) })).toEqual({ ids: new Set(items) });
  });
});

test("an instance that `unknown` keeps whole is not cut down by another member", () => {
  class Point {
    get x() {
      return 1;
    }
    get y() {
      return 2;
    }
  }
  const point = new Point();
  expect(outcome(schema<{ at: { x: number } } | { at: unknown }>(), { at: point }).at).toBe(point);
  const withNote = schema<{ at: unknown } | { at: { x: number; y: number }; note: string }>();
  expect(outcome(withNote, { at: point, note: "n" })).toStrictEqual({ at: { x: 1, y: 2 }, note: "n" });
});

test("an `unknown` of any depth can be weighed", () => {
  const deep = Array.from({ length: 50_000 }).reduce((inner) => ({ inner }), 1);
  expect(outcome(schema<{ a: unknown } | { b: 1 }>(), { a: deep }).a).toBe(deep);
});

describe("the member that is blamed", () => {
  test("is the one whose keys the input has", () => {
    type Payment = { card: string; cvc: number } | { iban: string };
    expect(outcome(schema<Payment>(), { iban: 7 })).toEqual(["iban: expected string, got number"]);
    expect(outcome(schema<Payment>(), { cvc: "1" })).toEqual([
      "card: expected string, got undefined",
      "cvc: expected number, got string",
    ]);
    expect(outcome(schema<{ n: 1 } | { pay: Payment[] }>(), { pay: [{ iban: 7 }] })).toEqual([
      "pay.0.iban: expected string, got number",
    ]);
    expect(() => codec<Payment>().decode({ iban: 7 })).toThrow("iban: expected string, got number");
  });

  test("has each of its faults, where they are all `null`", () => {
    expect(outcome(schema<{ a: number[][] } | { a: string[][]; b: 1 }>(), { a: [null, null] })).toEqual([
      "a.0: expected array, got null",
      "a.1: expected array, got null",
    ]);
  });

  type Event =
    | { action: "off"; repo: { id: number; name: string } }
    | { action: "revoked"; why?: string }
    | { ref: string };
  const event = schema<Event>({ from: "json" });

  test("is none, if a tag that some members have names none", () => {
    for (const input of [
      { action: "nope" },
      { action: "nope", repo: { id: 1 } },
      { action: "nope", ref: "r" },
    ])
      expect(outcome(event, input)).toEqual(['action: expected "off" or "revoked", got "nope"']);
  });

  test("is the one that such a tag names", () => {
    expect(outcome(event, { action: "off" })).toEqual(["repo: expected object, got undefined"]);
    expect(outcome(event, { action: "revoked", repo: { id: 1, name: "n" }, why: 1 })).toEqual([
      "why: expected string, got number",
    ]);
    expect(outcome(event, { ref: 1 })).toEqual(["ref: expected string, got number"]);
  });

  type Circle = { kind: "circle"; r: number };
  type Label = { kind: "label"; text: string };
  const circle = custom<Circle>({ check: ({ r }) => r > 0 || "needs a radius" });

  test.each([
    ["a value", schema<Circle | Label>({ types: [circle] })],
    ["JSON", schema<Circle | Label>({ from: "json", types: [circle] })],
  ])("is the custom that the tag names, in %s", (_from, figure) => {
    const valid = [
      { kind: "circle", r: 1 },
      { kind: "label", text: "a" },
    ];
    expect(valid.map((input) => outcome(figure, input))).toEqual(valid);
    expect(outcome(figure, { kind: "circle", r: 0 })).toEqual([": needs a radius"]);
    expect(outcome(figure, { kind: "circle" })).toEqual(["r: expected number, got undefined"]);
  });

  test("is a custom with no tag, if only its check fails", () => {
    type Size = { r: number };
    const figure = schema<{ text: string } | Size>({
      types: [custom<Size>({ check: ({ r }) => r > 0 || "needs a radius" })],
    });
    expect([{ r: 0 }, { r: 1 }, { text: 1 }].map((input) => outcome(figure, input))).toEqual([
      [": needs a radius"],
      { r: 1 },
      ["text: expected string, got number"],
    ]);
  });

  test("is a brand, if every brand's check fails", () => {
    type Zip = string & { brand: "Zip" };
    type City = string & { brand: "City" };
    const place = schema<Zip | City>({
      types: [
        custom<Zip>({ check: (text) => /^\d+$/.test(text) || "is no place" }),
        custom<City>({ check: (text) => /^[A-Z]/.test(text) || "is no place" }),
      ],
    });
    expect(["1", "Oslo", "?"].map((input) => outcome(place, input))).toEqual([
      "1",
      "Oslo",
      [": is no place"],
    ]);
  });
});

describe("the reads of the input are linear", () => {
  type Open = { id: number; reply?: Open } | { id: number; reply?: unknown; hidden: boolean };
  type Both = { id: number; items: { id: number }[]; reply?: Both } | { items: unknown; reply?: unknown };
  interface Plain {
    id: number;
    reply?: Plain;
  }
  type Mixed =
    { id: number; reply?: Mixed } | { id: number; reply?: Plain; hidden?: boolean } | { reply?: unknown };
  type Listed =
    | { id: number; reply?: Listed; items: Listed[] }
    | { reply?: unknown; items: Set<Listed>; hidden: boolean };

  /** How often `convert` reads a thread of `depth` replies, each with `width` items. */
  function readsOf(convert, depth, width, last) {
    let reads = 0;
    const counted = (value) => new Proxy(value, { get: (target, key) => (reads++, target[key]) });
    const items = () => counted(Array.from({ length: width }, () => counted({ id: 1, items: [] })));
    let input = counted({ id: last, items: [] });
    for (let level = 0; level < depth; level++)
      input = counted({ id: 1, hidden: true, items: items(), reply: input });
    try {
      convert(input);
    } catch (error) {
      expect([last, error.name]).toEqual(["wrong", "TypeError"]);
    }
    return reads;
  }

  test.each([
    ["decode, beside unknown", codec<Open>().decode],
    ["encode, beside unknown", codec<Open>().encode],
    ["validate of JSON, beside unknown", schema<Open>({ from: "json" }).validate],
    ["validate of values, beside unknown", schema<Open>().validate],
    ["decode, beside another recursive type", codec<Mixed>().decode],
    ["validate, beside another recursive type", schema<Mixed>({ from: "json" }).validate],
    ["validate of values, where both members fit", schema<Both>().validate],
    ["validate, through lists", schema<Listed>().validate],
  ])("in %s", (_title, convert) => {
    for (const last of [1, "wrong"]) {
      const base = readsOf(convert, 100, 4, last);
      expect(base).toBeGreaterThan(200);
      expect(readsOf(convert, 1000, 4, last)).toBeLessThan(base * 11);
      expect(readsOf(convert, 100, 40, last)).toBeLessThan(base * 11);
    }
  });

  test("and all of the thread is kept", () => {
    const thread = Array.from({ length: 1000 }).reduce((reply, _, id) => ({ id, reply, hidden: true }), {
      id: 0,
    });
    expect(JSON.stringify(codec<Open>().decode(thread))).toBe(JSON.stringify(thread));
  });
});
