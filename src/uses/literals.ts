// Options as they are written in the source. They are read at compile time.
import type { types as T } from "@babel/core";
import { Refusal } from "../errors";
import { staticKey, unwrap } from "../syntax";

export interface WrittenOption {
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

export function optionsIn(node: T.Node): WrittenOption[] {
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

/** The value of a literal, or of arrays and objects of them. Any other expression has none at compile time. */
export function literalData(expression: T.Node | null): { value: unknown } | undefined {
  const node = expression && unwrap(expression);
  switch (node?.type) {
    case "NullLiteral":
      return { value: null };
    case "NumericLiteral":
    case "BooleanLiteral":
      return { value: node.value };
    case "BigIntLiteral":
      return { value: BigInt(node.value) };
    case "StringLiteral":
    case "TemplateLiteral": {
      const value = staticKey(node, true);
      return value === undefined ? undefined : { value };
    }
    case "UnaryExpression": {
      const value = node.operator === "-" ? literalData(node.argument)?.value : undefined;
      return typeof value === "number" || typeof value === "bigint" ? { value: -value } : undefined;
    }
    case "ArrayExpression": {
      const items = node.elements.map(literalData);
      return items.every(Boolean) ? { value: items.map((item) => item?.value) } : undefined;
    }
    case "ObjectExpression": {
      const entries = node.properties.flatMap((property): [string, unknown][] => {
        if (property.type !== "ObjectProperty") return [];
        const [name, item] = [staticKey(property.key, property.computed), literalData(property.value)];
        return name !== undefined && item ? [[name, item.value]] : [];
      });
      return entries.length === node.properties.length ? { value: Object.fromEntries(entries) } : undefined;
    }
    default:
      return undefined;
  }
}
