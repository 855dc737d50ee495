import { isWrittenAsList, standInsOf } from "../../model/codec-plan";
import { isDictionary, isObject, type ObjectShape, type Shape } from "../../model/shape";
import type { Conversion } from "../../model/conversion";

/** A regular expression for the first step of a name, which is `.step` or `[step]`. */
const firstStep = (plain: string): string => `/^\\.?(${plain})|^\\[(.*?)\\]|^/s`;

/** How the names under `object` are split, if a field or a dictionary's key may have a dot in it. */
export function groupingOf(conversion: Conversion, object: ObjectShape): string | undefined {
  const isFlat = (shape: Shape): boolean =>
    standInsOf(conversion, shape).every((standIn) => !isObject(standIn) && !isWrittenAsList(standIn));
  const holdsValues = (standIn: Shape): boolean => isFlat("element" in standIn ? standIn.element : standIn);
  const [signature] = object.indexes;
  if (signature && isDictionary(object)) {
    if (isFlat(signature.value)) return firstStep("[^[]+");
    // In the key of a list, only a dot before an index starts a step.
    if (standInsOf(conversion, signature.value).every(holdsValues))
      return firstStep(String.raw`(?:[^.[]|\.(?!\d+$))+`);
  }
  const escape = (name: string): string =>
    name.replaceAll(/\W/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
  const odd = [...object.shapes.keys()]
    .filter((name) => /[.[]/.test(name))
    .sort((a, b) => b.length - a.length);
  if (odd.length === 0) return undefined;
  return firstStep([...odd.map((name) => `${escape(name)}(?![^.[])`), "[^.[]+"].join("|"));
}
