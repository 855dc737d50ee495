// The items of a list in a form: `tags=a&tags=b`, or `rows[0].sku=a&rows[2].sku=b`.
import { fail } from "../convert/faults";
import type { Key, Path, Read } from "../convert/types";
import { type Group, groupsIn, holdsNothing, type ReadGroup } from "./entries";

/** All the lists of a form together may leave out this many items, and this many more for each entry. */
const FREE_GAPS = 1024;
const GAPS_PER_ENTRY = 32;

/** `key` is the index that the form gave it. */
type Item = Group & { key: Key };

/** The items in order of index. One that was deleted leaves no trace, so any index will do. */
export function rowsIn(
  group: Group | undefined,
  parent: Path,
  key?: Key,
  keepsEmpty?: boolean,
): Item[] | undefined {
  if (!group) return [];
  const values = group.values.filter((value) => keepsEmpty || value !== "");
  const indexed = Object.entries(groupsIn(group));
  if (indexed.length === 0)
    return values.map((value, index) => ({ values: [value], nested: [], form: group.form, key: index }));
  if (indexed.some(([name]) => !/^-?\d+$/.test(name)))
    return fail("needs an index before each field", parent, key);
  if (values.length > 0) return fail("has values both with and without an index", parent, key);
  if (indexed.some(([name]) => /^-|^0./.test(name))) return fail("has an index out of range", parent, key);
  // An index may be a time stamp, or have more digits than a number holds.
  indexed.sort(([a], [b]) => a.length - b.length || (a < b ? -1 : 1));
  return indexed.map(([name, item]) => ({
    ...item,
    key: Number.isSafeInteger(Number(name)) ? Number(name) : name,
  }));
}

export function formRows(keepsEmpty?: boolean): ReadGroup<Group[]> {
  return (group, parent, key) => rowsIn(group, parent, key, keepsEmpty);
}

export function indexOfRow(item: unknown): Key {
  return (item as Item).key;
}

/** Reads an item of `formRows` under the index that the form gave it. */
export function row(read: Read): Read {
  return (item, parent) => read(item, parent, indexOfRow(item));
}

/**
 * As `formRows`, with each item at its index. For a tuple, and for items that may send nothing, as a checkbox does.
 *
 * @param length The places of a tuple, which may all be left out.
 */
export function formItems(keepsEmpty?: boolean, length = 0): ReadGroup<Group[]> {
  return (group, parent, key) => {
    const rows = rowsIn(group, parent, key, keepsEmpty);
    const last = rows?.at(-1);
    if (!rows || !last) return rows;
    const { form } = last;
    const gaps = Math.max(0, Number(last.key) + 1 - Math.max(length, rows.length));
    if (gaps > 0 && form.gaps + gaps > FREE_GAPS + GAPS_PER_ENTRY * form.size)
      return fail("has an index out of range", parent, key);
    form.gaps += gaps;
    const items: Group[] = [];
    for (const item of rows) items[Number(item.key)] = item;
    return items;
  };
}

/**
 * For a list with a default, which it gets if the form says nothing. The empty value of a hidden input says that the
 * boxes were there. Where an empty value could be text left blank, its name has to end in `[]`.
 */
export function ticked(read: Read, fallback: Read, isChoice?: boolean): ReadGroup {
  return (group, parent, key) => {
    if (group && (isChoice || group.isList))
      return read({ ...group, values: group.values.filter((value) => value !== "") }, parent, key);
    return (holdsNothing(group) ? fallback : read)(group, parent, key);
  };
}
