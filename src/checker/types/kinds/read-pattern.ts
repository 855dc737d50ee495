import * as ts from "typescript/sync";
import type { Mapping, Pattern } from "../../../model/pattern";

/** The form of the strings that `type` admits. A brand says nothing about the text, so it is passed over. */
export function patternOf(type: ts.Type): Pattern {
  if (type.isTemplateLiteralType())
    return { kind: "template", texts: [...type.texts], holes: type.getTypes().map(patternOf) };
  if (type.isStringMappingType())
    return { kind: "mapping", name: type.getSymbol()?.name as Mapping, of: patternOf(type.getTarget()) };
  if (type.isIntersectionType()) {
    const parts = type
      .getTypes()
      .map(patternOf)
      .filter(({ kind }) => kind !== "string");
    return parts.length > 1 ? { kind: "intersection", parts } : (parts[0] ?? { kind: "string" });
  }
  if (type.flags & ts.TypeFlags.Number) return { kind: "number" };
  return { kind: type.flags & ts.TypeFlags.BigInt ? "bigint" : "string" };
}

/** The keys that an index signature admits. There are none among strings for `[key: symbol]`. */
export function keyPatternOf({ keyType }: ts.IndexInfo): Pattern | undefined {
  const parts = keyType.isIntersectionType() ? keyType.getTypes() : [keyType];
  if (parts.some(({ flags }) => flags & ts.TypeFlags.ESSymbolLike)) return undefined;
  const pattern = patternOf(keyType);
  return pattern.kind === "number" ? { kind: "numeric key" } : pattern;
}
