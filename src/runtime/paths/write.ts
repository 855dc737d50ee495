// One step of a write: a copy of a parent with one place changed. A module spreads plain objects by itself,
// and calls these for the rest.
import { type Fields, hasOwn } from "../shared/values";
import { copyOf } from "./copy";
import { isIndex, tagOf } from "./steps";

/** Whether a spread copies `object`. V8 folds this test away where the caller has just read a field of it. */
export function canSpread(object: unknown): boolean {
  return Object.getPrototypeOf(object) === Object.prototype;
}

/** Whether `slice` copies `list`. No test for named properties can avoid the items, and `values` is the quickest. */
function canSlice(list: unknown[]): boolean {
  // A named property, which `slice` would drop, adds a value. A hole could hide it.
  return (
    Object.getPrototypeOf(list) === Array.prototype &&
    Object.values(list).length === list.length &&
    !list.includes(undefined) &&
    Object.getOwnPropertySymbols(list).length === 0
  );
}

interface Accessors {
  __lookupGetter__(key: PropertyKey): unknown;
  __lookupSetter__(key: PropertyKey): unknown;
}

/** A setter could change an object that the copy shares with the input, so it is never run. */
export function copyWith(object: object, key: PropertyKey, value: unknown): object {
  const copy = copyOf(object);
  const lookUp = {} as Accessors;
  if (
    key !== "__proto__" &&
    (lookUp.__lookupGetter__.call(copy, key) || lookUp.__lookupSetter__.call(copy, key))
  )
    throw new TypeError(
      `Cannot write to the accessor ${String(key)} in a copy. Write to the field behind it.`,
    );
  const field = hasOwn(copy, key)
    ? { value }
    : { value, writable: true, enumerable: true, configurable: true };
  return Object.defineProperty(copy, key, field);
}

/** As `copyWith`, for a key that may be an index. */
export function copyWithItem(object: unknown[], key: PropertyKey, value: unknown): object {
  if (typeof key !== "number" || !canSlice(object)) return copyWith(object, key, value);
  const copy = object.slice();
  copy[key] = value;
  return copy;
}

export function copyWithout(object: Fields, key: string | number): object {
  if (canSpread(object)) {
    const { [key]: _removed, ...rest } = object;
    return rest;
  }
  if (Array.isArray(object) && isIndex(key)) return withoutItem(object, Number(key));
  const copy = copyOf(object);
  if (Reflect.deleteProperty(copy, key)) return copy;
  throw new TypeError(`Cannot remove ${key} from this ${tagOf(object)}. Set a new one in its place.`);
}

function withoutItem(list: unknown[], index: number): unknown[] {
  if (canSlice(list)) {
    const items = list.slice();
    items.splice(index, 1);
    return items;
  }
  // `splice` would run the constructor of a subclass.
  const copy = copyOf(list) as unknown[];
  [].copyWithin.call(copy, index, index + 1).length--;
  return copy;
}

export function copyMap(map: Map<unknown, unknown>): Map<unknown, unknown> {
  const copy = new Map(map);
  if (Object.getPrototypeOf(map) === Map.prototype && Reflect.ownKeys(map).length === 0) return copy;
  copyOf(map, copy);
  // The methods of a Map from another realm are built in, but are not those of `Map.prototype`.
  const isBuiltIn = (name: "set" | "delete"): boolean => String(copy[name]).includes("[native code]");
  if (isBuiltIn("set") && isBuiltIn("delete")) return copy;
  throw new TypeError(
    "Cannot copy a Map that has a set or delete method of its own. Set a new one in its place.",
  );
}

export function copyWithoutEntry(map: Map<unknown, unknown>, key: unknown): Map<unknown, unknown> {
  const copy = copyMap(map);
  copy.delete(key);
  return copy;
}
