// Which shapes are written once under `$defs`: a record that is used in two places, and whatever holds itself.
import { childrenOf, isObject, type Shape } from "../shape";

const isRecord = (shape: Shape): boolean => isObject(shape) && shape.shapes.size > 0;

/** Each such shape with its name, which needs no escape in a `$ref`. The root may be among them. */
export function definitionsIn(root: Shape): Map<Shape, string> {
  const repeated = new Set<Shape>();
  const records = new Set([root]);
  const visit = (shape: Shape, around: Shape[]): void => {
    // A union is spelled out in each place. It can hold itself only through a list or an object.
    const isMetAgain = isRecord(shape)
      ? records.has(shape)
      : shape.kind !== "union" && around.includes(shape);
    if (isMetAgain || repeated.has(shape)) repeated.add(shape);
    else if (isRecord(shape)) records.add(shape);
    else visitInside(shape, around);
  };
  const visitInside = (shape: Shape, around: Shape[]): void => {
    for (const [, child] of childrenOf(shape)) visit(child, [...around, shape]);
  };
  for (const record of records) visitInside(record, []);

  const taken = new Set<string>();
  return new Map(
    [...repeated].map((shape) => {
      const words = isObject(shape)
        ? shape.name?.replaceAll(/\W/g, "") || (isRecord(shape) ? "Item" : "Dictionary")
        : "List";
      const base = words.charAt(0).toUpperCase() + words.slice(1);
      let name = base;
      for (let count = 2; taken.has(name); count++) name = base + count;
      taken.add(name);
      return [shape, name];
    }),
  );
}
