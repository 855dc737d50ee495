// Tests and stores that several emitters share. Each helper is there at most once in a module,
// and only when it is needed.
import type { Output } from "../module/output";

/** How many levels of objects and arrays recursive data may have. */
export const DEPTH_LIMIT = 1024;
export const TOO_DEEP = `"the data is cyclic, or nested more than ${DEPTH_LIMIT} levels deep"`;

export const isArray = (out: Output, value: string): string => `${out.global("Array")}.isArray(${value})`;

// `instanceof` would refuse a date from another realm, such as an iframe or a Jest test.
export const isDate = (value: string): string => `typeof ${value}?.getTime === "function"`;

export const kindOf = (out: Output, value: string): string => out.call("kindOf", value);
export const isObject = (out: Output, value: string): string => out.call("isObject", value);
export const isRecord = (out: Output, value: string): string => out.call("isRecord", value);
export const isSurelyRecord = (out: Output, value: string): string => out.call("isSurelyRecord", value);
export const isPlain = (out: Output, value: string): string => out.call("isPlain", value);
export const put = (out: Output, object: string, key: string, value: string): string =>
  `${out.call("put", object, key, value)};`;
export const own = (out: Output, object: string, key: string): string => out.call("ownValue", object, key);

export { nameSet } from "./name-set";
