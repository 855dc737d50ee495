// A box that is not ticked sends nothing. So it leaves gaps in lists, and a default on it would come back each time.
import { type CodecPlan, type FieldPlan, fieldsOf, isFreeForm, isWrittenAsList } from "./codec-plan";
import { allows, childrenOf, isObject, membersOf, nonNullableMembers, type Shape } from "./shape";

export const isBoolean = (shape: Shape): boolean =>
  shape.kind === "boolean" || (shape.kind === "literal" && typeof shape.value === "boolean");

/** Whether a value of `shape` may send no entry at all, so that a gap among such items is an item too. */
export function maySendNothing(plan: CodecPlan, shape: Shape, seen = new Set<Shape>()): boolean {
  const isSilent = (member: Shape): boolean => {
    if (member.kind === "custom")
      return !isFreeForm(plan, "form", member) && membersOf(member.inner as Shape).some(isSilent);
    if (!isObject(member) && member.kind !== "tuple") return isBoolean(member) || isWrittenAsList(member);
    if (seen.has(member)) return true;
    const inside = new Set(seen).add(member);
    return childrenOf(member).every(
      ([, child]) => child.kind === "undefined" || maySendNothing(plan, child, inside),
    );
  };
  return membersOf(shape).some(isSilent);
}

/** What `field` is, if its default would undo unticking: one checkbox, or a group of them for choices or other values. */
export function boxesOf({ shape, fallback }: FieldPlan): "checkbox" | "choices" | "values" | undefined {
  const [only, another] = nonNullableMembers(shape);
  if (!fallback || !only) return undefined;
  if (nonNullableMembers(shape).every(isBoolean))
    return fallback.hook || fallback.value === true ? "checkbox" : undefined;
  const mayHoldItems = fallback.hook || (Array.isArray(fallback.value) && fallback.value.length > 0);
  if (another || !mayHoldItems || (only.kind !== "array" && only.kind !== "set")) return undefined;
  if (allows(shape, "null") || allows(only.element, "undefined") || allows(only.element, "null"))
    return undefined;
  const items = membersOf(only.element);
  if (items.every((item) => isBoolean(item) || (item.kind === "literal" && item.value !== "")))
    return "choices";
  return items.every((item) => item.kind === "custom" || childrenOf(item).length === 0)
    ? "values"
    : undefined;
}

export function defaultWarnings(plan: CodecPlan): string[] {
  return [...plan.graph.paths].flatMap(([shape, path]) =>
    (isObject(shape) ? fieldsOf(plan, shape) : []).flatMap((field) => {
      const boxes = field.defaultWarning === false ? undefined : boxesOf(field);
      if (!boxes) return [];
      const name = `${path.replaceAll("[]", "[0]")}.${field.name}`.replace(/^\./, "");
      const input = `<input type="hidden" name="${name}${boxes === "values" ? "[]" : ""}" value="${boxes === "checkbox" ? "off" : ""}">`;
      return (
        `A checkbox that is not ticked sends nothing, so \`${name}\` would get its default again. ` +
        `Put \`${input}\` before ${boxes === "checkbox" ? "the box" : "the boxes"}. ` +
        "Once it is there, or if the field is no checkbox, give it `defaultWarning: false`."
      );
    }),
  );
}
