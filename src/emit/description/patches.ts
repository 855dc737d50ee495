// Under `absent: "omit"`: which empty inputs clear an optional object, or fields in it.
import type { Slot } from "../../model/conversion";
import { isObject, membersOf } from "../../model/shape";
import { arrayCode, quote } from "../module/snippets";
import { defaultOf } from "./absence";
import { unlessUntouched } from "./blanks";
import type { Context } from "./context";
import { groupingOf } from "./form-names";

/** `read`, unless the input has only empty inputs that clear nothing. Then it is absent, or gets its default. */
export function unlessIdle(context: Context, slot: Slot, read: string): string {
  const { out, conversion } = context;
  const { shape } = slot;
  const clearing = conversion.clearingFields(shape);
  const object = membersOf(shape).find(isObject);
  if (!clearing || !object) return read;
  const names = arrayCode(clearing.map(quote));
  const untouched = unlessUntouched(context, shape);
  const isIdle =
    conversion.mode === "form"
      ? out.call("formClearsNothing", names, groupingOf(conversion, object))
      : untouched && out.call("clearsNothing", names, untouched);
  if (!isIdle) return read;
  const fallback = defaultOf(context, slot);
  return fallback ? out.call("orElse", read, fallback, isIdle) : out.call("optional", read, isIdle);
}
