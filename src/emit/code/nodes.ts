// Keys and members as nodes, for code that is built around the user's own expressions.
import type { types as T } from "@babel/core";
import type { Output } from "../module/output";
import { isPlainName } from "../module/snippets";

export function keyNode(out: Output, name: string): T.Identifier | T.StringLiteral {
  return isPlainName(name) ? out.t.identifier(name) : out.string(name);
}

export function memberNode(out: Output, object: T.Expression, name: string): T.MemberExpression {
  return out.t.memberExpression(out.t.cloneNode(object), keyNode(out, name), !isPlainName(name));
}
