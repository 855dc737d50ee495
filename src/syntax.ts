// Questions about Babel nodes that have the same answer in Babel 7 and 8.
import type * as BabelCore from "@babel/core";
import type { types as T } from "@babel/core";

/** The parts of the running Babel that the expansion uses. */
export type Babel = Pick<typeof BabelCore, "types" | "template">;
export type Types = Babel["types"];

export type Call = T.CallExpression | T.OptionalCallExpression;
export type Member = T.MemberExpression | T.OptionalMemberExpression;

type Wrapper =
  | T.TSAsExpression
  | T.TSSatisfiesExpression
  | T.TSNonNullExpression
  | T.TSTypeAssertion
  | T.ParenthesizedExpression;

const WRAPPERS = new Set([
  "TSAsExpression",
  "TSSatisfiesExpression",
  "TSNonNullExpression",
  "TSTypeAssertion",
  "TypeCastExpression",
  "ParenthesizedExpression",
]);

/** A cast, a `!` or parentheses: nothing at run time. */
export const isWrapper = (node: T.Node): node is Wrapper => WRAPPERS.has(node.type);

export function unwrap<N extends T.Node>(node: N): N | T.Expression {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

export const isCall = (node: T.Node): node is Call =>
  node.type === "CallExpression" || node.type === "OptionalCallExpression";

export const isMember = (node: T.Node): node is Member =>
  node.type === "MemberExpression" || node.type === "OptionalMemberExpression";

/** The name of a property or member, if it is known at compile time. */
export function staticKey(key: T.Node, computed: boolean | undefined): string | undefined {
  const node = unwrap(key);
  if (node.type === "Identifier") return computed ? undefined : node.name;
  if (node.type === "StringLiteral" || node.type === "NumericLiteral") return String(node.value);
  if (node.type === "TemplateLiteral" && node.expressions.length === 0)
    return node.quasis[0]?.value.cooked ?? undefined;
  return undefined;
}

export function typeArgumentsOf(call: Call): T.Node[] {
  return (call.typeArguments ?? call.typeParameters)?.params ?? [];
}

/** The arguments of a call, unless one is a spread. */
export function plainArguments(call: Call): T.Expression[] | undefined {
  const isPlain = call.arguments.every(
    ({ type }) => type !== "SpreadElement" && type !== "ArgumentPlaceholder",
  );
  return isPlain ? (call.arguments as T.Expression[]) : undefined;
}

export const isPrimitiveLiteral = (node: T.Node): boolean =>
  /^(String|Numeric|Boolean|Null|BigInt)Literal$/.test(node.type);

export function isUndefined(scope: BabelCore.NodePath["scope"], expression: T.Node): boolean {
  const node = unwrap(expression);
  if (node.type === "Identifier") return node.name === "undefined" && !scope.getBinding("undefined");
  return node.type === "UnaryExpression" && node.operator === "void" && isPrimitiveLiteral(node.argument);
}

/** What `node` calls, or reads a member of. */
export function headOf(node: T.Node): T.Node | undefined {
  if (isCall(node)) return unwrap(node.callee);
  return isMember(node) ? unwrap(node.object) : undefined;
}
