// `keys`, `values`, `entries` and `fields`, and a whole descriptor.
import { type Fields, hasOwn, ownValue } from "../shared/values";
import { asPatch } from "./by-name";
import { applyPatch, make } from "./make";
import { type ApplyPatch, type Make, type RecordType } from "./types";

/** The fields that are required or set, and then the keys that an index signature admits. */
function listFields(whole: RecordType, record: Fields, withNames: boolean): unknown[] {
  const { fields, isKept, admits } = whole.memberOf?.(record) ?? whole;
  const list: unknown[] = [];
  for (const { name, isOptional, isOwnOnly } of fields) {
    const value = isOwnOnly ? ownValue(record, name) : record[name];
    if (value !== undefined || !isOptional) list.push(withNames ? [name, value] : value);
  }
  if (!admits) return list;
  for (const key in record) {
    const value = hasOwn(record, key) && !(key in isKept) && admits(key) ? record[key] : undefined;
    if (value !== undefined) list.push(withNames ? [key, value] : value);
  }
  return list;
}

export function valuesOf(type: RecordType, record: Fields): unknown[] {
  return listFields(type, record, false);
}

export function entriesOf(type: RecordType, record: Fields): unknown[] {
  return listFields(type, record, true);
}

/** A list of its own, so that nothing sees what users do to it. */
export function keysOf(describe: () => RecordType): unknown {
  const type = describe();
  return (type.made.keys ??= type.fields.map(({ name }) => name));
}

export function fieldsOf(describe: () => RecordType, own?: ApplyPatch): unknown {
  const type = describe();
  const patch = own ?? applyPatch.bind(undefined, type);
  return (type.made.fields ??= type.fields.map(({ name, facts, choices, doc, isOptional, isOwnOnly }) => ({
    name,
    kind: /(\w+)\??$/.exec(facts)?.[1],
    optional: isOptional,
    nullable: facts.includes("nullable"),
    readonly: facts.includes("readonly"),
    ...(choices && { choices: [...choices] }),
    ...(doc && { doc }),
    get: (record: Fields) => (isOwnOnly ? ownValue(record, name) : record[name]),
    set: (record: Fields, value: unknown) => patch(record, { [name]: value }, false),
  })));
}

/** `ownPatch` and `ownMake` are the type's own code, if it has any. */
export function descriptorOf(
  title: string,
  describe: () => RecordType,
  ownPatch?: ApplyPatch,
  ownMake?: Make,
): object {
  const type = describe();
  const apply = ownPatch ?? applyPatch.bind(undefined, type);
  // The name that a member has when it is taken alone, so that a stack trace tells whose it is.
  const named = (verb: string, member: object): object =>
    Object.defineProperty(member, "name", { value: `_${verb}${title}` });
  const members = (type.made.members ??= {
    make: named("make", ownMake ?? type.literal ?? ((init: Fields) => make(type, init))),
    update: named("update", (record: Fields, patch: Fields) => apply(record, asPatch(type, patch), false)),
    merge: named("merge", (record: Fields, patch: Fields) => apply(record, asPatch(type, patch), true)),
    keys: keysOf(() => type),
    values: named("valuesOf", (record: Fields) => valuesOf(type, record)),
    entries: named("entriesOf", (record: Fields) => entriesOf(type, record)),
    fields: fieldsOf(() => type, apply),
  }) as object;
  return { ...members, layout: type.literal ? "fixed" : "sparse" };
}

export function withLayout(descriptor: object, layout: string): object {
  return { ...descriptor, layout };
}
