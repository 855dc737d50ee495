import { isWrittenAsList } from "../../model/codec-plan";
import { isDictionary, isObject, type ObjectShape, type Shape } from "../../model/shape";
import type { Conversion } from "../convert/conversion";
import { looksOf } from "./presence";

/** A regular expression for the first step of a name, which is `.step` or `[step]`. */
const firstStep = (plain: string): string => `/^\\.?(${plain})|^\\[(.*?)\\]|^/s`;

/** How the names under `object` are split, if a field or a dictionary's key may have a dot in it. */
export function groupingOf(conversion: Conversion, object: ObjectShape): string | undefined {
  const isFlat = (shape: Shape): boolean =>
    looksOf(conversion, shape).every((look) => !isObject(look) && !isWrittenAsList(look));
  const holdsValues = (look: Shape): boolean => isFlat("element" in look ? look.element : look);
  const [signature] = object.indexes;
  if (signature && isDictionary(object)) {
    if (isFlat(signature.value)) return firstStep("[^[]+");
    // In the key of a list, only a dot before an index starts a step.
    if (looksOf(conversion, signature.value).every(holdsValues))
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
