// Takes a form apart, as far as the type leads. Keys that are no fields are never looked into.
import { fail } from "../convert/faults";
import type { Key, Path } from "../convert/types";

/** All that a form has under one name. For `address.city=Oslo`, that of `address` has `[".city", "Oslo"]` nested. */
export interface Group {
  values: unknown[];
  nested: Entry[];
  /** Whether a name ended in `[]`. */
  isList?: boolean;
  form: Form;
}

type Entry = [name: string, value: unknown];

export interface Form {
  size: number;
  /** How many items its lists have left out so far. */
  gaps: number;
}

/** The group of a whole form. */
export function openForm(input: unknown): Group {
  // React adds entries of its own to the form of a server action.
  const entries = entriesOfForm(input)
    .filter(([name]) => !name.startsWith("$ACTION_"))
    .flatMap(([name, value]) => entriesUnder(name, value));
  return { values: [], nested: entries, form: { size: entries.length, gaps: 0 } };
}

/** As `openForm`, for a type with files. */
export function openFormWithFiles(input: unknown): Group {
  const group = openForm(input);
  // An empty file input is sent as a file with no name. Some servers call it "blob" or "undefined".
  const isEmpty = (file: Partial<File> | undefined): boolean =>
    file?.size === 0 && /^(blob|undefined)?$/.test(file.name ?? "");
  group.nested = group.nested.map(([name, value]) => [name, isEmpty(value as File) ? "" : value]);
  return group;
}

/** The entries of `FormData`, `URLSearchParams` or an object, whose values may still be lists or objects. */
function entriesOfForm(input: unknown): Entry[] {
  if (typeof (input as FormData | undefined)?.getAll === "function")
    return Array.from(input as Iterable<Entry>);
  if ({}.toString.call(input) !== "[object Object]") throw new Error("expected a form");
  return Object.entries(input as object);
}

/** The values of a form by name, for a type that has no name to split. */
export function flatFields(input: unknown): Record<string, Pick<Group, "values">> {
  const groups = Object.create(null) as Record<string, Pick<Group, "values">>;
  for (const [name, given] of entriesOfForm(input)) {
    for (const value of [given ?? []].flat())
      (groups[name.replace(/\[]$/, "")] ??= { values: [] }).values.push(value);
  }
  return groups;
}

/** Express parses `f[min]=3` as `{ f: { min: "3" } }`. This gives the entries back. */
function entriesUnder(name: string, value: unknown): Entry[] {
  if (!nests(value)) return value == null ? [] : [[name, value]];
  const isRepeated = Array.isArray(value) && !value.some(nests);
  return Object.entries(value as object).flatMap(([key, inner]) =>
    entriesUnder(isRepeated ? name : key.includes("]") ? `${name}.${key}` : `${name}[${key}]`, inner),
  );
}

function nests(value: unknown): boolean {
  return Array.isArray(value) || {}.toString.call(value) === "[object Object]";
}

/**
 * What is nested in `group`, by the first step of its names.
 *
 * @param firstStep Matches `.step` or `[step]`. A type whose keys may have dots gives its own.
 */
export function groupsIn(
  group: Group | undefined,
  firstStep = /^\.?([^.[]+)|^\[(.*?)\]|^/s,
): Record<string, Group> {
  const groups = Object.create(null) as Record<string, Group>;
  if (!group) return groups;
  for (const [name, value] of group.nested) {
    const [step, plain, bracketed = ""] = firstStep.exec(name) as RegExpExecArray;
    const inner = (groups[plain ?? bracketed] ??= { values: [], nested: [], form: group.form });
    const rest = name.slice(step.length);
    if (rest === "[]") inner.isList = true;
    if (rest === "" || rest === "[]") inner.values.push(value);
    else inner.nested.push([rest, value]);
  }
  return groups;
}

export function withEachValue(
  group: Group | undefined,
  change: (value: unknown) => unknown,
): Group | undefined {
  return group && { ...group, values: group.values.map(change) };
}

/** Whether `group` has a value that is more than spaces. */
export function isFilled(group: Group | undefined): boolean | undefined {
  return group?.values.some((value) => typeof value !== "string" || value.trim() !== "");
}

/** As `isFilled`, where spaces are text. */
export function hasText(group: Group | undefined): boolean | undefined {
  return group?.values.some((value) => value !== "");
}

/** As `hasText`, for an object or a list. */
export function holdsAny(group: Group | undefined): boolean | undefined {
  return hasText(group) || group?.nested.some(([, value]) => value !== "");
}

/** Whether `group` is one plain entry, and so neither a list nor an object. */
export function isSingle(group: Group | undefined): boolean {
  return group?.values.length === 1 && !group.isList && group.nested.length === 0;
}

/** As `groupsIn`, for the fields of an object. */
export function formFields(
  group: Group | undefined,
  parent: Path,
  key?: Key,
  firstStep?: RegExp,
): Record<string, Group> | undefined {
  return isFilled(group) ? fail("expected fields, got a value", parent, key) : groupsIn(group, firstStep);
}
