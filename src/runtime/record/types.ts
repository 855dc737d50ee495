// The description of a record's type, which the other files of this folder follow.
//
//   fixedRecord("id name email?", (init) => ({ id: init.id, name: init.name, email: init.email }))
//   sparseRecord({ table: "string", limit: "number?", order: ["asc", "desc"] }, "table")
import type { Fields } from "../shared/values";

/** A field's kind, after `readonly` and `nullable` if it is those, and before `?` if it is optional. */
type Facts = string;

/** A list stands for a required string that has those choices. */
type Described = Facts | string[] | Pick<Field, "facts" | "choices" | "doc">;

/** Names with spaces between them, where no more is needed. A list keeps a name such as `1` in its place. */
type DescribedFields = string | Record<string, Described> | [string, Described][];

interface Field {
  name: string;
  facts: Facts;
  choices?: unknown[];
  doc?: string;
  isOptional: boolean;
  /** Whether `Object.prototype` has that name too. */
  isOwnOnly: boolean;
}

export type Make = (init: Fields) => Fields;

/** What is behind both `update` and `merge`. Its patch is plain. */
export type ApplyPatch = (record: Fields, patch: Fields, skipsUndefined: boolean) => Fields;

export interface RecordType {
  /** In field order. For a union, the fields that all members have. */
  fields: Field[];
  /** For a union, those of any member. */
  names: string[];
  /** Says for each field whether its key is always there. */
  isKept: Record<string, boolean | undefined>;
  kept: string[];
  /** Whether a field is required, so that a missing object is an error. */
  needsInit: boolean;
  /** For an open type: whether an index signature admits a key. */
  admits?: (key: string) => boolean;
  /** For a record that always has the same keys: the literal that makes one. */
  literal?: Make;
  /** For a union: the member that the tags of `record` name, once a plain `patch` has changed them. */
  memberOf?: (record: Fields, patch?: Fields, skipsUndefined?: boolean) => RecordType;
  /** The members of its descriptor, each made once. */
  made: Record<string, unknown>;
}

function fieldEntries(described: DescribedFields): [string, Described][] {
  if (typeof described !== "string") return Array.isArray(described) ? described : Object.entries(described);
  return (described.match(/\S+/g) ?? []).map((word) =>
    word.endsWith("?") ? [word.slice(0, -1), "?"] : [word, ""],
  );
}

function recordFields(described: DescribedFields): Field[] {
  return fieldEntries(described).map(([name, one]) => {
    const { facts, choices, doc }: Pick<Field, "facts" | "choices" | "doc"> =
      typeof one === "string" ? { facts: one } : Array.isArray(one) ? { facts: "string", choices: one } : one;
    return {
      name,
      facts,
      choices,
      doc,
      isOptional: facts.endsWith("?"),
      isOwnOnly: name in Object.prototype,
    };
  });
}

/** @param keptFields Those that have a key even when they are not set. */
export function sparseRecord(
  described: DescribedFields,
  keptFields: DescribedFields = "",
  admits?: RecordType["admits"],
): RecordType {
  const [fields, always] = [recordFields(described), recordFields(keptFields)];
  const [names, kept] = [fields.map(({ name }) => name), always.map(({ name }) => name)];
  const needsInit = always.some(({ isOptional }) => !isOptional);
  const isKept = Object.create(null) as RecordType["isKept"];
  for (const name of names) isKept[name] = false;
  for (const name of kept) isKept[name] = true;
  // Every description has all the keys, so that the routines meet one shape.
  return {
    fields,
    names,
    isKept,
    kept,
    needsInit,
    admits,
    literal: undefined,
    memberOf: undefined,
    made: {},
  };
}

export function fixedRecord(described: DescribedFields, literal: Make): RecordType {
  return Object.assign(sparseRecord(described, described), { literal });
}
