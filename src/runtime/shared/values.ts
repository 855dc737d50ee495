// Tests of what a value is, and access to keys that come from data. All of them hold across realms.

export type Fields = Record<PropertyKey, unknown>;

/**
 * The name of what a value is: `typeof`, `"null"`, `"array"`, or that of a built-in such as `"Map"`. An instance
 * of the user's own class that sets `Symbol.toStringTag` or extends `Error` is an `"object"`: it has keys.
 */
export function kindOf(value: unknown): string {
  if (typeof value !== "object") return typeof value;
  if (value === null) return "null";
  if (Array.isArray(value)) return "array";
  const tag = {}.toString.call(value).slice(8, -1);
  if (tag === "Object") return "object";
  const mayBeUsers = tag === "Error" || !(tag in globalThis);
  return mayBeUsers && Object.keys(value).length > 0 ? "object" : tag;
}

/** Any object but an array. */
export function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A plain object or an instance of the user's own class, but not a built-in, whose data has no keys to find. */
export function isRecord(value: unknown): value is Fields {
  return value?.constructor === Object || kindOf(value) === "object";
}

/**
 * As `isRecord`, where no required field would give a built-in away. On older engines, the `constructor` of an
 * iterator is `Object` too. To look for its tag slows input of many shapes by a third.
 */
export function isSurelyRecord(value: unknown): value is Fields {
  return (value as Fields | undefined)?.[Symbol.toStringTag] ? kindOf(value) === "object" : isRecord(value);
}

/** An object made by a literal, or with no prototype. */
export function isPlain(value: unknown): value is Fields {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype || Object.getPrototypeOf(prototype) === null;
}

export function isDate(value: unknown): value is Date {
  return typeof (value as Date | undefined)?.getTime === "function";
}

export function hasOwn(object: object, key: PropertyKey): boolean {
  return {}.hasOwnProperty.call(object, key);
}

export function ownValue(object: Fields, key: PropertyKey): unknown {
  return {}.hasOwnProperty.call(object, key) ? object[key] : undefined;
}

/** An assignment in which `"__proto__"` is a key like any other. */
export function put(object: Fields, key: PropertyKey, value: unknown): void {
  if (key !== "__proto__") object[key] = value;
  else Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}
