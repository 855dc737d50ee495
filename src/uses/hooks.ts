// The expressions in a call's options that are needed at run time.
import type { types as T } from "@babel/core";
import { Refusal } from "../errors";
import { unwrap } from "../syntax";
import type { WrittenOption } from "./literals";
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

export function hookFor({ name, value, property }: WrittenOption): Hook["holder"] {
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

/** `() => expression`, for a default, which is evaluated each time that it is needed. */
export function lazyHookFor({ value, property }: WrittenOption): Hook["holder"] {
  const node = unwrap(value);
  if (isFunction(node))
    throw new Refusal(
      value,
      "A default is evaluated each time that it is needed, so it takes no function. Write the expression itself, as in `default: new Date()`.",
    );
  if (node.type === "Identifier" && node.name === "undefined")
    throw new Refusal(value, "A default of `undefined` would leave the field missing. Remove it.");
  const pause = pauseIn(node);
  if (pause)
    throw new Refusal(
      pause,
      `A default is evaluated later, when it is needed, so it cannot \`${pause.type === "AwaitExpression" ? "await" : "yield"}\`. Put the value in a const first.`,
    );
  return () => ({
    type: "ArrowFunctionExpression",
    params: [],
    body: (property as T.ObjectProperty).value as T.Expression,
    expression: true,
    async: false,
  });
}

const isFunction = ({ type }: T.Node): boolean => /(FunctionExpression|Method)$/.test(type);

/** An `await` or a `yield` that belongs to the function around `node`. */
function pauseIn(node: T.Node): T.Node | undefined {
  if (node.type === "AwaitExpression" || node.type === "YieldExpression") return node;
  const parts: unknown[] = isFunction(node) ? [(node as T.ObjectMethod).key] : Object.values(node).flat();
  const children = parts.filter((part): part is T.Node => typeof (part as T.Node | null)?.type === "string");
  return children.map(pauseIn).find(Boolean);
}
