// Whether a form has a value for a place, and what the place gets if it has none.
import { customOf, type FieldPlan, isFreeForm, isWrittenAsList, lookOf } from "../../model/codec-plan";
import { boxesOf, isBoolean } from "../../model/form-defaults";
import { allows, childrenOf, isObject, membersOf, type Shape } from "../../model/shape";
import type { At, Conversion } from "../convert/conversion";
import { required } from "../convert/faults";

export const looksOf = ({ plan, mode }: Conversion, shape: Shape): Shape[] =>
  membersOf(shape)
    .filter(({ kind }) => kind !== "undefined" && kind !== "null")
    .map((one) => lookOf(plan, mode, one));

const takesEmpty = (shape: Shape): boolean =>
  shape.kind === "string" || shape.kind === "unknown" || (shape.kind === "literal" && shape.value === "");

/** Whether an empty value is a value of `shape`, and not its absence. */
export const keepsEmptyText = (conversion: Conversion, shape: Shape): boolean =>
  !allows(shape, "undefined") && (allows(shape, "null") || looksOf(conversion, shape).some(takesEmpty));

/** Whether a value of `shape` may send no entry at all, so that a gap among such items is an item too. */
export function maySendNothing(conversion: Conversion, shape: Shape, seen = new Set<Shape>()): boolean {
  const isSilent = (member: Shape): boolean => {
    if (member.kind === "custom")
      return !isFreeForm(conversion.plan, "form", member) && membersOf(member.inner as Shape).some(isSilent);
    if (!isObject(member) && member.kind !== "tuple") return isBoolean(member) || isWrittenAsList(member);
    if (seen.has(member)) return true;
    const inside = new Set(seen).add(member);
    return childrenOf(member).every(
      ([, child]) => child.kind === "undefined" || maySendNothing(conversion, child, inside),
    );
  };
  return membersOf(shape).some(isSilent);
}

/** A test that the form has a value for `shape` in `source`. */
export function hasValue(conversion: Conversion, shape: Shape, source: string): string {
  const looks = looksOf(conversion, shape);
  const nests = (look: Shape): boolean =>
    isObject(look) ||
    isWrittenAsList(look) ||
    look.kind === "unknown" ||
    (look.kind === "custom" &&
      !!look.inner &&
      !customOf(conversion.plan, look).decode &&
      membersOf(look.inner).some(nests));
  const trims = ({ rules }: Shape): boolean => rules?.some(({ name }) => name === "trim") ?? false;
  const spacesCount = looks.some(takesEmpty) && !membersOf(shape).some(trims);
  return conversion.out.call(looks.some(nests) ? "holdsAny" : spacesCount ? "hasText" : "isFilled", source);
}

/**
 * Code that gives what `convert` does if the entries in `source` hold a value, and otherwise what stands for none.
 * An unchecked box and an empty list have no entry at all, so for them that is a value too.
 */
export function unlessEmpty(
  conversion: Conversion,
  shape: Shape,
  [source, at]: [source: string, at: At],
  convert: (source: string) => string,
  fallback: string | undefined,
  field: FieldPlan | undefined,
): string {
  const boxes = field && boxesOf(field);
  if (boxes === "choices" || boxes === "values") {
    const ticked = conversion.out.call("tickedIn", source, boxes === "choices" ? "true" : undefined);
    return `(value = ${ticked}) ? ${convert("value")} : ${fallback}`;
  }
  const converted = convert(source);
  const looks = looksOf(conversion, shape);
  const filled = (): string => hasValue(conversion, shape, source);
  if (allows(shape, "undefined")) return `${filled()} ? ${converted} : ${fallback ?? "void 0"}`;
  if (!allows(shape, "null")) {
    const isBlankMissing =
      conversion.plan.blanksAreAbsent &&
      field &&
      looks.some(takesEmpty) &&
      !looks.some(({ kind }) => kind === "literal");
    if (isBlankMissing) return `${filled()} ? ${converted} : ${fallback ?? required(conversion, at, shape)}`;
    return fallback
      ? `${looks.some(takesEmpty) ? source : filled()} ? ${converted} : ${fallback}`
      : converted;
  }
  const needsNoEntry = looks.length > 0 && looks.every((look) => isBoolean(look) || isWrittenAsList(look));
  if (fallback) return `${filled()} ? ${converted} : ${source} ? null : ${fallback}`;
  return `${needsNoEntry ? `!${source} || ` : ""}${filled()} ? ${converted} : null`;
}
