// Objects with named fields. Loops here count, since `for…of` takes more of the stack than the deepest data leaves.
import { type Fields, isRecord, ownValue } from "../shared/values";
import type { Optional } from "./absence";
import { below, expected } from "./faults";
import { chosen } from "./nesting";
import { asObject } from "./object-inputs";
import type { Link, Read } from "./types";

export interface Field {
  /** Its key in the result. */
  name: string;
  /** Its key in the input. */
  from: string;
  read: Optional;
  /** Whether `Object.prototype` has that key too. */
  isOwnOnly: boolean;
}

type Described = Read | Pick<Field, "from" | "read">;

/** By their keys in the result. They come as a list if a literal would put a key such as `1` first. */
export type DescribedFields = Record<string, Described> | [string, Described][];

/** More work on an object, once its `fields` have been read. It gives the result. */
export type Step = (fields: Field[]) => (result: Fields, input: Fields, path: Link) => Fields;

/** A field that has another key in the input. */
export function renamed(from: string, read: Read): Described {
  return { from, read };
}

export function fieldsIn(described: DescribedFields): Field[] {
  return (Array.isArray(described) ? described : Object.entries(described)).map(([name, field]) => {
    const { from = name, read = field as Read } = field as Partial<Field>;
    return { name, from, read, isOwnOnly: from in {} };
  });
}

/** The usual record: a few fields that always have a key, of which at least one is required. */
export function object(described: Record<string, Read>): Read {
  const [names, reads] = [Object.keys(described), Object.values(described)];
  return (input, parent, key) => {
    if (!isRecord(input)) return expected("object", input, parent, key);
    const path = below(parent, key);
    const result: Fields = {};
    for (let index = 0; index < names.length; index++) {
      const name = names[index] as string;
      result[name] = (reads[index] as Read)(input[name], path, name);
    }
    return result;
  };
}

/**
 * Any other record.
 *
 * @param open Gives the object to read the fields of, or reports that the input is none.
 */
export function objectWith(
  described: DescribedFields,
  open: Read<unknown, Fields>,
  steps: Step[] = [],
  omitsAbsent?: boolean,
): Read {
  const fields = fieldsIn(described);
  const after = steps.map((step) => step(fields));
  // An object that gets twenty keys one by one becomes a slow dictionary, and a copy does not.
  const blank: Fields = omitsAbsent ? {} : Object.fromEntries(fields.map(({ name }) => [name, undefined]));
  return (given, parent, key) => {
    const input = open(given, parent, key);
    if (!input) return undefined;
    const path = below(parent, key);
    let result = { ...blank };
    for (let index = 0; index < fields.length; index++) {
      const { name, from, read, isOwnOnly } = fields[index] as Field;
      const item = isOwnOnly ? ownValue(input, from) : input[from];
      const value = chosen(read, item, path)(item, path, from);
      if (value !== undefined) result[name] = value;
    }
    for (let index = 0; index < after.length; index++) result = after[index]!(result, input, path);
    return result;
  };
}

/** For `encode`, which writes no `undefined`. */
export function jsonObject(
  described: DescribedFields,
  open: Read<unknown, Fields> = asObject,
  steps?: Step[],
): Read {
  return objectWith(described, open, steps, true);
}
