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
