import type { types as T } from "@babel/core";
import { Refusal } from "../../errors";
import { type Call, isCall, isMember, type Member, unwrap } from "../../syntax";
import type { Site } from "../module/output";
import { replaceChildren } from "../module/walk";
import { isReference, soleExpression } from "../module/callback";
import { type OrElse, takeOrElse } from "./or-else";

export type Step = Member | Call | OrElse;

const EXAMPLE = "as in `(user) => user.address.city`";

/** The steps of a path such as `(u) => u.name.trim()`, first to last. */
export function readPath(site: Site, argument: T.Expression): { steps: Step[]; counters: T.Expression[] } {
  const arrow = unwrap(argument);
  if (arrow.type !== "ArrowFunctionExpression" || arrow.async) {
    throw new Refusal(
      argument,
      `A path is read at compile time, so it must be a plain arrow written in place, ${EXAMPLE}.` +
        (argument.loc
          ? ""
          : " Another Babel plugin has changed this one first: use record.macro/plugin, which runs before all others."),
    );
  }
  const [parameter, extra] = arrow.params;
  if (parameter?.type !== "Identifier" || extra) {
    throw new Refusal(extra ?? parameter ?? arrow, `A path has one parameter, a plain name, ${EXAMPLE}.`);
  }
  const counters = arrow.body.type === "BlockStatement" ? takeCounters(arrow.body) : [];
  const returns = arrow.body.type !== "BlockStatement" || arrow.body.body[0]?.type === "ReturnStatement";
  const body = returns ? soleExpression(site, arrow.body) : undefined;
  if (!body) throw new Refusal(arrow.body, `The body of a path is one expression, ${EXAMPLE}.`);

  const steps: Step[] = [];
  let node: T.Node = unwrap(body);
  while (isMember(node) || isCall(node)) {
    const step: Step = takeOrElse(site.out, node) ?? node;
    steps.push(step);
    node = unwrap(step.type === "OrElse" ? step.step : isMember(step) ? step.object : step.callee);
  }
  if (node.type !== "Identifier" || node.name !== parameter.name) {
    throw new Refusal(
      node,
      `A path is one chain of members and calls that starts at \`${parameter.name}\`. Move anything else outside the path.`,
    );
  }
  for (const step of steps) {
    for (const part of operandsOf(step)) refuseUse(site, parameter.name, part);
  }
  return { steps: steps.toReversed(), counters };
}

function operandsOf(step: Step): T.Node[] {
  if (step.type === "OrElse") return [step.fallback];
  return isCall(step) ? step.arguments : step.computed ? [step.property] : [];
}

/** Under coverage, Istanbul can run before a macro, and starts each function with `cov_1a2b().f[0]++`. */
function takeCounters(block: T.BlockStatement): T.Expression[] {
  const isCounter = (statement: T.Statement): boolean => {
    if (statement.type !== "ExpressionStatement" || statement.expression.type !== "UpdateExpression")
      return false;
    let root: T.Node = statement.expression.argument;
    while (isMember(root) || isCall(root)) root = isMember(root) ? root.object : root.callee;
    return root.type === "Identifier" && root.name.startsWith("cov_") && !statement.loc;
  };
  const counters = block.body.filter(isCounter) as T.ExpressionStatement[];
  block.body = block.body.filter((statement) => !isCounter(statement));
  return counters.map(({ expression }) => expression);
}

function refuseUse(site: Site, name: string, node: T.Node, parent?: T.Node): void {
  const { t } = site.out;
  if (t.isTSType(node) || declares(site, node, name)) return;
  const isWritten = parent?.type === "AssignmentExpression" || parent?.type === "ArrayPattern";
  const isTag =
    node.type === "JSXIdentifier" &&
    parent !== undefined &&
    t.isReferenced(node, parent) &&
    (parent.type === "JSXMemberExpression" || !/^[a-z]/.test(name));
  if ((node as T.Identifier).name === name && (isTag || isWritten || isReference(site, node, parent))) {
    throw new Refusal(
      node,
      `\`${name}\` can only start the path. Read this value before the call, or with a \`chain\` of its own.`,
    );
  }
  replaceChildren(site.out, node, (child) => (refuseUse(site, name, child, node), child));
}

/** Whether `node` opens a scope with a `name` of its own. */
function declares({ out: { t } }: Site, node: T.Node, name: string): boolean {
  const binds = (part: T.Node | null | undefined): boolean =>
    !!part && name in t.getOuterBindingIdentifiers(part);
  if (t.isFunction(node))
    return node.params.some(binds) || (node.type === "FunctionExpression" && binds(node.id));
  if (node.type === "BlockStatement")
    return node.body.some((statement) => t.isDeclaration(statement) && binds(statement));
  if (node.type === "CatchClause") return binds(node.param);
  const head = node.type === "ForStatement" ? node.init : t.isForXStatement(node) ? node.left : undefined;
  return head?.type === "VariableDeclaration" && binds(head);
}
