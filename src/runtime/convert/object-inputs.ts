// What may be read as an object. Each `as…` gives its input, or reports it.
import { type Fields, isObject, isRecord, isSurelyRecord } from "../shared/values";
import { expected, fail } from "./faults";
import type { Key, Path } from "./types";

export function asRecord(value: unknown, parent: Path, key?: Key): Fields | undefined {
  return isRecord(value) ? value : expected("object", value, parent, key);
}

/** For a record with no required field. */
export function asPartial(value: unknown, parent: Path, key?: Key): Fields | undefined {
  return isSurelyRecord(value) ? value : expected("object", value, parent, key);
}

export function asDictionary(value: unknown, parent: Path, key?: Key): Fields | undefined {
  if (ownsItsData(value)) return value as Fields;
  if (!isSurelyRecord(value)) return expected("object", value, parent, key);
  return fail("expected plain object, got one that inherits its data", parent, key);
}

/** For `encode`. A built-in may well have a record's required fields. */
export function asObject(value: unknown, parent: Path, key?: Key): Fields | undefined {
  return isObject(value) ? value : expected("object", value, parent, key);
}

/** For `encode`. With no required field to miss, a built-in would be written as an empty object. */
export function asPlainPartial(value: unknown, parent: Path, key?: Key): Fields | undefined {
  return isSurelyRecord(value) ? value : expected("plain object", value, parent, key);
}

export function asPlainDictionary(value: unknown, parent: Path, key?: Key): Fields | undefined {
  return isDictionary(value) ? (value as Fields) : expected("plain object", value, parent, key);
}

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
