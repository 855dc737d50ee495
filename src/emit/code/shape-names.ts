import type { Conversion } from "../../model/conversion";
import type { Shape } from "../../model/shape";
import type { Output } from "../module/output";
import { pascal } from "../module/snippets";

const SUFFIXES = { array: "List", set: "Set", map: "Map", iterable: "Items" };

/** A name for the function of a shape. */
export function titleOf(shape: Shape, depth = 0): string {
  if ("element" in shape) {
    const inner =
      shape.kind === "map" && shape.element.kind === "tuple" ? shape.element.leading[1] : shape.element;
    return (inner && depth < 3 ? titleOf(inner, depth + 1) : "") + SUFFIXES[shape.kind];
  }
  if (shape.kind === "literal") return pascal(String(shape.value).slice(0, 20)) || "Literal";
  if (shape.kind === "union") return unionTitle(shape.members, shape.name, depth);
  if (shape.kind !== "object") return pascal(shape.kind);
  if (shape.shapes.size === 0) return "Dictionary";
  const tag = shape.name
    ? undefined
    : [...shape.shapes.values()].find((one) => one.kind === "literal" && typeof one.value === "string");
  return pascal(tag?.kind === "literal" ? String(tag.value).slice(0, 20) : (shape.name ?? "")) || "Object";
}

function unionTitle(members: Shape[], name: string | undefined, depth = 0): string {
  if (name) return pascal(name) || "Union";
  const isNull = ({ kind }: Shape): boolean => kind === "null";
  const present = members.filter((member) => !isNull(member) && member.kind !== "undefined");
  const isChoice = present.length > 1 && present.every(({ kind }) => kind === "literal");
  const titles =
    present.length > 2 || depth > 2 ? [] : [...new Set(present.map((one) => titleOf(one, depth + 1)))];
  return (isChoice ? "Choice" : titles.join("Or") || "Union") + (members.some(isNull) ? "OrNull" : "");
}

/** Code is shared where its text is the same. A shape that leads to a cycle has no text yet, so this stands for it. */
export function identityOf(out: Output, conversion: Conversion, shape: Shape): string {
  const { plan, mode, variant } = conversion;
  const isOwn = plan.customized.has(shape) || conversion.holdsHooks(shape);
  const recurs = conversion.recursIn({ shape, holder: shape });
  return JSON.stringify([out.idOf(shape), isOwn && out.idOf(plan), mode, plan.isSchema, variant, recurs]);
}
