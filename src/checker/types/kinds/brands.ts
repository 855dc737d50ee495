import * as ast from "typescript/ast";
import * as ts from "typescript/sync";
import type { Compilation } from "../../shared/compilation";
import { isBuiltIn, isMethod, isSymbolKeyed, unionParts } from "./classify";

const { TypeFlags } = ts;

/**
 * Whether a symbol-keyed property only marks a type, as in `T & { readonly [brand]: "Id" }`. No value has it, so
 * nothing is lost by passing over it. Any other symbol key may hold data.
 */
export function isBrand(compilation: Compilation, property: ts.Symbol): boolean {
  if (!isSymbolKeyed(property) || isMethod(compilation, property)) return false;
  const { checker } = compilation;
  const [member] = compilation.declarationsOf(property);
  const { name } = (member ?? {}) as Partial<ast.PropertySignatureDeclaration>;
  const key =
    name && ast.isComputedPropertyName(name)
      ? checker.getTypeAtLocation(name.expression).getSymbol()
      : undefined;
  if (isBuiltIn(compilation, key)) return false;

  const [declaration] = compilation.declarationsOf(key);
  const isInDeclarationFile = declaration?.getSourceFile().isDeclarationFile === true;
  // `declare const` in a source file makes no symbol at all.
  if (declaration && !isInDeclarationFile && declaration.flags & ast.NodeFlags.Ambient) return true;

  const { flags } = checker.getTypeOfSymbol(property).getNonNullableType();
  if (flags & (TypeFlags.Never | TypeFlags.Void)) return true;
  if (flags & (TypeFlags.String | TypeFlags.Number | TypeFlags.Boolean | TypeFlags.BigInt)) return false;
  if (
    /(brand|opaque|nominal|flavou?r|phantom)(ed)?(symbol|key|tag|type|typeid)?_*@/i.test(property.escapedName)
  )
    return true;
  // A declaration file shows all symbols alike. A package's brand is a type of its own, with nothing else in it.
  const { members } = (member?.parent ?? {}) as Partial<ast.TypeLiteralNode>;
  return isInDeclarationFile && members?.length === 1;
}

/** Whether `type` is an object of constants, such as `{ kind: "Ids" }`. No two values can differ in it. */
export function isConstantObject(compilation: Compilation, type: ts.Type, levels = 3): boolean {
  const isConstant = (property: ts.Symbol): boolean => {
    const own = compilation.checker.getTypeOfSymbol(property);
    const [only, another] = unionParts(own).filter(({ flags }) => !(flags & TypeFlags.Undefined));
    if (!only || only.flags & (TypeFlags.Unit | TypeFlags.Never | TypeFlags.Void)) return !another;
    return !another && levels > 1 && isConstantObject(compilation, only, levels - 1);
  };
  const properties = type.isObjectType() && type.getIndexInfos().length === 0 ? type.getProperties() : [];
  return properties.length > 0 && properties.every(isConstant);
}
