// An object literal that is given to `make`, `update` or `merge`.
import type { NodePath, types as T } from "@babel/core";
import type { TagValue } from "../model/dispatch";
import { isUndefined, staticKey, type Types, unwrap } from "../syntax";

/** A property of a literal argument. */
export interface Given {
  name: string;
  property: T.ObjectProperty | T.ObjectMethod;
}

export interface Literal {
  node: T.Node;
  /** The properties whose names are known at compile time, as they are written. */
  given: Given[];
  /** Those of them whose value nothing later can replace. */
  final: Map<string, Given>;
  /** Whether it has a spread or a computed key. */
  hasUnknownKeys: boolean;
  /** Whether it can be taken apart: it has no unknown or repeated key, accessor, `__proto__` or `super`. */
  isSimple: boolean;
}

/** What `make()` is taken to be given. */
export const emptyLiteral = (node: T.Node): Literal => ({
  node,
  given: [],
  final: new Map(),
  hasUnknownKeys: false,
  isSimple: true,
});

export function readLiteral(t: Types, argument: T.Expression): Literal | undefined {
  const object = unwrap(argument);
  if (object.type !== "ObjectExpression") return undefined;
  const literal = emptyLiteral(object);
  for (const property of object.properties) {
    const name = property.type === "SpreadElement" ? undefined : staticKey(property.key, property.computed);
    if (property.type === "SpreadElement" || name === undefined) {
      literal.hasUnknownKeys = true;
      literal.isSimple = false;
      literal.final.clear();
      continue;
    }
    const isOdd = property.type === "ObjectMethod" && (property.kind !== "method" || usesSuper(t, property));
    if (isOdd || name === "__proto__" || literal.final.has(name)) literal.isSimple = false;
    literal.given.push({ name, property });
    literal.final.set(name, { name, property });
  }
  return literal;
}

/** The value of a property, if it is written as a primitive literal. */
export function constantOf(scope: NodePath["scope"], { property }: Given): { value: TagValue } | undefined {
  if (property.type !== "ObjectProperty") return undefined;
  const node = unwrap(property.value);
  if (isUndefined(scope, node)) return { value: undefined };
  if (node.type === "NullLiteral") return { value: null };
  if (node.type === "BooleanLiteral") return { value: node.value };
  const isNegative = node.type === "UnaryExpression" && node.operator === "-";
  const digits = isNegative ? unwrap(node.argument) : node;
  if (digits.type === "NumericLiteral") return { value: isNegative ? -digits.value : digits.value };
  if (digits.type === "BigIntLiteral") return { value: BigInt(digits.value) * (isNegative ? -1n : 1n) };
  const text = staticKey(node, true);
  return text === undefined ? undefined : { value: text };
}

function usesSuper(t: Types, method: T.ObjectMethod): boolean {
  let found = false;
  t.traverseFast(method, (node) => void (found ||= node.type === "Super"));
  return found;
}
