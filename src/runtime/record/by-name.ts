// A fixed layout reads each field by name, and a sparse one loops over the keys that a spread would find. These
// make up the difference for input with class getters, defaults on a prototype, or non-enumerable properties.
import { type Fields, hasOwn, ownValue, put } from "../shared/values";
import type { RecordType } from "./types";

/** Whether `value` is no object, or has nothing but `Object.prototype` to inherit from. */
function inheritsNothing(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return true;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** Whether a loop over `source` that met `count` own enumerable keys may have missed a field. */
export function hasUnlisted(source: unknown, count: number): boolean {
  if (typeof source !== "object" || source === null) return false;
  return !inheritsNothing(source) || Object.getOwnPropertyNames(source).length !== count;
}

/** Reads a field by name, but never one such as `constructor` or `toString` from a prototype. */
export function readField(source: Fields, name: string): unknown {
  return name in Object.prototype ? ownValue(source, name) : source[name];
}

/** Gives `target` each field that it has no value for, and `source` has. */
export function addUnlisted(target: Fields, source: Fields, names: Iterable<string>): Fields {
  for (const name of names) {
    if (hasOwn(target, name) && target[name] !== undefined) continue;
    const value = readField(source, name);
    if (value !== undefined) put(target, name, value);
  }
  return target;
}

/** `record`, with the fields that a loop over `count` keys of `init` has missed. */
export function withUnlisted(
  { names, kept }: RecordType,
  record: Fields,
  init: Fields,
  count: number,
): Fields {
  return kept.length < names.length && hasUnlisted(init, count) ? addUnlisted(record, init, names) : record;
}

/** `source`, or a copy of it in which a loop or a spread finds every field. */
export function withFieldsListed({ names }: RecordType, source: Fields): Fields {
  const count = Object.keys(source ?? {}).length;
  return hasUnlisted(source, count) ? addUnlisted({ ...source }, source, names) : source;
}

/**
 * `patch`, or a plain patch with the fields that it inherits too. Only an own key can clear a field: a getter gives
 * `undefined` for whatever its object lacks, such as a column that was not selected.
 */
export function asPatch(type: RecordType, patch: Fields): Fields {
  return inheritsNothing(patch) ? patch : flatPatch(patch, type);
}

function flatPatch(patch: Fields, { names, admits }: RecordType): Fields {
  const [flat, known]: [Fields, Set<string>] = [{}, new Set(names)];
  for (const key of Object.keys(patch)) if (admits || known.has(key)) put(flat, key, patch[key]);
  return addUnlisted(flat, patch, names);
}
