const runtime = require("record.macro/runtime");

const { addUnlisted, anyKey, asPatch, entriesOf, fieldsOf, fixedRecord, hasUnlisted, make, merge } = runtime;
const { sparseRecord, unionRecord, update, valuesOf, withFieldsListed } = runtime;

const NAMES = ["a", "b", "toString"];
const TYPE = sparseRecord(NAMES.join(" "));

describe("reading by name", () => {
  test.each([
    ["a literal", { a: 1 }, false],
    ["an object with no prototype", Object.assign(Object.create(null), { a: 1 }), false],
    ["a missing value", undefined, false],
    ["an heir", Object.assign(Object.create({}), { a: 1 }), true],
    ["a non-enumerable property", Object.defineProperty({ a: 1 }, "b", {}), true],
  ])("hasUnlisted of %s", (_title, source, expected) => expect(hasUnlisted(source, 1)).toBe(expected));

  test("fills only what is missing, and takes no member of Object from a prototype", () => {
    const source = Object.create({ a: 1, b: 2, toString: 3 });
    expect(addUnlisted({ a: null, b: undefined }, source, NAMES)).toStrictEqual({ a: null, b: 2 });
  });

  test("gives plain input back", () => {
    const plain = { a: 1 };
    expect(asPatch(TYPE, plain)).toBe(plain);
    expect(withFieldsListed(TYPE, plain)).toBe(plain);
  });

  test("a patch keeps its other keys only for an open type", () => {
    const patch = Object.assign(Object.create({ a: 1, inherited: 1 }), { other: 1, b: undefined });
    expect(asPatch(TYPE, patch)).toStrictEqual({ b: undefined, a: 1 });
    expect(asPatch(sparseRecord("a b", "", anyKey), patch)).toStrictEqual({ other: 1, b: undefined, a: 1 });
  });
});

test("a patch is stored under the record's own keys alone", () => {
  const type = fixedRecord("a b", ({ a, b }) => ({ a, b }));
  const patch = Object.assign(JSON.parse('{ "__proto__": { "x": 1 }, "a": null }'), { b: undefined });
  expect(update(type, { a: 1, b: 2 }, patch)).toStrictEqual({ a: null, b: undefined });
  expect(merge(type, { a: 1, b: 2 }, patch)).toStrictEqual({ a: null, b: 2 });
});

test("`make` needs an object only if a field is required", () => {
  expect(make(sparseRecord("a b", "a?"))).toStrictEqual({ a: undefined });
  expect(() => make(sparseRecord("a b", "a"))).toThrow(TypeError);
});

test("a union follows its tags as a patch changes them", () => {
  const type = unionRecord("T", "kind", [
    ["a", "b", sparseRecord("kind x", "kind")],
    ["c", sparseRecord("kind y", "kind")],
  ]);
  expect(update(type, { kind: "b", x: 1 }, { kind: "c", y: 2 })).toStrictEqual({ kind: "c", y: 2 });
  expect(merge(type, { kind: "b", x: 1 }, { kind: undefined, y: 2 })).toStrictEqual({ kind: "b", x: 1 });
  expect(() => make(type, { kind: "d" })).toThrow('No member of T has the kind "d"');
});

describe("reflection", () => {
  test("lists leave out optional fields that are undefined", () => {
    expect(valuesOf(sparseRecord("a b? c? d?"), { c: 0 })).toStrictEqual([undefined, 0]);
  });

  test("other entries are own, admitted and defined", () => {
    const record = Object.assign(Object.create({ x0: 1 }), { x1: undefined, x2: 2, y: 3 });
    const type = sparseRecord("", "", (key) => key.startsWith("x"));
    expect(entriesOf(type, record)).toEqual([["x2", 2]]);
  });

  test("fields have the facts of their description", () => {
    const choices = [1, 2];
    const fields = fieldsOf(() =>
      sparseRecord({
        a: { facts: "readonly number", choices },
        b: { facts: "nullable number?", choices, doc: "Like a" },
        toString: "bigint?",
      }),
    );
    expect(fields.map(({ get: _get, set: _set, ...facts }) => JSON.stringify(facts))).toEqual([
      '{"name":"a","kind":"number","optional":false,"nullable":false,"readonly":true,"choices":[1,2]}',
      '{"name":"b","kind":"number","optional":true,"nullable":true,"readonly":false,"choices":[1,2],"doc":"Like a"}',
      '{"name":"toString","kind":"bigint","optional":true,"nullable":false,"readonly":false}',
    ]);
    expect(fields[1].choices).not.toBe(fields[0].choices);
    expect(fields.map(({ get }) => get({ a: 1 }))).toEqual([1, undefined, undefined]);
    expect(fields[1].set({ a: 1 }, 2)).toEqual({ a: 1, b: 2 });
  });
});
