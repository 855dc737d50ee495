// Takes a form apart, as far as the type leads. Keys that are no fields are never looked into.
import { below, fail } from "../convert/faults";
import { unknownKey } from "../convert/keys";
import { asIs } from "../convert/scalars";
import type { Read } from "../convert/types";

/** All that a form has under one name. For `address.city=Oslo`, that of `address` has `[".city", "Oslo"]` nested. */
export interface Group {
  values: unknown[];
  nested: FormEntry[];
  /** Whether a name ended in `[]`. */
  isList?: boolean;
  form: Form;
}

export type ReadGroup<Result = unknown> = Read<Group | undefined, Result>;

/**
 * Express parses `f[min]=3` as `{ f: { min: "3" } }`. Such a value has its entries `inside`, named by their own step, and
 * its `value` is `""` if all of theirs are. To spell out their whole names would take quadratic time.
 */
type FormEntry = [name: string, value: unknown, inside?: FormEntry[]];

export interface Form {
  size: number;
  /** How many items its lists have left out so far. */
  gaps: number;
}

/** The group of a whole form. */
export function openForm(input: unknown): Group {
  return groupOfForm(input, asIs);
}

/** As `openForm`, for a type with files. */
export function openFormWithFiles(input: unknown): Group {
  // An empty file input is sent as a file with no name. Some servers call it "blob" or "undefined".
  const isEmpty = (file: Partial<File>): boolean =>
    file.size === 0 && /^(blob|undefined)?$/.test(file.name ?? "");
  return groupOfForm(input, (value) => (isEmpty(value as File) ? "" : value));
}

function groupOfForm(input: unknown, clean: (value: unknown) => unknown): Group {
  const form = { size: 0, gaps: 0 };
  const entriesOf = ([name, value]: FormEntry): FormEntry[] => {
    if (value == null) return [];
    if (!nests(value)) {
      form.size++;
      return [[name, clean(value)]];
    }
    const isRepeated = Array.isArray(value) && !value.some(nests);
    const inside = Object.entries(value).flatMap(([key, inner]) =>
      entriesOf([isRepeated ? "" : key.includes("]") ? `.${key}` : `[${key}]`, inner]),
    );
    return inside.length > 0 ? [[name, inside.some(isFilled) ? value : "", inside]] : [];
  };
  // React adds entries of its own to the form of a server action.
  const entries = entriesOfForm(input).filter(([name]) => !name.startsWith("$ACTION_"));
  return { values: [], nested: entries.flatMap(entriesOf), form };
}

function isFilled([, value]: FormEntry): boolean {
  return value !== "";
}

/** The entries of `FormData`, `URLSearchParams` or an object, whose values may still be lists or objects. */
function entriesOfForm(input: unknown): FormEntry[] {
  if (typeof (input as FormData | undefined)?.getAll === "function")
    return Array.from(input as Iterable<FormEntry>);
  if ({}.toString.call(input) !== "[object Object]") throw new Error("expected a form");
  return Object.entries(input as object);
}

/** The values of a form by name, for a type that has no name to split. */
export function flatFields(input: unknown): Record<string, Pick<Group, "values">> {
  const groups = Object.create(null) as Record<string, Pick<Group, "values">>;
  for (const [name, given] of entriesOfForm(input)) {
    const field = name.replace(/\[]$/, "");
    for (const value of [given ?? []].flat()) (groups[field] ??= { values: [] }).values.push(value);
  }
  return groups;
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
  for (const [name, value, inside] of group.nested) {
    const [step, plain, bracketed = ""] = firstStep.exec(name) as RegExpExecArray;
    const inner = (groups[plain ?? bracketed] ??= { values: [], nested: [], form: group.form });
    addEntry(inner, name.slice(step.length), value, inside);
  }
  return groups;
}

function addEntry(group: Group, ...[name, value, inside]: FormEntry): void {
  if (name !== "" && name !== "[]") group.nested.push([name, value, inside]);
  else if (inside) for (const entry of inside) addEntry(group, name + entry[0], entry[1], entry[2]);
  else {
    group.values.push(value);
    group.isList ||= name === "[]";
  }
}

export function eachValue(change: (value: unknown) => unknown): ReadGroup {
  return (group) => group && { ...group, values: group.values.map(change) };
}

/** Whether `group` has no value that is more than spaces. */
export function isUnfilled(group: Group | undefined): boolean {
  return !group?.values.some((value) => typeof value !== "string" || value.trim() !== "");
}

/** As `isUnfilled`, where spaces are text. */
export function hasNoText(group: Group | undefined): boolean {
  return !group?.values.some((value) => value !== "");
}

/** As `hasNoText`, for an object or a list. */
export function holdsNothing(group: Group | undefined): boolean {
  return hasNoText(group) && !group?.nested.some(isFilled);
}

/** Whether `group` is anything but one plain entry, and so may be a list or an object. */
export function isNested(group: Group | undefined): boolean {
  return group?.values.length !== 1 || group.isList === true || group.nested.length > 0;
}

/** As `groupsIn`, for the fields of an object. */
export function formFields(firstStep?: RegExp): ReadGroup<Record<string, Group>> {
  return (group, parent, key) =>
    isUnfilled(group) ? groupsIn(group, firstStep) : fail("expected fields, got a value", parent, key);
}

/** As `formFields`, for a type with an index signature. An input with no name gives it no key. */
export function formKeys(firstStep?: RegExp): ReadGroup<Record<string, Group>> {
  const open = formFields(firstStep);
  return (group, parent, key) => {
    const groups = open(group, parent, key);
    delete groups?.[""];
    return groups;
  };
}

/** As `formKeys`, where an input with no name is a fault. */
export function strictFormKeys(firstStep?: RegExp): ReadGroup<Record<string, Group>> {
  const open = formFields(firstStep);
  return (group, parent, key) => {
    const groups = open(group, parent, key);
    if (groups?.[""]) unknownKey(below(parent, key), "");
    delete groups?.[""];
    return groups;
  };
}

/** For `strict`, where a value has no fields: `name.first` is no entry of `name`. */
export function noFields(read: Read): ReadGroup {
  return (group, parent, key) => {
    if (!group?.nested.length) return read(group, parent, key);
    for (const name in groupsIn(group)) unknownKey(below(parent, key), name);
    return group.values.length > 0 ? read(group, parent, key) : undefined;
  };
}
