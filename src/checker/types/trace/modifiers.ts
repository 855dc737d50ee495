// Whether a field is optional decides the layout. The checker calls a field required when it cannot tell.
import * as ast from "typescript/ast";
import * as ts from "typescript/sync";
import type { Compilation } from "../../shared/compilation";
import { unionParts } from "../kinds/classify";
import { typeAt } from "../source/name-lookup";

/** For `{ [P in K]: … }` where `K extends keyof T`, that constraint: the fields take their `?` and tags from `T`. */
export function modifierSourceOf(compilation: Compilation, node: ast.MappedTypeNode): ast.Node | undefined {
  const { constraint } = node.typeParameter;
  if (!constraint || ast.isTypeOperatorNode(constraint)) return undefined;
  const keys = compilation.ask(typeAt, constraint);
  const declarations = keys.isTypeParameter() ? compilation.declarationsOf(keys.getSymbol()) : [];
  return declarations.find(ast.isTypeParameterDeclaration)?.constraint;
}

/** The optional fields of `type` that may or may not admit `undefined`, under exactOptionalPropertyTypes. */
export function optionalsInDoubt(compilation: Compilation, type: ts.Type): ts.Symbol[] {
  if (!compilation.program.getCompilerOptions().exactOptionalPropertyTypes) return [];
  const optional = propertiesOf(type).filter(({ flags }) => flags & ts.SymbolFlags.Optional);
  const types = optional.length > 0 ? compilation.checker.getTypeOfSymbol(optional) : [];
  return optional.filter((_property, index) => types[index]?.isErrorType());
}

/**
 * A mapped type within `type` that picks fields from a type that does not resolve. The source trace finds most
 * of these, with a better error. This finds those that inference brings out of a package.
 */
export function pickInDoubt(compilation: Compilation, type: ts.Type): ts.Symbol | undefined {
  // A picked field has the declaration of the field that it was picked from, if there is one.
  const undeclared = propertiesOf(type).filter(({ declarations }) => declarations.length === 0);
  if (undeclared.length === 0) return undefined;
  const parts = new Set([type]);
  for (const part of parts) {
    if (part.isUnionType() || part.isIntersectionType())
      for (const inner of part.getTypes()) parts.add(inner);
    else if (part.isIndexedAccessType()) parts.add(part.getObjectType());
    else if (part.isClassOrInterface()) for (const base of part.getBaseTypes() ?? []) parts.add(base);
    else if (part.isMappedType()) {
      const template = part.getTemplateType();
      for (const read of unionParts(template)) if (read.isIndexedAccessType()) parts.add(read);
      if (!template.isErrorType() || !picks(compilation, part)) continue;
      const picked = new Set(part.getProperties().map(({ name }) => name));
      const found = undeclared.find(({ name }) => picked.has(name));
      if (found) return found;
    }
  }
  return undefined;
}

const propertiesOf = (type: ts.Type): ts.Symbol[] =>
  unionParts(type).flatMap((part) => (part.flags & ts.TypeFlags.StructuredType ? part.getProperties() : []));

function picks(compilation: Compilation, type: ts.MappedType): boolean {
  const node = compilation.declarationsOf(type.getSymbol()).find(ast.isMappedTypeNode);
  const source = node && compilation.once(modifierSourceOf, node);
  return !!source && !!node.type && ast.isIndexedAccessTypeNode(node.type);
}
