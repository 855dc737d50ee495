// What an object type is made of, asked in the order that costs least: its symbol often settles it, and then the
// hundreds of members of a DOM node or an array are never fetched.
import * as ast from "typescript/ast";
import * as ts from "typescript/sync";
import type { OpaqueShape } from "../../../model/shape";
import type { Batchable, Compilation } from "../../shared/compilation";
import { isStandardLibrary } from "../../shared/paths";
import {
  fieldBesideElements,
  instanceName,
  intersectionParts,
  isDate,
  isFromPlatform,
  objectFacts,
  primitiveOf,
} from "./classify";
import { ruleOf } from "./rules";

export type Structure =
  | { kind: "never" | "date" | "url" }
  | { kind: "file"; name: string }
  | { kind: "array" | "set" | "map" | "iterable"; of: readonly ts.Type[] }
  | { kind: "tuple"; tuple: ts.TupleTypeReference }
  | { kind: "array with field"; field: string }
  | { kind: "object"; indexes: readonly ts.IndexInfo[] }
  | OpaqueShape;

const FUNCTION: OpaqueShape = { kind: "opaque", description: "a function", category: "function" };

const GENERIC: Record<string, "array" | "set" | "map" | "iterable" | undefined> = {
  Array: "array",
  ReadonlyArray: "array",
  Set: "set",
  ReadonlySet: "set",
  Map: "map",
  ReadonlyMap: "map",
  Iterable: "iterable",
};

/** The built-ins whose whole contents can be read at run time. */
const READABLE =
  /^((Big)?(Int|Uint|Float)\d+(Clamped)?Array|(Shared)?ArrayBuffer|ArrayBufferView|Buffer|DataView|RegExp|URL|URLSearchParams|Headers|FormData|(Readonly)?(Set|Map))$/;

function instance(name: string, isPlatform: boolean): OpaqueShape {
  const description = `an instance of \`${name}\``;
  if (!isPlatform || !READABLE.test(name)) return { kind: "opaque", description, category: "instance" };
  // These come here only through a mapped type, which hides what they hold.
  const builtIn = /(Set|Map|URL)$/.test(name) ? undefined : name;
  return { kind: "opaque", description, category: "readable", builtIn };
}

/** The structure of a type, if its symbol alone gives it away. */
function* bySymbol(compilation: Compilation, type: ts.Type): Batchable<Structure | undefined> {
  const [symbol, alias] = yield* ts.all(type.getSymbol.gen(), type.getAliasSymbol.gen());
  if (!symbol) return undefined;
  const { FunctionType, ConstructorType, MethodSignature, MethodDeclaration } = ast.SyntaxKind;
  const signatures = [FunctionType, ConstructorType, MethodSignature, MethodDeclaration];
  if (symbol.declarations.some(({ kind }) => signatures.includes(kind))) return FUNCTION;
  if (!isFromPlatform(symbol)) return undefined;
  if (alias?.name === "Readonly") {
    const [inner] = yield* type.getAliasTypeArguments.gen();
    return inner && (yield* compilation.askInBatch(bySymbol, inner));
  }

  const { name, flags } = symbol;
  const kind = Object.hasOwn(GENERIC, name) ? GENERIC[name] : undefined;
  if (kind && type.isTypeReference())
    return { kind, of: yield* compilation.checker.getTypeArguments.gen(type) };
  if (name === "Date") return { kind: "date" };
  if (name === "URL") return { kind: "url" };
  if (name === "File" || name === "Blob") return { kind: "file", name };
  if (name === "Function") return FUNCTION;
  const isClass =
    flags & ts.SymbolFlags.Variable && symbol.declarations.some(({ path }) => isStandardLibrary(path));
  return isClass || READABLE.test(name) ? instance(name, true) : undefined;
}

const hasInside = ({ flags }: ts.Type): boolean =>
  (flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) !== 0;

/** Whether `type` is the props of a component: hundreds of attributes, among them handlers. */
export function* isPropsType(compilation: Compilation, type: ts.Type): Batchable<boolean> {
  yield* compilation.askInBatch(learnStructure, type);
  if (type.isUnionType() || (yield* compilation.askInBatch(bySymbol, type))) return false;
  const properties = yield* type.getProperties.gen();
  const handler =
    properties.length > 100 && properties.find(({ name }) => /^on(Click|Error|Focus)$/.test(name));
  if (!handler) return false;
  const handlerType = yield* compilation.checker.getTypeOfSymbol.gen(handler);
  const parts = handlerType.isUnionType() ? yield* handlerType.getTypes.gen() : [handlerType];
  const signatures = yield* ts.all(...parts.filter(hasInside).map((part) => part.getCallSignatures.gen()));
  return signatures.flat().length > 0;
}

const MOST_PROPS_MEMBERS = 8;

/**
 * A member that shows `union` to hold the props of many components, as it does for "any HTML element".
 * To fetch all of those takes seconds.
 */
export function* propsMemberOf(
  compilation: Compilation,
  union: ts.UnionType,
): Batchable<ts.Type | undefined> {
  const members = (yield* union.getTypes.gen()).filter(hasInside);
  if (members.length <= MOST_PROPS_MEMBERS) return undefined;
  const member = members[members.length >> 1] as ts.Type;
  return (yield* compilation.askInBatch(isPropsType, member)) ? member : undefined;
}

/** Asks what `structureOf` will need about `type` and its members, so that many types share their round trips. */
export function* learnStructure(compilation: Compilation, type: ts.Type): Batchable<void> {
  if (type.isUnionType() || type.isIntersectionType()) {
    const [parts] = yield* ts.all(type.getTypes.gen(), type.getAliasSymbol.gen());
    if (type.isUnionType() && (yield* compilation.askInBatch(propsMemberOf, type))) return;
    yield* ts.all(...parts.filter(hasInside).map((part) => compilation.askInBatch(learnStructure, part)));
    if (type.isIntersectionType() && !primitiveOf(type))
      yield* ts.all(type.getReducedType.gen(), compilation.askInBatch(objectFacts, type));
  } else if (type.isObjectType() && !(yield* compilation.askInBatch(bySymbol, type))) {
    const mapping = type.isMappedType() ? [type.getConstraintType.gen(), type.getNameType.gen()] : [];
    yield* ts.all<Batchable<unknown>[]>(
      compilation.askInBatch(objectFacts, type),
      compilation.askInBatch(ruleOf, type),
      ...mapping,
    );
  }
}

export function structureOf(compilation: Compilation, type: ts.Type): Structure {
  if (type.isIntersectionType() && type.getReducedType() !== type) return { kind: "never" };
  const parts = intersectionParts(type);
  const known = parts.flatMap((part) => compilation.ask(bySymbol, part) ?? []);
  const [first] = known;
  if (first && parts.length === 1) return first;
  if (isDate(compilation, type)) return { kind: "date" };

  const { isList, isCallable, indexes } = compilation.ask(objectFacts, type);
  if (isCallable) return FUNCTION;
  // A built-in with a brand, as in `Set<string> & { __brand: "ids" }`, is that built-in.
  const field = isList || first ? fieldBesideElements(compilation, type) : undefined;
  if (isList) {
    if (field) return { kind: "array with field", field };
    const tuple = parts.find(ts.isTupleType);
    const element = indexes.find(({ keyType }) => keyType.flags & ts.TypeFlags.Number)?.valueType;
    return tuple
      ? { kind: "tuple", tuple }
      : { kind: "array", of: [element ?? compilation.checker.getUnknownType()] };
  }
  if (first && known.length === 1 && !field) return first;
  const name = instanceName(compilation, type);
  if (!name) return { kind: "object", indexes };
  // What a mapped type makes of a built-in, as a deep `Readonly` does, is still that built-in at run time.
  return instance(name, type.isMappedType() && !fieldBesideElements(compilation, type));
}
