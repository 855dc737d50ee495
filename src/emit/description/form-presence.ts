// Whether a form has a value for a place, and what the place gets if it has none.
import { isFreeForm, isWrittenAsList, standInsOf } from "../../model/codec-plan";
import { boxesOf, isBoolean } from "../../model/form-defaults";
import { allows, isObject, membersOf, type Shape } from "../../model/shape";
import type { Conversion, Slot } from "../../model/conversion";
import { flag } from "../module/snippets";
import { defaultOf, required } from "./absence";
import type { Context } from "./context";
import { clearsOf } from "./patches";

const takesEmpty = (shape: Shape): boolean =>
  shape.kind === "string" || shape.kind === "unknown" || (shape.kind === "literal" && shape.value === "");

/** Whether an empty value is a value of `shape`, and not its absence. */
export const keepsEmptyText = (conversion: Conversion, shape: Shape): boolean =>
  conversion.readsEmptyAsNull(shape) ||
  (!allows(shape, "undefined") && standInsOf(conversion, shape).some(takesEmpty));

/** Whether a value of `shape` may have entries under longer names than its own. */
const nests = (conversion: Conversion, shape: Shape): boolean =>
  standInsOf(conversion, shape).some((standIn) =>
    standIn.kind === "custom"
      ? !isFreeForm(conversion.plan, "form", standIn) && nests(conversion, standIn.inner as Shape)
      : isObject(standIn) || isWrittenAsList(standIn) || standIn.kind === "unknown",
  );

/** Whether an entry under a longer name is a fault, where it would be ignored. */
export const refusesFields = (conversion: Conversion, shape: Shape): boolean =>
  conversion.mode === "form" && conversion.plan.isStrict && !nests(conversion, shape);

/** Whether a text of nothing but spaces is a value of `shape`. */
export const spacesCount = (conversion: Conversion, shape: Shape): boolean =>
  standInsOf(conversion, shape).some(takesEmpty) &&
  !membersOf(shape).some(({ rules }) => rules?.some(({ name }) => name === "trim"));

/** The test that the form has no value for `shape`. */
export function emptyTest(context: Context, shape: Shape): string {
  const { out, conversion } = context;
  if (conversion.clearsInside(shape))
    return allows(shape, "null")
      ? out.runtime("isEmptyAsWhole")
      : out.call("formClearsNothing", clearsOf(context, shape));
  if (nests(conversion, shape)) return out.runtime("holdsNothing");
  const test = out.runtime(spacesCount(conversion, shape) ? "hasNoText" : "isUnfilled");
  return refusesFields(conversion, shape) ? `(group) => ${test}(group) && !group?.nested.length` : test;
}

/**
 * `read`, for entries that hold a value, and otherwise what stands for none. An unchecked box and an empty list have
 * no entry at all, so for them that is a value too.
 */
export function unlessEmpty(context: Context, slot: Slot, read: string): string {
  const { out, conversion } = context;
  const { shape, field } = slot;
  const fallback = defaultOf(context, slot);
  const boxes = field && boxesOf(field);
  if (boxes === "choices" || boxes === "values")
    return out.call("ticked", read, fallback, flag(boxes === "choices"));
  const standIns = standInsOf(conversion, shape);
  const ifEmpty = (absent: string): string => out.call("orElse", read, absent, emptyTest(context, shape));
  if (allows(shape, "undefined") && !conversion.readsEmptyAsNull(shape))
    return fallback ? ifEmpty(fallback) : out.call("optional", read, emptyTest(context, shape));
  if (allows(shape, "null")) {
    if (fallback) return ifEmpty(out.call("orElse", "() => null", fallback));
    if (allows(shape, "undefined")) return ifEmpty(out.call("optional", "() => null"));
    const needsNoEntry =
      standIns.length > 0 && standIns.every((standIn) => isBoolean(standIn) || isWrittenAsList(standIn));
    return ifEmpty(needsNoEntry ? out.call("orElse", "() => null", read) : "() => null");
  }
  const keepsEmpty = standIns.some(takesEmpty);
  const isBlankMissing =
    conversion.plan.blanksAreAbsent && field && !standIns.some(({ kind }) => kind === "literal");
  // A variable has no checkbox that sends nothing.
  const isEmptyPlace = conversion.plan.isEnv && slot.holder?.kind === "tuple" && !keepsEmpty;
  if ((keepsEmpty && isBlankMissing) || isEmptyPlace) return ifEmpty(fallback ?? required(out, shape));
  if (!fallback) return read;
  return keepsEmpty ? out.call("orElse", read, fallback) : ifEmpty(fallback);
}
