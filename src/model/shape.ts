import type { Pattern } from "./pattern";
import type { RecordModel } from "./record";
import { remember } from "../remember";
import type { Rule, Subject } from "./rule";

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

interface Ruled {
  /** For `schema` alone, in the order written. The rules of a union are on its members. */
  rules?: Rule[];
}

export interface LeafShape extends Ruled {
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

export interface LiteralShape extends Ruled {
  kind: "literal";
  value: string | number | boolean | bigint;
}

export interface ArrayShape extends Ruled {
  kind: "array";
  element: Shape;
}

export interface TupleShape extends Ruled {
  kind: "tuple";
  leading: Shape[];
  /** How many of `leading` are not optional. */
  required: number;
  rest?: Shape;
  /** The elements after `rest`. */
  trailing: Shape[];
}

/** The element of a map is a tuple of its key and its value. Only `equals` reads iterables. */
export interface CollectionShape extends Ruled {
  kind: "set" | "map" | "iterable";
  element: Shape;
}

export interface IndexSignature {
  keys: Pattern;
  /** For `schema` alone. They are checked only in a dictionary, and change no key. */
  keyRules?: Rule[];
  value: Shape;
}

/** A record, a dictionary (it has `indexes`), or both. */
export interface ObjectShape extends Ruled {
  kind: "object";
  name?: string;
  record: RecordModel;
  /** By field name. An optional field's shape allows `undefined`. */
  shapes: Map<string, Shape>;
  /** One that admits every string comes last. */
  indexes: IndexSignature[];
  /** It is written as `{}`, which names no field and so keeps every key. */
  isEmptyType?: boolean;
  /** It holds data under symbols too, which only `equals` accepts. */
  hasSymbolKeys?: boolean;
  /** `file:line:column` of each field, where that was asked for. */
  declaredAt?: Map<string, string>;
  /** The doc comments of the type and of its fields, where they were asked for. */
  docs?: { own?: string; fields: Map<string, string> };
}

export interface UnionShape extends Ruled {
  kind: "union";
  name?: string;
  /** None is a union. */
  members: Shape[];
}

/** The `U` of a `custom<U>()`. Its rules hold for what `inner` or `decode` gives, before `check` runs. */
export interface CustomShape extends Ruled {
  kind: "custom";
  /** Its place in the call's `types`. */
  index: number;
  /** How `U` is read where the `custom` has no function for the job, if it can be. */
  inner?: Shape;
}

/** A value with no structure to follow, such as a function or a DOM node. */
export interface OpaqueShape extends Ruled {
  kind: "opaque";
  description: string;
  /** What sort of value it is at run time. The contents of a `"readable"` built-in, such as a `RegExp`, can be compared. */
  category: "function" | "symbol" | "instance" | "readable" | "array";
  /** The name of a built-in class whose values a schema of values takes as they are, such as `"RegExp"`. */
  builtIn?: string;
}

export function membersOf(shape: Shape): Shape[] {
  return shape.kind === "union" ? shape.members : [shape];
}

export const presentMembers = (shape: Shape): Shape[] =>
  membersOf(shape).filter(({ kind }) => kind !== "undefined");

export const nonNullableMembers = (shape: Shape): Shape[] =>
  membersOf(shape).filter(({ kind }) => kind !== "undefined" && kind !== "null");

export const hasRules = (shape: Shape): boolean => (shape.rules?.length ?? 0) > 0;

/** Whether `shape` is a literal that JSON holds as it is, and that has no rule. */
export const isChoice = (shape: Shape): shape is LiteralShape & { value: string | number | boolean } =>
  shape.kind === "literal" && typeof shape.value !== "bigint" && !hasRules(shape);

/** `members`, with the literals that have the same rules as one member that has them. */
export function joinRuledLiterals(members: Shape[]): Shape[] {
  const joined = new Map<string, Shape[]>();
  const isRuled = (shape: Shape): boolean => shape.kind === "literal" && hasRules(shape);
  const keyOf = (shape: Shape): string =>
    JSON.stringify([subjectOf(shape), shape.rules?.map((rule) => ({ ...rule, limit: String(rule.limit) }))]);
  for (const shape of members.filter(isRuled)) remember(joined, keyOf(shape), () => []).push(shape);
  const unions = [...joined.values()].map((literals): Shape => ({
    kind: "union",
    rules: literals[0]?.rules,
    members: literals.map((one) => ({ ...one, rules: undefined })),
  }));
  return [...unions, ...members.filter((shape) => !isRuled(shape))];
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

/** The sort of value that the rules of `shape` are tested on, if it is one that takes rules. */
export function subjectOf(shape: Shape): Subject | undefined {
  if (shape.kind === "custom") return shape.inner && subjectOf(shape.inner);
  if (shape.kind === "union") {
    const [subject, ...others] = new Set(shape.members.map(subjectOf));
    return others.length === 0 ? subject : undefined;
  }
  const kind = shape.kind === "literal" ? typeof shape.value : isList(shape) ? "list" : shape.kind;
  return /^(string|number|bigint|list|set|file)$/.test(kind) ? (kind as Subject) : undefined;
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

/** A copy of `shape` that holds what `replace` gives for each shape directly inside it, and for a field its name. */
export function withChildren(shape: Shape, replace: (child: Shape, field?: string) => Shape): Shape {
  const each = (children: Shape[]): Shape[] => children.map((child) => replace(child));
  if ("element" in shape) return { ...shape, element: replace(shape.element) };
  switch (shape.kind) {
    case "tuple": {
      const { leading, rest, trailing } = shape;
      return { ...shape, leading: each(leading), rest: rest && replace(rest), trailing: each(trailing) };
    }
    case "object":
      return {
        ...shape,
        shapes: new Map([...shape.shapes].map(([name, child]) => [name, replace(child, name)])),
        indexes: shape.indexes.map((index) => ({ ...index, value: replace(index.value) })),
      };
    case "union":
      return { ...shape, members: each(shape.members) };
    case "custom":
      return { ...shape, inner: shape.inner && replace(shape.inner) };
    default:
      return { ...shape };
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
  const isFunction = (shape: Shape): boolean => shape.kind === "opaque" && shape.category === "function";
  return [...shapes.values()].some((shape) => hasKind(shape, "opaque") && membersOf(shape).some(isFunction));
}
