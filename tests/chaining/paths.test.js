// What a write does with values that are not plain data. paths.property.test.js combines them at random.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { compile, evaluate, run } = require("../support/compile");

const writes = evaluate(`import { orElse, removeIn, setIn, updateIn } from "record.macro";
  export const setN = (value, n) => setIn({ value }, (s) => s.value.n, n).value;
  export const setKey = (value, key, next) => setIn(value, (v) => v[key], next);
  export const updateKey = (value, key, change) => updateIn(value, (v) => v[key], change);
  export const setSecond = (value, next) => setIn(value, (v) => v[1], next);
  export const setLength = (value, length) => setIn(value, (v) => v.length, length);
  export const setLast = (value, next) => setIn(value, (v) => v.at(-1), next);
  export const setEntry = (value, key, next) => setIn(value, (v) => v.get(key), next);
  export const removeKey = (value, key) => removeIn(value, (v) => v[key]);
  export const start = (value, blank) => setIn(value, (v) => orElse(orElse(v, null), blank).n, 1);`);
const { setN, setKey, updateKey, setSecond, setLength, setLast, setEntry, removeKey, start } = writes;

describe("an index", () => {
  test.each([-1, 0.5, NaN, Infinity, 2 ** 32 - 1, "-1", "01", "", undefined, null])(
    "%p is a missing step",
    (index) => {
      const list = [1, 2];
      const change = jest.fn();
      expect(setKey(list, index, 7)).toBe(list);
      expect(updateKey(list, index, change)).toBe(list);
      expect(change).not.toHaveBeenCalled();
    },
  );

  test.each([1, "1", 1n])("%p is the second item", (index) => {
    expect(setKey([1, 2], index, 7)).toStrictEqual([1, 7]);
    expect(removeKey([1, 2, 3], index)).toStrictEqual([1, 3]);
  });

  test("past the end extends an array, and is a missing step in a typed array", () => {
    expect(setKey([1], 1, 7)).toStrictEqual([1, 7]);
    expect(Object.entries(setKey([1], 3, 7))).toEqual([
      ["0", 1],
      ["3", 7],
    ]);
    const bytes = Uint8Array.of(1);
    expect(setKey(bytes, 1, 7)).toBe(bytes);
    expect(setSecond(bytes, 7)).toBe(bytes);
  });

  test("is an ordinary key in an object", () => {
    expect(setKey({}, -1, 7)).toStrictEqual({ "-1": 7 });
    expect(setSecond({ 0: 1 }, 7)).toStrictEqual({ 0: 1, 1: 7 });
  });
});

describe("a copy", () => {
  test("keeps its class, and runs no constructor", () => {
    let made = 0;
    class Cart {
      n = ++made;
      onChange = jest.fn();
      get double() {
        return this.n * 2;
      }
    }
    class Stack extends Array {
      n = ++made;
    }
    class Bitmap extends Uint8Array {
      n = ++made;
    }
    const [cart, stack, bitmap] = [new Cart(), new Stack(1, 2), new Bitmap(2)];
    expect(setN(cart, 5).double).toBe(10);
    for (const list of [setSecond(stack, 7), removeKey(stack, 0)])
      expect([list.constructor, list.n]).toEqual([Stack, 2]);
    expect(setSecond(bitmap, 7)).toMatchObject({ constructor: Bitmap, n: 3, 1: 7 });
    expect(made).toBe(3);
  });

  test("of an instance keeps its symbols, hidden fields and own getters", () => {
    const tag = Symbol("tag");
    class Row {
      n = 1;
      [tag] = "kept";
    }
    const row = Object.defineProperties(new Row(), {
      hidden: { value: "kept" },
      next: {
        get() {
          return this.n + 1;
        },
      },
    });
    const copy = setN(row, 5);
    expect([copy[tag], copy.hidden, copy.next, Object.keys(copy)]).toEqual(["kept", "kept", 6, ["n"]]);
  });

  test("of a Buffer has memory of its own", () => {
    const buffer = Buffer.from("abc");
    expect([setSecond(buffer, 120).toString(), buffer.toString()]).toEqual(["axc", "abc"]);
  });

  test("of an array keeps its named properties, even beside a hole", () => {
    expect(setSecond(/(?<letter>b)/.exec("ab"), "x")).toMatchObject({
      index: 1,
      groups: { letter: "b" },
      1: "x",
    });
    const sparse = Object.assign([], { 1: "b", total: 2 });
    expect(Object.entries(setSecond(sparse, "x"))).toEqual([
      ["1", "x"],
      ["total", 2],
    ]);
  });

  test("of a list or a Map keeps its symbol keys", () => {
    const tag = Symbol("tag");
    const tagged = (value) => Object.assign(value, { [tag]: "kept" });
    const copies = [
      setSecond(tagged([1, 2]), 7),
      setKey(tagged([1, 2]), 0, 7),
      removeKey(tagged([1, 2]), 0),
      setSecond(tagged(Uint8Array.of(1, 2)), 7),
      setEntry(tagged(new Map()), "a", 7),
    ];
    expect(copies.map((copy) => copy[tag])).toEqual(Array(5).fill("kept"));
  });

  test("is made of a class that calls `Reflect.set`, or whose `constructor` is data", () => {
    const { Model } = run("export class Model { n = 0; put(key, value) { Reflect.set(this, key, value); } }");
    expect(setN(new Model(), 1)).toStrictEqual(Object.assign(new Model(), { n: 1 }));
    expect(setN(Object.create({ constructor: Object.create(null) }), 1).n).toBe(1);
  });

  test("of a typed array needs no `globalThis`", () => {
    const { write } = evaluate(`import { setIn } from "record.macro";
      export const write = (globalThis) => setIn(globalThis, (g) => g.bytes[0], 7);`);
    expect(write({ bytes: Uint8Array.of(1) }).bytes).toStrictEqual(Uint8Array.of(7));
  });

  test("of an array takes a new length", () => {
    expect(setLength([1, 2, 3], 1)).toStrictEqual([1]);
  });
});

test("`orElse` can stand in for the base", () => {
  const blank = { n: 0 };
  expect([start(undefined, blank), start({ m: 1 }, blank), blank]).toEqual([
    { n: 1 },
    { m: 1, n: 1 },
    { n: 0 },
  ]);
});

test("a fallback runs after the value, and cannot change which base or key is used", () => {
  const { result, log } = evaluate(`import { orElse, setIn } from "record.macro";
    export const log = [];
    let base = { kept: true }, key = "a";
    const blank = () => (log.push("fallback"), (base = {}), (key = "b"), {});
    export const result = setIn(base, (b) => orElse(b.inner, blank())[key], log.push("value"));`);
  expect([result, log]).toEqual([{ kept: true, inner: { a: 1 } }, ["value", "fallback"]]);
});

describe("what cannot be copied", () => {
  const cannotCopy = (name, cause) =>
    new TypeError(`Cannot copy this ${name}: ${cause}. Set a new one in its place.`);

  test.each([
    ["Date", new Date()],
    ["Map", new Map()],
    ["Set", new Set()],
    ["WeakMap", new WeakMap()],
    ["RegExp", /a/],
    ["URL", new URL("file:///a")],
    ["Promise", Promise.resolve()],
    ["RangeError", new RangeError("far")],
    ["DataView", new DataView(new ArrayBuffer(1))],
    ["EventTarget", new EventTarget()],
    ["Function", () => {}],
    ["String", "text"],
    ["Number", 0],
    ["Boolean", false],
  ])("a %s throws", (name, value) => {
    expect(() => setN(value, 1)).toThrow(cannotCopy(name, "its content is not in its fields"));
  });

  test.each([{ node: "current" }, { chrome: "60" }])(
    "private fields throw, when compiled for %j",
    (targets) => {
      const { Child } = run(
        `class Parent { #secret = 1; reveal() { return this.#secret; } }
      export class Child extends Parent { n = 0; }`,
        { targets },
      );
      expect(() => setN(new Child(), 1)).toThrow(cannotCopy("Child", "it has private fields"));
    },
  );

  test.each([
    'static toString() { return "Safe"; } reveal() { return this.#secret; }',
    "reveal() { const self = this; return self.#secret; }",
  ])("private fields throw, beside %s", (members) => {
    const { Safe } = run(`export class Safe { #secret = 1; n = 0; ${members} }`);
    expect(() => setN(new Safe(), 1)).toThrow(cannotCopy("Safe", "it has private fields"));
  });

  test("a method that is bound to the original throws", () => {
    const { Arrow, Bound, Button } = run(`
      export class Arrow { n = 0; total = () => this.n; }
      export class Bound { n = 0; constructor() { this.total = this.total.bind(this); } total() { return this.n; } }
      export class Button { n = 0; constructor(onClick) { this.onClick = onClick; this.alias = this.total; } total() { return this.n; } }`);
    expect(() => setN(new Arrow(), 1)).toThrow(cannotCopy("Arrow", "its total is bound to the original"));
    expect(() => setN(new Bound(), 1)).toThrow(cannotCopy("Bound", "its total is bound to the original"));
    expect(setN(new Button(new Arrow().total), 1).alias()).toBe(1);
  });

  test("an accessor throws, and its setter is not run", () => {
    class Gauge {
      shared = { n: 0 };
      get n() {
        return this.shared.n;
      }
      set n(n) {
        this.shared.n = n;
      }
    }
    const gauge = new Gauge();
    expect(() => setN(gauge, 1)).toThrow(
      new TypeError("Cannot write to the accessor n in a copy. Write to the field behind it."),
    );
    expect(gauge.n).toBe(0);
  });

  test("a Map with its own `set` throws", () => {
    class Logged extends Map {
      log = [];
      set(key, value) {
        this.log.push(key);
        return super.set(key, value);
      }
    }
    const map = new Logged();
    expect(() => setEntry(map, "a", 1)).toThrow(
      new TypeError(
        "Cannot copy a Map that has a set or delete method of its own. Set a new one in its place.",
      ),
    );
    expect(map.log).toEqual([]);
  });

  test("a call on the wrong sort of value throws", () => {
    expect(() => setLast("text", "x")).toThrow(
      new TypeError("A path can write through find and at only in an array, not in this String."),
    );
    expect(() => setEntry(new URLSearchParams(), "q", "x")).toThrow(
      new TypeError("A path can write through get only in a Map, not in this URLSearchParams."),
    );
  });

  test("a typed array cannot lose an item", () => {
    expect(() => removeKey(Uint8Array.of(1), 0)).toThrow(
      new TypeError("Cannot remove 0 from this Uint8Array. Set a new one in its place."),
    );
  });
});

test.each([
  [
    "setIn(s, (x) => x.get(), 1)",
    "In a path that writes, `get` takes one argument, with no spread: `get(key)`.",
  ],
  [
    "setIn(s, (x) => x.find(f, self), 1)",
    "In a path that writes, `find` takes one argument, with no spread: `find(test)`.",
  ],
  [
    "removeIn(s, (x) => x.a, 1)",
    "`removeIn` needs its arguments written out, with no spread: `removeIn(base, (b) => b.x.y)`.",
  ],
  ["removeIn(s, (x) => x)", "This path has no step to remove. Name one: `removeIn(base, (b) => b.x.y)`."],
  [
    "removeIn(s, (x) => orElse(x.a, 1))",
    "`removeIn` has no use for a fallback at its last step. Write the step without `orElse`.",
  ],
  [
    "chain(s, (x) => orElse(x.a))",
    "`orElse` needs its arguments written out, with no spread: `orElse(b.x, fallback)`.",
  ],
  [
    "chain(s, (x) => orElse(x.a, x.b))",
    "`x` can only start the path. Read this value before the call, or with a `chain` of its own.",
  ],
  ...[
    "updateIn(s, (x) => x(), f)",
    "updateIn(s, (x) => x.at(0)(1), f)",
    "updateIn(s, (x) => x[find](f), f)",
    "updateIn(s, (x) => orElse(x.at, f)(0), f)",
  ].map((code) => [
    code,
    "`updateIn` cannot write through this call. A path that writes may hold three: an array's `find(test)` and `at(index)`, and a Map's `get(key)`.",
  ]),
  ...[
    "other(s, (x) => orElse(x.a, 1).b)",
    "setIn(s, (x) => x.a, orElse(a, 1))",
    "chain(s, (x) => x[orElse(a, 1)])",
  ].map((code) => [
    code,
    "`orElse` stands only as a step of a path, as in `setIn(user, (u) => orElse(u.address, blank).city, city)`. Anywhere else, write `value ?? fallback`.",
  ]),
])("%s is a build error", (code, message) => {
  expect(() =>
    compile(`import { chain, orElse, removeIn, setIn, updateIn } from "record.macro"; ${code};`),
  ).toThrow(`record.macro: ${message}\n`);
});

test("the docs show what a write expands to", () => {
  const page = fs.readFileSync(path.join(__dirname, "../../docs/chaining.md"), "utf8");
  const [, statement, shown] = /`(return setIn.*)` becomes:\n\n```text\n([^`]*)/.exec(page);
  const { code } = compile(
    `import { setIn } from "record.macro"; function move(user, city) { ${statement} }`,
  );
  expect(code.replaceAll(/\s/g, "")).toContain(`move(user,city){${shown.replaceAll(/\s/g, "")}}`);
});

test.each([
  ["TypeScript 7", "typescript"],
  ["TypeScript 5", "../versions/node_modules/typescript"],
])("paths type-check with noUncheckedIndexedAccess under %s", (_title, name) => {
  const compiler = path.join(path.dirname(require.resolve(`${name}/package.json`)), "bin/tsc");
  const project = path.join(__dirname, "tsconfig.unchecked.json");
  const { stdout, status } = spawnSync(process.execPath, [compiler, "-p", project], { encoding: "utf8" });
  expect({ stdout, status }).toEqual({ stdout: "", status: 0 });
});
