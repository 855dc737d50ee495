// Between any record and the text of its inputs. Testing `kind` narrows `get` and `set`.
import type { Descriptor, Field } from "record.macro";
import type { Attempt } from "./types";

/** The text that a browser would post for the field. */
export function textOf<T>(field: Field<T>, record: T): string {
  switch (field.kind) {
    case "string":
    case "number":
      return String(field.get(record) ?? "");
    case "date":
      return field.get(record)?.toISOString().slice(0, 10) ?? "";
    case "boolean":
      return field.get(record) ? "on" : "";
    default:
      return "";
  }
}

/** For the preview: a copy with the field set from `text`. A half-typed value leaves the record as it was. */
export function withText<T>(field: Field<T>, record: T, text: string): T {
  // Testing `optional` lets `set` take `undefined`.
  if (text === "" && field.optional) return field.set(record, undefined);
  switch (field.kind) {
    case "string":
      return field.set(record, text);
    case "number":
      return Number.isNaN(Number(text)) ? record : field.set(record, Number(text));
    case "date":
      return Number.isNaN(Date.parse(text)) ? record : field.set(record, new Date(text));
    case "boolean":
      return field.set(record, text !== "");
    default:
      return record;
  }
}

/** A copy with every field set from what was posted under `name`. */
export function withTyped<T>(of: Descriptor<T>, name: string, record: T, { typed }: Attempt): T {
  return of.fields.reduce(
    (next, field) => withText(field, next, typed[`${name}.${field.name}`] ?? ""),
    record,
  );
}
