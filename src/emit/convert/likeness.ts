// All that the code of a shape depends on, as text. Shapes with the same text share one function.
import { customOf, fieldsOf } from "../../model/codec-plan";
import { childrenOf, type Shape } from "../../model/shape";
import { literal } from "../code/snippets";
import { defaultOf } from "./absence";
import type { Conversion } from "./conversion";
import { classOf, patternIn } from "./leaves";
import { rulesKey } from "../schema/rules";

export function likenessOf(conversion: Conversion, shape: Shape, numberOf: (inner: Shape) => number): string {
  const inside = childrenOf(shape).map(([, child]) => numberOf(child));
  return JSON.stringify([shape.kind, ownPart(conversion, shape), rulesKey(shape.rules), inside]);
}

function ownPart(conversion: Conversion, shape: Shape): unknown {
  const { plan } = conversion;
  if (shape.kind === "literal") return literal(shape.value);
  if (shape.kind === "tuple") return [shape.leading.length, shape.required, shape.trailing.length];
  if (shape.kind === "custom") return customOf(plan, shape);
  if (shape.kind !== "object") return classOf(shape) ?? patternIn(conversion, shape);
  return [
    fieldsOf(plan, shape).map((one) => [one.name, one.wireName, one.check, one.message, defaultOf(one)]),
    plan.layoutOf(shape).omittable.map(({ name }) => name),
    shape.indexes.map(({ keys, keyRules }) => [keys, rulesKey(keyRules)]),
  ];
}
