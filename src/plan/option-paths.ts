// Gives each entry of `fields` to the objects at its path. Two paths to one type share a shape, so the shapes along
// a path with options are copied. The options of a call hold for its own type wherever that recurs.
import {
  isObject,
  membersOf,
  type ObjectShape,
  type Shape,
  type TupleShape,
  withChildren,
} from "../model/shape";
import { ShapeGraph } from "../model/shape-graph";
import { remember } from "../remember";
import type { WrittenFields, WrittenField } from "../uses/use";

export interface AssignedOptions {
  root: Shape;
  /** The objects of the call's own type. */
  own: Set<ObjectShape>;
  /** The levels of `fields` that hold for an object. Of two that give one option, the later wins. */
  levels: Map<ObjectShape, WrittenFields[]>;
}

export function assignOptions(root: Shape, top: WrittenFields): AssignedOptions {
  const own = new Set(membersOf(root).filter(isObject));
  if (![...top.values()].some(({ fields }) => fields))
    return { root, own, levels: new Map([...own].map((shape) => [shape, [top]])) };

  const isOwn = (shape: Shape): boolean => isObject(shape) && own.has(shape);
  const leadingBack = new ShapeGraph(root).leadingTo(isOwn);
  const ids = new Map<object, number>();
  const idOf = (thing: object): number => remember(ids, thing, () => ids.size);
  const copies = new Map<string, { copy: Shape; shape: Shape; levels: WrittenFields[] }>();
  const copyOf = (shape: Shape, given: WrittenFields[]): Shape => {
    if (!leadingBack.has(shape) && (given.length === 0 || !takesOptions(shape))) return shape;
    const levels = isOwn(shape) ? [top, ...given] : given;
    return remember(copies, [shape, ...levels].map(idOf).join(), () => ({
      copy: { ...shape },
      shape,
      levels,
    })).copy;
  };

  const assigned: AssignedOptions = { root: copyOf(root, []), own: new Set(), levels: new Map() };
  // The loop also meets the copies that it adds.
  for (const { copy, shape, levels } of copies.values()) {
    const passesOn = isObject(shape) ? shape.shapes.size === 0 : takesOptions(shape);
    const inside = (field: string | undefined): WrittenFields[] => {
      if (field !== undefined) return levels.flatMap((level) => level.get(field)?.fields ?? []);
      return passesOn ? levels.filter((level) => level !== top) : [];
    };
    if (shape.kind === "map") {
      // The options are for a map's values, and not for its keys.
      const entry = shape.element as TupleShape;
      const leading = entry.leading.map((part, index) => copyOf(part, index === 0 ? [] : levels));
      Object.assign(copy, { element: { ...entry, leading } });
    } else
      Object.assign(
        copy,
        withChildren(shape, (child, field) => copyOf(child, inside(field))),
      );
    if (isObject(copy) && levels.length > 0) assigned.levels.set(copy, levels);
    if (isObject(copy) && isOwn(shape)) assigned.own.add(copy);
  }
  return assigned;
}

/** A `custom` says itself how its type is read. */
const takesOptions = (shape: Shape): boolean => /^(object|union|array|tuple|set|map)$/.test(shape.kind);

/** The options of one field, from all the levels that name it. */
export function writtenFieldOf(levels: WrittenFields[], name: string): WrittenField | undefined {
  const entries = levels.flatMap((level) => level.get(name) ?? []);
  return entries.length > 1 ? entries.reduce((all, entry) => ({ ...all, ...entry })) : entries[0];
}
