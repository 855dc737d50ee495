import type * as ast from "typescript/ast";
import * as ts from "typescript/sync";
import { oneLine } from "../../errors";
import type { RecordAnswer } from "../../model/record";
import type { Compilation } from "../compilation";
import { TypeProblem } from "../problem";
import { classOnly, hasOpenKeys, objectFacts, primitiveOf, renamesKeys, SEAL, unionParts } from "./classify";
import { typeTagOf } from "./doc-tags";
import { readDetails } from "./field-details";
import { typeAt } from "./name-lookup";
import { readFields, whyNotFields } from "./read-fields";
import type { Trace } from "./source-trace";

const OPEN_KEYS =
  "has keys that depend on a type parameter, so they are not known at compile time. " +
  "Call `record` where the type is known, and pass the descriptor in.";

/** Reads the `T` of `record<T>()`, which `trace` has followed. Adds the files of the declarations read to `files`. */
export function readRecord(
  compilation: Compilation,
  node: ast.TypeNode,
  trace: Trace,
  withDetails: boolean,
  files: Set<string>,
): RecordAnswer {
  const type = compilation.ask(typeAt, node);
  const refusal = renamesKeys(type) && trace.isOpenAt(node) ? OPEN_KEYS : compilation.once(whyNoRecord, type);
  if (refusal) throw new TypeProblem(`\`${oneLine(node.getText())}\` ${refusal}`);

  const { properties, fields } = readFields(compilation, type, () => trace.written(), files);
  const details = withDetails
    ? readDetails(compilation, properties, (nodes) => trace.writtenIn(nodes.length > 0 ? nodes : [node]))
    : undefined;
  return {
    fields: details ? fields.map((field, index) => ({ ...field, detail: details[index] })) : fields,
    tag: typeTagOf(compilation, type, node),
  };
}

function whyNoRecord(compilation: Compilation, type: ts.Type): string | undefined {
  const useObject = "Give an object type with named fields.";
  if (type.isErrorType()) return "does not resolve to a type. Run `tsc` to see why.";
  if (type.flags & ts.TypeFlags.Any) return `is \`any\`, so its fields are not known. ${useObject}`;
  if (type.flags & (ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive)) return `names no fields. ${useObject}`;
  if (type.flags & ts.TypeFlags.Never || (type.isIntersectionType() && type.getReducedType() !== type)) {
    return `is \`never\`, so it has no values. ${useObject}`;
  }
  if (unionParts(type).every(primitiveOf)) return `is a primitive, not a record. ${useObject}`;
  if (type.isUnionType()) {
    return 'is a union, so it has no single set of fields. Pick one member, as in `Extract<T, { kind: "a" }>` or `NonNullable<T>`.';
  }
  if (hasOpenKeys(type)) return OPEN_KEYS;
  const { isList, isCallable, indexes } = compilation.ask(objectFacts, type);
  if (isList) return "is an array, not a record. Give the type of its elements.";
  if (isCallable) return `is a function, not a record. ${useObject}`;
  if (indexes.length > 0) {
    return "has an index signature, so it is a dictionary, not a record. Name its fields, or choose some with `Pick`.";
  }
  for (const property of type.getProperties()) {
    const member = property.name === SEAL ? undefined : classOnly(compilation, property);
    if (member)
      return `is a class with ${member}, which a plain object cannot have. Choose its data with \`Pick\`.`;
  }
  return whyNotFields(compilation, type);
}
