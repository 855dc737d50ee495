// Finds state that a copy of an instance would lack, or would share with its original.
import type { Fields } from "../shared/values";

type Class = (new (content: object) => object) & { prototype?: object };

/** The class of `object`, and those that it extends. */
export function classesOf(object: object): Class[] {
  const prototype = Object.getPrototypeOf(object) as { constructor?: unknown } | null;
  if (!prototype) return [];
  const rest = classesOf(prototype);
  return typeof prototype.constructor === "function" ? [prototype.constructor as Class, ...rest] : rest;
}

/** A class may have a `toString` of its own. */
function sourceOf(code: unknown): string {
  return typeof code === "function" ? Function.prototype.toString.call(code) : "";
}

/** How an own property would tie a copy to `object`, if it would. */
export function tieOf(
  object: object,
  key: PropertyKey,
  field: PropertyDescriptor,
  classes: Class[],
): string | undefined {
  const value: unknown = field.value;
  if (!field.enumerable && typeof value === "object" && value)
    return "hidden state, which the copy would share";
  const isBound = "value" in field ? isBoundMethod(object, key, value, classes) : isClosedOver(field);
  return isBound ? "bound to the original" : undefined;
}

function isBoundMethod(object: object, key: PropertyKey, value: unknown, classes: Class[]): boolean {
  if (typeof value !== "function" || value.prototype) return false;
  const method = (Object.getPrototypeOf(object) as Record<PropertyKey, Class | undefined> | null)?.[key];
  if (value.name === `bound ${method?.name}`) return true;
  // Only its source shows that an arrow holds on to `this`, and only that of the class shows whose `this` it is.
  const source = sourceOf(value);
  return (
    /^(async\s*)?(\(|[\w$]+\s*=>)[^]*\bthis\b/.test(source) &&
    classes.some((type) => sourceOf(type).includes(source))
  );
}

/** Whether an accessor that can be assigned keeps its value elsewhere than in the object that it is read from. */
function isClosedOver(field: PropertyDescriptor): boolean {
  if (!field.set) return false;
  let readsReceiver = false;
  attempt(() => field.get?.call(new Proxy({}, { get: () => void (readsReceiver = true) })));
  return !readsReceiver;
}

/** What `read` gives, or `undefined` if it throws. */
function attempt(read: () => unknown): unknown {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** No test of a value shows that it has private fields, so this starts from the source of its classes. */
export function hasPrivateFields(object: object, copy: object, classes: Class[]): boolean {
  return classes.some((type) => {
    const source = sourceOf(type);
    // Compilers turn `#name` into a call such as `__privateAdd(this, …)`.
    if (declaresPrivateName(source) || /(class_?|__)private[^(]*\(this,/i.test(source)) return true;
    return storesAside(source) && needsSideStore(object, copy, type);
  });
}

/** Whether a class declares and uses a `#name` that is not static. Text in a string or a comment rarely does both. */
function declaresPrivateName(source: string): boolean {
  if (!source.includes(".#")) return false;
  const names = source.matchAll(/(\.|\bstatic\s*(?:async|get|set)?[\s*]*)?(#[\w$\u0080-\uffff]+)/g);
  return [...names].some(([, before, name]) => !before && source.includes(`.${name}`));
}

/** Whether code stores something in a map, under `this`. */
function storesAside(source: string): boolean {
  return source.replace(/Reflect\./g, "").includes(".set(this,");
}

/** A map that the constructor fills is private state. One that a method fills is a cache, unless a getter needs it. */
function needsSideStore(object: object, copy: object, type: Class): boolean {
  const members = [type, type.prototype ?? {}]
    .flatMap((owner) => Object.entries(Object.getOwnPropertyDescriptors(owner)))
    .filter(([name]) => name !== "constructor");
  const methods = members.flatMap(([, member]) => Object.values(member).map(sourceOf));
  if (storesAside(methods.reduce((rest, method) => rest.replace(method, ""), sourceOf(type)))) return true;

  const lacks = (owner: unknown, name: string): boolean =>
    attempt(() => (owner as Fields)[name]) === undefined;
  // An heir of the copy takes whatever a getter caches.
  const heir: unknown = Object.create(copy);
  return members.some(
    ([name, member]) => member.get !== undefined && lacks(heir, name) && !lacks(object, name),
  );
}
