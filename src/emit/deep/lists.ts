import { allows, type ArrayShape, childrenOf, type Shape, type TupleShape } from "../../model/shape";
import type { Converter } from "./converter";
import { atKey, expected, isArray, refuse } from "./support";

/** The body of a function that converts an array or a tuple. */
export function listBody(converter: Converter, list: ArrayShape | TupleShape): string {
  const { out } = converter;
  const element = (shape: Shape, index: string): string =>
    converter.required(shape, `input[${index}]`, "element");
  const usesValue = childrenOf(list).some(([, shape]) => allows(shape, "undefined"));
  const start = `if (!${isArray(out, "input")}) ${expected(out, '"array"', "input")}; let at${usesValue ? ", value" : ""};`;
  const loop = (shape: Shape, from: number, end: string): string =>
    `for (at = ${from}; at < ${end}; at++) result.push(${element(shape, "at")});`;
  if (list.kind === "array") {
    return `${start} ${atKey(out, "at", `const result = []; ${loop(list.element, 0, "input.length")} return result;`)}`;
  }

  const { leading, required, rest, trailing } = list;
  const least = required + trailing.length;
  const [isWrong, wanted] = rest
    ? [`input.length < ${least}`, `at least ${least}`]
    : least === leading.length
      ? [`input.length !== ${least}`, `${least}`]
      : [`input.length < ${least} || input.length > ${leading.length}`, `${least} to ${leading.length}`];
  const steps = [
    `const result = [${leading
      .slice(0, required)
      .map((shape, index) => element(shape, `at = ${index}`))
      .join(", ")}];`,
    ...leading.slice(required).map((shape, offset) => {
      const index = required + offset;
      return `if (input.length > ${index}) result.push(${element(shape, `at = ${index}`)});`;
    }),
    rest
      ? loop(rest, leading.length, trailing.length > 0 ? `input.length - ${trailing.length}` : "input.length")
      : "",
    ...trailing.map(
      (shape, index) => `result.push(${element(shape, `at = input.length - ${trailing.length - index}`)});`,
    ),
  ];
  const noun = wanted === "1" || wanted === "at least 1" ? "element" : "elements";
  return `${start}
    if (${isWrong}) ${refuse(out, `"expected ${wanted} ${noun}, got " + input.length`)};
    ${atKey(out, "at", `${steps.join("\n")} return result;`)}`;
}
