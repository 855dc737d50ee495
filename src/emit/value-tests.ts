// Small functions that `codec` and `equals` emit, each at most once in a module and only when it is needed.
import type { Output } from "./output";
import { hasOwn } from "./snippets";

/** How many levels of objects and arrays recursive data may have. */
const DEPTH_LIMIT = 1024;

export const isArray = (out: Output, value: string): string => `${out.global("Array")}.isArray(${value})`;

// `instanceof` would refuse a date from another realm, such as an iframe or a Jest test.
export const isDate = (value: string): string => `typeof ${value}?.getTime === "function"`;

export function isObject(out: Output, value: string): string {
  return `${out.shared("isObject", () => `(value) { return typeof value === "object" && value !== null && !${isArray(out, "value")}; }`)}(${value})`;
}

export function isPlain(out: Output, value: string): string {
  const prototypeOf = `${out.global("Object")}.getPrototypeOf`;
  const helper = out.shared(
    "isPlain",
    () => `(value) {
      if (typeof value !== "object" || value === null) return false;
      const prototype = ${prototypeOf}(value);
      return prototype === null || ${prototypeOf}(prototype) === null;
    }`,
  );
  return `${helper}(${value})`;
}

/** A plain object or an instance of the user's own class, but not a built-in such as a `Date`. */
export function isOrdinary(out: Output, value: string): string {
  return `${out.shared("isOrdinary", () => '(value) { return ({}).toString.call(value) === "[object Object]"; }')}(${value})`;
}

/** A statement that counts one level in the variable `depth`. */
export function descend(out: Output): string {
  const tooDeep = out.shared(
    "tooDeep",
    () =>
      `() { throw new ${out.global("TypeError")}("the data is cyclic, or nested more than ${DEPTH_LIMIT} levels deep"); }`,
  );
  return `if (++depth > ${DEPTH_LIMIT}) ${tooDeep}();`;
}

// A mismatch travels as a plain object, which is cheap to throw and gains its path on the way out.
// Only the outermost function turns it into an Error.

/** An expression that throws. `problem` is code for a string. */
export function refuse(out: Output, problem: string): string {
  return `${out.shared("refuse", () => `(mismatch) { throw { mismatch, path: [] }; }`)}(${problem})`;
}

/** An expression that throws "expected …, got …". With `showsValue`, a wrong string or number is quoted. */
export function expected(out: Output, what: string, value: string, showsValue = false): string {
  const helper = out.shared(
    "expected",
    () => `(what, value, showsValue) {
      const type = value === null ? "null" : ${isArray(out, "value")} ? "array" : typeof value;
      const got = type === "string" && showsValue ? ${out.global("JSON")}.stringify(value.slice(0, 60))
        : (type === "number" && (showsValue || value - value !== 0)) || (type === "boolean" && showsValue) ? value : type;
      ${refuse(out, "`expected ${what}, got ${got}`")};
    }`,
  );
  return `${helper}(${what}, ${value}${showsValue ? ", true" : ""})`;
}

/** Runs `body`, and adds the key in the variable `at` to the path of a mismatch. */
export function atKey(out: Output, at: string, body: string): string {
  const within = out.shared(
    "within",
    () =>
      `(error, key) { return error?.mismatch ? { mismatch: error.mismatch, path: [key, ...error.path] } : error; }`,
  );
  return `try { ${body} } catch (error) { throw ${within}(error, ${at}); }`;
}

export function report(out: Output): string {
  return out.shared(
    "report",
    () => `(error) {
      if (!error?.mismatch) return error;
      const path = error.path
        .map((key, index) => typeof key === "string" && /^[A-Za-z_$][\\w$]*$/.test(key) ? (index ? "." : "") + key : "[" + ${out.global("JSON")}.stringify(key) + "]")
        .join("");
      return new ${out.global("TypeError")}(path ? path + ": " + error.mismatch : error.mismatch);
    }`,
  );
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
