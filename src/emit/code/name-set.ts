import type { Output } from "../module/output";
import { literal, quote, WIDE } from "../module/snippets";

type Value = string | number | boolean | null;

/** Code for a new array of many values. One string is the smallest way to write words. */
function listCode(values: Value[]): string {
  const isWords =
    values.length > WIDE && values.every((value) => typeof value === "string" && /^\S+$/.test(value));
  return isWords ? `${quote(values.join(" "))}.split(" ")` : `[${values.map(literal).join(", ")}]`;
}

/** Code for a `Set` of many values, which is made on first use. */
export function nameSet(out: Output, hint: string, values: Value[]): string {
  const list = listCode(values);
  return `${out.builtOnce(`set of ${list}`, hint, () => `new Set(${list})`)}()`;
}
