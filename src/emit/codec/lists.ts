import { allows, type ArrayShape, childrenOf, type Shape, type TupleShape } from "../../model/shape";
import type { Converter } from "./converter";
import { atKey, expected, isArray, refuse } from "../value-tests";

/** The body of a function that converts an array or a tuple. */
export function listBody(converter: Converter, list: ArrayShape | TupleShape): string {
  const { out } = converter;
  const element = (shape: Shape, index: string): string =>
    converter.required(shape, `input[${index}]`, "element");
  const usesValue = childrenOf(list).some(([, shape]) => allows(shape, "undefined"));
  const start = `if (!${isArray(out, "input")}) ${expected(out, '"array"', "input")}; let at${usesValue ? ", value" : ""};`;
  if (list.kind === "array") {
    // An array that is made at its full length is never grown and copied.
    const body = `const result = new ${out.global("Array")}(input.length);
      for (at = 0; at < input.length; at++) result[at] = ${element(list.element, "at")};
      return result;`;
    return `${start} ${atKey(out, "at", body)}`;
  }

  const { leading, required, rest, trailing } = list;
  const least = required + trailing.length;
  const [isWrong, wanted] = rest
    ? [`input.length < ${least}`, `at least ${least}`]
    : least === leading.length
      ? [`input.length !== ${least}`, `${least}`]
      : [`input.length < ${least} || input.length > ${leading.length}`, `${least} to ${leading.length}`];
  const restEnd = trailing.length > 0 ? `input.length - ${trailing.length}` : "input.length";
  const steps = [
    `const result = [${leading
      .slice(0, required)
      .map((shape, index) => element(shape, `at = ${index}`))
      .join(", ")}];`,
    ...leading.slice(required).map((shape, offset) => {
      const index = required + offset;
      return `if (input.length > ${index}) result.push(${element(shape, `at = ${index}`)});`;
    }),
    rest ? `for (at = ${leading.length}; at < ${restEnd}; at++) result.push(${element(rest, "at")});` : "",
    ...trailing.map(
      (shape, index) => `result.push(${element(shape, `at = input.length - ${trailing.length - index}`)});`,
    ),
  ];
  const noun = wanted === "1" || wanted === "at least 1" ? "element" : "elements";
  return `${start}
    if (${isWrong}) ${refuse(out, `"expected ${wanted} ${noun}, got " + input.length`)};
    ${atKey(out, "at", `${steps.join("\n")} return result;`)}`;
}
