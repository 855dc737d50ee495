// What `update` and `merge` do alike for every type.
import { type Fields, hasOwn, put } from "../values";

/** The value of a field that a patch names. `merge` skips `undefined`, and `update` does not. */
export function patched(old: unknown, given: unknown, skipsUndefined: boolean): unknown {
  return skipsUndefined && given === undefined ? old : given;
}

/** Stores `patch` in a new record whose keys are fixed, and gives that record. */
export function storePatch(copy: Fields, patch: Fields, skipsUndefined: boolean): Fields {
  for (const key in patch) {
    if (!hasOwn(patch, key) || !hasOwn(copy, key)) continue;
    const value = patch[key];
    if (value !== undefined || !skipsUndefined) copy[key] = value;
  }
  return copy;
}

/** What `merge` takes from a patch. */
export function definedOf(patch: Fields): Fields {
  const defined: Fields = {};
  for (const key in patch) {
    const value = hasOwn(patch, key) ? patch[key] : undefined;
    if (value !== undefined) put(defined, key, value);
  }
  return defined;
}

export function noMember(union: string, tag: string, value: unknown): TypeError {
  const shown = typeof value === "string" ? `"${value}"` : String(value);
  return new TypeError(`No member of ${union} has the ${tag} ${shown}`);
}
