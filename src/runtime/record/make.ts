// `make`, `update` and `merge`.
import { type Fields, hasOwn, put } from "../shared/values";
import { asPatch, readField, withFieldsListed, withUnlisted } from "./by-name";
import type { RecordType } from "./types";

export function make(whole: RecordType, init: Fields): Fields {
  const type = whole.memberOf?.(init) ?? whole;
  if (type.literal) return type.literal(init);
  const { isKept, admits } = type;
  const record = keptFields(type, init === undefined && !type.needsInit ? {} : init);
  let count = 0;
  for (const key in init) {
    if (!hasOwn(init, key)) continue;
    count++;
    const value = (isKept[key] ?? !admits?.(key)) ? undefined : init[key];
    if (value !== undefined) put(record, key, value);
  }
  return withUnlisted(type, record, init, count);
}

function keptFields({ kept }: RecordType, init: Fields): Fields {
  const record: Fields = {};
  for (const name of kept) record[name] = readField(init, name);
  return record;
}

export function update(type: RecordType, record: Fields, patch: Fields): Fields {
  return applyPatch(type, record, asPatch(type, patch), false);
}

export function merge(type: RecordType, record: Fields, patch: Fields): Fields {
  return applyPatch(type, record, asPatch(type, patch), true);
}

/**
 * Gives what `make({ ...record, ...patch })` gives, but copies once. A key that is `undefined` holds its place during
 * the copy, because the patch may set it. If there was such a gap, `make` closes it at the end.
 */
export function applyPatch(
  whole: RecordType,
  record: Fields,
  patch: Fields,
  skipsUndefined: boolean,
): Fields {
  const type = whole.memberOf?.(record, patch, skipsUndefined) ?? whole;
  const next = type.literal ? type.literal(record) : keptFields(type, {});
  const gaps = type.literal ? 0 : assignFields(type, next, withFieldsListed(type, record), false);
  return gaps + assignFields(type, next, patch, skipsUndefined) > 0 ? make(type, next) : next;
}

/** Counts the gaps that it leaves. */
function assignFields(
  { isKept, admits }: RecordType,
  next: Fields,
  source: Fields,
  skipsUndefined: boolean,
): number {
  let gaps = 0;
  for (const key in source) {
    const kept = isKept[key];
    if (!hasOwn(source, key) || (kept === undefined && !admits?.(key))) continue;
    const value = source[key];
    if (value === undefined && skipsUndefined) continue;
    if (value === undefined && !kept) gaps++;
    put(next, key, value);
  }
  return gaps;
}

/** The value of a field that a patch names. `merge` skips `undefined`, and `update` does not. */
export function patched(old: unknown, given: unknown, skipsUndefined?: boolean): unknown {
  return skipsUndefined && given === undefined ? old : given;
}
