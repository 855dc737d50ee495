import type { NodePath, types as T } from "@babel/core";
import { isCall, isMember, isWrapper, unwrap } from "../../syntax";
import { isPresent } from "../module/effects";
import type { Site } from "../module/output";
import type { Step } from "./read-path";

/** `chain(user, (u) => u.name.trim(), "?")` becomes `user?.name?.trim?.() ?? "?"`. */
export function emitChain(
  { out }: Site,
  call: NodePath,
  base: T.Expression,
  steps: Step[],
  fallback: T.Expression | undefined,
): T.Expression {
  const { t } = out;
  const [first] = steps;
  // `chain(a.f, (f) => f())` calls a plain value: `a` is not its receiver.
  let result =
    first && first.type !== "OrElse" && isCall(first) && isMember(unwrap(base))
      ? out.expression("(0, BASE)", { BASE: base })
      : base;
  for (const step of steps) {
    if (step.type === "OrElse") {
      result = t.logicalExpression("??", result, step.fallback);
      continue;
    }
    const next = isCall(step)
      ? t.optionalCallExpression(result, step.arguments, true)
      : // The builder refuses a private name, which the language allows here.
        {
          ...t.optionalMemberExpression(result, t.identifier("name"), step.computed, true),
          property: step.property as T.Expression,
        };
    result = Object.assign(next, { loc: step.loc });
  }
  if (!fallback && (isPresent(result) || takesNullAsUndefined(call))) return result;
  return t.logicalExpression("??", result, fallback ?? out.expression("void 0"));
}

const TESTING = new Set([
  "IfStatement",
  "WhileStatement",
  "DoWhileStatement",
  "ForStatement",
  "ConditionalExpression",
]);

/** Whether the place of an expression makes no difference between the two, so that `?? void 0` would be noise. */
function takesNullAsUndefined({ parent, parentPath, key }: NodePath): boolean {
  if (parent.type === "UnaryExpression") return parent.operator === "!";
  if (parent.type === "LogicalExpression" && key === "left" && parent.operator !== "&&") return true;
  if (parent.type === "LogicalExpression" || isWrapper(parent))
    return !!parentPath && takesNullAsUndefined(parentPath);
  return key === "test" && TESTING.has(parent.type);
}
