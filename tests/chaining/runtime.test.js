const vm = require("node:vm");
const runtime = require("record.macro/runtime");

const { canRemove, copyMap, copyWith, copyWithItem, copyWithout, canHold, indexAt, readKey } = runtime;

/** Classes are made from text, since the test's own compiler would rewrite them. */
// oxlint-disable-next-line typescript/no-implied-eval -- the source of a class is what is tested
const instanceOf = (code) => new Function(`const cache = new WeakMap(); return new (${code})();`)();
const cannotCopy = (cause) => new TypeError(`Cannot copy this A: ${cause}. Set a new one in its place.`);

describe("steps", () => {
  test.each([
    [[1], 5, true],
    [[1], "total", true],
    [[1], -1, false],
    [[1], "1.5", false],
    [[1], 2 ** 32 - 1, false],
    [Uint8Array.of(1), 1, false],
    [{}, -1, true],
  ])("canHold(%p, %p) is %p", (parent, key, expected) => expect(canHold(parent, key)).toBe(expected));

  test("only what is there can be read or removed", () => {
    expect([readKey({}, "__proto__"), readKey({}, "toString"), readKey({ a: 1 }, "a")]).toEqual([
      undefined,
      undefined,
      1,
    ]);
    expect([canRemove(Array(2), 1), canRemove([1], 1), canRemove({}, "toString")]).toEqual([
      true,
      false,
      false,
    ]);
  });

  test("an index counts as in `at`", () => {
    expect([-1, 1.9, NaN].map((index) => indexAt([1, 2, 3], index))).toEqual([2, 1, 0]);
    expect(indexAt([], -1)).toBe(0);
  });
});

describe("hidden state", () => {
  const mark = Symbol("mark");
  const marked = (value) => Object.defineProperty(value, mark, { value: { observers: [] } });

  test.each([
    ["an array", () => [1], (list) => copyWithItem(list, 0, 2)],
    ["an array of another realm", () => vm.runInNewContext("[1]"), (list) => copyWithout(list, 0)],
    ["a typed array", () => Uint8Array.of(1), (list) => copyWithItem(list, 0, 2)],
    ["a Map", () => new Map(), copyMap],
    ["an object with no prototype", () => Object.create(null), (object) => copyWith(object, "n", 2)],
  ])("is left out of %s", (_title, create, copy) => expect(mark in copy(marked(create()))).toBe(false));

  test.each(["class A {}", "class A extends Array {}"])(
    "stops the copy of a %s, which may need it",
    (code) => {
      expect(() => copyWith(marked(instanceOf(code)), "n", 2)).toThrow(
        cannotCopy("its Symbol(mark) is hidden state, which the copy would share"),
      );
    },
  );

  test("behind an accessor stops the copy, unless the accessor works on `this`", () => {
    const withAccessor = (body) =>
      instanceOf(
        `class A { constructor() { let m = this.m = 1; Object.defineProperty(this, "size", { ${body} }); } }`,
      );
    expect(() => copyWith(withAccessor("get: () => m, set(next) { m = next; }"), "n", 2)).toThrow(
      cannotCopy("its size is bound to the original"),
    );
    const original = withAccessor("get() { return this.m; }, set(next) { this.m = next; }");
    const copy = copyWith(original, "n", 2);
    copy.size = 5;
    expect([copy.size, original.size]).toEqual([5, 1]);
  });

  test("of older immer, whose guards on a frozen Map are enumerable, is left out", () => {
    const guard = () => {};
    const map = Object.freeze(Object.assign(new Map([[1, 2]]), { set: guard, delete: guard, total: 1 }));
    expect(Object.entries(copyMap(map))).toEqual([["total", 1]]);
  });
});

describe("private fields", () => {
  test.each([
    "#x = 1; static read(other) { return other.#x; }",
    "#secret() {} reveal() { return this?.#secret(); }",
    "static #count = 0; #größe = A.#count; size() { return this.#größe; }",
    "constructor() { cache.set(this, 1); } read() { return cache.get(this); }",
    "constructor() { this.load(); } load() { cache.set(this, 1); } get loaded() { return cache.get(this); }",
    "constructor() { this.load(); } load() { cache.set(this, { a: 1 }); } get a() { return cache.get(this).a; }",
  ])("stop the copy of { %s }", (members) => {
    expect(() => copyWith(instanceOf(`class A { ${members} }`), "n", 2)).toThrow(
      cannotCopy("it has private fields"),
    );
  });

  test.each([
    "remember() { cache.set(this, 1); }",
    "get double() { if (!cache.has(this)) cache.set(this, this.n * 2); return cache.get(this); }",
    "static register() { cache.set(this, 1); }",
    "static #count = 0; static next() { return this.#count++; }",
    'hint() { return "write this.#name"; } /* not this.#id */',
    'color = "#fff"; sign() { return privateKeyOf(this, 1); }',
  ])("are not taken to be in { %s }", (members) => {
    const original = instanceOf(`class A { n = 1; ${members} }`);
    const copy = copyWith(original, "n", 2);
    expect([copy.n, copy.constructor, original.n]).toEqual([2, original.constructor, 1]);
    expect(copy.double ?? 4).toBe(4);
  });
});
