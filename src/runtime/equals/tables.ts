// Comparisons of types that are too wide, or too far into a large type, to have code for each field.
import { type Fields, isPlain } from "../shared/values";
import { deeper, type Equal, sameNumber } from "./leaves";

/** In `fields`, each name is followed by its function, if it needs one. */
export function equalTable(
  a: Fields | undefined,
  b: Fields | undefined,
  fields: (string | Equal)[],
  depth = 0,
): boolean {
  if (a === b) return true;
  if (a == null || b == null) return false;
  depth = deeper(depth);
  for (let index = 0; index < fields.length; index++) {
    const name = fields[index] as string;
    const equal = typeof fields[index + 1] === "function" ? (fields[++index] as Equal) : sameNumber;
    if (!equal(a[name], b[name], depth)) return false;
  }
  return true;
}

export function equalLists(
  a: unknown[] | undefined,
  b: unknown[] | undefined,
  equal: Equal,
  depth = 0,
): boolean {
  if (a === b) return true;
  if (a == null || b == null || a.length !== b.length) return false;
  depth = deeper(depth);
  for (let index = 0; index < a.length; index++) if (!equal(a[index], b[index], depth)) return false;
  return true;
}

/**
 * Compares optional fields that hold no structure, at a cost that follows the keys that are there. A value is quick
 * to read only in a loop over its own object, so those of `b` are listed first. If the two have their keys in one
 * order, no key is looked up at all. No closure may hold `a` or `b`, which would slow the loops.
 */
export function equalSparse(a: Fields, b: Fields, names: Set<string>): boolean {
  // A getter of a class is not found by enumeration.
  if (!isEnumerable(a) || !isEnumerable(b)) {
    for (const key of names) if (!sameNumber(a[key], b[key])) return false;
    return true;
  }
  // oxlint-disable-next-line unicorn/no-new-array -- room for most records, so that it need not grow
  const entries = new Array<unknown>(32);
  let length = 0;
  let index = 0;
  for (const key in b) {
    entries[length++] = key;
    entries[length++] = b[key];
  }
  for (const key in a) {
    const isInStep = key === entries[index];
    const other = isInStep ? entries[index + 1] : b[key];
    if (isInStep) index += 2;
    if (a[key] !== other && names.has(key) && !sameNumber(a[key], b[key])) return false;
  }
  for (; index < length; index += 2) {
    const key = entries[index] as string;
    if (entries[index + 1] !== undefined && a[key] === undefined && names.has(key)) return false;
  }
  return true;
}

function isEnumerable(record: Fields): boolean {
  return record.constructor === Object || isPlain(record);
}
