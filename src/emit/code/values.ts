// Tests and stores that several emitters share. Each helper is there at most once in a module,
// and only when it is needed.
import type { Output } from "../module/output";
import { hasOwn, literal, quote } from "./snippets";

/** How many levels of objects and arrays recursive data may have. */
export const DEPTH_LIMIT = 1024;
export const TOO_DEEP = `"the data is cyclic, or nested more than ${DEPTH_LIMIT} levels deep"`;

export const isArray = (out: Output, value: string): string => `${out.global("Array")}.isArray(${value})`;

// `instanceof` would refuse a date from another realm, such as an iframe or a Jest test.
export const isDate = (value: string): string => `typeof ${value}?.getTime === "function"`;

/**
 * Code for the name of what a value is: `typeof`, `"null"`, `"array"`, or that of a built-in such as `"Map"`.
 * A class of the user's own that sets `Symbol.toStringTag` or extends `Error` is an `"object"`: it has keys, and is no global.
 */
export function kindOf(out: Output, value: string): string {
  const isOwnClass = out.isShadowed("globalThis") ? "" : '(tag === "Error" || !(tag in globalThis)) &&';
  const helper = out.shared(
    "kindOf",
    () => `(value) {
      if (typeof value !== "object") return typeof value;
      if (value === null) return "null";
      if (${isArray(out, "value")}) return "array";
      const tag = ({}).toString.call(value).slice(8, -1);
      return tag === "Object" || (${isOwnClass} ${out.global("Object")}.keys(value).length > 0) ? "object" : tag;
    }`,
  );
  return `${helper}(${value})`;
}

/** Any object but an array. */
export function isObject(out: Output, value: string): string {
  return `${out.shared("isObject", () => `(value) { return typeof value === "object" && value !== null && !${isArray(out, "value")}; }`)}(${value})`;
}

/** A plain object or an instance of the user's own class, but not a built-in, whose data has no keys to find. */
export function isRecord(out: Output, value: string): string {
  const body = (): string =>
    `(value) { return value?.constructor === ${out.global("Object")} || ${kindOf(out, "value")} === "object"; }`;
  return `${out.shared("isRecord", body)}(${value})`;
}

/**
 * As `isRecord`, where no required field would give a built-in away. On older engines, the `constructor` of an
 * iterator is `Object` too. To look for its tag slows input of many shapes by a third.
 */
export function isSurelyRecord(out: Output, value: string): string {
  const body = (): string =>
    `(value) { return value?.[${out.global("Symbol")}.toStringTag] ? ${kindOf(out, "value")} === "object" : ${isRecord(out, "value")}; }`;
  return `${out.shared("isSurelyRecord", body)}(${value})`;
}

/** An object made by a literal, in any realm, or with no prototype. */
export function isPlain(out: Output, value: string): string {
  const object = out.global("Object");
  const helper = out.shared(
    "isPlain",
    () => `(value) {
      if (typeof value !== "object" || value === null) return false;
      const prototype = ${object}.getPrototypeOf(value);
      return prototype === null || prototype === ${object}.prototype || ${object}.getPrototypeOf(prototype) === null;
    }`,
  );
  return `${helper}(${value})`;
}

/** A statement that stores under a key from the data, where "__proto__" must stay a key. */
export function put(out: Output, object: string, key: string, value: string): string {
  const helper = out.shared(
    "put",
    () => `(object, key, value) {
      if (key !== "__proto__") object[key] = value;
      else ${out.global("Object")}.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
    }`,
  );
  return `${helper}(${object}, ${key}, ${value});`;
}

export function own(out: Output, object: string, key: string): string {
  return `${out.shared("ownValue", () => `(object, key) { return ${hasOwn("object", "key")} ? object[key] : void 0; }`)}(${object}, ${key})`;
}

/** Code for a `Set` of many values. A `var` that is filled on first use still works when an import cycle calls in early. */
export function nameSet(out: Output, hint: string, values: (string | number | boolean | null)[]): string {
  // One string is the smallest way to write them.
  const isWords = values.every((value) => typeof value === "string" && /^\S+$/.test(value));
  const list = isWords ? `${quote(values.join(" "))}.split(" ")` : `[${values.map(literal).join(", ")}]`;
  const getter = out.helper(`set of ${list}`, `get${hint}`, (name) => {
    const cache = out.uniqueName(hint);
    return `var ${cache}; function ${name}() { return ${cache} ??= new ${out.global("Set")}(${list}); }`;
  });
  return `${getter}()`;
}
