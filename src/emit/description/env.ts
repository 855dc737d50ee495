// `from: "env"`. Each variable is read as the entries of a form are, once it is known to be set.
import { type CodecPlan, isWrittenAsList } from "../../model/codec-plan";
import type { Slot } from "../../model/conversion";
import { allows, hasKind, isObject, nonNullableMembers, type Shape } from "../../model/shape";
import { listWords } from "../../runtime/convert/choices";
import { quote } from "../module/snippets";
import { defaultOf, required } from "./absence";
import type { Context } from "./context";
import { spacesCount } from "./form-presence";
import { wordFor } from "./unions";

/** Whether `slot` is neither the whole environment nor an item of a list. */
export const isVariable = ({ isEnv, root }: CodecPlan, { shape, holder }: Slot): boolean =>
  isEnv && (holder ? isObject(holder) : shape !== root);

export const unsetTest = ({ out, conversion }: Context, shape: Shape): string =>
  out.runtime(spacesCount(conversion, shape) ? "isUnset" : "isUnsetOrSpaces");

/** `read`, for a variable that is set, and otherwise what stands for none. */
export function unlessUnset(context: Context, slot: Slot, read: string): string {
  const { out } = context;
  const { shape } = slot;
  const [set, isUnset] = [out.call("variable", read), unsetTest(context, shape)];
  const fallback = defaultOf(context, slot);
  if (!fallback && allows(shape, "undefined")) return out.call("optional", set, isUnset);
  return out.call(
    "orElse",
    set,
    fallback ?? (hasKind(shape, "null") ? "() => null" : required(out, shape)),
    isUnset,
  );
}

/** The usual message for a text that cannot be read shows it. */
export function quotingNothing({ out, conversion }: Context, { shape }: Slot, read: string): string {
  const members = nonNullableMembers(shape);
  const takesAnyText = (member: Shape): boolean => member.kind === "string" && !member.pattern;
  if (members.some(isObject) || members.every((one) => takesAnyText(one) || isWrittenAsList(one)))
    return read;
  const wordsFor = (member: Shape): string[] =>
    member.kind === "boolean" ? ["true", "false"] : [wordFor(conversion, member) ?? []].flat();
  const words = new Set(members.filter((one) => !isWrittenAsList(one)).flatMap(wordsFor));
  return out.call("quotingNothing", quote(`expected ${listWords([...words])}`), read);
}
