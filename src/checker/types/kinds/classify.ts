// Questions about what sort of type the checker has handed over.
import * as ast from "typescript/ast";
import * as ts from "typescript/sync";
import { isStandardLibrary } from "../../shared/paths";
import type { Batchable, Compilation } from "../../shared/compilation";

const { TypeFlags } = ts;

export type Primitive = "string" | "number" | "boolean" | "bigint" | "symbol" | "null" | "undefined";

const PRIMITIVES: [ts.TypeFlags, Primitive][] = [
  [TypeFlags.StringLike, "string"],
  [TypeFlags.NumberLike, "number"],
  [TypeFlags.BooleanLike, "boolean"],
  [TypeFlags.BigIntLike, "bigint"],
  [TypeFlags.ESSymbolLike, "symbol"],
  [TypeFlags.Null, "null"],
  [TypeFlags.VoidLike, "undefined"],
];

/** The phantom member of `Sealed`. */
export const SEAL = "record.macro/sealed";

export const unionParts = (type: ts.Type): readonly ts.Type[] =>
  type.isUnionType() ? type.getTypes() : [type];

/** A branded type such as `string & { brand: "id" }` is whatever one of its parts is. */
export const intersectionParts = (type: ts.Type): readonly ts.Type[] =>
  type.isIntersectionType() ? type.getTypes() : [type];

export function primitiveOf(type: ts.Type): Primitive | undefined {
  const flags = intersectionParts(type).reduce((all, part) => all | part.flags, 0);
  return PRIMITIVES.find(([flag]) => flags & flag)?.[1];
}

export function literalOf(type: ts.Type): string | number | boolean | bigint | undefined {
  return intersectionParts(type).find(ts.isLiteralType)?.value;
}

/** Whether the standard library declares `symbol`. It goes by paths, so no syntax tree is fetched. */
export function isBuiltIn(_compilation: Compilation, symbol: ts.Symbol | undefined): boolean {
  return symbol?.declarations.some(({ path }) => isStandardLibrary(path)) ?? false;
}

/** Where a project without the DOM library gets `URL`, `File` and the like. */
const PLATFORM_TYPES =
  /\/node_modules\/(@types\/(node|web)|undici-types|bun-types|@cloudflare\/workers-types)\//;

export const isFromPlatform = (symbol: ts.Symbol): boolean =>
  symbol.declarations.some(({ path }) => isStandardLibrary(path) || PLATFORM_TYPES.test(path));

export function isDate(compilation: Compilation, type: ts.Type): boolean {
  return intersectionParts(type).some((part) => {
    // `Readonly<Date>` is a mapped type, and still a date.
    const getTime =
      part.isMappedType() && part.getProperties().find((property) => property.name === "getTime");
    return getTime
      ? isBuiltIn(compilation, getTime)
      : part.getSymbol()?.name === "Date" && isBuiltIn(compilation, part.getSymbol());
  });
}

export interface ObjectFacts {
  isList: boolean;
  isCallable: boolean;
  indexes: readonly ts.IndexInfo[];
}

export function* objectFacts(compilation: Compilation, type: ts.Type): Batchable<ObjectFacts> {
  const { checker } = compilation;
  const [isList, calls, constructs, indexes] = yield* ts.all(
    checker.isArrayLikeType.gen(type),
    checker.getSignaturesOfType.gen(type, ts.SignatureKind.Call),
    checker.getSignaturesOfType.gen(type, ts.SignatureKind.Construct),
    checker.getIndexInfosOfType.gen(type),
    type.getProperties.gen(), // Nearly always the next question; the type keeps the answer.
  );
  return { isList, isCallable: calls.length + constructs.length > 0, indexes };
}

/** Whether the keys of `type` wait on a type parameter, as those of `T` and `Partial<T>` do. */
export function hasOpenKeys(type: ts.Type): boolean {
  if (type.isUnionType() || type.isIntersectionType()) return type.getTypes().some(hasOpenKeys);
  if (type.isTemplateLiteralType()) return type.getTypes().some(hasOpenKeys);
  if (type.isMappedType()) return hasOpenKeys(type.getConstraintType());
  return (type.flags & (TypeFlags.InstantiableNonPrimitive | TypeFlags.Index)) !== 0;
}

/** Whether `type` has an `as` clause. One that waits on a type parameter drops the key with no sign. */
export const renamesKeys = (type: ts.Type): boolean =>
  intersectionParts(type).some((part) => part.isMappedType() && part.getNameType() !== undefined);

export const isSymbolKeyed = (property: ts.Symbol): boolean => property.escapedName.startsWith("__@");

/** A mapped type such as `Readonly<T>` turns a method into a property, but it is still on the prototype. */
export function isMethod(compilation: Compilation, property: ts.Symbol): boolean {
  if (property.flags & ts.SymbolFlags.Method) return true;
  const { MethodDeclaration, MethodSignature } = ast.SyntaxKind;
  if (!property.declarations.some(({ kind }) => kind === MethodDeclaration || kind === MethodSignature))
    return false;
  // A deep `Readonly` maps the function itself to an empty object type.
  const type = compilation.checker.getTypeOfSymbol(property).getNonNullableType();
  return type.getCallSignatures().length > 0 || (type.isMappedType() && type.getProperties().length === 0);
}

/** Why `property` can only belong to a class instance, if that is so. */
export function classOnly(compilation: Compilation, property: ts.Symbol): string | undefined {
  // The member of an interface is passed over without its syntax tree.
  if (property.declarations.every(({ kind }) => kind === ast.SyntaxKind.PropertySignature)) return undefined;
  for (const node of compilation.declarationsOf(property)) {
    const { name, modifiers } = node as ast.PropertyDeclaration;
    const isHidden = modifiers?.some(
      ({ kind }) => kind === ast.SyntaxKind.PrivateKeyword || kind === ast.SyntaxKind.ProtectedKeyword,
    );
    if (isHidden || (name && ast.isPrivateIdentifier(name)))
      return `the private member \`${name.getText()}\``;
    const inClass = ast.isClassDeclaration(node.parent) || ast.isClassExpression(node.parent);
    if (inClass && isMethod(compilation, property)) return `the method \`${property.name}\``;
  }
  return undefined;
}

/** The name of the class that values of `type` belong to, if they are not plain data. */
export function instanceName(compilation: Compilation, type: ts.Type): string | undefined {
  for (const part of intersectionParts(type)) {
    const symbol = part.getSymbol();
    if (!symbol) continue;
    if (symbol.flags & ts.SymbolFlags.Variable && isBuiltIn(compilation, symbol)) return symbol.name;
    const isClass = (symbol.flags & ts.SymbolFlags.Class) !== 0;
    if (isClass && part.getProperties().length === 0) return symbol.name;
    const telling = part.getProperties().find((property) => {
      if (property.name === SEAL) return false;
      const isInherited = isBuiltIn(compilation, property);
      // A class that extends `Error` has only data in its type, and is still no record.
      if (isClass && isInherited) return true;
      if (classOnly(compilation, property)) return true;
      return (isSymbolKeyed(property) || isInherited) && isMethod(compilation, property);
    });
    if (isClass && telling) return symbol.name;
    const [member] = compilation.declarationsOf(telling);
    if (member) return (member.parent as ast.InterfaceDeclaration).name?.text ?? symbol.name;
  }
  return undefined;
}

/** The names that libraries give to a brand: `__brand`, `"~brand~Stock"`, `" $fragmentType"`, `"@@kind"`, `_flavor`. */
const BRAND_NAME = /^(__|@@|[~ ]|brand$|[_$](brand|flavou?r|opaque|nominal|phantom))/i;

/** A field that an array type declares beside its elements, as in `number[] & { total: number }`. */
export function fieldBesideElements(compilation: Compilation, type: ts.Type): string | undefined {
  if (compilation.checker.isArrayType(type) || type.isTupleType()) return undefined;
  const isBrandOrElement = ({ name }: ts.Symbol): boolean =>
    /^(\d+|length)$/.test(name) || BRAND_NAME.test(name);
  return type
    .getProperties()
    .find((property) => !isBrandOrElement(property) && !isSymbolKeyed(property) && !isFromPlatform(property))
    ?.name;
}
