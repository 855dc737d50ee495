// Which fields an input has to have, and which a value always has.
import type { CodecPlan, FieldPlan } from "../codec-plan";
import { isBoolean, maySendNothing } from "../form-defaults";
import { allows, isDictionary, isObject, membersOf, type Shape } from "../shape";

export const isAlwaysSet = ({ shape, fallback }: FieldPlan): boolean =>
  fallback !== undefined || !allows(shape, "undefined");

export function isRequired(plan: CodecPlan, { shape, fallback }: FieldPlan): boolean {
  if (fallback || allows(shape, "undefined")) return false;
  if (plan.from !== "form") return true;
  // A form with no entry for it gives `null`, `false`, or an empty list or dictionary.
  if (isObject(shape) && isDictionary(shape)) return false;
  return (
    !allows(shape, "null") &&
    (plan.isEnv || !maySendNothing(plan, shape) || membersOf(shape).every(refusesNothing))
  );
}

function refusesNothing(shape: Shape): boolean {
  if (isBoolean(shape)) return shape.kind === "literal" && shape.value === true;
  return shape.rules?.some(({ name, limit = 0 }) => name === "min" && limit > 0) ?? false;
}
