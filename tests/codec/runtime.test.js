const vm = require("node:vm");
const runtime = require("record.macro/runtime");

const { anyJson, bestOf, expected, expectedLike, kindOf, listWords, messageAt, number, onceIfLarge } =
  runtime;
const { readDate, list, object, string, validate, wholeOrNothing } = runtime;

/** What `read` gives for `input` under the key `k`, or its faults as `code path: message`. */
function tell(read, input) {
  const faults = [];
  const top = runtime.startRun((fault) => faults.push(fault), {});
  const value = read(input, top, "k");
  return faults.length > 0
    ? faults.map(({ code, path, message }) => `${code} ${path.join(".")}: ${message}`)
    : value;
}

test("kindOf tells a built-in from a class of the user's, in any realm", () => {
  class Tagged {
    [Symbol.toStringTag] = "Tagged";
    id = 1;
  }
  const values = [
    null,
    [],
    vm.runInNewContext("new Set()"),
    vm.runInNewContext("({})"),
    new Tagged(),
    new Error("e"),
    1n,
  ];
  expect(values.map(kindOf)).toEqual(["null", "array", "Set", "object", "object", "Error", "bigint"]);
});

test("a fault has a code, and shows no more of a value than it has to", () => {
  const as =
    (report, what) =>
    (value, ...at) =>
      report(what, value, ...at);
  expect(
    [undefined, "secret", NaN, new Map()].flatMap((value) => tell(as(expected, "object"), value)),
  ).toEqual([
    "required k: expected object, got undefined",
    "type k: expected object, got string",
    "type k: expected object, got NaN",
    "type k: expected object, got Map",
  ]);
  expect(tell(as(expectedLike, "id"), "x".repeat(99))).toEqual([
    `type k: expected id, got "${"x".repeat(60)}"`,
  ]);
});

test("a path and a list are worded for a reader", () => {
  expect(messageAt({ path: ["a", 0, "b c", "d"], message: "m" })).toBe('a[0]["b c"].d: m');
  expect([0, 1, 3, 13].map((count) => listWords("abcdefghijklm".slice(0, count).split("")))).toEqual([
    "no value",
    "a",
    "a, b or c",
    "one of a, b, c, d, e, f, g, h, i, j and 3 more",
  ]);
});

test.each([
  ["0099-02-28", new Date("0099-02-28T00:00:00Z")],
  ["2024-02-29 23:59:59,9999-00:30", new Date("2024-03-01T00:29:59.999Z")],
  ["+275760-09-13T00:00:00.001Z", ['type k: impossible date "+275760-09-13T00:00:00.001Z"']],
  ["2023-02-29", ['type k: impossible date "2023-02-29"']],
  ["2024-01-01T24:00Z", ['type k: impossible date "2024-01-01T24:00Z"']],
  ["2024-01-01T10:00", ['ambiguous k: ambiguous date "2024-01-01T10:00": it has a time but no Z or offset']],
])("readDate(%s)", (text, result) => expect(tell(readDate, text)).toEqual(result));

test("anyJson copies JSON, and refuses the rest", () => {
  const input = JSON.parse('{ "__proto__": [1, { "a": null }] }');
  expect(JSON.stringify(tell(anyJson, input))).toBe(JSON.stringify(input));
  expect(tell(anyJson, { a: [new Date(0)] })).toEqual(["type k.a.0: expected plain JSON data, got object"]);
});

test("wholeOrNothing withholds a value with a fault inside", () => {
  const faults = [];
  const top = runtime.startRun((fault) => faults.push(fault.path), {});
  expect(wholeOrNothing(list(string))(["a", 1], top, "k")).toBeUndefined();
  expect(faults).toEqual([["k", 1]]);
});

test("bestOf tries each member on an object once, and reports only the one that it blames", () => {
  const member = (name, read) => jest.fn(object({ [name]: read }));
  const members = [member("a", string), member("b", number)];
  const input = { b: "x" };
  const twice = (_input, ...at) => [bestOf(members)(input, ...at), bestOf(members)(input, ...at)];
  expect(tell(twice, input)).toEqual(Array(2).fill("type k.b: expected number, got string"));
  expect(members.map(({ mock }) => mock.calls.length)).toEqual([1, 1]);
});

test("onceIfLarge remembers only in large input", () => {
  const read = jest.fn(() => ({}));
  const [parent, input] = [{ run: {} }, Array(99)];
  for (let count = 0; count < 1000; count++) onceIfLarge(read, input, parent);
  expect(read).toHaveBeenCalledTimes(100);
});

test("collecting ends at a hundred faults, and makes one of whatever else is thrown", () => {
  const trap = {
    get a() {
      throw new Error("trap");
    },
  };
  expect(validate(list(string), Array(1000).fill(1)).issues).toHaveLength(100);
  expect([validate(object({ a: string }), trap), validate(number, 1)]).toStrictEqual([
    { issues: [{ path: [], message: "trap" }] },
    { value: 1 },
  ]);
});
