// The expressions in a call's options that are needed at run time.
import type { types as T } from "@babel/core";
import { Refusal } from "../errors";
import { unwrap } from "../syntax";
import type { Entry } from "./literals";
import type { Hook } from "./use";

/** Adds a hook under a name that is made from the words of `hint`, and gives that name. */
export function addHook(hooks: Hook[], hint: string, holder: Hook["holder"]): string {
  const words = hint.match(/[A-Za-z\d]+/g) ?? [];
  const base = words
    .map((word, index) => (index > 0 ? word.charAt(0).toUpperCase() + word.slice(1) : word))
    .join("");
  let name = base;
  for (let count = 2; hooks.some((hook) => hook.name === name); count++) name = base + count;
  hooks.push({ name, holder });
  return name;
}

export function hookFor({ name, value, property }: Entry): Hook["holder"] {
  const node = unwrap(value);
  if (node.type.endsWith("Literal") || (node.type === "Identifier" && node.name === "undefined"))
    throw new Refusal(
      value,
      `\`${name}\` must be a function${name === "check" ? " or a Standard Schema" : ""}.`,
    );
  if ("async" in node && node.async)
    throw new Refusal(
      value,
      `\`${name}\` must be synchronous. Do what has to wait after the call that uses it.`,
    );
  return () => (property.type === "ObjectMethod" ? property : (property.value as T.Expression));
}
