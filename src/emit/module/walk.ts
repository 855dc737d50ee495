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
    if (Array.isArray(value)) {
      const next = value.flatMap((child) => (child ? visit(child, key) : child));
      value.length = 0;
      for (const child of next) value.push(child);
    } else if (value) children[key] = visit(value, key) as T.Node;
  }
}
