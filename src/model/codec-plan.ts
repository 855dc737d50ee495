import { fieldTags, tagValues, type TagsOf, type TagValue } from "./dispatch";
import type { RecordPlan } from "./layout";
import type { FieldModel } from "./record";
import { isScalar, type Mode } from "./scalars";
import {
  type CustomShape,
  type IndexSignature,
  isList,
  isObject,
  nonNullableMembers,
  type ObjectShape,
  type Shape,
} from "./shape";
import type { ShapeGraph } from "./shape-graph";

/** Whether the input of `mode` is a `T` as a program holds it. */
export const readsMemory = (mode: Mode): boolean => mode === "encode" || mode === "value";

export interface FieldPlan {
  name: string;
  /** Its key in JSON, or its variable. In values and forms that is its name. */
  wireName: string;
  shape: Shape;
  /** For a missing value: a literal, laid out as `decode` would build it, or the hook that is called to make one. */
  fallback?: { value: unknown; hook?: undefined } | { value?: undefined; hook: string };
  /** For a value that is missing or of the wrong type. */
  message?: string;
  /** `false` says that a default is meant where a form cannot tell "none" from "missing". */
  defaultWarning?: boolean;
  /** The name of the hook that checks it, and whether that is written as a function, and so is no schema. */
  check?: { hook: string; isFunction: boolean };
}

export interface CustomPlan {
  /** `U` as it is written. */
  typeName: string;
  /** The name of the hook that holds its functions. */
  hook: string;
  encode: boolean;
  decode: boolean;
  check: boolean;
  /** Whether a `null` in its place would be read as no `U` at all. */
  isNullTaken: boolean;
}

/** What one `codec` or `schema` call decides. A hook is one of the user's own expressions from its options. */
export interface CodecPlan {
  /** The name of the type, for those of the functions. */
  title: string;
  root: Shape;
  graph: ShapeGraph;
  /** A schema checks patterns, and reports in field order. */
  isSchema: boolean;
  /** What a schema reads, and `"json"` for a codec. */
  from: Mode;
  /** Whether it reads the environment, whose variables are each read as the entries of a form are. */
  isEnv: boolean;
  /** Whether a key or a `null` that would be dropped is a fault. */
  isStrict: boolean;
  hasCodes: boolean;
  optimize: "speed" | "size";
  /** The option `absent`. */
  absent?: "omit" | "null";
  /** Whether what a form library holds for an untouched input counts as missing. */
  blanksAreAbsent: boolean;
  /** The name of the hook that checks the whole value. */
  check?: string;
  /** The name of the hook that may replace each issue's message. */
  messages?: string;
  /** Set if the schema describes itself as JSON Schema. */
  jsonSchema?: { formats: boolean };
  layoutOf: (shape: ObjectShape) => RecordPlan;
  fieldOf: (shape: ObjectShape, field: FieldModel) => FieldPlan;
  customs: CustomPlan[];
  /** The shapes that the call's own options change. */
  customized: Set<Shape>;
}

export const fieldsOf = (plan: CodecPlan, shape: ObjectShape): FieldPlan[] =>
  shape.record.fields.map((field) => plan.fieldOf(shape, field));

export function layoutOf(plan: CodecPlan, shape: ObjectShape): Record<"kept" | "omittable", FieldPlan[]> {
  const { kept, omittable } = plan.layoutOf(shape);
  const planned = (field: FieldModel): FieldPlan => plan.fieldOf(shape, field);
  return { kept: kept.map(planned), omittable: omittable.map(planned) };
}

export const refusesOtherKeys = (plan: CodecPlan, { indexes }: ObjectShape): boolean =>
  plan.isStrict && !indexes.some(({ keys }) => keys.kind === "string");

/** Whether a dictionary tests none of its keys. A codec's never does, since stored data may break a pattern. */
export function takesAnyKey({ isSchema, isStrict, from }: CodecPlan, dictionary: ObjectShape): boolean {
  const { keys, keyRules } = dictionary.indexes[0] as IndexSignature;
  if (keyRules || (isStrict && dictionary.isEmptyType)) return false;
  return !isSchema || keys.kind === "string" || (keys.kind === "numeric key" && from === "json" && !isStrict);
}

export const customOf = (plan: CodecPlan, { index }: CustomShape): CustomPlan =>
  plan.customs[index] as CustomPlan;

/** The key under which `mode` finds a field in its input. */
export const sourceKey = (mode: Mode, field: FieldPlan): string =>
  readsMemory(mode) ? field.name : field.wireName;

export const targetKey = (mode: Mode, field: FieldPlan): string =>
  mode === "encode" ? field.wireName : field.name;

/** Whether the user's function, and not the type, decides how the input of `mode` looks. */
export function isFreeForm(plan: CodecPlan, mode: Mode, shape: CustomShape): boolean {
  return !shape.inner || (!readsMemory(mode) && customOf(plan, shape).decode);
}

/** `shape`, or the scalar that it is read as if it is a `custom` that leaves its form alone. */
export function standInFor(plan: CodecPlan, mode: Mode, shape: Shape): Shape {
  if (shape.kind !== "custom" || !shape.inner || isFreeForm(plan, mode, shape)) return shape;
  return isScalar(shape.inner) || shape.inner.kind === "file" ? shape.inner : shape;
}

/** What each member of `shape` that is a value is read as. */
export const standInsOf = ({ plan, mode }: { plan: CodecPlan; mode: Mode }, shape: Shape): Shape[] =>
  nonNullableMembers(shape).map((one) => standInFor(plan, mode, one));

/** The object that `shape` is read as: itself, or the `U` of a `custom` that leaves its form alone. */
export function objectOf(plan: CodecPlan, mode: Mode, shape: Shape): ObjectShape | undefined {
  if (shape.kind !== "custom") return shape.kind === "object" ? shape : undefined;
  const isConverted = isFreeForm(plan, mode, shape) || (mode === "encode" && customOf(plan, shape).encode);
  return !isConverted && shape.inner?.kind === "object" ? shape.inner : undefined;
}

/** The field that `members` have under `key`. A call's options for it are the same in each. */
export function fieldOfTag(
  plan: CodecPlan,
  mode: Mode,
  members: Shape[],
  key: string,
): FieldPlan | undefined {
  return members
    .filter(isObject)
    .flatMap((object) => fieldsOf(plan, object))
    .find((field) => sourceKey(mode, field) === key);
}

/** Whether JSON writes `shape` as an array. */
export const isWrittenAsList = (shape: Shape): boolean =>
  isList(shape) || shape.kind === "set" || shape.kind === "map";

/** Whether the type is one record of texts. Its form has no name to split, and no file. */
export function isFlatRecord({ root, graph, isStrict }: CodecPlan): boolean {
  const isText = (shape: Shape): boolean =>
    /^(union|custom)$/.test(shape.kind) ||
    (!/^(unknown|file|object|tuple)$/.test(shape.kind) && !isWrittenAsList(shape));
  const isPlain = isObject(root) && root.indexes.length === 0 && graph.holdersOf(root).length === 0;
  return isPlain && !isStrict && graph.shapes.every((shape) => shape === root || isText(shape));
}

/** Tags as they are in the input of `mode`. In JSON, `null` can stand for `undefined`. */
export function tagsIn(plan: CodecPlan, mode: Mode): TagsOf {
  if (mode === "encode") return fieldTags;
  const inJson = (value: TagValue): TagValue[] => {
    if (value === undefined && !plan.isStrict) return [value, null];
    if (typeof value !== "bigint") return [value];
    return Number.isSafeInteger(Number(value)) ? [String(value), Number(value)] : [String(value)];
  };
  return (shape) => {
    const tags = new Map<string, TagValue[]>();
    for (const field of fieldsOf(plan, shape)) {
      const values = tagValues(field.shape);
      if (!values) continue;
      const spelled = mode === "json" ? values.flatMap(inJson) : values;
      tags.set(sourceKey(mode, field), field.fallback ? [...spelled, undefined] : spelled);
    }
    return tags;
  };
}
