import { addUnlisted, hasUnlisted } from "../record/by-name";
import { type Fields, isSurelyRecord, put } from "../values";
import { expected, fail } from "./faults";
import type { Key, Path } from "./types";

/** For `encode`. A class with methods may keep its data out of sight. `process.env` has a prototype too, but nothing on it. */
export function isDictionary(value: unknown): boolean {
  return isSurelyRecord(value) && !inheritsAny(value, () => true);
}

/** For input. A dictionary has no names to read, so what a getter or a prototype holds would be lost. */
export function ownsItsData(value: unknown): boolean {
  return isSurelyRecord(value) && !inheritsAny(value, (member) => typeof member.value !== "function");
}

function inheritsAny(value: object, test: (member: PropertyDescriptor) => boolean): boolean {
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (!prototype || prototype === Object.prototype || !Object.getPrototypeOf(prototype)) return false;
  const members = Object.entries(Object.getOwnPropertyDescriptors(prototype));
  return (
    members.some(([name, member]) => name !== "constructor" && test(member)) || inheritsAny(prototype, test)
  );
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

export function expectedDictionary(value: unknown, parent: Path, key?: Key): undefined {
  if (!isSurelyRecord(value)) return expected("object", value, parent, key);
  return fail("expected plain object, got one that inherits its data", parent, key);
}
