import type { RecordPlan } from "./layout";
import { allows, membersOf, type ObjectShape, type Shape } from "./shape";

type Fitted = { value: unknown } | undefined;

/** A literal as `decode` would build it for `shape`, or `undefined` if it is not of that type. */
export function fitLiteral(
  value: unknown,
  shape: Shape,
  layoutOf: (shape: ObjectShape) => RecordPlan,
): Fitted {
  const fitAll = (items: unknown[], shapeAt: (index: number) => Shape | undefined): unknown[] | undefined => {
    const fitted = items.map((item, index) => {
      const inner = shapeAt(index);
      return inner && fitLiteral(item, inner, layoutOf);
    });
    return fitted.every(Boolean) ? fitted.map((one) => one?.value) : undefined;
  };

  const fit = (member: Shape): Fitted => {
    if (member.kind === "custom") return member.inner && fitLiteral(value, member.inner, layoutOf);
    if (member.kind === "literal") return member.value === value ? { value } : undefined;
    if (member.kind === "unknown" || member.kind === (value === null ? "null" : typeof value)) {
      if (member.kind !== "object") return { value };
    }
    if (Array.isArray(value)) {
      const items = fitAll(value, (index) => elementAt(member, index, value.length));
      const least = member.kind === "tuple" ? member.required + member.trailing.length : 0;
      return items && items.length >= least && (member.kind === "array" || member.kind === "tuple")
        ? { value: items }
        : undefined;
    }
    if (member.kind !== "object" || typeof value !== "object" || value === null) return undefined;
    const given = new Map(Object.entries(value));
    if (![...member.shapes].every(([name, field]) => given.has(name) || allows(field, "undefined")))
      return undefined;
    const keys = [...new Set([...layoutOf(member).kept.map(({ name }) => name), ...given.keys()])];
    const values = fitAll(
      keys.map((key): unknown => given.get(key)),
      (index) => member.shapes.get(keys[index] as string) ?? member.indexes.at(-1)?.value,
    );
    return values && { value: Object.fromEntries(keys.map((key, index) => [key, values[index]])) };
  };
  return membersOf(shape).map(fit).find(Boolean);
}

export function elementAt(list: Shape, index: number, length: number): Shape | undefined {
  if (list.kind !== "tuple") return list.kind === "array" ? list.element : undefined;
  return list.leading[index] ?? list.trailing[index - length + list.trailing.length] ?? list.rest;
}
