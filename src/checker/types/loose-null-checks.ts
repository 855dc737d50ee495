import type { TypeAnswer } from "../../model/query";
import type { RecordModel } from "../../model/record";
import { isObject, pathsFrom, type Shape } from "../../model/shape";

const namesOf = ({ fields }: RecordModel): string =>
  JSON.stringify(fields.map(({ name }) => name).toSorted());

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
    if (namesOf(strict.record) === namesOf(loose.record)) return strict;
    const exact = new Map(strict.record.fields.map((field) => [field.name, field]));
    return {
      record: { ...loose.record, fields: loose.record.fields.map((field) => exact.get(field.name) ?? field) },
    };
  }
  if ("shape" in strict && "shape" in loose) {
    if (everyKeyOf(strict.shape) === everyKeyOf(loose.shape)) return strict;
    return {
      problem:
        "This type has other fields without `strictNullChecks` than with it, and where it allows `null` can " +
        "only be read with it. Turn `strictNullChecks` on, or write the fields out.",
    };
  }
  return loose;
}
