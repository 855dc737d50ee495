// The keywords that say what rules say.
import { FORMAT_SOURCES, type Rule } from "../rule";

/** A JSON Schema of draft 2020-12, as plain data. */
export type JsonSchema = Record<string, unknown>;

export const NO_VALUE: JsonSchema = { not: {} };

export function anyOf(schemas: JsonSchema[]): JsonSchema {
  const distinct = [...new Map(schemas.map((schema) => [JSON.stringify(schema), schema])).values()];
  return distinct.length > 1 ? { anyOf: distinct } : (distinct[0] ?? NO_VALUE);
}

export function choiceOf(values: unknown[]): JsonSchema {
  const [type, ...otherTypes] = new Set(values.map((value) => typeof value));
  return {
    ...(otherTypes.length === 0 && { type }),
    ...(values.length > 1 ? { enum: values } : { const: values[0] }),
  };
}

/** The tightest of the limits of the rules called `name`, and of `own`. */
function limitOf(rules: Rule[], name: "min" | "max" | "above" | "below", own?: number): number | undefined {
  const limits = rules.flatMap((rule) => (rule.name === name ? Number(rule.limit) : []));
  if (own !== undefined) limits.push(own);
  return limits.length > 0
    ? (name === "min" || name === "above" ? Math.max : Math.min)(...limits)
    : undefined;
}

export function numberOf(rules: Rule[]): JsonSchema {
  const safe = rules.some(({ name }) => name === "int") ? Number.MAX_SAFE_INTEGER : undefined;
  return {
    type: safe ? "integer" : "number",
    minimum: limitOf(rules, "min", safe && -safe),
    exclusiveMinimum: limitOf(rules, "above"),
    maximum: limitOf(rules, "max", safe),
    exclusiveMaximum: limitOf(rules, "below"),
  };
}

export function lengthOf(rules: Rule[], least?: number, most?: number): JsonSchema {
  return { minItems: limitOf(rules, "min", least) || undefined, maxItems: limitOf(rules, "max", most) };
}

function sourceOf({ name, source }: Rule): string | undefined {
  return name === "email" || name === "url" || name === "uuid" ? FORMAT_SOURCES[name] : source;
}

/** @param sources Regular expressions that it has to match, beside those of its rules. */
export function stringOf(rules: Rule[], sources: string[] = []): JsonSchema {
  const [pattern, ...others] = new Set([...sources, ...rules.flatMap((rule) => sourceOf(rule) ?? [])]);
  return {
    type: "string",
    // Validators' `email` and `uri` refuse some of what the rules take, so those two are patterns alone.
    format: rules.some(({ name }) => name === "uuid") ? "uuid" : undefined,
    minLength: limitOf(rules, "min") || undefined,
    maxLength: limitOf(rules, "max"),
    pattern,
    allOf: others.length > 0 ? others.map((other) => ({ pattern: other })) : undefined,
  };
}

/** Whether a literal meets its rules. One that does not is no choice. */
export function meets(value: string | number | bigint | boolean, rules: Rule[]): boolean {
  const measure = typeof value === "string" ? Array.from(value).length : (value as number | bigint);
  return rules.every((rule) => {
    const { name, limit = 0 } = rule;
    if (name === "min") return measure >= limit;
    if (name === "max") return measure <= limit;
    if (name === "above") return measure > limit;
    if (name === "below") return measure < limit;
    if (name === "int") return Number.isSafeInteger(value);
    if (name === "trim") return value === String(value).trim();
    if (name === "lowercase") return value === String(value).toLowerCase();
    return new RegExp(sourceOf(rule) as string, "u").test(String(value));
  });
}
