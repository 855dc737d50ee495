import { createContext, createElement, type ReactNode } from "react";
import { equals } from "record.macro";

/** Checks `same` both ways round, on values that are made afresh each time. */
function compares(same, ...makers) {
  const verdicts = makers.map((make) => makers.map((other) => same(make(), other())));
  expect(verdicts).toEqual(makers.map((_, row) => makers.map((_other, column) => row === column)));
}

const BUILT_INS = [
  () => new Set([1, NaN]),
  () => new Set([1, 2]),
  () => new Set([{ a: 1 }]),
  () => new Map([["a", [1]]]),
  () => new Map([["a", [2]]]),
  () => new Map([[{ a: 1 }, 1]]),
  () => new Uint8Array([1, 2]),
  () => new Uint8Array([1, 3]),
  () => new Int8Array([1, 2]),
  () => new Float64Array([NaN]),
  () => new Uint8Array([1, 2]).buffer,
  () => new Uint8Array([1, 3]).buffer,
  () => new DataView(new Uint8Array([0, 1, 2]).buffer, 1),
  () => new URL("https://example.com/a"),
  () => new URL("https://example.com/b"),
  () => new URLSearchParams("a=1"),
  () => new URLSearchParams("a=2"),
  () => new Headers({ a: "1" }),
  () => /a/,
  () => /a/i,
  () => new Date(0),
  () => ({}),
  () => [],
  () => null,
];

test("unknown follows collections and built-ins", () => compares(equals<unknown>(), ...BUILT_INS));

test("collections and built-ins are compared by content", () => {
  compares(
    equals<Set<number>>(),
    () => new Set([1]),
    () => new Set([2]),
    () => new Set([1, 2]),
  );
  compares(
    equals<Uint8Array>(),
    () => new Uint8Array(1),
    () => new Uint8Array(2),
  );
  compares(
    equals<Buffer>(),
    () => Buffer.from("a"),
    () => Buffer.from("b"),
  );
  compares(
    equals<{ at?: URL }>(),
    () => ({ at: new URL("a:b") }),
    () => ({ at: new URL("a:c") }),
    () => ({}),
  );
  compares(
    equals<Readonly<Map<string, 1>>>(),
    () => new Map(),
    () => new Map([["a", 1]]),
  );
  compares(
    equals<Map<string, 1 | undefined>>(),
    () => new Map([["a", undefined]]),
    () => new Map([["b", undefined]]),
  );
  compares(
    equals<RegExp | string | Set<1> | Map<1, 1> | 1[] | { a?: 1 }>(),
    () => /a/,
    () => /b/,
    () => "a",
    () => new Set(),
    () => new Map(),
    () => [],
    () => ({}),
  );
});

test("order does not count in a set or a map, but how often an item is there does", () => {
  const same = equals<ReadonlySet<{ id: number }>>();
  const setOf = (...ids) => new Set(ids.map((id) => ({ id, other: Math.random() })));
  expect([same(setOf(1, 2), setOf(2, 1)), same(setOf(1, 1, 2), setOf(1, 2, 2))]).toEqual([true, false]);
  const entries = () => [
    [[1], "a"],
    [[2], "b"],
  ];
  expect(equals<Map<number[], string>>(new Map(entries()), new Map(entries().toReversed()))).toBe(true);
});

test("an iterable is compared by what it gives, unless a look would use it up", () => {
  const same = equals<Iterable<string>>();
  const letters = (text) => ({ [Symbol.iterator]: () => text[Symbol.iterator]() });
  expect([same(["a", "b"], new Set("ab")), same(letters("ab"), "ab"), same(["a"], letters("ab"))]).toEqual([
    true,
    true,
    false,
  ]);
  const [left, right] = [["a"].values(), ["a"].values()];
  expect([same(left, right), [...left], [...right]]).toEqual([false, ["a"], ["a"]]);
});

test("React's children are compared as they were written", () => {
  const [Light, Dark] = [createContext(0), createContext(0)];
  compares(
    equals<{ children: ReactNode }>(),
    ...[
      () => ["a", 1],
      () => ["a", 2],
      () => "a",
      () => createElement("b", { id: "x" }, "a", createElement("i")),
      () => createElement("b", { id: "y" }, "a", createElement("i")),
      () => createElement("b", { key: 1 }),
      () => createElement("b", { key: 2 }),
      () => createElement(Light.Provider, { value: 1 }),
      () => createElement(Dark.Provider, { value: 1 }),
      () => new Set(["b"]),
    ].map((make) => () => ({ children: make() })),
  );
  expect(equals<ReactNode>(Promise.resolve("a"), Promise.resolve("a"))).toBe(false);
});

test("every type has a sound answer", () => {
  const key = Symbol();
  compares(
    equals<{ a: 1; [key]: number[] }>(),
    () => ({ a: 1, [key]: [1] }),
    () => ({ a: 1, [key]: [2] }),
  );
  compares(
    equals<{ [key]: 1 | 2 } | { b?: 1 }>(),
    () => ({ [key]: 1 }),
    () => ({ [key]: 2 }),
  );
  compares(
    equals<Record<PropertyKey, unknown>>(),
    () => ({ a: 1 }),
    () => ({ [key]: 1 }),
    () => ({}),
  );
  compares(equals<{ __proto__: number }>(), ...["1", "2"].map((n) => () => JSON.parse(`{"__proto__":${n}}`)));
  compares(
    equals<{ id: 1; [k: `x${string}`]: 1 }>(),
    () => ({ id: 1, y: Math.random() }),
    () => ({ id: 1, x: 1 }),
  );

  type Nest<T> = { value: T; list?: Nest<T[]>; box?: Nest<{ inner: T }> };
  const nest = (leaf) => () => ({ value: 1, list: { value: [1], box: { value: { inner: [leaf] } } } });
  compares(equals<Nest<number>>(), nest(1), nest(2));
  const generic = <T>() => equals<{ items: T[] }>();
  compares(
    generic(),
    () => ({ items: [{ a: 1 }] }),
    () => ({ items: [{ a: 2 }] }),
  );

  const page = (total) => Object.assign([1], { total });
  expect(equals<1[] | (number[] & { total: number })>(page(1), page(2))).toBe(false);
});

test("like types share code only where they are compared alike", () => {
  interface Point {
    x: number;
  }
  const same = equals<{ a: { at: Point | null }; b: { at: Point | string } }>();
  compares(same, ...["x", "y"].map((at) => () => ({ a: { at: null }, b: { at } })));
});

test("instances that may hide their state are compared by identity", () => {
  interface Counter {
    read(): number;
  }
  class Private {
    #count = Math.random();
    read() {
      return this.#count;
    }
  }
  class Labelled extends Map {
    label = Math.random();
  }
  expect(equals<Readonly<Private>>(new Private(), new Private())).toBe(false);
  expect(equals<{ read: () => number }>(new Private(), new Private())).toBe(false);
  expect(equals<unknown>(new Labelled(), new Labelled())).toBe(false);
  const read = () => 1;
  expect([equals<Counter>(new Private(), new Private()), equals<Counter>({ read }, { read })]).toEqual([
    false,
    true,
  ]);
});

test("values that are followed at run time are followed whole", () => {
  const key = Symbol();
  const withField = (extra) => () => Object.assign(["a"], { extra });
  compares(
    equals<unknown>(),
    () => ({ a: { [key]: 1 } }),
    () => ({ a: { [key]: 2 } }),
    withField(1),
    withField(2),
    () => ["a"],
    () => ({ $$typeof: Symbol.for("own"), props: {}, n: 1 }),
    () => ({ $$typeof: Symbol.for("own"), props: {}, n: 2 }),
  );
  expect(equals<(string[] & { extra: number }) | Iterable<string>>(withField(1)(), withField(2)())).toBe(
    false,
  );
  const iterate = () => [1].values();
  compares(
    equals<Iterable<number> | { name: string }>(),
    ...["a", "b"].map((name) => () => ({ name, [Symbol.iterator]: iterate })),
  );
});
