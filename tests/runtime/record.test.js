const runtime = require("record.macro/runtime");

const { addUnlisted, asPatch, definedOf, describeFields, hasUnlisted, listEntries, listValues } = runtime;
const { otherEntries, storePatch, withFieldsListed } = runtime;

const names = () => ["a", "b", "toString"];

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
    expect(addUnlisted({ a: null, b: undefined }, source, names())).toStrictEqual({ a: null, b: 2 });
  });

  test("gives plain input back, and does not ask for the names", () => {
    const [plain, unused] = [{ a: 1 }, jest.fn()];
    expect(asPatch(plain, unused)).toBe(plain);
    expect(withFieldsListed(plain, unused)).toBe(plain);
    expect(unused).not.toHaveBeenCalled();
  });

  test("a patch keeps its other keys only for an open type", () => {
    const patch = Object.assign(Object.create({ a: 1, inherited: 1 }), { other: 1, b: undefined });
    expect(asPatch(patch, names)).toStrictEqual({ b: undefined, a: 1 });
    expect(asPatch(patch, names, true)).toStrictEqual({ other: 1, b: undefined, a: 1 });
  });
});

test("a patch is stored under the record's own keys alone", () => {
  const patch = Object.assign(JSON.parse('{ "__proto__": { "x": 1 }, "a": null }'), { b: undefined });
  expect(storePatch({ a: 1, b: 2 }, patch, false)).toStrictEqual({ a: null, b: undefined });
  expect(storePatch({ a: 1, b: 2 }, patch, true)).toStrictEqual({ a: null, b: 2 });
  expect(Object.keys(definedOf(patch))).toEqual(["__proto__", "a"]);
});

describe("reflection", () => {
  test("lists leave out optional fields that are undefined, and the last mark repeats", () => {
    const values = [undefined, undefined, 0, undefined];
    expect(listValues(values, "-?")).toStrictEqual([undefined, 0]);
    expect(listEntries(["a", "b", "c", "d"], values, "?-").map(([name]) => name)).toEqual(["b", "c", "d"]);
  });

  test("other entries are own, admitted and defined", () => {
    const record = Object.assign(Object.create({ x0: 1 }), { x1: undefined, x2: 2, y: 3 });
    expect(otherEntries(record, (key) => key.startsWith("x"))).toEqual([["x2", 2]]);
  });

  test("fields are unpacked from their letters", () => {
    const update = (record, patch) => ({ ...record, ...patch });
    const extras = { 0: { choices: [1, 2] }, 1: { choices: 0, doc: "Like a" } };
    const fields = describeFields(names, "nRn?Ni?", update, extras);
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
