// Options as they are written in the source. They are read at compile time.
import type { types as T } from "@babel/core";
import { Refusal } from "../errors";
import { staticKey, unwrap } from "../syntax";

export interface Entry {
  name: string;
  key: T.Node;
  /** For a method, the method itself. */
  value: T.Node;
  property: T.ObjectProperty | T.ObjectMethod;
}

function notLiteral(node: T.Node): Refusal {
  return new Refusal(
    node,
    "Options are read at compile time, so they must be literals. Write the value here.",
  );
}

export function entriesOf(node: T.Node): Entry[] {
  const object = unwrap(node);
  if (object.type !== "ObjectExpression") {
    throw new Refusal(
      node,
      "Options are read at compile time, so they must be an object literal. Write the object here.",
    );
  }
  return object.properties.map((property) => {
    if (property.type === "SpreadElement" || (property.type === "ObjectMethod" && property.kind !== "method"))
      throw notLiteral(property);
    const name = staticKey(property.key, property.computed);
    if (name === undefined) throw notLiteral(property.key);
    return {
      name,
      key: property.key,
      value: property.type === "ObjectMethod" ? property : property.value,
      property,
    };
  });
}

export function literalValue(node: T.Node): unknown {
  if (node.type === "NumericLiteral" || node.type === "BooleanLiteral") return node.value;
  if (node.type === "UnaryExpression" && node.operator === "-" && node.argument.type === "NumericLiteral") {
    return -node.argument.value;
  }
  const text = staticKey(node, true);
  if (text === undefined) throw notLiteral(node);
  return text;
}

/** A default: a literal, or arrays and objects of them. */
export function literalData(expression: T.Node): unknown {
  const node = unwrap(expression);
  if (node.type === "MemberExpression") {
    throw new Refusal(
      node,
      'A default is read at compile time, so it must be a literal. For a member of an enum, write its value, as in `"low" as Level`.',
    );
  }
  if (node.type === "NullLiteral") return null;
  if (node.type === "BigIntLiteral") return BigInt(node.value);
  if (node.type === "UnaryExpression" && node.operator === "-" && node.argument.type === "BigIntLiteral")
    return -BigInt(node.argument.value);
  if (node.type === "ArrayExpression")
    return node.elements.map((element) => literalData(element ?? { ...node, type: "Noop" }));
  if (node.type === "ObjectExpression")
    return Object.fromEntries(entriesOf(node).map(({ name, value }) => [name, literalData(value)]));
  return literalValue(node);
}
