import type { TypeAnswer } from "../../model/query";
import type { RecordAnswer, RecordModel } from "../../model/record";
import { isObject, pathsFrom, type Shape } from "../../model/shape";

const DIFFERS: TypeAnswer = {
  problem:
    "This type has other fields without `strictNullChecks` than with it, and where it allows `null` can " +
    "only be read with it. Turn `strictNullChecks` on, or write the fields out.",
};

const namesOf = ({ fields }: RecordModel): string =>
  JSON.stringify(fields.map(({ name }) => name).toSorted());

const keysOfMembers = ({ members }: RecordAnswer): string =>
  members
    .map((member) => namesOf(member) + JSON.stringify(member.otherKeys))
    .toSorted()
    .join();

function everyKeyOf(shape: Shape): string {
  const lists = [...pathsFrom(shape).keys()].filter(isObject).map(({ record }) => namesOf(record));
  return [...new Set(lists)].toSorted().join();
}

/**
 * For a project without strictNullChecks. Only a strict program shows where `null` is written, but only a
 * loose one has the keys that the project's own `tsc` sees, when a conditional type chooses them.
 */
export function reconcile(strict: TypeAnswer, loose: TypeAnswer | undefined): TypeAnswer {
  if (!loose || "problem" in loose) return strict;
  if ("record" in strict && "record" in loose) {
    if (keysOfMembers(strict.record) === keysOfMembers(loose.record)) return strict;
    const [member, ...others] = loose.record.members;
    if (!member || others.length > 0 || strict.record.members.length > 1) return DIFFERS;
    const exact = new Map(strict.record.shared.map((field) => [field.name, field]));
    const fields = loose.record.shared.map((field) => exact.get(field.name) ?? field);
    return { record: { members: [{ ...member, fields }], shared: fields } };
  }
  if ("shape" in strict && "shape" in loose) {
    return everyKeyOf(strict.shape) === everyKeyOf(loose.shape) ? strict : DIFFERS;
  }
  return loose;
}
