// Moves a constant, a description or a short function to its only use, if that is evaluated once.
import type { types as T } from "@babel/core";
import { headOf } from "../../syntax";
import type { Output } from "./output";
import { replaceChildren } from "./walk";

interface Movable {
  helper: T.Statement;
  value: T.Expression;
  /** Whether its name stands for a function that gives the value. */
  isBuiltOnce: boolean;
  mentions: number;
}

/** Gives the helpers that stay. */
export function inlineSoleUses(out: Output, root: T.Node, helpers: T.Statement[]): T.Statement[] {
  const { t } = out;
  const movables = new Map(helpers.flatMap((helper) => movableOf(out, helper)));
  if (movables.size === 0) return helpers;
  const movableAt = (node: T.Node): Movable | undefined =>
    node.type === "Identifier" ? movables.get(node.name) : undefined;
  const values = new Map([...movables.values()].map(({ helper, value }) => [helper, value]));
  for (const part of [root, ...helpers.map((helper) => values.get(helper) ?? helper)]) {
    t.traverseFast(part, (node) => {
      const movable = movableAt(node);
      if (movable) movable.mentions++;
    });
  }

  const moved = new Set<T.Statement>();
  const visit = (node: T.Node): T.Node => {
    const head = headOf(node);
    const atHead = head && movableAt(head);
    const isBuilt = atHead?.isBuiltOnce === true && node.type === "CallExpression";
    // A function that is called stays, and so does a value marked as pure: the mark would pass to the call around it.
    if (atHead && !isBuilt && (atHead.value.leadingComments || t.isFunction(atHead.value))) atHead.mentions++;
    const movable = isBuilt ? atHead : movableAt(node);
    if (movable?.mentions !== 1) {
      if (!t.isFunction(node) && !t.isClass(node) && !t.isLoop(node)) replaceChildren(out, node, visit);
      return node;
    }
    moved.add(movable.helper);
    const value = visit(movable.value) as T.Expression;
    // In place, so that whoever holds the node sees what was emitted.
    return Object.assign(
      node,
      movable.isBuiltOnce && !isBuilt ? t.arrowFunctionExpression([], value) : value,
    );
  };
  visit(root);
  for (const { helper, value } of movables.values()) if (!moved.has(helper)) visit(value);
  return helpers.filter((helper) => !moved.has(helper));
}

function movableOf(out: Output, helper: T.Statement): [name: string, Movable][] {
  if (helper.type === "FunctionDeclaration" && helper.id && out.movable.has(helper.id.name)) {
    const isBuiltOnce = out.movable.get(helper.id.name) === "built once";
    const result = (helper.body.body[0] as T.ReturnStatement).argument as T.Expression;
    const value = isBuiltOnce
      ? (result as T.AssignmentExpression).right
      : out.t.arrowFunctionExpression(helper.params, result);
    return [[helper.id.name, { helper, value, isBuiltOnce, mentions: 0 }]];
  }
  const [declarator] = helper.type === "VariableDeclaration" ? helper.declarations : [];
  if (!declarator?.init || declarator.id.type !== "Identifier") return [];
  return [[declarator.id.name, { helper, value: declarator.init, isBuiltOnce: false, mentions: 0 }]];
}
