import { fail } from "../convert/faults";
import type { Key, Path } from "../convert/types";
import { type Group, groupsIn } from "./entries";

/** Each entry can leave this many items out, so that all the lists of a form together stay linear in its size. */
const GAPS_PER_ENTRY = 32;

/** The group of each item of a list. */
export function formItems(
  group: Group | undefined,
  parent: Path,
  key?: Key,
  keepsEmpty?: boolean,
): Group[] | undefined {
  if (!group) return [];
  const { form } = group;
  const values = group.values.filter((value) => keepsEmpty || value !== "");
  const items = values.map((value): Group => ({ values: [value], nested: [], form }));
  for (const [name, item] of Object.entries(groupsIn(group))) {
    if (!/^-?\d+$/.test(name)) return fail("needs an index before each field", parent, key);
    if (values.length > 0) return fail("has values both with and without an index", parent, key);
    const index = Number(name);
    form.gaps += index - items.length;
    if (/^-|^0./.test(name) || index > form.size || form.gaps > GAPS_PER_ENTRY * form.size)
      return fail("has an index out of range", parent, key);
    items[index] = item;
  }
  return items;
}
