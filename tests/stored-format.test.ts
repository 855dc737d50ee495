// Users keep what `encode` wrote. The text here stands for their data: add to it, but never change it.
import { codec } from "record.macro";

enum Level {
  Low = 1,
}

interface Stored {
  text: string;
  count: number;
  flag: boolean;
  level: Level;
  big: bigint;
  at: Date;
  /** @as wire_name */
  renamed: string;
  nothing: null;
  absent?: string;
  holes: (number | undefined)[];
  pair: [string, Date?];
  byName: Record<string, bigint>;
  shapes: ({ kind: "dot" } | { kind: "line"; length: number })[];
  open: unknown;
}

const VALUE = {
  text: "é",
  count: 1.5,
  flag: false,
  level: Level.Low,
  big: -12345678901234567890n,
  at: new Date(1700000000123),
  renamed: "r",
  nothing: null,
  absent: undefined,
  holes: [1, undefined],
  pair: ["p"],
  byName: { a: 1n },
  shapes: [{ kind: "dot" }, { kind: "line", length: 2 }],
  open: { any: [null] },
};

const BEFORE =
  '{"text":"é","count":1.5,"flag":false,"level":1,"big":"-12345678901234567890",' +
  '"at":"2023-11-14T22:13:20.123Z","wire_name":"r","nothing":null,';
const AFTER =
  '"holes":[1,null],"pair":["p"],"byName":{"a":"1"},' +
  '"shapes":[{"kind":"dot"},{"kind":"line","length":2}],"open":{"any":[null]}}';

test.each([
  ["omit", codec<Stored>(), BEFORE + AFTER],
  ["null", codec<Stored>({ absent: "null" }), `${BEFORE}"absent":null,${AFTER}`],
])(
  "the stored format with absent: %s is read whole, and still written",
  (_absent, { encode, decode }, text) => {
    expect(decode(JSON.parse(text))).toStrictEqual(VALUE);
    expect(JSON.stringify(encode(VALUE))).toBe(text);
  },
);

test("sets, maps and URLs are read whole, and still written", () => {
  const { encode, decode } = codec<{ tags: Set<string>; byId: Map<bigint, Date>; link: URL }>();
  const text =
    '{"tags":["b","a"],"byId":[["2","1970-01-01T00:00:00.000Z"],["1","1970-01-01T00:00:00.001Z"]],' +
    '"link":"https://example.com/a%20b?c=d#e"}';
  const value = decode(JSON.parse(text));
  expect([value.tags, [...value.tags]]).toStrictEqual([new Set(["a", "b"]), ["b", "a"]]);
  expect(value.byId).toBeInstanceOf(Map);
  expect([...value.byId]).toStrictEqual([
    [2n, new Date(0)],
    [1n, new Date(1)],
  ]);
  expect(value.link).toStrictEqual(new URL("https://example.com/a b?c=d#e"));
  expect(JSON.stringify(encode(value))).toBe(text);
});

test("a stored number is not taken for another member's bigint", () => {
  const { decode } = codec<({ v: bigint } | { v: number } | { k: 1n } | { k: 1 })[]>();
  const text = '[{"v":5},{"v":"5"},{"k":1},{"k":"1"}]';
  expect(decode(JSON.parse(text))).toStrictEqual([{ v: 5 }, { v: 5n }, { k: 1 }, { k: 1n }]);
});

test("a null that was stored for an absent field is not held against another member", () => {
  type Either = { x?: 1 } | { a?: 1 } | { a: number };
  expect(codec<Either>().decode({ a: null })).toStrictEqual({ x: undefined });
  expect(codec<Either>({ layout: "sparse" }).decode({ a: null })).toStrictEqual({});
});

test("stored keys that break a dictionary's pattern are kept", () => {
  expect(codec<Record<`id-${number}`, 1>>().decode({ other: 1 })).toStrictEqual({ other: 1 });
  expect(codec<Record<number, 1>>().decode({ other: 1 })).toStrictEqual({ other: 1 });
});
