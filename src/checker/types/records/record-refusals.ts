// Why a type cannot be the `T` of `record<T>()`. Each reason goes on from the type's name.
import type * as ast from "typescript/ast";
import * as ts from "typescript/sync";
import { oneLine } from "../../../errors";
import type { Compilation } from "../../shared/compilation";
import {
  classOnly,
  hasOpenKeys,
  intersectionParts,
  isBuiltIn,
  isMethod,
  isSymbolKeyed,
  objectFacts,
  primitiveOf,
  SEAL,
  unionParts,
} from "../kinds/classify";
import { whyNotFields } from "../fields/read-fields";
import { keyPatternOf } from "../kinds/read-pattern";

export const OPEN_KEYS =
  "has keys that depend on a type parameter, so they are not known at compile time. " +
  "Call `record` where the type is known, and pass the descriptor in.";

const USE_OBJECT = "Give an object type with named fields.";
const IS_NEVER = `is \`never\`, so it has no values. ${USE_OBJECT}`;
const IS_PRIMITIVE = `is a primitive, not a record. ${USE_OBJECT}`;

const isImpossible = (type: ts.Type): boolean => type.isIntersectionType() && type.getReducedType() !== type;

/** The members of a union that have values: `(A | B) & { kind: "a" }` has one. Any other type is its own member. */
export function membersOf(_compilation: Compilation, type: ts.Type): readonly ts.Type[] {
  return type.isUnionType() ? type.getTypes().filter((part) => !isImpossible(part)) : [type];
}

/** For a union: why one of its members is no record. */
export function whyNoMember(compilation: Compilation, union: ts.Type): string | undefined {
  const members = compilation.once(membersOf, union);
  if (members.length === 0) return IS_NEVER;
  if (members.every(primitiveOf)) return IS_PRIMITIVE;
  const missing = members.map(primitiveOf).find((kind) => kind === "null" || kind === "undefined");
  if (missing) return `may be \`${missing}\`, which is not a record. Leave that out with \`NonNullable<T>\`.`;
  const objects = members.filter((member) => member.flags & ts.TypeFlags.StructuredType);
  compilation.together(objects.map((member) => compilation.askInBatch(objectFacts, member)));
  for (const member of members) {
    const reason = compilation.once(whyNoRecord, member);
    if (reason)
      return `has the member \`${oneLine(compilation.checker.typeToString(member))}\`, which ${reason}`;
  }
  return undefined;
}

export function whyNoRecord(compilation: Compilation, type: ts.Type): string | undefined {
  if (type.isErrorType()) return "does not resolve to a type. Run `tsc` to see why.";
  if (type.flags & ts.TypeFlags.Any) return `is \`any\`, so its fields are not known. ${USE_OBJECT}`;
  if (type.flags & (ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive))
    return `names no fields. ${USE_OBJECT}`;
  if (type.flags & ts.TypeFlags.Never || isImpossible(type)) return IS_NEVER;
  if (unionParts(type).every(primitiveOf)) return IS_PRIMITIVE;
  if (hasOpenKeys(type)) return OPEN_KEYS;
  const { isList, isCallable, indexes } = compilation.ask(objectFacts, type);
  if (isList) return "is an array, not a record. Give the type of its elements.";
  if (isCallable) return `is a function, not a record. ${USE_OBJECT}`;
  const builtIn = builtInName(compilation, type, indexes.length > 0);
  if (builtIn) {
    return (
      `is ${/^(?:[AEIO]|HTML|SVG|XML)/.test(builtIn) ? "an" : "a"} \`${builtIn}\`, which a plain object cannot be. ` +
      "Make one as usual, and keep it in a field of a record."
    );
  }
  const properties = type.getProperties().filter(({ name }) => name !== SEAL);
  if (indexes.length > 0 && properties.every(isSymbolKeyed)) {
    return "has an index signature and no named field, so it is a dictionary, not a record. Name its fields, or choose some with `Pick`.";
  }
  if (!indexes.every(keyPatternOf)) {
    return "has an index signature for symbols, and a record has string keys. Use `string` for the key.";
  }
  for (const property of properties) {
    const member = classOnly(compilation, property);
    if (member)
      return `is a class with ${member}, which a plain object cannot have. Choose its data with \`Pick\`.`;
  }
  return whyNotFields(compilation, type);
}

/** The name of a built-in such as `Map`, which has a well-known symbol, or has elements beside its methods. */
function builtInName(compilation: Compilation, type: ts.Type, isIndexed: boolean): string | undefined {
  const telling = type
    .getProperties()
    .find(
      (property) =>
        (isSymbolKeyed(property) || (isIndexed && isMethod(compilation, property))) &&
        isBuiltIn(compilation, property),
    );
  if (!telling) return undefined;
  const own = intersectionParts(type)
    .map((part) => part.getSymbol())
    .find((symbol) => symbol && symbol.flags & ts.SymbolFlags.Interface && isBuiltIn(compilation, symbol));
  const [declaration] = compilation.declarationsOf(telling);
  return own?.name ?? (declaration?.parent as Partial<ast.InterfaceDeclaration> | undefined)?.name?.text;
}
