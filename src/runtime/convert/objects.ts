import { addUnlisted, hasUnlisted } from "../record/by-name";
import { type Fields, isSurelyRecord, put } from "../values";

/** A class with methods may keep its data out of sight. `process.env` has a prototype too, but nothing on it. */
export function isDictionary(value: unknown): boolean {
  if (!isSurelyRecord(value)) return false;
  let prototype: unknown = Object.getPrototypeOf(value);
  for (; prototype && Object.getPrototypeOf(prototype); prototype = Object.getPrototypeOf(prototype)) {
    if (Object.getOwnPropertyNames(prototype).some((name) => name !== "constructor")) return false;
  }
  return true;
}

/** The fields of `input` that a loop over its `count` own enumerable keys has missed, if there can be any. */
export function unlistedIn(input: Fields, count: number, names: () => string[]): Fields | undefined {
  if (!hasUnlisted(input, count)) return undefined;
  const listed = new Set(Object.keys(input));
  return addUnlisted(
    {},
    input,
    names().filter((name) => !listed.has(name)),
  );
}

/** The `kept` fields of `values`, and then those that are set, in the order `given`. */
export function leaveOutAbsent(values: Fields, kept: string[], given: string[]): Fields {
  const result: Fields = {};
  for (const name of kept) result[name] = values[name];
  for (const name of [...given, ...Object.keys(values)]) {
    if ({}.hasOwnProperty.call(values, name) && values[name] !== undefined) put(result, name, values[name]);
  }
  return result;
}
