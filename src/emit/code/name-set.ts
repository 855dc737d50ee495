import type { Output } from "../module/output";
import { literal, quote, WIDE } from "./snippets";

type Value = string | number | boolean | null;

/** Code for a new array of many values. One string is the smallest way to write words. */
function listCode(values: Value[]): string {
  const isWords =
    values.length > WIDE && values.every((value) => typeof value === "string" && /^\S+$/.test(value));
  return isWords ? `${quote(values.join(" "))}.split(" ")` : `[${values.map(literal).join(", ")}]`;
}

/** The name of a function that gives a new array of `names`. */
export function nameList(out: Output, hint: string, names: string[]): string {
  const list = listCode(names);
  return out.helper(`list of ${list}`, hint, (name) => `function ${name}() { return ${list}; }`);
}

/** Code for a `Set` of many values. A `var` that is filled on first use still works when an import cycle calls in early. */
export function nameSet(out: Output, hint: string, values: Value[]): string {
  const list = listCode(values);
  const getter = out.helper(`set of ${list}`, `get${hint}`, (name) => {
    const cache = out.uniqueName(hint);
    return `var ${cache}; function ${name}() { return ${cache} ??= new Set(${list}); }`;
  });
  return `${getter}()`;
}
