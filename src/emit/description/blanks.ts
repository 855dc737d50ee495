// The option `blanks: "absent"`, for values and JSON. A form has its own tests of what is empty.
import { fieldsOf } from "../../model/codec-plan";
import type { Conversion } from "../../model/conversion";
import { allows, hasKind, isObject, membersOf, nonNullableMembers, type Shape } from "../../model/shape";
import { flag, optionsCode } from "../module/snippets";
import type { Context } from "./context";

const isEmptyText = (shape: Shape): boolean => shape.kind === "literal" && shape.value === "";
const takesBlanks = (_conversion: Conversion, shape: Shape): boolean =>
  shape.kind === "unknown" || isEmptyText(shape);
export const isNull = (_conversion: Conversion, shape: Shape): boolean => shape.kind === "null";

/** Whether it comes from an input that is blank until it is touched. */
const isTyped = (shape: Shape): boolean =>
  /^(string|number|bigint|date|url)$/.test(shape.kind === "literal" ? typeof shape.value : shape.kind);

/** Whether `""` stays a value of an index signature, though `null` is one too. */
export const keepsBlankText = ({ mode }: Conversion, value: Shape): boolean =>
  mode !== "form" && hasKind(value, "string") && !allows(value, "undefined");

/** If the call has the option, the test for a blank that `shape` does not name. */
export function blankTest(context: Context, shape: Shape): string | undefined {
  if (!context.conversion.plan.blanksAreAbsent) return undefined;
  const options = optionsCode({
    keepsNull: flag(allows(shape, "null") || context.conversion.plan.isStrict),
    keepsEmpty: flag(membersOf(shape).some(isEmptyText)),
    first: asBlank(context, shape),
  });
  return context.out.call("blank", options);
}

/** A function that turns the other forms of an untouched input into a blank. */
function asBlank(context: Context, shape: Shape): string | undefined {
  const { out, conversion } = context;
  const members = nonNullableMembers(shape);
  const only = members.length === 1 ? members[0] : undefined;
  if (only?.kind === "string")
    return only.rules?.some(({ name }) => name === "trim") ? out.runtime("trimmed") : undefined;
  // JSON Schema could not say the rest.
  if (conversion.mode !== "value") return undefined;
  if (only?.kind === "array" || only?.kind === "set") return out.runtime("unlessFalse");
  return conversion.clearsInside(shape) ? undefined : unlessUntouched(context, shape);
}

/** For an object that may be left out, a function that turns a group of untouched inputs into a blank. */
export function unlessUntouched({ out, conversion }: Context, shape: Shape): string | undefined {
  if (!conversion.plan.blanksAreAbsent || conversion.mode !== "value") return undefined;
  const objects = membersOf(shape).filter(isObject);
  const needsText = objects.every((object) =>
    fieldsOf(conversion.plan, object).some(
      (field) => !field.fallback && membersOf(field.shape).every(isTyped),
    ),
  );
  const mayBeLeftOut = hasKind(shape, "undefined") || (hasKind(shape, "null") && needsText);
  if (objects.length === 0 || !mayBeLeftOut || conversion.holds(shape, takesBlanks)) return undefined;
  const { isStrict } = conversion.plan;
  const holdsNull = isStrict || objects.some((object) => conversion.holds(object, isNull));
  // A `false` may stand under a key that is no field, which `strict` has to report.
  const skipsBoxes = needsText && !isStrict;
  return `(group) => ${out.call("unlessUntouched", "group", String(holdsNull), String(skipsBoxes))}`;
}
