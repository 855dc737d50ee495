// The syntax whose meaning comes only from the names that are written in it. Whatever is not listed here makes its file
// count whole, so a gap in these lists costs time, and never a stale type.
import * as ast from "typescript/ast";
import type { Compilation } from "../shared/compilation";
import { isData, isKeys, type Selection } from "../types/source/selection";
import { childrenOf, isConstType, partsOf } from "../types/source/syntax";

const { SyntaxKind } = ast;

/** Beside types, their members and literals. */
const PLAIN_PARTS = new Set([
  SyntaxKind.InterfaceDeclaration,
  SyntaxKind.TypeAliasDeclaration,
  SyntaxKind.EnumDeclaration,
  SyntaxKind.EnumMember,
  SyntaxKind.HeritageClause,
  SyntaxKind.TypeParameter,
  SyntaxKind.Parameter,
  SyntaxKind.VariableDeclaration,
  SyntaxKind.ArrayLiteralExpression,
  SyntaxKind.ObjectLiteralExpression,
  SyntaxKind.PropertyAssignment,
  SyntaxKind.PrefixUnaryExpression,
  SyntaxKind.AsExpression,
  SyntaxKind.SatisfiesExpression,
]);

const isPlainPart = (node: ast.Node): boolean =>
  PLAIN_PARTS.has(node.kind) ||
  ast.isTypeNode(node) ||
  ast.isTypeElement(node) ||
  (ast.isToken(node) && (ast.isLiteralExpression(node) || !ast.isExpression(node))) ||
  ast.isBooleanLiteral(node) ||
  ast.isNullLiteral(node);

/** Whether `node` can be followed for just the parts that `selection` needs. */
export function isSelective(node: ast.Node, selection: Selection): boolean {
  if (ast.isIndexedAccessTypeNode(node) || ast.isTypeOperatorNode(node)) return true;
  if (selection === "all") return false;
  // Their members are those of a global interface, which the project can add to.
  if (ast.isArrayTypeNode(node) || isFunction(node)) return isKeys(selection) || isData(selection);
  // An initializer narrows the declared type.
  if (ast.isVariableDeclaration(node)) return !node.type || !node.initializer;
  return (
    ast.isInterfaceDeclaration(node) ||
    ast.isTypeLiteralNode(node) ||
    ast.isPropertySignatureDeclaration(node) ||
    ast.isIndexSignatureDeclaration(node) ||
    ast.isTypeAliasDeclaration(node) ||
    ast.isUnionTypeNode(node) ||
    ast.isParenthesizedTypeNode(node)
  );
}

const isFunction = (node: ast.Node): boolean =>
  ast.isFunctionDeclaration(node) ||
  ast.isArrowFunction(node) ||
  ast.isFunctionExpression(node) ||
  ast.isFunctionTypeNode(node) ||
  ast.isMethodSignatureDeclaration(node);

/** The name that `node` refers to a type or a value by. For `import("…")` it is the specifier. */
export function referenceIn(node: ast.Node): ast.Node | undefined {
  if (ast.isTypeReferenceNode(node)) return isConstType(node) ? undefined : node.typeName;
  if (ast.isTypeQueryNode(node)) return node.exprName;
  if (ast.isExpressionWithTypeArguments(node) || ast.isComputedPropertyName(node)) return node.expression;
  if (!ast.isImportTypeNode(node)) return undefined;
  return ast.isLiteralTypeNode(node.argument) ? node.argument.literal : node.argument;
}

/** The nodes within `root` that lead on to other declarations, unless some of it is not known syntax. */
export function leadsIn(_compilation: Compilation, root: ast.Node): ast.Node[] | undefined {
  const leads: ast.Node[] = [];
  const nodes = [root];
  for (const node of nodes) {
    if (referenceIn(node) || isSelective(node, "all")) leads.push(node);
    else if (!isPlainPart(node)) return undefined;
    else if (!isConstType(node)) for (const child of childrenOf(node)) if (!isLabel(child)) nodes.push(child);
  }
  return leads;
}

/** An identifier that refers to no declaration elsewhere. */
const isLabel = (node: ast.Node): boolean =>
  ast.isIdentifier(node) && (partsOf(node.parent).name === node || ast.isTypePredicateNode(node.parent));

export const declaresType = (node: ast.Node): boolean =>
  ast.isInterfaceDeclaration(node) ||
  ast.isTypeAliasDeclaration(node) ||
  ast.isEnumDeclaration(node) ||
  ast.isTypeParameterDeclaration(node);

/** Not a parameter or a loop's variable, which can take its type from the code around it. */
export const declaresValue = (node: ast.Node): boolean =>
  ast.isFunctionDeclaration(node) ||
  (ast.isVariableDeclaration(node) && ast.isVariableStatement(node.parent.parent));

/** Whether any code in the file of `name` uses it. A use can narrow a value, assign to it or add a member. */
export function isUsedByCode(compilation: Compilation, name: ast.Node | undefined): boolean {
  return (
    !!name && ast.isIdentifier(name) && compilation.once(namesInCode, name.getSourceFile()).has(name.text)
  );
}

function namesInCode(_compilation: Compilation, source: ast.SourceFile): Set<string> {
  const names = new Set<string>();
  const nodes: ast.Node[] = [source];
  for (const node of nodes) {
    const isType = ast.isTypeNode(node) && !ast.isExpressionWithTypeArguments(node);
    if (isType || ast.isInterfaceDeclaration(node) || ast.isExportDeclaration(node)) continue;
    if (!ast.isIdentifier(node)) for (const child of childrenOf(node)) nodes.push(child);
    else if (!isLabel(node) || ast.isShorthandPropertyAssignment(node.parent)) names.add(node.text);
  }
  return names;
}
