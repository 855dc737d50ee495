// What a missing value gives.
import type { Slot } from "../../model/conversion";
import { membersOf, type Shape, subjectOf } from "../../model/shape";
import { dataCode, quote } from "../module/snippets";
import type { Output } from "../module/output";
import { type Context, hook } from "./context";

export function defaultOf(context: Context, slot: Slot): string | undefined {
  const { out, conversion } = context;
  const fallback = slot.field?.fallback;
  if (!fallback) return undefined;
  const value = fallback.hook
    ? out.call("computed", hook(`${fallback.hook}()`))
    : `() => (${dataCode(fallback.value)})`;
  if (!conversion.defaultNeedsCompleting(slot)) return value;
  // A default that would hold itself has to end somewhere.
  if (conversion.variant.completesDefault && conversion.leadsBack(slot)) return undefined;
  const complete = context.with({ completesDefault: true }).slot({ shape: slot.shape });
  return out.call(fallback.hook ? "completed" : "pipe", value, complete);
}

/** For a blank. The user's words for `Min<1>` are meant for just that, and the rule would never see one. */
export function required(out: Output, shape?: Shape): string {
  const isCounted = (member: Shape): boolean => !/^(number|bigint)$/.test(subjectOf(member) ?? "");
  const rules = (shape ? membersOf(shape) : []).filter(isCounted).flatMap((member) => member.rules ?? []);
  const own = rules.find(({ name, limit }) => name === "min" && limit === 1)?.message;
  return out.call("refuse", quote(own ?? "is required"), '"required"');
}
