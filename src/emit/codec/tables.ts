// The far parts of a large type, as tables that one function reads:
//
//   function _readAddress(input, parent, key) {
//     return _readTable(input, { parent, key }, "!?", ["city", _string, "kind", ["home", "work"]]);
//   }
//
// Each field has a mark, a name, and its function or its choices. The marks are `!` for a required field, `?` for an
// optional one and `~` for one that allows `null` too; `o` and `n` are the same two for omittable fields.
import { fieldsOf } from "../../model/codec-plan";
import { allows, type ArrayShape, type ObjectShape, type Shape } from "../../model/shape";
import { hasOwn, isInherited, literal, quote } from "../code/snippets";
import { isArray, isObject, isSurelyRecord } from "../code/values";
import { choicesOf, pickChoice } from "./choices";
import type { Conversion } from "./conversion";
import { expected } from "./faults";
import { once } from "./shared-input";

/** Whether a table can say all that there is to say about a shape. */
export function fitsTable({ plan, mode, variant }: Conversion, object: Shape): boolean {
  if (mode === "form") return false;
  if (object.kind === "array") return !allows(object.element, "undefined");
  if (object.kind !== "object" || variant.padsWithNull || object.indexes.length > 0) return false;
  if (plan.isSchema && plan.layoutOf(object).omittable.length > 0) return false;
  return fieldsOf(plan, object).every(
    ({ name, wireName, fallback, check }) => name === wireName && !fallback && !check && !isInherited(name),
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
      code: `${quote(name)}, ${choices ? `[${choices.map(literal).join(", ")}]` : conversion.functionOf(shape)}`,
    };
  });
  const marks = fields.map(({ mark }) => mark).join("");
  return `return ${reader(conversion)}(input, ${conversion.pathOf(object)}, "${marks}", [${fields.map(({ code }) => code).join(", ")}]);`;
}

export function listTableBody(conversion: Conversion, list: ArrayShape): string {
  const { out, plan } = conversion;
  const helper = out.shared(
    plan.isSchema ? "checkEach" : "each",
    () => `(input, path, type) {
      if (!${isArray(out, "input")}) return ${expected(conversion, '"array"', "input", "path")};
      const result = [];
      for (let index = 0; index < input.length; index++) result.push(${callOf(conversion, "input[index], path, index")});
      return result;
    }`,
  );
  return `return ${helper}(input, ${conversion.pathOf(list)}, ${conversion.functionOf(list.element)});`;
}

function callOf(conversion: Conversion, args: string): string {
  return conversion.plan.isSchema
    ? `path.run?.visits >= 0 ?  ${once(conversion, "type", args)} : type(${args})`
    : `type(${args})`;
}

function reader(conversion: Conversion): string {
  const { out, mode, plan } = conversion;
  const isEncoding = mode === "encode";
  return out.shared(isEncoding ? "writeTable" : plan.isSchema ? "checkTable" : "readTable", () => {
    const args = "value, path, name";
    const call = plan.isSchema
      ? `path.depth ? ${once(conversion, "type", args)} : type(${args})`
      : `type(${args})`;
    const [test, what] = isEncoding
      ? [
          `(marks.includes("!") ? ${isObject(out, "input")} : ${isSurelyRecord(out, "input")})`,
          'marks.includes("!") ? "object" : "plain object"',
        ]
      : [isSurelyRecord(out, "input"), '"object"'];
    return `(input, path, marks, fields) {
      if (!${test}) return ${expected(conversion, what, "input", "path")};
      const result = {};
      const convert = (index) => {
        const mark = marks[index], name = fields[2 * index], type = fields[2 * index + 1], value = input[name];
        if (mark === "!" || (value !== void 0 && (value !== null || mark === "~" || mark === "n"))) {
          result[name] = typeof type === "function" ? ${call} : ${pickChoice(conversion, "type", "value", "path, name")};
        }${isEncoding ? "" : ' else if (mark === "?" || mark === "~") result[name] = void 0;'}
      };
      let kept = 0;
      while (kept < marks.length && marks[kept] !== "o" && marks[kept] !== "n") convert(kept++);
      if (kept < marks.length) for (const name in input) {
        const index = fields.indexOf(name, 2 * kept);
        if (index >= 0 && ${hasOwn("input", "name")}) convert(index / 2);
      }
      return result;
    }`;
  });
}
