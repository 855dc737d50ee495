// Arrays, tuples, sets and maps. JSON and forms write them all as lists.
import { readsMemory } from "../../model/codec-plan";
import {
  allows,
  type ArrayShape,
  type CollectionShape,
  type Shape,
  type TupleShape,
} from "../../model/shape";
import { AT_INDEX, type Conversion, HERE, withVariables } from "./conversion";
import { expected, fail } from "./faults";
import { keepsEmptyText, maySendNothing } from "../form/presence";

type List = ArrayShape | TupleShape | CollectionShape;

/** The body of a function that converts a list. */
export function listBody(conversion: Conversion, list: List): string {
  const rest = list.kind === "tuple" ? tupleSteps(conversion, list) : loop(conversion, list);
  return `${opening(conversion, list)} const path = ${conversion.pathOf(list)}; ${withVariables(rest)}`;
}

/** Whether an index that a form skips is a row that was deleted, and not an item that sent nothing. */
function closesGaps(conversion: Conversion, list: List): boolean {
  if (conversion.mode !== "form" || list.kind === "tuple") return false;
  const { element } = list;
  return !allows(element, "undefined") && !allows(element, "null") && !maySendNothing(conversion, element);
}

/** Statements after which `input` is an array. */
function opening(conversion: Conversion, list: List): string {
  const { out, mode } = conversion;
  if (mode === "form") {
    const keepsEmpty =
      list.kind === "tuple" || keepsEmptyText(conversion, list.element) || allows(list.element, "undefined");
    const length = list.kind === "tuple" ? String(list.leading.length + list.trailing.length) : undefined;
    const items = out.call(
      closesGaps(conversion, list) ? "formRows" : "formItems",
      "input",
      HERE,
      keepsEmpty ? "true" : undefined,
      length,
    );
    return `input = ${items}; if (!input) return;`;
  }
  const name = list.kind === "set" ? "Set" : list.kind === "map" ? "Map" : undefined;
  if (name && readsMemory(mode)) {
    return `if (${out.call("kindOf", "input")} !== "${name}") return ${expected(conversion, name, "input", HERE)};
      input = Array.from(input);`;
  }
  return `if (!Array.isArray(input)) return ${expected(conversion, "array", "input", HERE)};`;
}

const elementAt = (conversion: Conversion, shape: Shape, index: string): string =>
  conversion.anyValue(shape, `input[${index}]`, `path, ${index}`);

function loop(conversion: Conversion, list: ArrayShape | CollectionShape): string {
  const { kind, element } = list;
  const at = closesGaps(conversion, list) ? "path, input[index].key" : AT_INDEX;
  const { out, mode } = conversion;
  const each = "for (let index = 0; index < input.length; index++)";
  const item = conversion.anyValue(element, "input[index]", at);
  if (kind === "array" || mode === "encode")
    return `const result = ${out.call("listFor", "input")}; ${each} result[index] = ${item}; return result;`;
  if (kind === "set") return `const result = new Set(); ${each} result.add(${item}); return result;`;
  // A faulty key is `undefined` too, and has been reported.
  const isKey = allows((element as TupleShape).leading[0] as Shape, "undefined")
    ? "entry"
    : "entry?.[0] !== void 0";
  return `const result = new Map();
    ${each} {
      const entry = ${item};
      if (${isKey} && result.has(entry[0])) ${fail(conversion, "repeats the key of an earlier entry", at)};
      else if (entry) result.set(entry[0], entry[1]);
    }
    return result;`;
}

function tupleSteps(conversion: Conversion, { leading, required, rest, trailing }: TupleShape): string {
  const { out, mode } = conversion;
  const element = (shape: Shape, index: string | number): string =>
    elementAt(conversion, shape, String(index));
  // A form has no entry for a last element that is an unchecked box or an empty list.
  const least = mode === "form" && trailing.length === 0 ? 0 : required + trailing.length;
  const tests = [least > 0 ? `input.length < ${least}` : "", rest ? "" : `input.length > ${leading.length}`];
  const isExact = !rest && required === leading.length;
  const isWrong =
    isExact && least === required ? `input.length !== ${least}` : tests.filter(Boolean).join(" || ");
  const wanted = rest ? `at least ${least}` : isExact ? `${required}` : `${required} to ${leading.length}`;
  const noun = wanted === "1" || wanted === "at least 1" ? "element" : "elements";

  const optional = leading.slice(required).map((shape, offset) => {
    const index = required + offset;
    // `null` cannot stand for `undefined` here, but at the end nothing has to.
    if (mode === "encode" && allows(shape, "null"))
      return `if (input.slice(${index}).every((item) => item === void 0)) return result; result.push(${element(shape, index)});`;
    return `if (input.length > ${index}) result.push(${element(shape, index)});`;
  });
  const restEnd = trailing.length > 0 ? `input.length - ${trailing.length}` : "input.length";
  const steps = [
    ...optional,
    ...(rest
      ? [
          `for (let index = ${leading.length}; index < ${restEnd}; index++) result.push(${element(rest, "index")});`,
        ]
      : []),
    ...trailing.map(
      (shape, index) => `result.push(${element(shape, `input.length - ${trailing.length - index}`)});`,
    ),
  ];
  const start = `[${leading.slice(0, required).map(element).join(", ")}]`;
  return `${isWrong && `if (${isWrong}) return ${out.call("fail", `"expected ${wanted} ${noun}, got " + input.length`, HERE)};`}
    ${steps.length > 0 ? `const result = ${start}; ${steps.join("\n")} return result;` : `return ${start};`}`;
}
