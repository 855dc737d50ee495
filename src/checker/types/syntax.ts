// Readings of the checker's syntax tree that need no round trip.
import * as ast from "typescript/ast";
import { remember } from "../../remember";
import type { Compilation } from "../compilation";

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

/** The computed names and spreads among `members`, each with its index: they bring keys from elsewhere. */
export function keySources(_compilation: Compilation, members: readonly ast.Node[]): [number, ast.Node][] {
  return [...members].flatMap((member, index): [number, ast.Node][] => {
    const { name } = partsOf(member);
    if (name && ast.isComputedPropertyName(name)) return [[index, name]];
    return ast.isSpreadAssignment(member) ? [[index, member]] : [];
  });
}

export function membersByName(
  _compilation: Compilation,
  members: readonly ast.Node[],
): Map<string | undefined, ast.Node[]> {
  const byName = new Map<string | undefined, ast.Node[]>();
  for (const member of members) remember(byName, nameOf(member), () => []).push(member);
  return byName;
}
