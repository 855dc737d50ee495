import type { Pattern } from "./pattern";
import type { RecordModel } from "./record";

/** A type all the way down, for `codec`, `schema` and `equals`. A recursive type is a cycle of these. */
export type Shape =
  | LeafShape
  | LiteralShape
  | ArrayShape
  | TupleShape
  | CollectionShape
  | ObjectShape
  | UnionShape
  | CustomShape
  | OpaqueShape;

export interface LeafShape {
  kind:
    | "string"
    | "number"
    | "boolean"
    | "bigint"
    | "date"
    | "url"
    | "file"
    | "null"
    | "undefined"
    | "unknown"
    | "never";
  /** For a string of a template-literal type. */
  pattern?: Pattern;
  /** For a file: `"File"` or `"Blob"`. */
  name?: string;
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

/** The element of a map is a tuple of its key and its value. Only `equals` reads iterables. */
export interface CollectionShape {
  kind: "set" | "map" | "iterable";
  element: Shape;
}

export interface IndexSignature {
  keys: Pattern;
  value: Shape;
}

/** A record, a dictionary (it has `indexes`), or both. */
export interface ObjectShape {
  kind: "object";
  name?: string;
  record: RecordModel;
  /** By field name. An optional field's shape allows `undefined`. */
  shapes: Map<string, Shape>;
  /** One that admits every string comes last. */
  indexes: IndexSignature[];
  /** It holds data under symbols too, which only `equals` accepts. */
  hasSymbolKeys?: boolean;
}

export interface UnionShape {
  kind: "union";
  name?: string;
  /** None is a union. */
  members: Shape[];
}

/** The `U` of a `custom<U>()`. */
export interface CustomShape {
  kind: "custom";
  /** Its place in the call's `types`. */
  index: number;
  /** How `U` is read where the `custom` has no function for the job, if it can be. */
  inner?: Shape;
}

/** A value with no structure to follow, such as a function or a DOM node. */
export interface OpaqueShape {
  kind: "opaque";
  description: string;
  /** How it looks at run time. The contents of a `"readable"` built-in, such as a `RegExp`, can be compared. */
  looks: "function" | "symbol" | "instance" | "readable" | "array";
}

export function membersOf(shape: Shape): Shape[] {
  return shape.kind === "union" ? shape.members : [shape];
}

const memberKinds = new WeakMap<Shape, Set<Shape["kind"]>>();

/** Whether `shape`, or one of its members, is of this kind. A union of thousands is looked through only once. */
export function hasKind(shape: Shape, kind: Shape["kind"]): boolean {
  if (shape.kind !== "union") return shape.kind === kind;
  if (!memberKinds.has(shape)) memberKinds.set(shape, new Set(shape.members.map((member) => member.kind)));
  return memberKinds.get(shape)?.has(kind) === true;
}

export function allows(shape: Shape, kind: "null" | "undefined"): boolean {
  return hasKind(shape, kind) || hasKind(shape, "unknown");
}

export function isList(shape: Shape): shape is ArrayShape | TupleShape {
  return shape.kind === "array" || shape.kind === "tuple";
}

export function isCollection(shape: Shape): shape is CollectionShape {
  return shape.kind === "set" || shape.kind === "map" || shape.kind === "iterable";
}

export function isObject(shape: Shape): shape is ObjectShape {
  return shape.kind === "object";
}

/** Whether it has one index signature and no named field. */
export function isDictionary({ shapes, indexes }: ObjectShape): boolean {
  return shapes.size === 0 && indexes.length === 1;
}

/** The shapes directly inside `shape`, each with the step that leads to it, such as `.name` or `[]`. */
export function childrenOf(shape: Shape): [step: string, child: Shape][] {
  const each = (step: string, shapes: (Shape | undefined)[]): [string, Shape][] =>
    shapes.filter((child) => child !== undefined).map((child) => [step, child]);
  switch (shape.kind) {
    case "array":
    case "set":
    case "map":
    case "iterable":
      return [["[]", shape.element]];
    case "tuple":
      return [
        ...shape.leading.map((child, index): [string, Shape] => [`[${index}]`, child]),
        ...each("[]", [shape.rest, ...shape.trailing]),
      ];
    case "object":
      return [
        ...[...shape.shapes].map(([name, child]): [string, Shape] => [`.${name}`, child]),
        ...shape.indexes.map(({ value }): [string, Shape] => ["[]", value]),
      ];
    case "union":
      return each("", shape.members);
    case "custom":
      return each("", [shape.inner]);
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

/** An object type with functions in it may describe class instances, whose state it does not show. */
export function hasMethods({ shapes }: ObjectShape): boolean {
  const isFunction = (shape: Shape): boolean => shape.kind === "opaque" && shape.looks === "function";
  return [...shapes.values()].some((shape) => hasKind(shape, "opaque") && membersOf(shape).some(isFunction));
}
