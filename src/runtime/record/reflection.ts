// `values`, `entries` and `fields`. A module supplies the names, and one string of facts about the fields.
import { type Fields, hasOwn, ownValue } from "../values";

type Entry = [name: string, value: unknown];

interface Extras {
  /** A list, or the index of an earlier field that has the same one. */
  choices?: unknown[] | number;
  doc?: string;
}

/** @param marks Has `?` for an optional field and `-` for a required one. The last mark holds for all that follow. */
function isListed(value: unknown, index: number, marks: string): boolean {
  return value !== undefined || marks[Math.min(index, marks.length - 1)] === "-";
}

/** @param values The value of every field. */
export function listValues(values: unknown[], marks: string): unknown[] {
  const list: unknown[] = [];
  for (let index = 0; index < values.length; index++)
    if (isListed(values[index], index, marks)) list.push(values[index]);
  return list;
}

export function listEntries(names: string[], values: unknown[], marks: string): Entry[] {
  const list: Entry[] = [];
  for (let index = 0; index < values.length; index++)
    if (isListed(values[index], index, marks)) list.push([names[index] as string, values[index]]);
  return list;
}

/** The entries that an index signature admits. */
export function otherEntries(record: Fields, isOther: (key: string) => boolean): Entry[] {
  const list: Entry[] = [];
  for (const key in record) {
    const value = hasOwn(record, key) && isOther(key) ? record[key] : undefined;
    if (value !== undefined) list.push([key, value]);
  }
  return list;
}

/** The kind of field that each letter stands for. */
export function kindsByLetter(): Record<string, string> {
  return {
    a: "array",
    b: "boolean",
    d: "date",
    f: "function",
    i: "bigint",
    n: "number",
    o: "object",
    s: "string",
    u: "unknown",
  };
}

/**
 * @param facts For each field, the letter of its kind, then `?` if it is optional, `N` if it is nullable, and `R`
 * if it is read-only. `"ns?N"` is a number, and a string that is optional and nullable.
 * @param extras The `choices` and `doc` of those fields that have one, by index.
 */
export function describeFields(
  namesOf: () => string[],
  facts: string,
  update: (record: Fields, patch: Fields) => Fields,
  extras: Record<number, Extras> = {},
): object[] {
  const [names, kinds] = [namesOf(), kindsByLetter()];
  return (facts.match(/[a-z][?NR]*/g) ?? []).map((fact, index) => {
    const name = names[index] as string;
    const isOwnOnly = name in Object.prototype;
    const { choices } = extras[index] ?? {};
    return {
      name,
      kind: kinds[fact.charAt(0)],
      optional: fact.includes("?"),
      nullable: fact.includes("N"),
      readonly: fact.includes("R"),
      ...extras[index],
      ...(typeof choices === "number" && {
        choices: (extras[choices]?.choices as unknown[] | undefined)?.slice(),
      }),
      get: (record: Fields) => (isOwnOnly ? ownValue(record, name) : record[name]),
      set: (record: Fields, value: unknown) => update(record, { [name]: value }),
    };
  });
}
