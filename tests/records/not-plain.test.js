// A layout decides which keys exist, never which values survive. layouts.property.test.js generates types.
const mobx = require("mobx");
const { evaluate } = require("../support/compile");
const { IMPORT } = require("../support/keys");

const padding = (count, mark) =>
  Array.from({ length: count }, (_, index) => `pad${index}${mark}: 1;`).join(" ");
const typeWith = (more) => `{ kind: "row"; id: string; a?: string; c?: string; valueOf?: 1; ${more} }`;

/** Each is emitted in another way. */
const TYPES = {
  fixed: typeWith(""),
  "very wide and fixed": typeWith(padding(70, "")),
  sparse: typeWith(padding(8, "?")),
  "wide and sparse": typeWith(padding(20, "?")),
  "sparse, with many kept fields": typeWith(padding(20, "") + padding(11, "x?")),
  open: typeWith("[name: `--${string}`]: string"),
  "open and sparse": typeWith(`${padding(20, "?")} [name: string]: unknown`),
  "a fixed member of a union": `${typeWith("")} | { kind: "other" }`,
  "a sparse member of a union": `${typeWith(padding(8, "?"))} | { kind: "other" }`,
};

const descriptors = (data, describe) =>
  Object.fromEntries(Object.entries(data).map(([name, value]) => [name, describe(value)]));

/** Ways to hold `data` where a spread does not find it. */
const INHERITED = {
  "getters of a class"(data) {
    class Row {}
    Object.defineProperties(
      Row.prototype,
      descriptors(data, (value) => ({ get: () => value })),
    );
    return new Row();
  },
  "defaults on a prototype": (data) => Object.create(data),
  "defaults that have no prototype": (data) => Object.create(Object.assign(Object.create(null), data)),
  "a proxy of an instance": (data) => new Proxy(new (class {})(), { get: (_target, name) => data[name] }),
};
const HIDDEN = {
  "non-enumerable properties": (data) =>
    Object.defineProperties(
      {},
      descriptors(data, (value) => ({ value })),
    ),
  "computed values of MobX": (data) =>
    mobx.observable(
      Object.defineProperties(
        {},
        descriptors(data, (value) => ({ get: () => value, enumerable: true })),
      ),
    ),
};

const defined = (record) =>
  Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined));
const ROW = { kind: "row", id: "1", a: "A" };

const BUILDS = Object.keys(TYPES).flatMap((title) => ["speed", "size"].map((optimize) => [title, optimize]));

describe.each(BUILDS)("a type that is %s, for %s", (title, optimize) => {
  let R;
  beforeAll(
    () =>
      void ({ R } = evaluate(`${IMPORT}export const R = record<${TYPES[title]}>();`, {
        options: { optimize },
      })),
  );

  test.each(Object.entries({ ...INHERITED, ...HIDDEN }))("reads a record with %s", (_title, hold) => {
    const row = hold(ROW);
    expect(defined(R.make(row))).toEqual(ROW);
    for (const change of [R.update, R.merge])
      expect(defined(change(row, { c: "C" }))).toEqual({ ...ROW, c: "C" });
    expect(defined(R.update(row, { a: undefined }))).toEqual({ kind: "row", id: "1" });
    expect(defined(R.merge(row, { a: undefined }))).toEqual(ROW);
    expect(defined(Object.fromEntries(R.entries(row)))).toEqual(ROW);
    expect(R.values(row).filter(Boolean)).toEqual(["row", "1", "A"]);
    expect(R.fields[0].get(row)).toBe("row");
  });

  test.each(Object.entries(INHERITED))("applies a patch with %s, and keeps what it lacks", (_title, hold) => {
    for (const change of [R.update, R.merge])
      expect(defined(change(ROW, hold({ id: "2", a: undefined, c: "C" })))).toEqual({
        ...ROW,
        id: "2",
        c: "C",
      });
  });

  test("lets an own key of an instance clear a field, in `update` alone", () => {
    const patch = Object.assign(Object.create({ a: "default" }), { a: undefined });
    expect([R.update(ROW, patch).a, R.merge(ROW, patch).a]).toEqual([undefined, "A"]);
  });

  test("takes a missing patch for an empty one", () => {
    for (const patch of [undefined, null, false, ""]) expect(defined(R.update(ROW, patch))).toEqual(ROW);
  });

  test("runs a getter that gives a value once", () => {
    const get = jest.fn(() => "A");
    const row = Object.assign(Object.create(Object.defineProperty({}, "a", { get })), {
      kind: "row",
      id: "1",
    });
    R.make(row);
    R.merge(ROW, row);
    expect(get).toHaveBeenCalledTimes(2);
  });
});

test("own keys keep the order given, and those that were read by name follow in field order", () => {
  const { R } = evaluate(
    `${IMPORT}export const R = record<Partial<Record<"a" | "b" | "c" | "d" | "e", 1>>>({ layout: "sparse" });`,
  );
  const row = Object.assign(Object.create({ c: 1, a: 1 }), { d: 1, b: 1 });
  expect(Object.keys(R.make(row))).toEqual(["d", "b", "a", "c"]);
  expect(Object.keys(R.update(row, { e: 1, a: 1 }))).toEqual(["d", "b", "a", "c", "e"]);
  expect(Object.keys(R.merge({ e: 1 }, row))).toEqual(["e", "d", "b", "a", "c"]);
});

test("a patch that inherits its tag changes the member", () => {
  const { R } = evaluate(`${IMPORT}export const R = record<{ kind: "a"; x: 1 } | { kind: "b"; y: 2 }>();`);
  expect(R.update({ kind: "a", x: 1 }, Object.create({ kind: "b", y: 2 }))).toStrictEqual({
    kind: "b",
    y: 2,
  });
});

test("an open type takes the other keys of an instance, and `__proto__` stays data", () => {
  const { R } = evaluate(`${IMPORT}export const R = record<{ id: 1; [name: string]: unknown }>();`);
  const patch = Object.setPrototypeOf(JSON.parse('{ "more": 2, "__proto__": { "x": 3 } }'), { id: 1 });
  expect(JSON.stringify(R.merge({}, patch))).toBe('{"id":1,"more":2,"__proto__":{"x":3}}');
});
