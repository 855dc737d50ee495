// The option `blanks: "absent"`, for values and JSON. A form has its own tests of what is empty.
import { type CodecPlan, fieldsOf } from "../../model/codec-plan";
import { allows, hasKind, isObject, membersOf, type ObjectShape, type Shape } from "../../model/shape";
import type { Conversion } from "../convert/conversion";
import { transformed } from "./rules";

const flag = (isSet: boolean): string | undefined => (isSet ? "true" : undefined);

const isEmptyText = (shape: Shape): boolean => shape.kind === "literal" && shape.value === "";
const takesBlanks = (_plan: CodecPlan, shape: Shape): boolean =>
  shape.kind === "unknown" || isEmptyText(shape);
const isNull = (_plan: CodecPlan, shape: Shape): boolean => shape.kind === "null";

/** Whether it comes from an input that is blank until it is touched. */
const isTyped = (shape: Shape): boolean =>
  /^(string|number|bigint|date|url)$/.test(shape.kind === "literal" ? typeof shape.value : shape.kind);

/** Code for `source`, or for `undefined` if it is a blank that the type does not name. */
export function unlessBlank(conversion: Conversion, shape: Shape, source: string): string {
  if (!conversion.plan.blanksAreAbsent) return source;
  const keepsEmpty = membersOf(shape).some(isEmptyText);
  return conversion.out.call(
    "unlessBlank",
    asBlank(conversion, shape, source),
    flag(allows(shape, "null")),
    flag(keepsEmpty),
  );
}

/** Code for `source`, which turns the other forms of an untouched input into a blank. */
function asBlank(conversion: Conversion, shape: Shape, source: string): string {
  const { out, plan, mode } = conversion;
  const members = membersOf(shape).filter(({ kind }) => kind !== "undefined" && kind !== "null");
  const only = members.length === 1 ? members[0] : undefined;
  if (only?.kind === "string")
    return transformed(conversion, only.rules?.filter(({ name }) => name === "trim") ?? [], source);
  // JSON Schema could not say the rest.
  if (mode !== "value") return source;
  if (only?.kind === "array" || only?.kind === "set") return out.call("unlessFalse", source);

  const objects = members.filter(isObject);
  if (objects.length === 0 || !hasKind(shape, "undefined") || conversion.holds(shape, takesBlanks))
    return source;
  const needsText = (object: ObjectShape): boolean =>
    fieldsOf(plan, object).some((field) => !field.fallback && membersOf(field.shape).every(isTyped));
  const holdsNull = objects.some((object) => conversion.holds(object, isNull));
  return out.call("unlessUntouched", source, flag(holdsNull), flag(objects.every(needsText)));
}
