import type { types as T } from "@babel/core";
import { oneOf, Refusal, suggest } from "../../errors";
import type { RecordPlan } from "../../model/layout";
import { staticKey, unwrap } from "../../syntax";
import type { Output } from "../output";

/** A property of a literal argument. */
export interface Given {
  name: string;
  property: T.ObjectProperty | T.ObjectMethod;
}

/**
 * Checks an argument against the fields. Returns its properties if it is a literal that can be taken apart:
 * one with no spread, computed key, accessor, repeated key or `super`.
 */
export function readLiteral(
  out: Output,
  argument: T.Expression,
  plan: RecordPlan,
  typeName: string,
  isWhole: boolean,
): Given[] | undefined {
  const object = unwrap(argument);
  if (object.type !== "ObjectExpression") return undefined;
  const names = new Set(plan.fields.map(({ name }) => name));
  const given = new Map<string, Given>();
  let hasUnknownKeys = false;
  let isSimple = true;

  for (const property of object.properties) {
    const name = property.type === "SpreadElement" ? undefined : staticKey(property.key, property.computed);
    if (property.type === "SpreadElement" || name === undefined) {
      hasUnknownKeys = true;
      continue;
    }
    if (!names.has(name))
      throw new Refusal(
        property.key,
        `\`${name}\` is not a field of \`${typeName}\`. ${suggest(name, [...names])}`,
      );
    if (
      given.has(name) ||
      (property.type === "ObjectMethod" && (property.kind !== "method" || usesSuper(out, property)))
    )
      isSimple = false;
    given.set(name, { name, property });
  }
  if (isWhole && !hasUnknownKeys) assertComplete(object, plan, typeName, given);
  return isSimple && !hasUnknownKeys ? [...given.values()] : undefined;
}

export function assertComplete(
  node: T.Node,
  plan: RecordPlan,
  typeName: string,
  given: ReadonlyMap<string, unknown>,
): void {
  const missing = plan.fields
    .filter(({ name, optional }) => !optional && !given.has(name))
    .map(({ name }) => `\`${name}\``);
  if (missing.length === 0) return;
  const list =
    missing.length > 10
      ? `${missing.slice(0, 10).join(", ")} and ${missing.length - 10} more`
      : oneOf(missing, "and");
  const [noun, pronoun] = missing.length > 1 ? ["fields", "them"] : ["field", "it"];
  throw new Refusal(
    node,
    `\`${typeName}\` requires the ${noun} ${list}. Give ${pronoun} here, or declare ${pronoun} with \`?\`.`,
  );
}

function usesSuper(out: Output, method: T.ObjectMethod): boolean {
  let found = false;
  out.t.traverseFast(method, (node) => void (found ||= node.type === "Super"));
  return found;
}
