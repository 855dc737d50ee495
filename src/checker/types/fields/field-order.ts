// The checker's own order of properties depends on which file it happened to load first, so field order is
// worked out here from the type's structure. docs/types.md states the rule.
import * as ast from "typescript/ast";
import * as ts from "typescript/sync";
import { compareText, inStableOrder } from "../source/declaration-order";
import { basesOf } from "../source/name-lookup";
import type { Compilation } from "../../shared/compilation";

/** Gives keys in the order that the source spells them. It is called only where structure does not decide. */
export type Written = (wanted?: string[]) => string[];

/** `items` in the order of `names`. The rest follow, sorted, or as they stand with `keepRest`. */
export function arrange<T>(
  items: readonly T[],
  nameOf: (item: T) => string,
  names: string[],
  keepRest = false,
): T[] {
  const ranks = new Map<string, number>();
  for (const name of names) if (!ranks.has(name)) ranks.set(name, ranks.size);
  const rank = (item: T): number => ranks.get(nameOf(item)) ?? ranks.size;
  return items.toSorted((a, b) => rank(a) - rank(b) || (keepRest ? 0 : compareText(nameOf(a), nameOf(b))));
}

const symbolName = (symbol: ts.Symbol): string => symbol.name;

export function propertiesInOrder(compilation: Compilation, type: ts.Type, written: Written): ts.Symbol[] {
  const properties = type.getProperties();
  if (properties.length < 2) return [...properties];
  const namesOf = (part: ts.Type): string[] => propertiesInOrder(compilation, part, written).map(symbolName);

  if (type.isIntersectionType()) {
    // `Omit<T, K> & Partial<Pick<T, K>>` only changes modifiers, so it keeps T's order.
    const parts = type.getTypes().filter((part) => part.getProperties().length > 0);
    const isWhole = (origin: ts.Type): boolean => {
      const names = new Set(origin.getProperties().map(symbolName));
      return properties.every(({ name }) => names.has(name));
    };
    const isRemapped = parts.every((part) => part.isMappedType());
    const origin = parts
      .flatMap((part) => (part.isMappedType() ? originOf(compilation, part) : []))
      .find(isWhole);
    const shared = origin
      ? namesOf(origin)
      : ((isRemapped && byPosition(compilation, properties)) || []).map(symbolName);
    return arrange(properties, symbolName, [...shared, ...parts.flatMap(namesOf)]);
  }

  const source = compilation.once(mappedSource, type);
  if (source && type.isMappedType()) {
    const names = namesOf(source);
    const known = new Set(names);
    if (!type.getNameType()) {
      const isCovered = properties.every((property) => known.has(property.name));
      return arrange(
        properties,
        symbolName,
        isCovered
          ? names
          : [...names, ...written(properties.map(symbolName).filter((name) => !known.has(name)))],
      );
    }
    const roots = compilation.api.batch(
      ...properties.map((property) => compilation.checker.getRootSymbols.gen(property)),
    );
    const rootNames = new Map(
      properties.map((property, index) => [property, roots[index]?.[0]?.name ?? property.name]),
    );
    return arrange(
      arrange(properties, symbolName, []),
      (property) => rootNames.get(property) ?? "",
      names,
      true,
    );
  }

  const symbol = type.getSymbol();
  if (symbol && symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class)) {
    return interfaceOrder(compilation, symbol, properties, namesOf, written);
  }
  return byPosition(compilation, properties) ?? asSpelled(properties, written(properties.map(symbolName)));
}

/** Keys from literals. One that a template put together, such as `onClick`, goes by the literals that it holds. */
function asSpelled(properties: readonly ts.Symbol[], written: string[]): ts.Symbol[] {
  const whole = new Set(written);
  if (properties.every(({ name }) => whole.has(name))) return arrange(properties, symbolName, written);
  const pieces = [...new Set(written.filter(Boolean).map((text) => text.toLowerCase()))];
  const ranks = new Map(pieces.map((piece, rank) => [piece, String(rank).padStart(8, "0")]));
  const longestFirst = pieces
    .toSorted((a, b) => b.length - a.length)
    .map((piece) => piece.replaceAll(/\W/g, "\\$&"));
  const pattern = new RegExp(longestFirst.join("|") || "$^", "g");
  const keyOf = (name: string): string =>
    (name.toLowerCase().match(pattern) ?? []).map((piece) => ranks.get(piece)).join("");
  return properties
    .map((property) => ({ property, key: keyOf(property.name) }))
    .sort((a, b) => compareText(a.key, b.key) || compareText(a.property.name, b.property.name))
    .map(({ property }) => property);
}

function interfaceOrder(
  compilation: Compilation,
  symbol: ts.Symbol,
  properties: readonly ts.Symbol[],
  namesOf: (type: ts.Type) => string[],
  written: Written,
): ts.Symbol[] {
  const containers = inStableOrder(compilation.declarationsOf(symbol));
  const bases = containers.some((node) => (node as ast.InterfaceDeclaration).heritageClauses)
    ? basesInOrder(compilation, symbol, containers)
    : [];
  const inherited = bases.flatMap(namesOf);
  const isInherited = new Set(inherited);

  const own: { name: string; container: number; position: number }[] = [];
  const throughParameter: ts.Symbol[] = []; // From a base such as `Partial<T>`, unknown until T is given.
  for (const property of properties) {
    if (isInherited.has(property.name)) continue;
    const places = compilation.declarationsOf(property).flatMap((node) => {
      const container = containers.indexOf(containerOf(node));
      return container < 0 ? [] : [{ name: property.name, container, position: node.pos }];
    });
    if (places.length > 0) own.push(...places);
    else throughParameter.push(property);
  }
  own.sort((a, b) => a.container - b.container || a.position - b.position);
  const between =
    byPosition(compilation, throughParameter) ??
    asSpelled(throughParameter, written(throughParameter.map(symbolName)));
  return arrange(properties, symbolName, [
    ...inherited,
    ...between.map(symbolName),
    ...own.map(({ name }) => name),
  ]);
}

function basesInOrder(
  compilation: Compilation,
  symbol: ts.Symbol,
  containers: ast.Node[],
): readonly ts.Type[] {
  const bases = basesOf(compilation, symbol);
  const extending = containers.filter(ast.isInterfaceDeclaration).filter((node) => node.heritageClauses);
  if (extending.length < 2) return bases;
  const clauses = extending.flatMap((node) =>
    (node.heritageClauses ?? []).flatMap((clause) => [...clause.types]),
  );
  const asWritten = compilation.checker.getTypeAtLocation(clauses);
  return bases.toSorted((a, b) => asWritten.indexOf(a) - asWritten.indexOf(b));
}

/** The interface, class or literal that a member is declared in. */
export function containerOf(member: ast.Node): ast.Node {
  return ast.isParameterDeclaration(member) ? member.parent.parent : member.parent;
}

/** The written order, if all of `properties` are declared in one place. */
function byPosition(compilation: Compilation, properties: readonly ts.Symbol[]): ts.Symbol[] | undefined {
  const placed: { property: ts.Symbol; node: ast.Node }[] = [];
  for (const property of properties) {
    const [node] = compilation.declarationsOf(property);
    if (!node || node.parent !== (placed[0]?.node ?? node).parent) return undefined;
    placed.push({ property, node });
  }
  placed.sort((a, b) => a.node.pos - b.node.pos || compareText(a.property.name, b.property.name));
  return placed.map(({ property }) => property);
}

/** The `T` of `{ [K in keyof T]: … }` or `{ [K in Keys]: T[K] }`. */
function mappedSource(_compilation: Compilation, type: ts.Type): ts.Type | undefined {
  if (!type.isMappedType()) return undefined;
  const template = type.getTemplateType();
  let read = (template.isUnionType() ? template.getTypes() : [template]).find(ts.isIndexedAccessType);
  // Schema libraries write `T[K]["output"]`.
  for (let inner = read?.getObjectType(); inner?.isIndexedAccessType(); inner = inner.getObjectType())
    read = inner;
  const keys = type.getConstraintType();
  const origin = keys.isUnionType() ? keys.getOrigin() : keys;
  const source = origin?.isIndexType()
    ? origin.getTarget()
    : read?.getIndexType().isTypeParameter()
      ? read.getObjectType()
      : undefined;
  return source && source !== type && !source.isUnionType() ? source : undefined;
}

function originOf(compilation: Compilation, type: ts.Type): ts.Type {
  const source = compilation.once(mappedSource, type);
  return source ? originOf(compilation, source) : type;
}
