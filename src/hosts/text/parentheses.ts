// Where copied and printed text meet, no printer sees both sides. These rules may add a pair too many, never too few.
import type { types as T } from "@babel/core";

/** How tightly an expression holds together, loosest first. */
const enum Binding {
  Comma,
  Assignment,
  Cast,
  Logical,
  Binary,
  Unary,
  /** Whole, but a `.`, `(` or `` ` `` after it would be read as a part of it. */
  OpenEnded,
  Whole,
}

const BINDINGS: Partial<Record<T.Node["type"], Binding>> = {
  SequenceExpression: Binding.Comma,
  AssignmentExpression: Binding.Assignment,
  ArrowFunctionExpression: Binding.Assignment,
  YieldExpression: Binding.Assignment,
  ConditionalExpression: Binding.Assignment,
  TSAsExpression: Binding.Cast,
  TSSatisfiesExpression: Binding.Cast,
  TSTypeAssertion: Binding.Cast,
  TSInstantiationExpression: Binding.Cast,
  LogicalExpression: Binding.Logical,
  BinaryExpression: Binding.Binary,
  UnaryExpression: Binding.Unary,
  UpdateExpression: Binding.Unary,
  AwaitExpression: Binding.Unary,
  OptionalMemberExpression: Binding.OpenEnded,
  OptionalCallExpression: Binding.OpenEnded,
  NewExpression: Binding.OpenEnded,
  NumericLiteral: Binding.OpenEnded,
};

function bindingOf(node: T.Node): Binding {
  if (node.type === "TSNonNullExpression")
    return node.expression.type.startsWith("Optional") ? Binding.OpenEnded : Binding.Whole;
  return BINDINGS[node.type] ?? Binding.Whole;
}

/** Whether `node` needs parentheses to stand under `key` of `parent`. */
export function needsParentheses(node: T.Node, parent: T.Node, key: string): boolean {
  const binding = bindingOf(node);
  switch (parent.type) {
    case "OptionalMemberExpression":
    case "OptionalCallExpression":
      if (node.type.startsWith("Optional")) return false;
      break;
    case "NewExpression":
      if (key === "callee") return node.type !== "Identifier";
      break;
    case "Decorator":
      return node.type !== "Identifier";
    case "TSNonNullExpression":
    case "TSInstantiationExpression":
    case "UpdateExpression":
      return binding < Binding.Whole;
    case "UnaryExpression":
      return (
        binding < (parent.operator === "+" || parent.operator === "-" ? Binding.OpenEnded : Binding.Unary)
      );
    case "AwaitExpression":
    case "TSTypeAssertion":
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TypeCastExpression":
      return binding < Binding.Unary;
    case "BinaryExpression":
      return binding < (parent.operator === "**" ? Binding.OpenEnded : Binding.Unary);
    case "LogicalExpression":
      if (node.type === "LogicalExpression") return key !== "left" || node.operator !== parent.operator;
      return binding < Binding.Binary;
    case "ConditionalExpression":
      if (key === "test") return binding < Binding.Logical;
      break;
    case "AssignmentExpression":
      if (key === "left") return binding < Binding.Whole;
      break;
    case "ExpressionStatement":
    case "ReturnStatement":
    case "IfStatement":
      return false;
  }
  return ["object", "callee", "tag", "superClass"].includes(key)
    ? binding < Binding.Whole
    : binding === Binding.Comma;
}

/** Matches an expression that would be read as a block or a declaration, at the start of a statement. */
export const LOOKS_LIKE_STATEMENT = /^(\/\*.*?\*\/\s*)*(\{|(function|class|async\s+function)\b|let\s*\[)/s;

/** Whether the first token under `key` of `parent` stands where a statement or a block could. */
export function opensLikeStatement(parent: T.Node, key: string): boolean {
  return (
    parent.type === "ExpressionStatement" ||
    parent.type === "ExportDefaultDeclaration" ||
    (parent.type === "ArrowFunctionExpression" && key === "body")
  );
}
