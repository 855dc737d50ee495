// The doc comments that describe an object type in JSON Schema.
import * as ast from "typescript/ast";
import type * as ts from "typescript/sync";
import type { ObjectShape } from "../../../model/shape";
import type { Compilation } from "../../shared/compilation";
import { isBuiltIn } from "../kinds/classify";
import { ruleOf } from "../kinds/rules";
import { inStableOrder } from "../source/declaration-order";
import { descriptionIn, docCommentsOf } from "../source/doc-comments";
import { symbolNamedBy, typeAt } from "../source/name-lookup";

export function docsOf(
  compilation: Compilation,
  type: ts.Type,
  properties: ts.Symbol[],
): ObjectShape["docs"] {
  const fields = new Map<string, string>();
  for (const property of properties) {
    const [declaration] = compilation.declarationsOf(property);
    const doc =
      docOf(compilation, property) ??
      aliasDoc(compilation, (declaration as ast.PropertySignatureDeclaration | undefined)?.type);
    if (doc) fields.set(property.name, doc);
  }
  return { own: docOf(compilation, type.getAliasSymbol()) ?? docOf(compilation, type.getSymbol()), fields };
}

/** The last comment before a declaration is its own. An earlier one may be the file's. */
function docOf(compilation: Compilation, symbol: ts.Symbol | undefined): string | undefined {
  if (isBuiltIn(compilation, symbol) || symbol?.name === "Sealed") return undefined;
  return inStableOrder(compilation.declarationsOf(symbol))
    .filter((node) => !ast.isTypeLiteralNode(node) && !ast.isMappedTypeNode(node))
    .map((node) => descriptionIn(docCommentsOf(node).at(-1) ?? ""))
    .find(Boolean);
}

/** The comment of the alias or enum that a field names, as in `title: Title | null`. An object type has its own. */
function aliasDoc(compilation: Compilation, node: ast.Node | undefined): string | undefined {
  if (!node) return undefined;
  if (ast.isParenthesizedTypeNode(node)) return aliasDoc(compilation, node.type);
  if (ast.isUnionTypeNode(node) || ast.isIntersectionTypeNode(node)) {
    const isPassedOver = (part: ast.TypeNode): boolean =>
      /^(null|undefined)$/.test(part.getText()) ||
      compilation.ask(ruleOf, compilation.ask(typeAt, part)) !== undefined;
    const [only, ...others] = node.types.filter((part) => !isPassedOver(part));
    return others.length === 0 ? aliasDoc(compilation, only) : undefined;
  }
  // The comment of a generic alias is about the tool, and not about the field.
  if (!ast.isTypeReferenceNode(node) || node.typeArguments) return undefined;
  const symbol = symbolNamedBy(compilation, node);
  return compilation.declarationsOf(symbol).some(ast.isInterfaceDeclaration)
    ? undefined
    : docOf(compilation, symbol);
}
