// Also checked with noUncheckedIndexedAccess, so each index here that is not the last step has `?.` after it.
import { chain, orElse, removeIn, type Sealed, setIn, updateIn } from "record.macro";
import { exact } from "../support/exact";

interface Address {
  city: string;
  note?: string;
}
interface Todo {
  id: number;
  done: boolean;
  due?: { day: number };
}
type Shape = { kind: "circle"; radius: number } | { kind: "square"; side: number };
interface State {
  todos: Todo[];
  archive?: readonly Todo[];
  byId: Map<number, { name: string }>;
  frozen: ReadonlyMap<number, { name: string }>;
  counts: Record<string, number>;
  totals: Map<string, number>;
  flags: Record<"a" | "b", boolean>;
  billing?: Address | null;
  owner: Address | undefined;
  pair: [number, string];
  pixels: Uint8Array;
  shapes: Shape[];
  query: { get(name: string): Address };
  title: string;
  vault: Sealed<{ todos: Todo[]; byId: Map<number, Todo>; note?: string; billing?: Address }>;
}
declare const state: State;
declare const id: number;
declare const index: number;
declare const name: string;
declare const city: string;
declare const noAddress: Address;

exact<State>()(
  updateIn(
    state,
    (s) => s.todos.find((todo) => todo.id === id).done,
    (done) => (exact<boolean>()(done), !done),
  ),
);
exact<State>()(setIn(state, (s) => s.byId.get(id).name, name));
exact<State>()(setIn(state, (s) => orElse(s.billing, noAddress).city, city));
exact<State>()(removeIn(state, (s) => s.todos[index]));

// find, at and get
setIn(state, (s) => s.archive.find((todo) => (exact<Todo>()(todo), todo.done)).due.day, 1);
setIn(state, (s) => s.archive.at(-1).done, true);
setIn(state, (s) => s.todos.at(0), { id, done: false });
setIn(state, (s) => s.pixels.at(-1), 255);
setIn(state, (s) => s.frozen.get(id).name, name);
setIn(state, (s) => s.frozen.get(id), { name });
setIn(state, (s) => s.shapes.find((shape) => shape.kind === "circle").radius, 2);
updateIn(
  state,
  (s) => s.totals.get(name),
  (total) => (exact<number | undefined>()(total), 1),
);
updateIn(
  state,
  (s) => s.todos.find((todo) => todo.done),
  (todo) => (exact<Todo>()(todo), todo),
);
const increase = (n: number): number => n + 1;
updateIn(state, (s) => s.todos.at(0).id, increase);
// @ts-expect-error there may be no entry
updateIn(state, (s) => s.totals.get(name), increase);
// @ts-expect-error an item is never undefined
setIn(state, (s) => s.todos.find((todo) => todo.done), undefined);
// @ts-expect-error nor is an entry
setIn(state, (s) => s.byId.get(id), undefined);
// @ts-expect-error the wrong type of key
setIn(state, (s) => s.byId.get(name).name, name);
// @ts-expect-error not a Map
setIn(state, (s) => s.query.get(name).city, city);
// @ts-expect-error not one of the three calls
setIn(state, (s) => s.todos.pop().done, true);
// @ts-expect-error a string cannot be written to
setIn(state, (s) => s.title[0], "a");

// orElse
setIn(state, (s) => orElse(s.owner, { city }).note, name);
setIn(state, (s) => orElse(orElse(s.archive, [])[index], { id, done: false }).done, true);
setIn(state, (s) => orElse(s.byId.get(id), { name }).name, name);
updateIn(
  state,
  (s) => orElse(s.counts[name], 0),
  (count) => (exact<number>()(count), count + 1),
);
updateIn(
  state,
  (s) => orElse(s.totals.get(name), 0),
  (total) => (exact<number>()(total), total + 1),
);
exact<string | undefined>()(chain(state, (s) => orElse(s.billing, noAddress).note));
// @ts-expect-error the wrong type
setIn(state, (s) => orElse(s.billing, "nowhere").city, city);
// @ts-expect-error a part of the type
setIn(state, (s) => orElse(s.billing, { note: name }).city, city);
// @ts-expect-error nothing to go on in
setIn(state, (s) => orElse(s.billing, null).city, city);
// @ts-expect-error not in a path
orElse(state.billing, noAddress);

// removeIn
removeIn(state, (s) => s.billing);
removeIn(state, (s) => s.billing.note);
removeIn(state, (s) => s?.billing?.note);
removeIn(state, (s) => orElse(s.billing, noAddress).note);
removeIn(state, (s) => s.counts[name]);
removeIn(state, (s) => s.counts["a"]);
removeIn(state, (s) => s.archive[0]);
removeIn(state, (s) => s.archive.at(-1));
removeIn(state, (s) => s.todos.find((todo) => todo.id === id));
removeIn(state, (s) => s.frozen.get(id));
removeIn(state, (s) => s.todos[index]?.due);
// @ts-expect-error a required field
removeIn(state, (s) => s.billing.city);
// @ts-expect-error still required, with `?.`
removeIn(state, (s) => s.todos[index]?.done);
// @ts-expect-error required, though it may be undefined
removeIn(state, (s) => s.owner);
// @ts-expect-error a required key
removeIn(state, (s) => s.flags.a);
// @ts-expect-error a tuple keeps its length
removeIn(state, (s) => s.pair[0]);
// @ts-expect-error at any index
removeIn(state, (s) => s.pair[index]);
// @ts-expect-error so does a typed array
removeIn(state, (s) => s.pixels.at(0));
// @ts-expect-error not an item
removeIn(state, (s) => s.todos.length);

// No step leads into a sealed value.
// @ts-expect-error find
setIn(state, (s) => s.vault.todos.find((todo) => todo.done).done, false);
// @ts-expect-error at
setIn(state, (s) => s.vault.todos.at(0).done, false);
// @ts-expect-error get
setIn(state, (s) => s.vault.byId.get(id).done, false);
// @ts-expect-error orElse
setIn(state, (s) => orElse(s.vault.billing, noAddress).city, city);
// @ts-expect-error removeIn
removeIn(state, (s) => s.vault.note);

declare const untyped: ReturnType<typeof JSON.parse>;
removeIn(untyped, (u) => u.a.find(Boolean).b);
setIn(untyped, (u) => orElse(u.a, {}).b, 1);
declare const loose: { extra: Record<string, typeof untyped>; some: Record<string, unknown> };
removeIn(loose, (l) => l.extra[name]);
removeIn(loose, (l) => l.some[name]);
setIn(loose, (l) => l.some[name], 1);

// Generic code
interface Form {
  name: string;
  age: number;
  address?: Address;
  tags: string[];
  born: Date;
}
interface Settings {
  form: Form;
  view: { zoom: number; theme?: "dark" | "light" };
}
export const setField = <K extends keyof Form>(f: Form, k: K, v: Form[K]): Form => setIn(f, (x) => x[k], v);
export const setAny = <F, K extends keyof F>(f: F, k: K, v: F[K]): F => setIn(f, (x) => x[k], v);
export const setBound = <F extends Form, K extends keyof F>(f: F, k: K, v: F[K]): F =>
  setIn(f, (x) => x[k], v);
export const setBelow = <K extends keyof Form>(all: { form?: Form }, k: K, v: Form[K]) =>
  setIn(all, (a) => a.form[k], v);
export const setInBox = <F extends object, K extends keyof F>(box: { form: F }, k: K, v: F[K]) =>
  setIn(box, (b) => b.form[k], v);
export const setFound = <K extends keyof Todo>(k: K, v: Todo[K]) =>
  setIn(state, (s) => s.todos.find((todo) => todo.id === id)[k], v);
export const setCreated = <K extends keyof Address>(k: K, v: Address[K]) =>
  setIn(state, (s) => orElse(s.billing, noAddress)[k], v);
export const setIndexed = <K extends keyof Todo>(k: K, v: Todo[K]) =>
  setIn(state, (s) => s.todos[index]?.[k], v);
export const setTwice = <S extends keyof Settings, K extends keyof Settings[S]>(
  all: Settings,
  s: S,
  k: K,
  v: Settings[S][K],
) => setIn(all, (a) => a[s][k], v);
export const changeField = <K extends keyof Form>(f: Form, k: K, change: (old: Form[K]) => Form[K]): Form =>
  updateIn(f, (x) => x[k], change);
export const changeAny = <F, K extends keyof F>(f: F, k: K, change: (old: F[K]) => F[K]): F =>
  updateIn(
    f,
    (x) => x[k],
    (old) => change(old),
  );
export const getField = <K extends keyof Form>(f: Form | undefined, k: K): Form[K] | undefined =>
  chain(f, (x) => x[k]);
export const getAny = <F, K extends keyof F>(f: F, k: K): F[K] | undefined => chain(f, (x) => x[k]);
export const clearField = <K extends keyof Form>(f: Partial<Form>, k: K) => removeIn(f, (x) => x[k]);
export const setItem = <T>(list: readonly T[], v: T) => setIn(list, (l) => l[index], v);
export const setLast = <T>(list: T[], v: T) => setIn(list, (l) => l.at(-1), v);
export const setEntry = <K, V>(map: Map<K, V>, k: K, v: V) => setIn(map, (m) => m.get(k), v);
export const setWord = <K extends string, V>(words: Record<K, V>, k: K, v: V) => setIn(words, (w) => w[k], v);
export const setText = <V>(words: Record<string, V>, v: V) => setIn(words, (w) => w[name], v);
export const dropItem = <T extends { id: number }>(list: T[]) =>
  removeIn(list, (l) => l.find((item) => item.id === id));
export const dropEntry = <K, V>(map: ReadonlyMap<K, V>, k: K) => removeIn(map, (m) => m.get(k));
export const dropText = <V>(words: Record<string, V>) => removeIn(words, (w) => w[name]);
export const finish = <T extends Todo>(list: T[]) =>
  setIn(list, (l) => l.find((t) => t.id === id).done, true);
export const start = <T>(
  box: { value?: T },
  first: T,
  next: (old: T) => NonNullable<T>,
  blank: NonNullable<T>,
) => updateIn(box, (b) => orElse(b.value, blank), next);

export function refused<K extends keyof Form, V extends keyof State["vault"]>(f: Form, k: K, v: V): void {
  // @ts-expect-error right for only one of the keys
  setIn(f, (x) => x[k], "text");
  // @ts-expect-error right for some key, but maybe not for this one
  setIn(f, (x) => x[k], f[name as keyof Form]);
  // @ts-expect-error the same with no type parameter
  setIn(f, (x) => x[name as "name" | "age"], 1);
  // @ts-expect-error the wrong result
  updateIn(f, (x) => x[k], String);
  // @ts-expect-error some of the keys are required
  removeIn(f, (x) => x[k]);
  // @ts-expect-error sealed
  setIn(state, (s) => s.vault[v], state.vault[v]);
}
export const refusedBelow = <K extends keyof Address>(k: K, v: Address[K]) =>
  // @ts-expect-error inside a sealed value
  setIn(state, (s) => s.vault.billing[k], v);
export const refusedTwice = <S extends keyof Settings, K extends keyof Settings[S]>(
  all: Settings,
  s: S,
  k: K,
) =>
  // @ts-expect-error right for only some of the keys
  setIn(all, (a) => a[s][k], 1);
export const getTwice = <S extends keyof Settings, K extends keyof Settings[S]>(
  all: Settings,
  s: S,
  k: K,
): Settings[S][K] | undefined => chain(all, (a) => a[s][k]);
export const getOr = <K extends keyof Form>(f: Form, k: K, blank: NonNullable<Form[K]>): Form[K] =>
  chain(f, (x) => x[k], blank);
export const setUnder = <K extends "a" | "b">(all: Record<"a" | "b", Todo>, k: K) =>
  setIn(all, (x) => x[k].done, true);
export const setNumber = <K extends "age">(f: Form, k: K) => setIn(f, (x) => x[k], 1);
export const setKnown = <F extends Form>(f: F): F => setIn(f, (x) => x.address.city, city);
export const bump = <K extends string>(counts: Record<string, number>, k: K) =>
  updateIn(
    counts,
    (c) => c[k],
    (n) => (n ?? 0) + 1,
  );
export const countOf = <K extends string>(counts: Record<string, number>, k: K): number =>
  chain(counts, (c) => c[k], 0);
export const setAt = <I extends number>(list: Todo[], i: I, todo: Todo) => setIn(list, (l) => l[i], todo);
export const setFlag = <K extends "a" | "b">(k: K, on: boolean) => setIn(state, (s) => s.flags[k], on);
export const flip = <K extends "a" | "b">(k: K) =>
  updateIn(
    state,
    (s) => s.flags[k],
    (on) => !on,
  );
export class Store<F> {
  constructor(public form: F) {}
  with<K extends keyof F>(k: K, v: F[K]): F {
    return setIn(this.form, (x) => x[k], v);
  }
}

export function readEither(todo: Todo, key: "id" | "done"): void {
  exact<number | boolean | undefined>()(chain(todo, (t) => t[key]));
  exact<number | boolean | null>()(chain(todo, (t) => t[key], null));
}
