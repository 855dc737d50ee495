import type { types as T } from "@babel/core";
import { unwrap } from "../../syntax";
import { effectsOf, isOwnAssignment } from "./effects";
import type { Operand } from "./operands";
import type { Site } from "./output";
import { replaceChildren } from "./walk";

/** A function argument, which is inlined when that cannot change its meaning. */
export interface Callback {
  /** To pass to `hoist`: the function itself, unless it is inlined. */
  operands: Operand[];
  /** The effects of the inlined body, during which its arguments must keep their values. */
  bodyEffects: number | undefined;
  /** The arguments must be repeatable. */
  apply: (...args: T.Expression[]) => T.Expression;
}

export function callbackOf(site: Site, node: T.Expression, arity: number): Callback {
  const { t } = site.out;
  const simple = simpleFunction(site, unwrap(node), arity);
  if (!simple) {
    const operand: Operand = { node, use: "maybe", hint: "callback" };
    const apply = (...args: T.Expression[]): T.Expression =>
      t.callExpression(
        operand.node,
        args.map((arg) => t.cloneNode(arg)),
      );
    return { operands: [operand], bodyEffects: undefined, apply };
  }
  const { names, body } = simple;
  const substitute = (args: T.Expression[], child: T.Node, parent?: T.Node): T.Node => {
    const argument = isReference(site, child, parent) ? args[names.indexOf(child.name)] : undefined;
    if (argument) {
      if (parent?.type === "ObjectProperty") Object.assign(parent, { shorthand: false, extra: undefined });
      return { ...t.cloneNode(argument), loc: child.loc };
    }
    if (!t.isTSType(child)) replaceChildren(site.out, child, (inner) => substitute(args, inner, child));
    return child;
  };
  return {
    operands: [],
    bodyEffects: effectsOf(site, body),
    apply: (...args) => substitute(args, body) as T.Expression,
  };
}

/** Whether `node` is a name that stands for a variable, and not for a key or a label. */
export function isReference({ out }: Site, node: T.Node, parent: T.Node | undefined): node is T.Identifier {
  if (node.type !== "Identifier") return false;
  // Babel may use one node for both halves of a shorthand property.
  if (parent?.type === "ObjectProperty") return parent.value === node || parent.computed;
  return !parent || out.t.isReferenced(node, parent);
}

/** The expression that a function's body amounts to. */
export function soleExpression(
  { out }: Site,
  body: T.BlockStatement | T.Expression,
): T.Expression | undefined {
  if (body.type !== "BlockStatement") return body;
  const [statement, another] = body.body;
  if (another || body.directives.length > 0) return undefined;
  if (statement?.type === "ExpressionStatement") return out.t.unaryExpression("void", statement.expression);
  return statement?.type === "ReturnStatement" ? (statement.argument ?? undefined) : undefined;
}

/** `this`, `arguments` and the like, which an arrow shares with the code around it, and a `function` does not. */
function dependsOnCall(node: T.Node): boolean {
  if (node.type === "Identifier" || node.type === "JSXIdentifier")
    return /^(arguments|this)$/.test(node.name);
  return node.type === "ThisExpression" || (node.type === "MetaProperty" && node.meta.name === "new");
}

function simpleFunction(
  site: Site,
  node: T.Node,
  arity: number,
): { names: string[]; body: T.Expression } | undefined {
  const { t } = site.out;
  if (node.type !== "ArrowFunctionExpression" && (node.type !== "FunctionExpression" || node.id))
    return undefined;
  const names = node.params.flatMap((param) =>
    param.type === "Identifier" && param.name !== "this" ? param.name : [],
  );
  const body = soleExpression(site, node.body);
  if (!body || node.async || node.generator || names.length !== node.params.length || names.length > arity)
    return undefined;

  let isSimple = true;
  const refuse = (found: boolean): void => void (isSimple &&= !found);
  const isParameter = (inner: T.Node): boolean =>
    (inner.type === "Identifier" || inner.type === "JSXIdentifier") && names.includes(inner.name);
  t.traverseFast(body, (inner) => {
    refuse(inner.type === "UpdateExpression");
    refuse(inner.type === "AssignmentExpression" && !isOwnAssignment(site, inner));
    refuse(inner.type === "Identifier" && inner.name === "eval");
    refuse(node.type === "FunctionExpression" && dependsOnCall(inner));
    // A closure would outlive the temporary's value, and a JSX tag is no place for an expression.
    const keepsName =
      t.isFunction(inner) || t.isClass(inner)
        ? inner
        : inner.type === "JSXOpeningElement"
          ? inner.name
          : undefined;
    if (keepsName) t.traverseFast(keepsName, (part) => refuse(isParameter(part)));
  });
  return isSimple ? { names, body } : undefined;
}
