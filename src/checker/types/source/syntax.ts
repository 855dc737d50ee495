// Readings of the checker's syntax tree that need no round trip.
import * as ast from "typescript/ast";
import { remember } from "../../../remember";
import type { Compilation } from "../../shared/compilation";
import { type Selection, firstKey } from "./selection";

/** The parts that declarations of different kinds have in common. */
interface Parts {
  name?: ast.Node;
  type?: ast.Node;
  initializer?: ast.Node;
  body?: ast.Node;
  parameters?: readonly ast.Node[];
  typeParameters?: readonly ast.Node[];
  heritageClauses?: readonly ast.HeritageClause[];
}

export const partsOf = (node: ast.Node): Parts => node as Parts;

export function literalText(node: ast.Node | undefined): string | undefined {
  if (!node) return undefined;
  if (ast.isLiteralTypeNode(node)) return literalText(node.literal);
  if (ast.isPrefixUnaryExpression(node)) return node.getText();
  const isLiteral =
    ast.isStringLiteral(node) || ast.isNumericLiteral(node) || ast.isNoSubstitutionTemplateLiteral(node);
  return isLiteral ? node.text : undefined;
}

export const nameOf = (member: ast.Node): string | undefined => {
  const { name } = partsOf(member);
  return name && ast.isIdentifier(name) ? name.text : literalText(name);
};

/** The `a` of `a.b.c`. */
export function firstNameOf(name: ast.Node): ast.Node {
  if (ast.isQualifiedName(name)) return firstNameOf(name.left);
  return ast.isPropertyAccessExpression(name) ? firstNameOf(name.expression) : name;
}

export const isConstType = (node: ast.Node): boolean =>
  ast.isTypeReferenceNode(node) && ast.isIdentifier(node.typeName) && node.typeName.text === "const";

/** The `T` of `{ [K in Keys]: T[K] }`. */
export function pickedFrom(node: ast.Node | undefined): ast.Node | undefined {
  if (
    !node ||
    !ast.isMappedTypeNode(node) ||
    node.nameType ||
    !node.type ||
    !ast.isIndexedAccessTypeNode(node.type)
  )
    return undefined;
  return node.type.indexType.getText() === node.typeParameter.name.text ? node.type.objectType : undefined;
}

export const isJsx = (node: ast.Node): boolean =>
  ast.isJsxElement(node) || ast.isJsxSelfClosingElement(node) || ast.isJsxFragment(node);

export function childrenOf(node: ast.Node): ast.Node[] {
  const children: ast.Node[] = [];
  node.forEachChild((child) => void children.push(child));
  return children;
}

/** The members that bring keys from elsewhere, each with its computed name, its key type or its spread. */
export function keySources(_compilation: Compilation, members: readonly ast.Node[]): Map<ast.Node, ast.Node> {
  const sources = new Map<ast.Node, ast.Node>();
  for (const member of members) {
    const { name } = partsOf(member);
    const key = ast.isIndexSignatureDeclaration(member) ? member.parameters[0]?.type : undefined;
    if (name && ast.isComputedPropertyName(name)) sources.set(member, name);
    else if (ast.isSpreadAssignment(member)) sources.set(member, member);
    else if (key) sources.set(member, key);
  }
  return sources;
}

/** The members that the first step of `selection` can mean. */
export function membersFor(
  compilation: Compilation,
  members: readonly ast.Node[],
  selection: Selection,
): ast.Node[] {
  const key = firstKey(selection);
  const byName = key === "*" ? undefined : compilation.once(membersByName, members);
  const chosen = byName ? [...(byName.get(key) ?? []), ...(byName.get(undefined) ?? [])] : [...members];
  return chosen.filter((member) => !ast.isClassStaticBlockDeclaration(member));
}

function membersByName(
  _compilation: Compilation,
  members: readonly ast.Node[],
): Map<string | undefined, ast.Node[]> {
  const byName = new Map<string | undefined, ast.Node[]>();
  for (const member of members) remember(byName, nameOf(member), () => []).push(member);
  return byName;
}

/** What gives its type to a loop's variable or a callback's parameter, which has no annotation. */
export function contextOf(declaration: ast.Node): ast.Node[] {
  const owner = declaration.parent.parent;
  if (ast.isVariableDeclaration(declaration)) return ast.isForOfStatement(owner) ? [owner.expression] : [];
  if (ast.isVariableDeclaration(owner)) return owner.type ? [owner.type] : [];
  if (!ast.isCallExpression(owner)) return [];
  const { expression: callee, typeArguments = [] } = owner;
  return [callee, ...(ast.isPropertyAccessExpression(callee) ? [callee.expression] : []), ...typeArguments];
}
