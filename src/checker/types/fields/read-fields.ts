// The named fields of an object type, which `record`, `codec` and `equals` all read here.
import * as ast from "typescript/ast";
import * as ts from "typescript/sync";
import { FIELD_LIMIT, type FieldModel } from "../../../model/record";
import type { Compilation } from "../../shared/compilation";
import { locate, TypeProblem } from "../../shared/problem";
import { isBrand } from "../kinds/brands";
import { isSymbolKeyed, SEAL, unionParts } from "../kinds/classify";
import { tagsOf } from "./doc-tags";
import { inStableOrder } from "../source/declaration-order";
import { containerOf, propertiesInOrder, type Written } from "./field-order";
import { KEYS, Trace } from "../trace/source-trace";

export interface Fields {
  properties: ts.Symbol[];
  fields: FieldModel[];
  /** Whether the order came from how the type was spelled, and so may differ for another spelling. */
  followsSpelling: boolean;
}

/** Why the properties of an object type cannot all be fields, if that is so. */
export function whyNotFields(compilation: Compilation, type: ts.Type): string | undefined {
  const properties = type.getProperties();
  if (properties.length > FIELD_LIMIT) {
    return `has ${properties.length} fields, and the limit is ${FIELD_LIMIT}. Choose some with \`Pick\`, or use a dictionary.`;
  }
  const symbolKeyed = properties.find(
    (property) => isSymbolKeyed(property) && !isBrand(compilation, property),
  );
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
    const ordered = propertiesInOrder(
      compilation,
      type,
      (wanted) => ((followsSpelling = true), written(wanted)),
    );
    const properties = ordered.filter((property) => property.name !== SEAL && !isSymbolKeyed(property));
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
export function traceContainers(compilation: Compilation, properties: ts.Symbol[], files: Set<string>): void {
  const trace = new Trace(compilation, files);
  for (const container of new Set(
    properties.flatMap((property) => compilation.declarationsOf(property).map(containerOf)),
  )) {
    files.add(container.getSourceFile().fileName);
    if (ast.isInterfaceDeclaration(container) || ast.isClassDeclaration(container))
      trace.follow(container, KEYS);
  }
}

export const isOptional = (property: ts.Symbol): boolean => (property.flags & ts.SymbolFlags.Optional) !== 0;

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
