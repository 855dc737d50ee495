// Under `absent: "omit"`: which empty inputs clear an optional object, or fields in it.
import { type FieldPlan, fieldsOf, isWrittenAsList } from "../../model/codec-plan";
import type { Slot } from "../../model/conversion";
import { allows, isObject, membersOf, type Shape } from "../../model/shape";
import { identityOf, titleOf } from "../code/shape-names";
import { arrayCode, flag, objectCode, optionsCode, quote } from "../module/snippets";
import { defaultOf } from "./absence";
import { keepsBlankText, unlessUntouched } from "./blanks";
import type { Context } from "./context";
import { groupingOf } from "./form-names";

/** `read`, unless the input has only empty inputs that clear nothing. Then it is absent, or gets its default. */
export function unlessIdle(context: Context, slot: Slot, read: string): string {
  const { out } = context;
  const { shape } = slot;
  const isIdle = allows(shape, "undefined") && dependsOnInputs(context, shape) && idleTest(context, shape);
  if (!isIdle) return read;
  const fallback = defaultOf(context, slot);
  return fallback ? out.call("orElse", read, fallback, isIdle) : out.call("optional", read, isIdle);
}

function idleTest(context: Context, shape: Shape): string | undefined {
  const { out, conversion } = context;
  // In a form, an object that cannot be `null` has this as its test for being empty.
  if (conversion.mode === "form")
    return allows(shape, "null") ? out.call("formClearsNothing", clearsOf(context, shape)) : undefined;
  const untouched = unlessUntouched(context, shape);
  return untouched && out.call("clearsNothing", clearsOf(context, shape), untouched);
}

const dependsOnInputs = ({ conversion }: Context, shape: Shape): boolean =>
  conversion.clearsInside(shape) ||
  (allows(shape, "undefined") && membersOf(shape).some(hasParts) && conversion.readsEmptyAsNull(shape));

const hasParts = (shape: Shape): boolean => isObject(shape) || isWrittenAsList(shape);

const canClear = (context: Context, shape: Shape): boolean =>
  dependsOnInputs(context, shape) ||
  (context.conversion.readsEmptyAsNull(shape) && !context.conversion.holdsFiles(shape));

/** Code for the runtime's `Clears`. */
export function clearsOf(context: Context, shape: Shape): string {
  const { out, conversion } = context;
  if (!canClear(context, shape)) return "false";
  if (dependsOnInputs(context, shape)) {
    const key = `clears ${identityOf(out, conversion, shape)}`;
    return out.builtOnce(key, `${titleOf(shape)}Clears`, () => objectClears(context, shape));
  }
  // Empty items do not clear a list. Nor, among values, do blanks clear an object that they alone can fill.
  const needsOwnInput = (member: Shape): boolean =>
    isObject(member)
      ? conversion.mode !== "form" && !unlessUntouched(context, shape)
      : isWrittenAsList(member);
  return membersOf(shape).some(needsOwnInput) ? "() => ({ itself: true })" : "true";
}

function objectClears(context: Context, shape: Shape): string {
  const { conversion } = context;
  const objects = membersOf(shape).filter(isObject);
  const fields = objects.flatMap((object) => fieldsOf(conversion.plan, object));
  const required = fields.filter((field) => !allows(field.shape, "undefined"));
  const whole = {
    itself: flag(conversion.readsEmptyAsNull(shape)),
    firstStep: conversion.mode === "form" ? objects[0] && groupingOf(conversion, objects[0]) : undefined,
  };
  if (objects.length === 0 || required.some((field) => conversion.holdsFiles(field.shape)))
    return optionsCode(whole) ?? "{}";
  // Only a required field clears the whole object: the others may stand beside fields that were never sent.
  if (!conversion.clearsInside(shape))
    return optionsCode({ ...whole, fields: fieldsCode(required, () => "true") }) as string;
  const [signature] = objects.flatMap(({ indexes }) => indexes);
  const clearing = signature ? fields : fields.filter((field) => canClear(context, field.shape));
  // The other required fields are boxes and lists, which a form may leave out.
  const needed = required.filter((field) => allows(field.shape, "null"));
  return optionsCode({
    ...whole,
    fields: fieldsCode(clearing, (field) => clearsOf(context, field)),
    others:
      signature && !keepsBlankText(conversion, signature.value)
        ? clearsOf(context, signature.value)
        : undefined,
    needs: needed.length > 0 ? arrayCode(needed.map(({ name }) => quote(name))) : undefined,
  }) as string;
}

/** Members of a union may share a name. */
const fieldsCode = (fields: FieldPlan[], codeOf: (shape: Shape) => string): string =>
  objectCode([...new Map(fields.map(({ name, shape }) => [name, codeOf(shape)]))]);
