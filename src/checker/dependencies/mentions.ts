// Lists the names in a piece of source that can bear on a demand. Only forms that are known to ignore a part
// pass over it; everything else gives every name that it holds.
import * as ast from "typescript/ast";
import type { Compilation } from "../compilation";
import {
  deeper,
  type Demand,
  FIELDS,
  isData,
  KEYS,
  ofMember,
  WRITTEN_PATH_LIMIT,
} from "../types/source/demand";
import {
  childrenOf,
  isConstType,
  isJsx,
  keySources,
  literalText,
  membersFor,
  partsOf,
} from "../types/source/syntax";
import { narrowersOf, statementsUsing } from "./narrowing";

export interface Mention {
  /** `a`, `b` and `c` of `a.b.c`. The first may be the specifier of `import("…")`. */
  names: ast.Node[];
  isType: boolean;
  demand: Demand;
  typeArguments: ast.Node[];
}

export interface Mentions {
  mentions: Mention[];
  /** Source around the node that can narrow it or give it its type. */
  context: Set<ast.Node>;
  /** Whether it reads from `this`, which stands for a type that is not named here. */
  readsThis: boolean;
}

type Visit = (node: ast.Node | undefined, demand: Demand | undefined) => void;

export function mentionsIn(compilation: Compilation, root: ast.Node, rootDemand: Demand): Mentions {
  const found: Mentions = { mentions: [], context: new Set(), readsThis: false };
  const pending: [ast.Node, Demand][] = [[root, rootDemand]];
  const visit: Visit = (node, demand) => {
    if (node && demand) pending.push([node, demand]);
  };
  for (const [node, demand] of pending) {
    const mention = mentionAt(node, demand);
    if (mention) {
      found.mentions.push(mention);
      const [first] = mention.names;
      if (first && !mention.isType)
        for (const one of statementsUsing(compilation, first)) found.context.add(one);
      if (ast.isTypeQueryNode(node))
        for (const one of narrowersOf(node, first as ast.Identifier)) found.context.add(one);
    } else if (ast.isThisTypeNode(node)) found.readsThis ||= !partsOf(node.parent).parameters;
    else if (node.kind === ast.SyntaxKind.ThisKeyword) found.readsThis ||= rootDemand !== "all";
    else if (demand === "all" || !visitParts(compilation, node, demand, visit)) visitAll(node, visit);
  }
  return found;
}

function mentionAt(node: ast.Node, demand: Demand): Mention | undefined {
  const mention = (names: ast.Node[] | undefined, isType: boolean): Mention | undefined =>
    names && { names, isType, demand, typeArguments: [...((node as ast.TypeQueryNode).typeArguments ?? [])] };
  if (ast.isTypeReferenceNode(node)) return mention(isConstType(node) ? [] : dotted(node.typeName), true);
  if (ast.isTypeQueryNode(node)) return mention(dotted(node.exprName), false);
  if (ast.isImportTypeNode(node) && ast.isLiteralTypeNode(node.argument))
    return mention([node.argument.literal, ...(dotted(node.qualifier) ?? [])], !node.isTypeOf);
  if (ast.isExpressionWithTypeArguments(node))
    return mention(dotted(node.expression), ast.isInterfaceDeclaration(node.parent.parent));
  if (ast.isCallExpression(node) && node.expression.kind === ast.SyntaxKind.ImportKeyword)
    return mention([...node.arguments].slice(0, 1).filter(ast.isStringLiteralLikeNode), false);
  return mention(dotted(node), false);
}

function dotted(node: ast.Node | undefined): ast.Node[] | undefined {
  const names: ast.Node[] = [];
  while (node && (ast.isQualifiedName(node) || ast.isPropertyAccessExpression(node))) {
    names.push(ast.isQualifiedName(node) ? node.right : node.name);
    node = ast.isQualifiedName(node) ? node.left : node.expression;
  }
  return node && ast.isIdentifier(node) ? [node, ...names.reverse()] : undefined;
}

/** Visits the parts that a demand short of "all" needs. Gives false for a form whose parts may all matter. */
function visitParts(
  compilation: Compilation,
  node: ast.Node,
  demand: readonly string[],
  visit: Visit,
): boolean {
  const { type, initializer, typeParameters, heritageClauses } = partsOf(node);
  const isClass = ast.isClassDeclaration(node) || ast.isClassExpression(node);
  const visitMembers = (members: readonly ast.Node[]): void => {
    for (const source of compilation.once(keySources, members).values()) visit(source, "all");
    if (demand.length > 0)
      for (const member of membersFor(compilation, members, demand)) visit(member, ofMember(demand));
  };

  if (ast.isTypeLiteralNode(node)) visitMembers(node.members);
  else if (ast.isObjectLiteralExpression(node)) visitMembers(node.properties);
  else if (ast.isInterfaceDeclaration(node) || (isClass && demand.length === 0)) {
    for (const parameter of typeParameters ?? []) visit(parameter, "all");
    for (const clause of heritageClauses ?? []) for (const base of clause.types) visit(base, demand);
    visitMembers(node.members);
  } else if (ast.isTypeAliasDeclaration(node)) {
    for (const parameter of typeParameters ?? []) visit(parameter, "all");
    visit(type, demand);
  } else if (ast.isUnionTypeNode(node)) for (const part of node.types) visit(part, demand);
  else if (ast.isIntersectionTypeNode(node)) {
    // Two literal fields that disagree make the whole `never`.
    for (const part of node.types) {
      visit(part, FIELDS);
      if (demand.length > 1 || isData(demand)) visit(part, demand);
    }
  } else if (ast.isIndexedAccessTypeNode(node)) {
    visit(node.objectType, deeper(literalText(node.indexType) ?? "*", demand, WRITTEN_PATH_LIMIT));
    visit(node.indexType, "all");
  } else if (ast.isTypeOperatorNode(node))
    visit(node.type, node.operator === ast.SyntaxKind.KeyOfKeyword ? KEYS : demand);
  else if (ast.isMappedTypeNode(node) && !node.nameType && demand.length === 0)
    visit(node.typeParameter.constraint, KEYS);
  else if (ast.isArrayTypeNode(node) && (demand.length === 0 || isData(demand)))
    visit(node.elementType, ofMember(demand));
  else if (ast.isParenthesizedTypeNode(node) || ast.isPropertySignatureDeclaration(node)) visit(type, demand);
  else if (ast.isPropertyAssignment(node)) visit(initializer, demand);
  else if (ast.isExportAssignment(node) || (ast.isAsExpression(node) && isConstType(node.type)))
    visit(node.expression, demand);
  else if (ast.isVariableDeclaration(node) && !type) visit(initializer, demand);
  else return (demand.length === 0 || isData(demand)) && isFunction(node);
  return true;
}

const isFunction = (node: ast.Node): boolean =>
  ast.isFunctionDeclaration(node) ||
  ast.isArrowFunction(node) ||
  ast.isFunctionExpression(node) ||
  ast.isFunctionTypeNode(node) ||
  ast.isMethodDeclaration(node) ||
  ast.isMethodSignatureDeclaration(node);

/** Visits all but what no type can come from: markup, decorators, and a function's body behind an annotation. */
function visitAll(node: ast.Node, visit: Visit): void {
  if (isJsx(node) || ast.isDecorator(node)) return;
  const { name, type, body, initializer } = partsOf(node);
  const { propertyName, label } = node as Partial<ast.BindingElement & ast.LabeledStatement>;
  for (const child of childrenOf(node)) {
    const isKey = child === name || child === propertyName || child === label;
    if (isKey && ast.isIdentifier(child) && !ast.isShorthandPropertyAssignment(node)) continue;
    if (type && (child === body || (child === initializer && isFunction(child)))) continue;
    visit(child, "all");
  }
}
