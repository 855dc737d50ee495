// All that may stand in one place: a value, its check, and what a missing one gets.
import type { Slot } from "../../model/conversion";
import { allows, membersOf } from "../../model/shape";
import { quote } from "../module/snippets";
import { defaultOf, required } from "./absence";
import { blankTest } from "./blanks";
import type { Context } from "./context";
import { withCheck } from "./customs";
import { isVariable, quotingNothing, unlessUnset } from "./env";
import { unlessEmpty } from "./form-presence";
import { unlessIdle } from "./patches";

export function describeSlot(context: Context, slot: Slot): string {
  const { out, conversion } = context;
  const { check, message } = slot.field ?? {};
  const { plan, mode } = conversion;
  let read = context.present(slot);
  if (plan.isEnv) read = quotingNothing(context, slot, read);
  if (check) read = withCheck(context, read, check.hook, check.isFunction);
  read = (isVariable(plan, slot) ? unlessUnset : mode === "form" ? unlessEmpty : unlessAbsent)(
    context,
    slot,
    read,
  );
  read = unlessIdle(context, slot, read);
  return message === undefined ? read : out.call("withMessage", quote(message), read);
}

function unlessAbsent(context: Context, slot: Slot, read: string): string {
  const { out, conversion } = context;
  const { shape, holder, field } = slot;
  const isOptional = allows(shape, "undefined");
  if (conversion.mode === "encode") {
    if (!isOptional) return read;
    if (field && !conversion.variant.padsWithNull) return out.call("optional", read);
    const refusal = "undefined cannot be written here, where null is a value too";
    return out.call(
      "orElse",
      read,
      !field && allows(shape, "null") ? out.call("refuse", quote(refusal)) : "() => null",
    );
  }

  // An item of a list has no absence. But where a blank is a fault anyway, it gets the message of a missing field.
  const isNeverBlank =
    holder && membersOf(shape).every(({ kind }) => /^(number|date|boolean|null)$/.test(kind));
  const isBlank = field || isNeverBlank ? blankTest(context, shape) : undefined;
  const takesNull = conversion.readsNullAsAbsent(shape);
  const fallback = defaultOf(context, slot);
  if (isBlank && !fallback && conversion.readsEmptyAsNull(shape)) {
    const nullable = out.call("blankAsNull", read, isBlank);
    return isOptional ? out.call("optional", nullable) : out.call("orElse", nullable, required(out, shape));
  }
  const absent = fallback ?? (isBlank && !isOptional ? required(out, shape) : undefined);
  if (absent)
    return out.call("orElse", read, absent, isBlank ?? (takesNull ? out.runtime("isNullish") : undefined));
  if (!isOptional) return read;
  return takesNull && !isBlank ? out.call("nullish", read) : out.call("optional", read, isBlank);
}
