import type { Output } from "../module/output";
import { literal, quote } from "./snippets";

/** Code for a `Set` of many values. A `var` that is filled on first use still works when an import cycle calls in early. */
export function nameSet(out: Output, hint: string, values: (string | number | boolean | null)[]): string {
  // One string is the smallest way to write them.
  const isWords = values.every((value) => typeof value === "string" && /^\S+$/.test(value));
  const list = isWords ? `${quote(values.join(" "))}.split(" ")` : `[${values.map(literal).join(", ")}]`;
  const getter = out.helper(`set of ${list}`, `get${hint}`, (name) => {
    const cache = out.uniqueName(hint);
    return `var ${cache}; function ${name}() { return ${cache} ??= new Set(${list}); }`;
  });
  return `${getter}()`;
}
