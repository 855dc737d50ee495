// A shallow copy of any value on a path. It keeps its class, runs no constructor, and shares no hidden state.
import { type Fields, hasOwn } from "../shared/values";
import { classesOf, hasPrivateFields, tieOf } from "./hidden-state";
import { tagOf } from "./steps";

function refuseCopy(object: object, cause: string): never {
  const name = object.constructor?.name || tagOf(object);
  throw new TypeError(`Cannot copy this ${name}: ${cause}. Set a new one in its place.`);
}

/** @param entries For a Map, a new one with its entries, which becomes the copy. */
export function copyOf(object: object, entries?: object): object {
  const prototype = Object.getPrototypeOf(object) as object | null;
  const tag = tagOf(object);
  const isTyped = ArrayBuffer.isView(object) && tag !== "DataView";
  if (!entries && !isTyped && !Array.isArray(object)) {
    if (!prototype || !Object.getPrototypeOf(prototype))
      return Object.setPrototypeOf({ ...object }, prototype) as object;
    if (tag !== "Object") refuseCopy(object, "its content is not in its fields");
  }
  const classes = classesOf(object);
  const BuiltIn = classes.filter(({ name }) => name === tag).pop();
  let copy = entries ?? {};
  if (isTyped && BuiltIn) copy = new BuiltIn(object);
  if (Array.isArray(object)) copy = ([] as unknown[]).concat(object);
  // A typed array has a key for each item, and those are slow to list.
  const hasOnlyItems = isTyped && Object.values(object).length === (object as Uint8Array).length;
  const isInstance = tag === "Object" || prototype !== BuiltIn?.prototype;

  for (const key of hasOnlyItems ? Object.getOwnPropertySymbols(object) : Reflect.ownKeys(object)) {
    if (hasOwn(copy, key)) continue;
    const field = Object.getOwnPropertyDescriptor(object, key) as PropertyDescriptor;
    // A proxy, such as a draft of immer's, describes the value behind it. A read gives the one that it guards.
    if ("value" in field) Object.assign(field, { value: (object as Fields)[key], writable: true });
    // Libraries mark a plain array or Map with hidden properties, as MobX and Vue do.
    if ((!isInstance && !field.enumerable) || (entries && isFreezeGuard(object, key))) continue;
    const tie = tieOf(object, key, field, classes);
    if (tie) refuseCopy(object, `its ${String(key)} is ${tie}`);
    Object.defineProperty(copy, key, { ...field, configurable: true });
  }
  Object.setPrototypeOf(copy, prototype);
  if (isInstance && hasPrivateFields(object, copy, classes)) refuseCopy(object, "it has private fields");
  return copy;
}

/** `Object.freeze` does not guard the entries of a Map, so immer also covers the methods that change them. */
function isFreezeGuard(map: object, key: PropertyKey): boolean {
  return (
    Object.isFrozen(map) &&
    ["set", "add", "clear", "delete"].includes(key as string) &&
    typeof (map as Fields)[key] === "function"
  );
}
