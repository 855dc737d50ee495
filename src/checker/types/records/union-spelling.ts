// The checker flattens and sorts a union. This finds where each member was written, which gives the members'
// order, and the layout tags on the aliases that lead to them.
import * as ast from "typescript/ast";
import type * as ts from "typescript/sync";
import type { Layout } from "../../../model/record";
import type { Compilation } from "../../shared/compilation";
import { intersectionParts, SEAL } from "../kinds/classify";
import { tagsOf, typeTagOf } from "../fields/doc-tags";
import { symbolNamedBy, typeAt } from "../source/name-lookup";

export interface Spelling {
  type: ts.Type;
  /** Its place among the members as they are written. Members that cannot be placed share the last. */
  rank: number;
  /** The source that spells just this member, if any does. */
  node?: ast.Node;
  tag?: Layout;
}

/** One alternative of a union, as it is written. */
interface Leaf {
  node: ast.TypeNode;
  type: ts.Type;
  /** From the nearest alias of a union around it. */
  tag: Layout | undefined;
}

export function spellingsOf(
  compilation: Compilation,
  root: ast.TypeNode,
  members: readonly ts.Type[],
): Spelling[] {
  const leaves = leavesOf(compilation, root, undefined, new Set());
  const ranks = new Map(leaves.map(({ type }, rank) => [type, rank] as const).toReversed());
  return members.map((type) => {
    const parts = intersectionParts(type).filter((part) => !isSeal(part));
    const unsealed = parts.length === 1 ? (parts[0] as ts.Type) : type;
    // A generic member, or one that is part of an intersection, is known by its declarations.
    const exact = ranks.get(unsealed);
    const likely = exact === undefined ? leaves.filter((leaf) => isDeclaredBy(leaf.type, parts)) : [];
    const rank = exact ?? (likely[0] ? leaves.indexOf(likely[0]) : leaves.length);
    const leaf = likely.length > 1 ? undefined : leaves[rank];
    const isWhole =
      leaf && intersectionParts(leaf.type).filter((part) => !isSeal(part)).length === parts.length;
    const node = isWhole ? leaf.node : undefined;
    return { type, rank, node, tag: typeTagOf(compilation, unsealed, node) ?? leaves[rank]?.tag };
  });
}

const isSeal = (type: ts.Type): boolean =>
  type.getSymbol()?.name === "Seal" && type.getProperties()[0]?.name === SEAL;

function isDeclaredBy(leaf: ts.Type, parts: ts.Type[]): boolean {
  const symbols = parts.map((part) => part.getSymbol());
  return intersectionParts(leaf).every(
    (part) => isSeal(part) || (part.getSymbol() && symbols.includes(part.getSymbol())),
  );
}

function leavesOf(
  compilation: Compilation,
  node: ast.TypeNode,
  tag: Layout | undefined,
  seen: Set<ast.Node>,
): Leaf[] {
  if (seen.has(node)) return [];
  seen.add(node);
  if (ast.isParenthesizedTypeNode(node)) return leavesOf(compilation, node.type, tag, seen);
  if (ast.isUnionTypeNode(node)) {
    compilation.together(node.types.map((part) => compilation.askInBatch(typeAt, part)));
    return node.types.flatMap((part) => leavesOf(compilation, part, tag, seen));
  }
  const type = compilation.ask(typeAt, node);
  if (!type.isUnionType()) return [{ node, type, tag }];
  if (ast.isIntersectionTypeNode(node)) {
    const unions = node.types.filter((part) => compilation.ask(typeAt, part).isUnionType());
    // A type's tag does not hold for what is derived from it.
    return unions.flatMap((part) => leavesOf(compilation, part, tag, seen)).map((leaf) => ({ ...leaf, tag }));
  }
  const symbol = symbolNamedBy(compilation, node);
  const alias = compilation.declarationsOf(symbol).find(ast.isTypeAliasDeclaration);
  if (!alias) return [];
  const inner = tagsOf(compilation, [alias]).layout ?? tag;
  // `Sealed<A | B>` and `Exclude<A | B | C, C>` have their members in an argument.
  const unions = ((node as ast.TypeReferenceNode).typeArguments ?? []).filter((argument) =>
    compilation.ask(typeAt, argument).isUnionType(),
  );
  return [alias.type, ...unions].flatMap((part) => leavesOf(compilation, part, inner, seen));
}
