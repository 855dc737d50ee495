// The members of a schema that has `jsonSchema: true`. The module holds the JSON Schema once, in draft 2020-12.
import { schemaOf, standardOf } from "./members";
import type { Validate } from "./validate";

type JsonSchema = Record<string, unknown>;

/** It gives a new object each time, because callers such as the AI SDK change what they get. */
type Describe = () => JsonSchema;

export function describedSchemaOf(validate: Validate, describe: Describe): object {
  return {
    ...schemaOf(validate),
    "~standard": describedStandardOf(validate, describe),
    jsonSchema: describe(),
  };
}

export function describedStandardOf(validate: Validate, describe: Describe): object {
  const convert = (options?: { target?: string }): JsonSchema => {
    const target = options?.target;
    if (target === "draft-2020-12") return describe();
    if (target === "draft-07")
      return { ...inDraft07(describe()), $schema: "http://json-schema.org/draft-07/schema#" };
    throw new TypeError(
      `The target of a JSON Schema must be "draft-2020-12" or "draft-07", not ${JSON.stringify(target)}.`,
    );
  };
  return { ...standardOf(validate), jsonSchema: { input: convert, output: convert } };
}

/** Draft-07 has other names for definitions and tuples, and ignores whatever stands beside a `$ref`. */
export function inDraft07(schema: JsonSchema): JsonSchema {
  const entries = Object.entries(schema).map(([keyword, value]): [string, unknown] => {
    switch (keyword) {
      case "$ref": {
        const $ref = (value as string).replace("$defs", "definitions");
        return Object.keys(schema).length > 1 ? ["allOf", [{ $ref }]] : [keyword, $ref];
      }
      case "$defs":
      case "properties":
      case "patternProperties": {
        const named = Object.entries(value as Record<string, JsonSchema>).map(([name, inner]) => [
          name,
          inDraft07(inner),
        ]);
        return [keyword === "$defs" ? "definitions" : keyword, Object.fromEntries(named)];
      }
      case "anyOf":
      case "prefixItems":
        return [keyword === "anyOf" ? keyword : "items", (value as JsonSchema[]).map(inDraft07)];
      case "items":
        return [schema.prefixItems ? "additionalItems" : keyword, inDraft07(value as JsonSchema)];
      case "additionalProperties":
        return [keyword, inDraft07(value as JsonSchema)];
      default:
        return [keyword, value];
    }
  });
  return Object.fromEntries(entries);
}
