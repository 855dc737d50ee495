import * as ast from "typescript/ast";
import * as ts from "typescript/sync";
import { oneLine } from "../../errors";
import { FIELD_LIMIT, type FieldModel, type RecordModel } from "../../model/record";
import {
  classOnly,
  hasOpenKeys,
  isSymbolKeyed,
  objectFacts,
  primitiveOf,
  renamesKeys,
  SEAL,
  unionParts,
} from "./classify";
import { readDetails } from "./field-details";
import { containerOf, inStableOrder, propertiesInOrder, type Written } from "./field-order";
import { locate, TypeProblem } from "../problem";
import { tagsOf, typeTagOf } from "./doc-tags";
import { KEYS, Trace } from "./source-trace";
import { typeAt } from "./name-lookup";
import type { Compilation } from "../compilation";

const OPEN_KEYS =
  "has keys that depend on a type parameter, so they are not known at compile time. " +
  "Call `record` where the type is known, and pass the descriptor in.";

export interface Fields {
  properties: ts.Symbol[];
  fields: FieldModel[];
  /** Whether the order came from how the type was spelled, and so may differ for another spelling. */
  followsSpelling: boolean;
}

/** Reads the `T` of `record<T>()`, which `trace` has followed. Adds the files of the declarations read to `files`. */
export function readRecord(
  compilation: Compilation,
  node: ast.TypeNode,
  trace: Trace,
  withDetails: boolean,
  files: Set<string>,
): RecordModel {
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

/** Why the properties of an object type cannot all be fields, if that is so. */
export function whyNotFields(compilation: Compilation, type: ts.Type): string | undefined {
  const properties = type.getProperties();
  if (properties.length > FIELD_LIMIT) {
    return `has ${properties.length} fields, and the limit is ${FIELD_LIMIT}. Choose some with \`Pick\`, or use a dictionary.`;
  }
  const symbolKeyed = properties.find(isSymbolKeyed);
  if (symbolKeyed) {
    return `has the symbol key \`${compilation.checker.symbolToString(symbolKeyed)}\`, and fields have string keys. Leave it out with \`Omit\`.`;
  }
  if (properties.some(({ name }) => name === "__proto__")) {
    return "has a field called `__proto__`, which would set an object's prototype. Rename it, or leave it out with `Omit`.";
  }
  return undefined;
}

function knownFields(): { fields?: Fields; files: Set<string> } {
  return { files: new Set() };
}

/** The fields of an object type, in field order. */
export function readFields(
  compilation: Compilation,
  type: ts.Type,
  written: Written,
  files: Set<string>,
): Fields {
  const known = compilation.once<ts.Type, ReturnType<typeof knownFields>>(knownFields, type);
  let { fields } = known;
  if (!fields) {
    let followsSpelling = false;
    const ordered = propertiesInOrder(compilation, type, () => ((followsSpelling = true), written()));
    const properties = ordered.filter(({ name }) => name !== SEAL);
    traceContainers(compilation, properties, known.files);
    const forbidden = forbiddingUndefined(compilation, properties);
    fields = {
      followsSpelling,
      properties,
      fields: properties.map((property) => fieldOf(compilation, property, forbidden.has(property))),
    };
    // `Record<"a" | "b", X>` and `Record<"b" | "a", X>` are one type with two orders.
    if (!followsSpelling) known.fields = fields;
  }
  for (const file of known.files) files.add(file);
  return fields;
}

/** Inference can lead to an interface that the source never names. Its bases have to resolve too. */
function traceContainers(compilation: Compilation, properties: ts.Symbol[], files: Set<string>): void {
  const trace = new Trace(compilation, files);
  for (const container of new Set(
    properties.flatMap((property) => compilation.declarationsOf(property).map(containerOf)),
  )) {
    files.add(container.getSourceFile().fileName);
    if (ast.isInterfaceDeclaration(container) || ast.isClassDeclaration(container))
      trace.follow(container, KEYS);
  }
}

const isOptional = (property: ts.Symbol): boolean => (property.flags & ts.SymbolFlags.Optional) !== 0;

function forbiddingUndefined(compilation: Compilation, properties: ts.Symbol[]): Set<ts.Symbol> {
  if (!compilation.program.getCompilerOptions().exactOptionalPropertyTypes) return new Set();
  const optional = properties.filter(isOptional);
  const types = compilation.api.batch(
    ...optional.map((property) => compilation.checker.getNonMissingTypeOfSymbol.gen(property)),
  );
  const takesUndefined = (part: ts.Type): boolean =>
    (part.flags & (ts.TypeFlags.VoidLike | ts.TypeFlags.AnyOrUnknown)) !== 0;
  return new Set(
    optional.filter((_property, index) => !unionParts(types[index] as ts.Type).some(takesUndefined)),
  );
}

function fieldOf(compilation: Compilation, property: ts.Symbol, forbidsUndefined: boolean): FieldModel {
  const declarations = inStableOrder(compilation.declarationsOf(property));
  const { layout, wireName } = tagsOf(compilation, declarations);
  const optional = isOptional(property);
  // Under `Required<T>` the tag was written for the optional field, and has nothing left to say.
  const [declaration] = declarations;
  const wasOptional = declarations.some(
    (node) => (node as ast.PropertySignatureDeclaration).postfixToken?.kind === ast.SyntaxKind.QuestionToken,
  );
  if (layout === "sparse" && !optional && !wasOptional && declaration) {
    throw new TypeProblem(
      `\`${property.name}\` (${locate(declaration)}) is required, so @sparse cannot omit it. ` +
        "Declare it with `?`, or remove the tag.",
    );
  }
  return { name: property.name, optional, forbidsUndefined, tag: layout, wireName };
}
