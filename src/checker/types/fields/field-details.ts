import type * as ast from "typescript/ast";
import * as ts from "typescript/sync";
import type { FieldDetail } from "../../../model/record";
import type { FieldKind } from "../../../public/field";
import {
  intersectionParts,
  isDate,
  literalOf,
  objectFacts,
  primitiveOf,
  unionParts,
} from "../kinds/classify";
import { descriptionIn, docCommentsOf } from "../source/doc-comments";
import { arrange, type Written } from "./field-order";
import type { Compilation } from "../../shared/compilation";

/** What `fields` says about each field. A field of a union has one property in each member. */
export function readDetails(
  compilation: Compilation,
  fields: ts.Symbol[][],
  writtenIn: (nodes: ast.Node[]) => string[],
): FieldDetail[] {
  const { api, checker } = compilation;
  const all = fields.flat();
  const types = checker.getTypeOfSymbol(all);
  const readonly = api.batch(...all.map((property) => checker.isReadonlySymbol.gen(property)));
  const docs = api.batch(...all.map((property) => checker.getDocumentationCommentOfSymbol.gen(property)));
  const docOf = (property: ts.Symbol, index: number): string | undefined =>
    docs[index]?.replaceAll("\r\n", "\n").trim() ||
    compilation.declarationsOf(property).flatMap(docCommentsOf).map(descriptionIn).find(Boolean);

  let end = 0;
  return fields.map((properties) => {
    const start = end;
    end += properties.length;
    const partsOfEach = types.slice(start, end).map((type) => unionParts(type));
    const presentInEach = partsOfEach.map((parts) =>
      parts.filter((part) => !(part.flags & (ts.TypeFlags.Null | ts.TypeFlags.VoidLike))),
    );
    const present = presentInEach.flat();
    const [kind = "unknown", ...otherKinds] = new Set(present.map((part) => compilation.once(kindOf, part)));
    const choices =
      present.length > 0 && present.map(literalOf).every(isChoice)
        ? properties.flatMap((property, index) =>
            choicesOf(presentInEach[index] ?? [], () => writtenIn(compilation.declarationsOf(property))),
          )
        : undefined;
    // What one member says about its tag is not true of the others.
    const [doc, ...otherDocs] = new Set(properties.map((property, index) => docOf(property, start + index)));
    return {
      kind: otherKinds.length > 0 ? "unknown" : kind,
      nullable: partsOfEach
        .flat()
        .some((part) => part.flags & (ts.TypeFlags.Null | ts.TypeFlags.AnyOrUnknown)),
      readonly: readonly.slice(start, end).includes(true),
      choices: choices && [...new Set(choices)],
      doc: otherDocs.length > 0 ? undefined : doc,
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

const isChoice = (value: unknown): value is string | number =>
  typeof value === "string" || typeof value === "number";

function choicesOf(parts: ts.Type[], written: Written): (string | number)[] {
  const numbersFirst = [...new Set(parts.map(literalOf).filter(isChoice))].sort((a, b) =>
    typeof a === "number" && typeof b === "number" ? a - b : String(a) < String(b) ? -1 : 1,
  );
  return arrange(numbersFirst, String, written(), true);
}
