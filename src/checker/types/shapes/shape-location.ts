// Where a type was met on the way down, and the source that spells it there.
import * as ast from "typescript/ast";
import type * as ts from "typescript/sync";
import type { Compilation } from "../../shared/compilation";
import { rulesOn } from "../kinds/rules";
import { typeAt } from "../source/name-lookup";
import { locate, TypeProblem } from "../../shared/problem";
import type { Trace } from "../trace/source-trace";

export interface Location {
  path: string;
  depth: number;
  /** The declaration of the type that holds this location, and that type's own location. */
  holder?: { origin: object | undefined; location: Location };
  /** How often one declaration has been passed on the way here, at most. */
  nesting: number;
  /** The source that spells it, where that is known: it carries alias tags and the order of literal keys. */
  node: ast.Node | undefined;
  root: Root;
}

/** A type argument, and the trace that has followed it. */
export interface Root {
  node: ast.TypeNode;
  trace: Trace;
  locatesFields: boolean;
}

/** What all the instances of one generic type have in common. */
export const originOf = (type: ts.Type): object | undefined =>
  type.getAliasSymbol() ?? (type.isTupleType() ? type.getTarget() : type.getSymbol());

export function timesInside(location: Location, origin: object | undefined): number {
  let times = 0;
  for (let { holder } = location; holder; { holder } = holder.location) if (holder.origin === origin) times++;
  return times;
}

/** The location one step inside `type`. */
export function within(
  location: Location,
  type: ts.Type,
  step: string,
  node: ast.Node | undefined,
): Location {
  const origin = originOf(type);
  return {
    root: location.root,
    path: location.path + step,
    depth: location.depth + 1,
    holder: { origin, location },
    nesting: Math.max(location.nesting, timesInside(location, origin)),
    node,
  };
}

export function refusal(location: Location, problem: string): TypeProblem {
  const { path, root } = location;
  if (!path) return new TypeProblem(`This type ${problem}`);
  const node = location.node ?? location.holder?.location.node;
  return new TypeProblem(
    `\`${path.replace(/^\./, "")}\`${root.locatesFields && node ? ` (${locate(node)})` : ""} ${problem}`,
  );
}

/** A name for the functions of an object type: its own, or else that of the field that holds it. */
export function nameAt(type: ts.Type, location: Location, isUtility: boolean): string | undefined {
  const name = (type.getAliasSymbol() ?? type.getSymbol())?.name;
  return name && !name.startsWith("__") && !isUtility
    ? name
    : /\.(\w+)\W*$/.exec(location.path.slice(-80))?.[1];
}

/** The `A` of `A | null | undefined`. */
export function withoutMissing(node: ast.Node | undefined): ast.Node | undefined {
  if (!node || !ast.isUnionTypeNode(node)) return node;
  const [only, ...others] = node.types.filter((part) => !/^(null|undefined)$/.test(part.getText()));
  return others.length === 0 ? only : node;
}

/** The `A[]` of `A[] & Min<1>`. */
export function withoutRules(compilation: Compilation, node: ast.Node | undefined): ast.Node | undefined {
  if (node && ast.isParenthesizedTypeNode(node)) return withoutRules(compilation, node.type);
  if (!node || !ast.isIntersectionTypeNode(node)) return node;
  const types = compilation.askEach(typeAt, [...node.types]);
  const [only, ...others] = node.types.filter(
    (_part, index) => compilation.once(rulesOn, types[index] as ts.Type)?.parts.length !== 0,
  );
  return others.length === 0 ? only : node;
}

/** The `A` of `A[]`, `Array<A>`, `Set<A>`, `Map<K, A>` and `Record<string, A>`. */
export function elementNode(node: ast.Node | undefined): ast.Node | undefined {
  if (!node) return undefined;
  if (ast.isTypeOperatorNode(node)) return elementNode(node.type);
  if (ast.isArrayTypeNode(node))
    return ast.isParenthesizedTypeNode(node.elementType) ? node.elementType.type : node.elementType;
  const isContainer =
    ast.isTypeReferenceNode(node) && /^((Readonly)?(Array|Set|Map)|Record)$/.test(node.typeName.getText());
  return isContainer ? node.typeArguments?.at(-1) : undefined;
}
