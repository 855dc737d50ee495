import type { RecordModel } from "./record";

/** A type all the way down, for `codec` and `equals`. A recursive type is a cycle of these. */
export type Shape =
  LeafShape | LiteralShape | ArrayShape | TupleShape | ObjectShape | UnionShape | OpaqueShape;

export interface LeafShape {
  kind: "string" | "number" | "boolean" | "bigint" | "date" | "null" | "undefined" | "unknown" | "never";
}

export interface LiteralShape {
  kind: "literal";
  value: string | number | boolean | bigint;
}

export interface ArrayShape {
  kind: "array";
  element: Shape;
}

export interface TupleShape {
  kind: "tuple";
  leading: Shape[];
  /** How many of `leading` are not optional. */
  required: number;
  rest?: Shape;
  /** The elements after `rest`. */
  trailing: Shape[];
}

/** A record, a dictionary (it has `rest`), or both. */
export interface ObjectShape {
  kind: "object";
  name?: string;
  record: RecordModel;
  /** By field name. An optional field's shape allows `undefined`. */
  shapes: Map<string, Shape>;
  rest?: Shape;
}

export interface UnionShape {
  kind: "union";
  name?: string;
  /** None is a union. */
  members: Shape[];
}

/** A value with no structure to follow, such as a function or a `Map`. */
export interface OpaqueShape {
  kind: "opaque";
  description: string;
  isFunction?: boolean;
}

export function membersOf(shape: Shape): Shape[] {
  return shape.kind === "union" ? shape.members : [shape];
}

export function allows(shape: Shape, kind: "null" | "undefined"): boolean {
  return membersOf(shape).some((member) => member.kind === kind || member.kind === "unknown");
}

export function isList(shape: Shape): shape is ArrayShape | TupleShape {
  return shape.kind === "array" || shape.kind === "tuple";
}

export function isObject(shape: Shape): shape is ObjectShape {
  return shape.kind === "object";
}

/** The shapes directly inside `shape`, each with the step that leads to it, such as `.name` or `[]`. */
export function childrenOf(shape: Shape): [step: string, child: Shape][] {
  const each = (step: string, shapes: (Shape | undefined)[]): [string, Shape][] =>
    shapes.flatMap((child): [string, Shape][] => (child ? [[step, child]] : []));
  switch (shape.kind) {
    case "array":
      return each("[]", [shape.element]);
    case "tuple":
      return [
        ...shape.leading.flatMap((child, index) => each(`[${index}]`, [child])),
        ...each("[]", [shape.rest, ...shape.trailing]),
      ];
    case "object":
      return [
        ...[...shape.shapes].flatMap(([name, child]) => each(`.${name}`, [child])),
        ...each("[]", [shape.rest]),
      ];
    case "union":
      return each("", shape.members);
    default:
      return [];
  }
}

/** Every shape inside `root`, with the shortest path to it. */
export function pathsFrom(root: Shape): Map<Shape, string> {
  const paths = new Map<Shape, string>([[root, ""]]);
  for (const [shape, path] of paths) {
    for (const [step, child] of childrenOf(shape)) if (!paths.has(child)) paths.set(child, path + step);
  }
  return paths;
}

/** The shapes of `root` whose data can be nested without bound: they lead to a cycle, or to `unknown`. */
export function unboundedShapes(root: Shape): Set<Shape> {
  const unbounded = new Set(pathsFrom(root).keys());
  // Peel off shapes whose children are all bounded. Children tend to come later, so start from the end.
  for (let size = -1; size !== unbounded.size;) {
    size = unbounded.size;
    for (const shape of [...unbounded].toReversed()) {
      if (shape.kind !== "unknown" && childrenOf(shape).every(([, child]) => !unbounded.has(child)))
        unbounded.delete(shape);
    }
  }
  return unbounded;
}

/** The shapes of `root` that pass `test`, or have such a shape inside them. */
export function shapesLeadingTo(root: Shape, test: (shape: Shape) => boolean): Set<Shape> {
  const all = [...pathsFrom(root).keys()].toReversed();
  const leading = new Set(all.filter(test));
  for (let size = 0; size !== leading.size;) {
    size = leading.size;
    for (const shape of all)
      if (childrenOf(shape).some(([, child]) => leading.has(child))) leading.add(shape);
  }
  return leading;
}

/** An object type with functions in it may describe class instances, whose state it does not show. */
export function hasMethods({ shapes }: ObjectShape): boolean {
  const isFunction = (shape: Shape): boolean => shape.kind === "opaque" && shape.isFunction === true;
  return [...shapes.values()].flatMap(membersOf).some(isFunction);
}
