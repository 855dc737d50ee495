// The keywords that say what rules say.
import * as runtime from "../../runtime";
import { functionOf, isTransform, type Rule, RULES, type Subject } from "../rule";

/** Holds the keywords that are different where the schema describes what `validate` gives. */
export const IN_OUTPUT = Symbol("in output");

/** A JSON Schema of draft 2020-12, as plain data. A keyword that is `undefined` is not there. */
export type JsonSchema = Record<string, unknown> & { [IN_OUTPUT]?: Record<string, unknown> };

export const NO_VALUE: JsonSchema = { not: {} };

const IN_ORDER =
  "type format minimum exclusiveMinimum maximum exclusiveMaximum multipleOf minLength maxLength minItems maxItems pattern".split(
    " ",
  );

export function anyOf(schemas: JsonSchema[]): JsonSchema {
  const distinct = [...new Map(schemas.map((schema) => [JSON.stringify(schema), schema])).values()];
  return distinct.length > 1 ? { anyOf: distinct } : (distinct[0] ?? NO_VALUE);
}

/** `schema` with more keywords. Draft 7 ignores what stands beside a `$ref`, and OpenAI refuses that and `allOf`. */
export function annotated(schema: JsonSchema, keywords: JsonSchema): JsonSchema {
  const given = Object.entries(keywords).filter(([, value]) => value !== undefined);
  return given.length === 0
    ? schema
    : { ...(schema.$ref ? { anyOf: [schema] } : schema), ...Object.fromEntries(given) };
}

export function choiceOf(values: unknown[]): JsonSchema {
  const [type, ...otherTypes] = new Set(values.map((value) => typeof value));
  return {
    ...(otherTypes.length === 0 && { type }),
    ...(values.length > 1 ? { enum: values } : { const: values[0] }),
  };
}

/** One schema that says all that `own` and `rules` do. Of two bounds the tighter stays, and two patterns both do. */
export function withRules(own: JsonSchema[], rules: Rule[], subject: Subject): JsonSchema {
  const parts = [...own, ...rules.map((rule) => RULES[rule.name].keywords(rule, subject))];
  const merged: JsonSchema = {};
  const allOf: JsonSchema[] = [];
  for (const keyword of new Set([...IN_ORDER, ...parts.flatMap(Object.keys)])) {
    const values = [...new Set(parts.flatMap((part) => part[keyword] ?? []))];
    if (values.length === 0) continue;
    if (keyword === "type") merged.type = values.at(-1);
    else if (/^(exclusiveM|m)ax/.test(keyword)) merged[keyword] = Math.min(...(values as number[]));
    else if (/^(exclusiveM|m)in/.test(keyword)) merged[keyword] = Math.max(...(values as number[]));
    else {
      merged[keyword] = values[0];
      allOf.push(...values.slice(1).map((value) => ({ [keyword]: value })));
    }
  }
  for (const keyword of ["minLength", "minItems"]) if (merged[keyword] === 0) delete merged[keyword];
  return allOf.length > 0 ? { ...merged, allOf } : merged;
}

/** @param own What else it has to meet, beside its rules. */
export function stringOf(rules: Rule[], own: JsonSchema[], usesFormats: boolean): JsonSchema {
  const formatOf = ({ name }: Rule): string | undefined => (usesFormats ? RULES[name].format : undefined);
  const formats = rules.flatMap((rule) => formatOf(rule) ?? []).map((format) => ({ format }));
  return withRules(
    [{ type: "string" }, ...own, ...formats],
    rules.filter((rule) => !formatOf(rule)),
    "string",
  );
}

export const numberOf = (rules: Rule[]): JsonSchema => withRules([{ type: "number" }], rules, "number");

export const lengthOf = (rules: Rule[], minItems?: number, maxItems?: number): JsonSchema =>
  withRules([{ minItems, maxItems }], rules, "list");

/** Whether a literal meets its rules. One that does not is no choice. */
export function meets(value: string | number | bigint | boolean, rules: Rule[]): boolean {
  return rules.every((rule) => {
    const run = runtime[functionOf(rule, typeof value as Subject)] as (argument: unknown) => unknown;
    if (isTransform(rule)) return run(value) === value;
    const argument = rule.source === undefined ? rule.limit : new RegExp(rule.source, "u");
    return (
      (run(argument) as runtime.RuleTest<unknown>)(value, runtime.startRun(runtime.ignore, {})) !== undefined
    );
  });
}
