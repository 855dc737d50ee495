import type { types as T } from "@babel/core";
import type { Types } from "../../syntax";

type Children = Record<string, T.Node | (T.Node | null)[] | null | undefined>;

/**
 * Replaces each child of `node` with what `visit` returns. In a list, an array stands for any number of nodes.
 * Lists change in place, because a Babel traversal that is under way holds on to them.
 */
export function replaceChildren(
  { t }: { t: Types },
  node: T.Node,
  visit: (child: T.Node, key: string) => T.Node | T.Node[],
): void {
  const children = node as unknown as Children;
  for (const key of t.VISITOR_KEYS[node.type] ?? []) {
    const value = children[key];
    if (!Array.isArray(value)) {
      if (value) children[key] = visit(value, key) as T.Node;
      continue;
    }
    // This runs for every node of a module, where `flatMap` would double the walk's time.
    for (let index = 0; index < value.length; index++) {
      const child = value[index];
      const next = child ? visit(child, key) : null;
      if (Array.isArray(next)) {
        value.splice(index, 1, ...next);
        index += next.length - 1;
      } else value[index] = next;
    }
  }
}
