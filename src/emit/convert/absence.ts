// What a place gets when its value is missing: a default, `undefined`, `null` or a fault.
import { type CodecPlan, type FieldPlan, fieldsOf } from "../../model/codec-plan";
import { allows, hasKind, isObject, membersOf, type ObjectShape, type Shape } from "../../model/shape";
import { unlessEmpty } from "../form/presence";
import { type At, type Conversion, hookIn, isInside, readOnce } from "./conversion";
import { fail, required } from "./faults";
import { dataCode } from "./hooks";
import { transformed } from "./rules";

export function defaultOf({ fallback }: FieldPlan): string | undefined {
  return fallback && (fallback.hook ? `${hookIn("path", fallback.hook)}()` : dataCode(fallback.value));
}

/** Code that gives what `convert` does for `source`, unless that is absent. It may use the variable `value`. */
export function unlessAbsent(
  conversion: Conversion,
  shape: Shape,
  [source, at]: [source: string, at: At],
  convert: (source: string) => string,
  field: FieldPlan | undefined,
): string {
  const { mode } = conversion;
  const fallback = mode === "encode" ? undefined : field && defaultOf(field);
  if (mode === "form") return unlessEmpty(conversion, shape, [source, at], convert, fallback, field);

  const unblanked = field || isNeverBlank(shape, at) ? unlessBlank(conversion, shape, source) : source;
  const isOptional = allows(shape, "undefined");
  if (!isOptional && !fallback && unblanked === source) return convert(source);
  const [given, value] = readOnce(unblanked);
  const absent = (): string => {
    if (mode !== "encode") return fallback ?? (isOptional ? "void 0" : required(conversion, at));
    const isNullTaken = !field && allows(shape, "null");
    return isNullTaken
      ? fail(conversion, "undefined cannot be written here, where null is a value too", at)
      : "null";
  };
  const isAbsent = mode === "json" && isOptional && !allows(shape, "null") ? "== null" : "=== void 0";
  return `${given} ${isAbsent} ? ${absent()} : ${convert(value)}`;
}

/** An item of a list has no absence. But where a blank is a fault anyway, it gets the message of a missing field. */
const isNeverBlank = (shape: Shape, at: At): boolean =>
  isInside(at) && membersOf(shape).every(({ kind }) => /^(number|date|boolean|null)$/.test(kind));

const isEmptyText = (_plan: CodecPlan, shape: Shape): boolean =>
  shape.kind === "literal" && shape.value === "";
const takesBlanks = (plan: CodecPlan, shape: Shape): boolean =>
  shape.kind === "unknown" || isEmptyText(plan, shape);
/** Whether it comes from an input that is blank until it is touched. */
const isTyped = (shape: Shape): boolean =>
  /^(string|number|bigint|date|url)$/.test(shape.kind === "literal" ? typeof shape.value : shape.kind);
const isNull = (_plan: CodecPlan, shape: Shape): boolean => shape.kind === "null";

/** Under `blanks: "absent"`, code for `source`, or for `undefined` if it is a blank that the type does not name. */
export function unlessBlank(conversion: Conversion, shape: Shape, source: string): string {
  const { out, plan, mode } = conversion;
  if (!plan.blanksAreAbsent) return source;
  const flag = (isSet: boolean): string | undefined => (isSet ? "true" : undefined);
  const members = membersOf(shape);
  const isGroup =
    mode === "value" &&
    hasKind(shape, "undefined") &&
    members.some(isObject) &&
    !conversion.holds(shape, takesBlanks);
  const holdsNull = (): boolean =>
    members.some((member) => isObject(member) && conversion.holds(member, isNull));
  const needsText = (object: ObjectShape): boolean =>
    fieldsOf(plan, object).some((field) => !field.fallback && membersOf(field.shape).every(isTyped));
  const [text, another] = members.filter(({ kind }) => kind !== "undefined" && kind !== "null");
  const isBoxes = mode === "value" && !another && (text?.kind === "array" || text?.kind === "set");
  const touched = isGroup
    ? out.call("unlessUntouched", source, flag(holdsNull()), flag(members.filter(isObject).every(needsText)))
    : isBoxes
      ? out.call("unlessFalse", source)
      : source;
  const trims =
    text?.kind === "string" && !another ? (text.rules?.filter(({ name }) => name === "trim") ?? []) : [];
  const keepsEmpty = members.some((member) => isEmptyText(plan, member));
  return out.call(
    "unlessBlank",
    transformed(conversion, trims, touched),
    flag(allows(shape, "null")),
    flag(keepsEmpty),
  );
}
