// The keys that come and go: sparse fields, index signatures and dictionaries.
import { addUnlisted, hasUnlisted } from "../record/by-name";
import { type Fields, hasOwn, put } from "../shared/values";
import { isUndefined, type Optional } from "./absence";
import { below, fail } from "./faults";
import { asDictionary } from "./object-inputs";
import { type DescribedFields, fieldsIn, type Step } from "./objects";
import { asIs } from "./scalars";
import type { Link, Path, Read } from "./types";

/** An index signature. The first that admits a key reads it. */
type Signature = [admits: (key: string) => boolean, value: Optional];

function isAbsentFor(read: Optional, item: unknown, path: Link): unknown {
  return (read.isAbsent ?? isUndefined)(item, path);
}

/** @param readKey Reports a key that is wrong. */
export function dictionary(
  value: Optional,
  open: Read<unknown, Fields> = asDictionary,
  readKey: Read = asIs,
): Read {
  const present = value.present ?? value;
  return (given, parent, key) => {
    const input = open(given, parent, key);
    if (!input) return undefined;
    const path = below(parent, key);
    const result: Fields = {};
    for (const name in input) {
      if (!hasOwn(input, name)) continue;
      const item = input[name];
      if (readKey(name, path, name) !== undefined && !isAbsentFor(value, item, path))
        put(result, name, present(item, path, name));
    }
    return result;
  };
}

/** A key of a dictionary whose keys have a pattern, which is written as `what`. */
export function keyLike(what: string, fits: (key: string) => boolean): Read<string> {
  return (name, parent, key) => (fits(name) ? name : fail(`expected a key like ${what}`, parent, key));
}

/** Reads the fields that have a key only when set, and the keys of `signatures`, in the order of the input. */
export function sparse(described: DescribedFields, signatures: Signature[] = []): Step {
  const omittable = new Map(fieldsIn(described).map((field) => [field.from, field]));
  return (kept) => {
    const all = [...kept, ...omittable.values()];
    const [sources, targets] = [new Set(all.map(({ from }) => from)), new Set(all.map(({ name }) => name))];
    const readerOf = (from: string, path: Link): Optional | undefined => {
      if (sources.has(from)) return omittable.get(from)?.read;
      const read = signatures.find(([admits]) => admits(from))?.[1];
      return read && targets.has(from) ? fail("this key is taken by a renamed field", path, from) : read;
    };
    return (result, input, path) => {
      const entries = omittable.size > 0 ? entriesWithUnlisted(input, omittable) : Object.entries(input);
      for (let index = 0; index < entries.length; index++) {
        const { 0: from, 1: item } = entries[index] as [string, unknown];
        const read = readerOf(from, path);
        if (read && !isAbsentFor(read, item, path))
          put(result, omittable.get(from)?.name ?? from, (read.present ?? read)(item, path, from));
      }
      return result;
    };
  };
}

/** The entries of `input`, and then the `fields` that only a read by name finds, such as the getters of a class. */
function entriesWithUnlisted(input: Fields, fields: Map<string, unknown>): [string, unknown][] {
  const entries = Object.entries(input);
  if (!hasUnlisted(input, entries.length)) return entries;
  const listed = new Set(Object.keys(input));
  const names = [...fields.keys()].filter((name) => !listed.has(name));
  return [...entries, ...Object.entries(addUnlisted({}, input, names))];
}

export function otherKeys(signatures: Signature[]): Step {
  return sparse({}, signatures);
}

/** Gives the sparse fields that got no value their default, or a `null`. */
export function filledWith(described: DescribedFields): Step {
  const fillers = fieldsIn(described);
  return () => (result, _input, path) => {
    for (const { name, read } of fillers) if (!hasOwn(result, name)) result[name] = read(undefined, path);
    return result;
  };
}

/** A schema reports in field order. So it reads every field first, and then leaves out the absent ones, except the `kept`. */
export function omittingAbsent(kept: string[]): Step {
  return (fields) => {
    // A field's own name is no key of the input once the field is renamed.
    const names = new Map<string, string | never[]>(fields.map(({ name }) => [name, []]));
    for (const { name, from } of fields) names.set(from, name);
    return (values, input) =>
      leaveOutAbsent(
        values,
        kept,
        Object.keys(input).flatMap((key) => names.get(key) ?? key),
      );
  };
}

/** The `kept` fields of `values`, and then those that are set, in the order `given`. */
export function leaveOutAbsent(values: Fields, kept: string[], given: string[]): Fields {
  const result: Fields = {};
  for (const name of kept) result[name] = values[name];
  for (const name of [...given, ...Object.keys(values)])
    if (hasOwn(values, name) && values[name] !== undefined) put(result, name, values[name]);
  return result;
}

/** For `strict`. It reports each key that is no field, unless one of the type's index signatures `admits` it. */
export function noOtherKeys(admits?: (key: string) => boolean): Step {
  return (fields) => {
    const known = new Set(fields.map(({ from }) => from));
    return (result, input, path) => {
      for (const key of Object.keys(input)) if (!known.has(key) && !admits?.(key)) unknownKey(path, key);
      return result;
    };
  };
}

export function unknownKey(parent: Path, key: string): undefined {
  return fail("is not a known field", parent, key, "unknown");
}
