// A copy that a write makes shares no hidden state with its original. These are the real libraries.
const fs = require("node:fs");
const path = require("node:path");
const immer = require("immer");
const mobx = require("mobx");
const vue = require("vue");
const { ROOT, compile, evaluate } = require("../support/compile");
const { createProject, removeProjects } = require("../support/project");

afterAll(removeProjects);
mobx.configure({ enforceActions: "never" });
immer.enableMapSet();

const WRITES = `import { removeIn, setIn } from "record.macro";
  export const setN = (value, n) => setIn(value, (v) => v.n, n);
  export const setFirst = (list, item) => setIn(list, (l) => l[0], item);
  export const setKey = (value, key, item) => setIn(value, (v) => v[key], item);
  export const removeFirst = (list) => removeIn(list, (l) => l[0]);
  export const setEntry = (map, key, item) => setIn(map, (m) => m.get(key), item);
  export const removeEntry = (map, key) => removeIn(map, (m) => m.get(key));`;
const { setN, setFirst, setKey, removeFirst, setEntry, removeEntry } = evaluate(WRITES);

const LIST_WRITES = [
  ["an index", (list) => setFirst(list, 9), [9, 2]],
  ["a computed key", (list) => setKey(list, "0", 9), [9, 2]],
  ["a removal", removeFirst, [2]],
];
const cannotCopy = (name, cause) =>
  new TypeError(`Cannot copy this ${name}: ${cause}. Set a new one in its place.`);

describe("MobX", () => {
  test.each(LIST_WRITES)("an array is still observed after %s", (_title, write, items) => {
    const store = mobx.observable({ list: [1, 2] });
    const original = store.list;
    store.list = write(original);
    const seen = [];
    const stop = mobx.autorun(() => seen.push([...store.list]));
    store.list.push(3);
    stop();
    expect([seen, [...original]]).toEqual([
      [items, [...items, 3]],
      [1, 2],
    ]);
  });

  test("the copy of an object is plain", () => {
    const original = mobx.observable({ n: 1, other: 1 });
    const copy = setN(original, 2);
    copy.other = 5;
    expect([mobx.isObservable(copy), original.other, copy]).toEqual([false, 1, { n: 2, other: 5 }]);
  });

  test.each([
    ["makeObservable", (store) => mobx.makeObservable(store, { count: mobx.observable })],
    ["makeAutoObservable", (store) => mobx.makeAutoObservable(store, { n: false })],
  ])("an instance of %s is refused", (_title, observe) => {
    class Store {
      n = 1;
      count = 1;
    }
    expect(() => setN(observe(new Store()), 2)).toThrow(
      cannotCopy("Store", "its Symbol(mobx administration) is hidden state, which the copy would share"),
    );
  });

  test("a map is refused, and stays as it is", () => {
    const map = mobx.observable(new Map([["a", 1]]));
    expect(() => setEntry(map, "a", 2)).toThrow(
      new TypeError(
        "Cannot copy a Map that has a set or delete method of its own. Set a new one in its place.",
      ),
    );
    expect([...map]).toEqual([["a", 1]]);
  });
});

describe("immer", () => {
  const frozen = immer.produce({ map: new Map([["a", 1]]), list: [1] }, (draft) => {
    draft.map.set("b", 2);
    draft.list.push(2);
  });

  test("the copy of a frozen Map can be changed", () => {
    const [set, removed] = [setEntry(frozen.map, "a", 9), removeEntry(frozen.map, "a")];
    expect([[...set.values()], [...removed.values()], [...frozen.map.values()]]).toEqual([
      [9, 2],
      [2],
      [1, 2],
    ]);
    expect([set, removed].map(Reflect.ownKeys)).toEqual([[], []]);
  });

  test.each(LIST_WRITES)("the copy of a frozen array can be changed after %s", (_title, write, items) => {
    expect(write(frozen.list).concat()).toEqual(items);
    expect(Object.isFrozen(write(frozen.list))).toBe(false);
  });

  test("the copy of a drafted instance leads to drafts, and not to the base", () => {
    class Cart {
      [immer.immerable] = true;
      n = 1;
      owner = { name: "Ada" };
    }
    const base = { cart: new Cart() };
    const names = [];
    immer.produce(base, (draft) => {
      setN(draft.cart, 2).owner.name = "Grace";
      names.push(draft.cart.owner.name);
    });
    expect([base.cart.owner.name, ...names]).toEqual(["Ada", "Grace"]);
  });
});

describe("Vue", () => {
  class Cart {
    n = 1;
  }

  test.each([
    ["an object", { n: 1 }, (value) => setN(value, 2), (value) => (value.n = 3), (value) => value.n],
    ["an instance", new Cart(), (value) => setN(value, 2), (value) => (value.n = 3), (value) => value.n],
    ["an array", [1], (list) => setFirst(list, 2), (list) => (list[0] = 3), (list) => list[0]],
    [
      "a raw array",
      vue.markRaw([1]),
      (list) => setKey(list, "0", 2),
      (list) => (list[0] = 3),
      (list) => list[0],
    ],
    [
      "a Map",
      new Map([["a", 1]]),
      (map) => setEntry(map, "a", 2),
      (map) => map.set("a", 3),
      (map) => map.get("a"),
    ],
  ])("the copy of %s is observed, apart from its original", (_title, value, write, change, read) => {
    const state = vue.reactive({ value });
    const original = state.value;
    state.value = write(original);
    const seen = [];
    const stop = vue.watchSyncEffect(() => seen.push(read(state.value)));
    change(state.value);
    stop();
    expect([seen, read(original)]).toEqual([[2, 3], 1]);
  });

  test("a ref is refused, and stays as it is", () => {
    const count = vue.ref(1);
    expect(() => setKey(count, "value", 2)).toThrow(
      new TypeError("Cannot write to the accessor value in a copy. Write to the field behind it."),
    );
    expect(count.value).toBe(1);
  });
});

// Svelte is published as ES modules alone, and its client is chosen by a condition.
test("Svelte: state is copied and observed, and a class with state is refused", () => {
  const { compileModule } = require("svelte/compiler");
  const source = `import { flushSync } from "svelte";
    import { SvelteMap } from "svelte/reactivity";
    import { setEntry, setFirst, setN } from "./writes.mjs";
    const state = $state({ list: [1], user: { n: 1 } });
    const { list, user } = state;
    state.list = setFirst(list, 2);
    state.user = setN(user, 2);
    const seen = [];
    $effect.root(() => { $effect(() => { seen.push([state.list[0], state.user.n]); }); });
    flushSync();
    state.list[0] = state.user.n = 3;
    flushSync();
    class Counter { n = 1; count = $state(0); }
    const errors = [() => setN(new Counter(), 2), () => setEntry(new SvelteMap(), "a", 1)].map((write) => {
      try { write(); } catch (error) { return error.message; }
    });
    console.log(JSON.stringify({ seen, list, user, errors }));`;
  const project = createProject({});
  fs.symlinkSync(path.join(ROOT, "node_modules"), project.path("node_modules"), "junction");
  project.write({
    "writes.mjs": compile(WRITES).code,
    "main.mjs": compileModule(source, { generate: "client" }).js.code,
  });
  expect(JSON.parse(project.run(process.execPath, "--conditions=browser", "main.mjs"))).toEqual({
    seen: [
      [2, 2],
      [3, 3],
    ],
    list: [1],
    user: { n: 1 },
    errors: ["Counter", "SvelteMap"].map((name) => cannotCopy(name, "it has private fields").message),
  });
});
