import type * as ast from "typescript/ast";
import * as ts from "typescript/sync";
import type { FieldDetail } from "../../model/record";
import type { FieldKind } from "../../public/field";
import { intersectionParts, isDate, literalOf, objectFacts, primitiveOf, unionParts } from "./classify";
import { descriptionIn, docCommentsOf } from "./doc-comments";
import { arrange, type Written } from "./field-order";
import type { Compilation } from "../compilation";

/** What `fields` says about each of `properties`. */
export function readDetails(
  compilation: Compilation,
  properties: ts.Symbol[],
  writtenIn: (nodes: ast.Node[]) => string[],
): FieldDetail[] {
  const { api, checker } = compilation;
  const types = checker.getTypeOfSymbol(properties);
  const readonly = api.batch(...properties.map((property) => checker.isReadonlySymbol.gen(property)));
  const docs = api.batch(
    ...properties.map((property) => checker.getDocumentationCommentOfSymbol.gen(property)),
  );
  return properties.map((property, index) => {
    const parts = unionParts(types[index] as ts.Type);
    const present = parts.filter((part) => !(part.flags & (ts.TypeFlags.Null | ts.TypeFlags.VoidLike)));
    const [kind = "unknown", ...otherKinds] = new Set(present.map((part) => compilation.once(kindOf, part)));
    return {
      kind: otherKinds.length > 0 ? "unknown" : kind,
      nullable: parts.some((part) => part.flags & (ts.TypeFlags.Null | ts.TypeFlags.AnyOrUnknown)),
      readonly: readonly[index] === true,
      choices: choicesOf(present, () => writtenIn(compilation.declarationsOf(property))),
      doc:
        docs[index]?.replaceAll("\r\n", "\n").trim() ||
        compilation.declarationsOf(property).flatMap(docCommentsOf).map(descriptionIn).find(Boolean),
    };
  });
}

function kindOf(compilation: Compilation, type: ts.Type): FieldKind {
  const primitive = primitiveOf(type);
  if (primitive)
    return primitive === "symbol" || primitive === "null" || primitive === "undefined"
      ? "unknown"
      : primitive;
  if (
    !intersectionParts(type).every((part) => part.flags & (ts.TypeFlags.Object | ts.TypeFlags.NonPrimitive))
  )
    return "unknown";
  if (isDate(compilation, type)) return "date";
  const { isList, isCallable } = compilation.ask(objectFacts, type);
  if (isList) return "array";
  return isCallable || type.getSymbol()?.name === "Function" ? "function" : "object";
}

function choicesOf(parts: ts.Type[], written: Written): (string | number)[] | undefined {
  const values = parts.map(literalOf);
  const isChoice = (value: unknown): value is string | number =>
    typeof value === "string" || typeof value === "number";
  if (values.length === 0 || !values.every(isChoice)) return undefined;
  const numbersFirst = [...new Set(values)].sort((a, b) =>
    typeof a === "number" && typeof b === "number" ? a - b : String(a) < String(b) ? -1 : 1,
  );
  return arrange(numbersFirst, String, written(), true);
}
