// The far parts of a large type, as the tables that runtime/convert/tables.ts reads.
import { fieldsOf } from "../../model/codec-plan";
import { allows, type ArrayShape, type ObjectShape, type Shape } from "../../model/shape";
import { isInherited, quote } from "../code/snippets";
import { choicesOf, listOf } from "./choices";
import type { Conversion } from "./conversion";

/** Whether a table can say all that there is to say about a shape. */
export function fitsTable({ plan, mode, variant }: Conversion, object: Shape): boolean {
  if (mode === "form" || plan.blanksAreAbsent) return false;
  if (object.kind === "array") return !allows(object.element, "undefined");
  if (object.kind !== "object" || variant.padsWithNull || object.indexes.length > 0) return false;
  if (plan.isSchema && plan.layoutOf(object).omittable.length > 0) return false;
  return fieldsOf(plan, object).every(
    ({ name, wireName, fallback, check, message }) =>
      name === wireName && message === undefined && !fallback && !check && !isInherited(name),
  );
}

export function tableBody(conversion: Conversion, object: ObjectShape): string {
  const { kept, omittable } = conversion.plan.layoutOf(object);
  const fields = [...kept, ...omittable].map(({ name }, index) => {
    const shape = object.shapes.get(name) as Shape;
    const marks = index < kept.length ? "?~" : "on";
    const takesNull = conversion.mode !== "json" || allows(shape, "null");
    const choices = choicesOf(shape);
    return {
      mark: allows(shape, "undefined") ? marks.charAt(Number(takesNull)) : "!",
      code: `${quote(name)}, ${choices ? listOf(choices) : conversion.functionOf(shape)}`,
    };
  });
  const marks = fields.map(({ mark }) => mark).join("");
  const table = `[${fields.map(({ code }) => code).join(", ")}]`;
  const reader = conversion.mode === "encode" ? "writeTable" : "readTable";
  return `return ${conversion.out.call(reader, "input", conversion.pathOf(object), quote(marks), table)};`;
}

export function listTableBody(conversion: Conversion, list: ArrayShape): string {
  return `return ${conversion.out.call("convertEach", "input", conversion.pathOf(list), conversion.functionOf(list.element))};`;
}
