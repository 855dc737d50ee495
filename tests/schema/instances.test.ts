// Instances, as input and as results.
import { codec, custom, schema } from "record.macro";
import { outcome, read } from "../support/schema-results";

/** @sparse */
interface Wide {
  id: string;
  a?: string;
  /** @as b_wire */
  b?: number;
  c?: Wide;
}

class Row {
  c = undefined;
  get id() {
    return "1";
  }
  get a() {
    return "A";
  }
}

test.each([
  ["getters", new Row()],
  ["defaults on a prototype", Object.assign(Object.create({ a: "A" }), { id: "1" })],
  ["a property that is not enumerable", Object.defineProperty({ id: "1" }, "a", { value: "A" })],
])("a sparse layout reads %s", (_title, input) => {
  const { encode, decode } = codec<Wide>();
  for (const result of [encode(input), decode(input), schema<Wide>().validate(input).value])
    expect(result).toStrictEqual({ id: "1", a: "A" });
  expect(encode({ id: "0", c: input })).toStrictEqual({ id: "0", c: { id: "1", a: "A" } });
});

test("what is read by name comes after the own keys, is renamed, and is checked", () => {
  const { encode } = codec<Wide>();
  const given = (inherited) => Object.assign(Object.create(inherited), { id: "1", b: 2 });
  expect(Object.entries(encode(given({ a: "A", b: 0 })))).toEqual([
    ["id", "1"],
    ["b_wire", 2],
    ["a", "A"],
  ]);
  expect(() => encode(given({ a: 1 }))).toThrow("a: expected string, got number");
});

test("a dictionary refuses data that it has no name to find, and takes an instance that owns its data", () => {
  const counts = schema<Record<string, number>>();
  for (const input of [new Row(), Object.create({ a: 1 })])
    expect(outcome(counts, input)).toEqual([": expected plain object, got one that inherits its data"]);
  class Counts {
    a = 1;
    total() {
      return this.a;
    }
  }
  expect(outcome(counts, new Counts())).toStrictEqual({ a: 1 });
});

test("a custom's decode that gives no value is an issue", () => {
  type Cents = number & { brand: "Cents" };
  type Color = string & { brand: "Color" };
  type Row = { at: Date; price: Cents; color: Color };
  const at = custom<Date>({ decode: (text) => new Date(`${String(text)}Z`) });
  const price = custom<Cents>({ decode: (text) => Number(text) * 100 });
  const color = custom<Color>({ decode: (name) => ({ red: "#f00" })[name] });
  const wrong = { at: "soon", price: "free", color: "mauve" };
  const issues = [
    'at: expected Date, got "soon"',
    'price: expected Cents, got "free"',
    'color: expected Color, got "mauve"',
  ];
  expect(outcome(schema<Row>({ from: "json", types: [at, price, color] }), wrong)).toEqual(issues);
  const form = schema<Row>({ from: "form", types: [at, price, color] });
  expect(read(form, wrong)).toEqual(issues);
  expect(read(form, { at: "2024-01-01T10:00", price: "2", color: "red" })).toEqual({
    at: new Date("2024-01-01T10:00Z"),
    price: 200,
    color: "#f00",
  });
});

test("a schema of values takes built-ins as they are", () => {
  const built = schema<{
    match: RegExp;
    data: Uint8Array;
    either: ArrayBuffer | Float64Array | string;
    view?: ArrayBufferView;
    file?: Buffer;
  }>();
  const input = {
    match: /a/,
    data: Buffer.from("a"),
    either: new Float64Array(1),
    view: new DataView(new ArrayBuffer(1)),
    file: Buffer.from("b"),
  };
  const value = outcome(built, input);
  for (const name of Object.keys(input)) expect(value[name]).toBe(input[name]);
  expect(
    outcome(built, { match: "a", data: new Int8Array(1), either: 1, view: [], file: new Uint8Array(1) }),
  ).toEqual([
    "match: expected RegExp, got string",
    "data: expected Uint8Array, got object",
    expect.stringMatching(/^either: expected (?=.*ArrayBuffer)(?=.*Float64Array).*, got number$/),
    "view: expected ArrayBufferView, got array",
    "file: expected Buffer, got object",
  ]);
});
